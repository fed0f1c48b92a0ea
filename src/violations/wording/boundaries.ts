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
  unresolved: entry(
    'unverifiable',
    ({ path }) => `${path} does not resolve, so it cannot be held to the rules`,
    'Mend the path, add the alias to `paths` in the tsconfig, or exempt it with `// spymodel-ignore`.',
  ),
  unreadable: entry(
    'unverifiable',
    ({ detail }) => `The imports of this file cannot be read: ${detail}`,
    'Mend the file, or exclude it.',
  ),
};
