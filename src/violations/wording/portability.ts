import { entry } from './entry.ts';

const IGNORE = '`// spymodel-ignore`';

export const portability = {
  'missing-feature': entry(
    'missing',
    ({ path, actual }) => `There is no ${path} in ${actual}`,
    ({ expected, subject }) =>
      subject
        ? `Do without it, since no test can guard syntax or an import statement, or allow ${expected}.`
        : `Test for it first, name its polyfill in \`portable.assume\`, or allow ${expected}.`,
  ),
  'unfit-package': entry(
    'invalid',
    ({ path, subject, expected, actual }) =>
      `${path}${subject && `, which comes with ${subject},`} asks for ${expected}, and so shuts out ${actual}`,
    ({ detail }) =>
      detail
        ? `Use a version of it that fits, or allow ${detail}.`
        : 'Load it only where it fits, or take that host out of the contract.',
  ),
  'miscased-path': entry(
    'invalid',
    ({ path, actual }) => `${path} differs in letter case from its file, ${actual}, so it does not load on Linux`,
    'Spell the path as the file is spelt.',
  ),
  'unfollowed-import': entry(
    'unverifiable',
    ({ path, detail }) => `The specifier \`${path}\` ${detail}, so the code behind it cannot be held to \`portable\``,
    `Import a constant path or an alias from the tsconfig, or check that code by itself and mark this ${IGNORE}.`,
  ),
  'unscanned-file': entry(
    'unverifiable',
    ({ path, detail }) => `${path} cannot be held to \`portable\`: ${detail}`,
    'Mend the file so that it can be read.',
  ),
  'unread-package': entry(
    'unverifiable',
    ({ path, detail }) => `The package.json of ${path} cannot be read: ${detail}`,
    'Install the package again, or set `portable.dependencies` to false.',
  ),
  'no-runtime': entry(
    'unverifiable',
    () => '`portable` needs a runtime to hold the code to, and the contract names none for some or all of its hosts',
    'Name each with its versions, as in `runtimes: { node: ">=20" }`.',
  ),
  'unknown-runtime': entry(
    'unverifiable',
    ({ path }) => `\`portable\` knows node, bun and deno, but not what ${path} has`,
    ({ path }) => `Check \`portable\` in a contract that lists, in place of ${path}, the versions of node inside it.`,
  ),
  'below-table': entry(
    'unverifiable',
    ({ expected, actual }) => `The contract allows ${expected}, and \`portable\` knows only ${actual}`,
    ({ detail }) => `Give a range that starts at ${detail} or later.`,
  ),
  'beyond-table': entry(
    'unverifiable',
    ({ expected, actual }) => `No release that \`portable\` knows is in ${expected}: it knows ${actual}`,
    'Widen the range, or update spymodel.',
  ),
};
