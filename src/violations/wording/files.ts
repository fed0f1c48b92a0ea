import { entry, of, PASS_SOURCE } from './entry.ts';

export const files = {
  'unknown-file': entry(
    'unverifiable',
    (words) =>
      `${of(words)} cannot be checked without the module's source: ${words.detail || 'its file was not found, or it is a mock'}`,
    ({ detail }) => (detail ? 'Mend the file so that it can be read.' : PASS_SOURCE),
  ),
  filename: entry(
    'mismatch',
    ({ actual, expected }) => `The file is named ${actual}, not ${expected}`,
    ({ expected }) => `Rename it to fit ${expected}.`,
  ),
  'no-version': entry(
    'missing',
    ({ expected }) => `The module has no version, and ${expected} is required`,
    'Export `version`, or give the nearest package.json one.',
  ),
  version: entry(
    'mismatch',
    ({ actual, expected, subject }) => `The version is ${actual} (from ${subject}), not ${expected}`,
    ({ expected }) => `Use a version that satisfies ${expected}.`,
  ),
  'denied-import': entry(
    'invalid',
    ({ path, expected }) => `${path} is imported, and the contract denies ${expected}`,
    'Remove the import.',
  ),
  'unlisted-import': entry(
    'invalid',
    ({ path, expected }) =>
      `${path} is imported, and the contract allows ${expected ? `only ${expected}` : 'no imports'}`,
    'Remove the import, or add it to `imports.allow`.',
  ),
  'computed-import': entry(
    'unverifiable',
    ({ path }) => `The specifier \`${path}\` is computed, so it cannot be held to \`imports\``,
    'Import a constant string.',
  ),
  'load-failed': entry(
    'unverifiable',
    ({ detail }) => `The module could not be loaded: ${detail}`,
    'Make it load on its own, where the check runs.',
  ),
  'unseen-importer': entry(
    'unverifiable',
    ({ subject }) => `The module imports ${subject}, which is guarded, in a way that the hook cannot follow`,
    'Import it by a constant specifier.',
  ),
  thenable: entry(
    'unverifiable',
    () => 'The module exports `then`, so it cannot be awaited: `import()` would call it',
    'Rename that export. Or load the module without a promise, and check the object: with `createRequire(import.meta.url)` in Vitest, where even `import * as` waits for ever, and with `import * as` elsewhere.',
  ),
};
