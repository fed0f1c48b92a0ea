import { DECLARE_IN, entry, of, type Words } from './entry.ts';

const quoted = (where: string): string => `\`${where.replace(/^\./, '')}\``;
const within = (where: string): string => (where ? `in ${quoted(where)}, ` : '');

/** Clauses for `detail`. `where` leads from the type or value that is judged to the part that is meant. */
export const because = {
  unassignable: (where: string, source: string, target: string) =>
    `${within(where)}${source} is not assignable to ${target}`,
  missing: (where: string, member: string) => `${within(where)}\`${member}\` is missing`,
  optional: (where: string, member: string) => `${within(where)}\`${member}\` is optional, but is required`,
  lacks: (where: string) => `its live value has no ${quoted(where)}`,
  holds: (where: string, value: string) =>
    `its live value ${where ? `has ${value} as ${quoted(where)}` : `is ${value}`}`,
  any: (where: string) => `${where ? quoted(where) : 'it'} is \`any\``,
  unresolved: (where: string, name: string) =>
    `${within(where)}the compiler cannot resolve ${name === 'any' ? 'it' : quoted(name)}`,
  widened: (where: string) => `the compiler has widened the literal in ${quoted(where)}`,
  crashed: (message: string) => `failed: ${message}`,
  late: (seconds: number) => `did not answer in ${seconds} s`,
};

/** What would let a compiler settle it. */
export const toHaveCompiler = {
  absent: 'Install typescript 5.4 or later in the project, so that its compiler can be asked.',
  unsupported: (version: string) =>
    `Install typescript 5.4 to 6, or 7.1 or later, so that its compiler can be asked. The project has ${version}.`,
  needsNode: (version: string, runtime: string) =>
    `TypeScript ${version} cannot be asked under ${runtime}. Run this check on Node, or install typescript 6.`,
};

/** The type that is judged. */
function typeOf(words: Words): string {
  const { scope, path, subject } = words;
  if (scope === 'argument') return `The type of ${path}'s ${subject}`;
  return scope === 'return' ? `The result of ${path}` : `The type of ${path || 'the module'}`;
}

const MAX_ASIDE = 80;

function doubted(words: Words): string {
  const aside = words.actual && words.actual.length <= MAX_ASIDE ? `, ${words.actual},` : '';
  return `${typeOf(words)}${aside} cannot be held to ${words.expected}`;
}

const andWhy = ({ detail }: Words): string => detail && `: ${detail}`;

export const compiler = {
  'inferred-argument': entry(
    'mismatch',
    (words) => `${words.path}: ${words.subject} is ${words.actual}, not ${words.expected}${andWhy(words)}`,
    ({ expected }) => `Make it accept ${expected}.`,
  ),
  'inferred-type': entry(
    'mismatch',
    (words) =>
      `${words.path} ${words.scope === 'return' ? 'returns' : 'is of type'} ${words.actual}, not ${words.expected}${andWhy(words)}`,
    ({ expected, scope }) => (scope === 'return' ? `Return ${expected}.` : `Give it a value of type ${expected}.`),
  ),
  unsatisfied: entry(
    'mismatch',
    (words) => `${of(words)} does not satisfy ${words.expected}: ${words.detail}`,
    ({ expected }) => `Make it a value of type ${expected}.`,
  ),
  'any-type': entry(
    'unverifiable',
    (words) => doubted(words) + andWhy(words),
    `\`any\` proves nothing. Give it a type ${DECLARE_IN}.`,
  ),
  'unresolved-type': entry(
    'unverifiable',
    (words) => doubted(words) + andWhy(words),
    'Mend the import or the error that the compiler reports there, or install the types that it needs.',
  ),
  'widened-type': entry(
    'unverifiable',
    (words) => doubted(words) + andWhy(words),
    ({ expected }) => `Write \`as const\` after it, or declare the type ${expected}.`,
  ),
  'open-type': entry(
    'unverifiable',
    (words) => `${doubted(words)}: it turns on a type parameter that nothing fills`,
    'Give the contract the annotations of the arguments that fill it, or give the type parameter a constraint.',
  ),
  'undefined-name': entry(
    'unverifiable',
    (words) => `${doubted(words)}: the contract does not say what ${words.detail} is`,
    'Name the file or package that exports it under `types` in the contract.',
  ),
  'large-type': entry(
    'unverifiable',
    (words) => `${doubted(words)}: the two are too large to compare`,
    ({ expected }) => `Declare it as ${expected}, from the same copy of its package as the contract's.`,
  ),
  'untraced-type': entry(
    'unverifiable',
    (words) => `${of(words)} has no type in its source that shows it to satisfy ${words.expected}`,
    ({ expected }) => `Declare it as ${expected} ${DECLARE_IN}, and export the value that is declared.`,
  ),
  'other-value': entry(
    'unverifiable',
    ({ path, detail, expected }) =>
      `${[path, detail].filter(Boolean).join('.') || 'The module'} is not the function that its source shows there, so it cannot be told to fit ${expected}`,
    'Export the typed function itself, or a wrapper that only forwards `(...args)`.',
  ),
  'no-compiler': entry(
    'unverifiable',
    (words) => `${of(words)} cannot be held to ${words.expected} without a compiler`,
    ({ detail }) => detail,
  ),
  'compiler-failed': entry(
    'unverifiable',
    (words) => `${doubted(words)}: the compiler ${words.detail}`,
    'See whether `tsc` gets through this file. SPYMODEL_COMPILER_TIMEOUT sets the time limit, in seconds.',
  ),
};
