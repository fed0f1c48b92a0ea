// All wording of violations. Each reason has its category, its message and its fix.
import type { Category, Scope } from './violation.ts';

export interface Words {
  scope: Scope;
  path: string;
  expected: string;
  actual: string;
  subject: string;
  detail: string;
}

interface Entry {
  category: Category;
  message(words: Words): string;
  fix(words: Words): string;
}

const entry = (category: Category, message: Entry['message'], fix: Entry['fix'] | string): Entry => ({
  category,
  message,
  fix: typeof fix === 'string' ? () => fix : fix,
});

const PASS_SOURCE = "Pass the module's file as the `source` option.";
const PASS_INSTANCE = 'Pass a live object through the `instances` option';
const DECLARE_IN = 'in TypeScript, JSDoc or a .d.ts file';
const renameOr = (detail: string, otherwise: string): string =>
  detail ? `Did you mean \`${detail}\`? Rename it.` : otherwise;
const of = ({ path, scope }: Words): string => path || `The ${scope === 'module' ? 'module' : `module's ${scope}`}`;

const members = {
  absent: entry(
    'missing',
    ({ path }) => `${path} does not exist`,
    ({ detail, scope, path, subject }) =>
      renameOr(
        detail,
        path === subject
          ? `Export ${scope === 'variable' ? 'a value' : `a ${scope}`} as \`${subject}\`.`
          : `Add the ${scope} \`${subject}\`.`,
      ),
  ),
  undefined: entry('missing', ({ path }) => `${path} is undefined`, 'Give it a value, or mark the entry `optional`.'),
  'only-on-default': entry(
    'missing',
    ({ path }) => `${path} is not exported`,
    ({ subject }) =>
      `The default export has a \`${subject}\`. Export it by name, or list it under \`default\` in the contract.`,
  ),
  'only-static': entry(
    'missing',
    ({ path }) => `${path} does not exist on instances`,
    'The class has a static member of that name. Remove `static`.',
  ),
  'only-on-instances': entry(
    'missing',
    ({ path }) => `${path} does not exist on the class`,
    'Instances have a member of that name. Make it `static`.',
  ),
  kind: entry(
    'mismatch',
    ({ path, actual, expected }) => `${path} is ${actual}, not ${expected}`,
    ({ expected }) => `Make it ${expected}.`,
  ),
  unlisted: entry(
    'invalid',
    ({ path }) => `${path} is not listed, and the contract is exact`,
    'Remove it, or add it to the contract.',
  ),
  threw: entry(
    'unverifiable',
    (words) => `${of(words)} threw when it was read: ${words.detail}`,
    'Make it readable where the check runs, or leave it out of the contract.',
  ),
  'no-superclass': entry(
    'missing',
    ({ path, expected, actual }) => `${path} does not extend ${expected}${actual && `; it extends ${actual}`}`,
    ({ expected }) => `Extend \`${expected}\`, or a class that does.`,
  ),
  'no-decorator': entry(
    'missing',
    ({ path, expected }) => `${path} is not decorated with @${expected}`,
    ({ expected }) => `Add \`@${expected}\`.`,
  ),
  'unknown-decorators': entry(
    'unverifiable',
    ({ path, expected }) => `${path} has no declaration in which to look for @${expected}`,
    `Declare it where the source can be followed to it. ${PASS_SOURCE}`,
  ),
};

const values = {
  value: entry(
    'mismatch',
    ({ path, subject, actual, expected }) =>
      `${path}${subject && ` differs at ${subject}, which`} is ${actual}, not ${expected}`,
    ({ expected, subject }) => (expected === 'absent' ? `Remove \`${subject}\`.` : `Set it to ${expected}.`),
  ),
  type: entry(
    'mismatch',
    ({ path, actual, expected }) => `${path} is ${actual}, not of type ${expected}`,
    ({ expected }) => `Give it a value of type ${expected}.`,
  ),
  'declared-type': entry(
    'mismatch',
    ({ path, actual, expected }) => `${path} is declared as ${actual}, not ${expected}`,
    ({ expected }) => `Declare it as ${expected}.`,
  ),
  'unknown-type': entry(
    'unverifiable',
    ({ path, expected }) => `${path} has no declared type that shows it to be ${expected}`,
    ({ expected, scope }) =>
      `Declare it as ${expected} ${DECLARE_IN}.${scope === 'attribute' ? ` ${PASS_INSTANCE} to test its value instead.` : ''}`,
  ),
  enum: entry(
    'invalid',
    ({ path, actual, expected }) => `${path} is ${actual}, not one of ${expected}`,
    ({ detail }) => (detail ? `Did you mean ${detail}?` : 'Use one of those values.'),
  ),
  pattern: entry(
    'invalid',
    ({ path, actual, expected }) => `${path} is ${actual}, which does not match ${expected}`,
    'Use a string that matches.',
  ),
  min: entry(
    'invalid',
    ({ path, subject, actual, expected }) =>
      `${path} ${subject ? 'has length' : 'is'} ${actual}, below the minimum of ${expected}`,
    ({ expected, subject }) => `Make ${subject ? 'its length' : 'it'} at least ${expected}.`,
  ),
  max: entry(
    'invalid',
    ({ path, subject, actual, expected }) =>
      `${path} ${subject ? 'has length' : 'is'} ${actual}, above the maximum of ${expected}`,
    ({ expected, subject }) => `Make ${subject ? 'its length' : 'it'} at most ${expected}.`,
  ),
  unmeasurable: entry(
    'invalid',
    ({ path, actual }) => `${path} is ${actual}, which has no size to hold to \`min\` or \`max\``,
    'Make it a number, a string or an array.',
  ),
  computed: entry(
    'unverifiable',
    ({ path }) => `${path} gets its value only when an instance is made, and no instance is made for a check`,
    ({ scope }) => `${PASS_INSTANCE}, or write it as ${scope === 'method' ? 'a function' : 'a literal'}.`,
  ),
};

const signatures = {
  'no-argument': entry(
    'missing',
    ({ path, subject, detail }) => `${path}: ${subject} is not declared${detail && ` as argument ${detail}`}`,
    ({ subject }) => `Declare ${subject}, or mark it \`optional\` in the contract.`,
  ),
  'argument-name': entry(
    'mismatch',
    ({ path, detail, actual, expected }) => `${path}: argument ${detail} is \`${actual}\`, not \`${expected}\``,
    ({ expected }) => `Rename it to \`${expected}\`, or put the arguments in the contract's order.`,
  ),
  'argument-type': entry(
    'mismatch',
    ({ path, subject, actual, expected }) => `${path}: ${subject} is ${actual}, not ${expected}`,
    ({ subject, expected }) => `Declare ${subject} as ${expected}.`,
  ),
  'unknown-argument-type': entry(
    'unverifiable',
    ({ path, subject, expected }) => `${path}: ${subject} has no declared type that shows it to be ${expected}`,
    ({ subject, expected }) => `Declare ${subject} as ${expected} ${DECLARE_IN}.`,
  ),
  'argument-default': entry(
    'mismatch',
    ({ path, subject, actual, expected }) =>
      `${path}: ${subject} ${actual ? `defaults to ${actual}, not` : 'has no default, and should default to'} ${expected}`,
    ({ subject, expected }) => `Give ${subject} the default ${expected}.`,
  ),
  'unknown-argument-default': entry(
    'unverifiable',
    ({ path, subject }) => `${path}: the default of ${subject} is not written as a literal`,
    ({ expected }) => `Write it as the literal ${expected}.`,
  ),
  'too-many-arguments': entry(
    'invalid',
    ({ path, actual, expected }) =>
      `${path} requires ${actual} argument${actual === '1' ? '' : 's'}, and its caller passes ${expected}`,
    'Remove the others, or make them optional with `?` or a default.',
  ),
  async: entry(
    'mismatch',
    ({ path, actual }) => `${path} is ${actual === 'true' ? '' : 'not '}declared async`,
    ({ actual }) => (actual === 'true' ? 'Remove `async`.' : 'Declare it `async`.'),
  ),
  'return-type': entry(
    'mismatch',
    ({ path, actual, expected }) => `${path} returns ${actual}, not ${expected}`,
    ({ expected }) => `Declare its return type as ${expected}.`,
  ),
  'unknown-return-type': entry(
    'unverifiable',
    ({ path, expected }) => `${path} has no declared return type that shows it to be ${expected}`,
    ({ expected }) => `Declare its return type as ${expected} ${DECLARE_IN}.`,
  ),
  'unknown-signature': entry(
    'unverifiable',
    ({ path }) => `${path} is a mock, native or bound function, whose signature cannot be read`,
    'Check the real function, or wrap it in one that declares its parameters.',
  ),
};

const files = {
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
    'Rename that export, or load the module with `import * as` and check the object.',
  ),
};

const HOST_NOUNS: Partial<Record<Scope, string>> = { arch: 'architecture', os: 'system' };

const hosts = {
  host: entry(
    'invalid',
    ({ scope, actual, expected }) =>
      `The ${HOST_NOUNS[scope] ?? scope} is ${actual}, and the contract allows ${expected}`,
    'Run on an allowed host, or add this one to `deployments`.',
  ),
  'unknown-host': entry(
    'unverifiable',
    ({ subject, expected }) => `The host's ${subject} is unknown, and the contract allows ${expected}`,
    ({ subject }) => `Pass it as the option \`host.${subject}\`.`,
  ),
  unset: entry(
    'missing',
    ({ path, detail }) => `The environment variable ${path} is ${detail ? 'empty' : 'not set'}`,
    ({ path }) => `Set ${path} where the module runs.`,
  ),
};

const offers = ({ actual, expected }: Words): string =>
  expected ? `${actual} opens ${expected}` : `${actual} opens nothing`;

const boundaries = {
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

export const catalogue = { ...members, ...values, ...signatures, ...files, ...hosts, ...boundaries };
export type Reason = keyof typeof catalogue;
