import { entry, type Words } from './entry.ts';

const offers = ({ actual, expected }: Words): string =>
  expected ? `${actual} opens ${expected}` : `${actual} opens nothing`;

export const boundaries = {
  'private-name': entry(
    'invalid',
    (words) => `\`${words.path}\` is private to ${words.detail}; ${offers(words)}`,
    'Import something public, or mark it `@public`.',
  ),
  'private-module': entry(
    'invalid',
    (words) =>
      `${words.actual} is taken whole, and is private to ${words.detail}; it opens ${words.expected || 'nothing'}`,
    'Import public names from it, or mark it `@publicModule`.',
  ),
  'not-allowlisted': entry(
    'invalid',
    ({ subject, actual, expected, detail }) =>
      `${subject ? `\`${subject}\` of ` : ''}${actual} may be imported only by ${expected}, not by ${detail}`,
    'Remove the import, or add this file to the `@allowlist`.',
  ),
  'embargoed-import': entry(
    'invalid',
    ({ actual, expected }) => `${actual} may not be imported from here; allowed: ${expected || 'nothing'}`,
    'Remove the import, or add its target to `allowed_import_modules`.',
  ),
  'embargoed-export': entry(
    'invalid',
    ({ actual, expected }) => `${actual} is not exported by its folder; allowed: ${expected || 'nothing'}`,
    'Import an allowed module, or add this one to `allowed_export_modules`.',
  ),
  'higher-layer': entry(
    'invalid',
    ({ actual, subject, detail }) => `${actual} is in the layer ${detail}, which is above ${subject}`,
    'Move what is needed to a lower layer, or pass it in from above.',
  ),
  'not-independent': entry(
    'invalid',
    ({ actual, subject, detail }) => `${actual} belongs to ${detail}, of which ${subject} must be independent`,
    'Move what they share out of both, or join them where both are used.',
  ),
  'past-index': entry(
    'invalid',
    ({ actual, detail }) => `${actual} is inside ${detail}, which may be imported only through its index`,
    ({ detail }) => `Export it from an index file in ${detail}, and import that.`,
  ),
  cycle: entry(
    'invalid',
    ({ actual, subject, detail }) =>
      `These import each other: ${actual}${subject && `, by ${subject}`}${detail && `; that is the shortest way round a knot of ${detail}`}`,
    'Move what they share to a module of its own, or make one of the imports `import type` or `import()`.',
  ),
  'denied-by-rule': entry(
    'invalid',
    ({ actual, expected }) => `${actual} may not be imported from here; denied: ${expected}`,
    'Remove the import, or add this file to the `except` of the rule.',
  ),
  'unlisted-by-rule': entry(
    'invalid',
    ({ actual, expected }) => `${actual} may not be imported from here; allowed: ${expected || 'nothing'}`,
    ({ subject }) => `Remove the import, or add its target to \`${subject}\`.`,
  ),
  untraced: entry(
    'unverifiable',
    ({ path, detail }) => `${path} points at ${detail}, whose source was not found, so it cannot be held to the rules`,
    "Set `outDir` and `rootDir` in that package's tsconfig, or name the source under `aliases` in spymodel.boundaries.yml.",
  ),
  'missing-config': entry(
    'unverifiable',
    ({ path, subject, detail }) =>
      `${path} does not exist, so its aliases are unknown, and ${subject} cannot be held to the rules, such as ${detail}`,
    'Generate or install that config first, or name the aliases under `aliases` in spymodel.boundaries.yml.',
  ),
  unresolved: entry(
    'unverifiable',
    ({ path }) => `${path} does not resolve, so it cannot be held to the rules`,
    'Mend the path, add it to `aliases` or `virtual` in spymodel.boundaries.yml, or exempt it with `// spymodel-ignore`.',
  ),
  unreadable: entry(
    'unverifiable',
    ({ detail }) => `The imports of this file cannot be read: ${detail}`,
    'Mend the file, or exclude it.',
  ),
};
