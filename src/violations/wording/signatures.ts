import { DECLARE_IN, entry } from './entry.ts';

export const signatures = {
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
  length: entry(
    'invalid',
    ({ path, actual, expected }) => `${path} has length ${actual}, and the contract asks for ${expected}`,
    ({ expected }) =>
      `Make it ${expected}. The length counts the parameters before the first default or rest, those with \`?\` too.`,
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
  'other-code': entry(
    'unverifiable',
    ({ path, subject, expected }) =>
      `${path} is not the function that its source shows there, so ${subject || 'its result'} cannot be told to be ${expected}`,
    'Export the typed function itself, or a wrapper that only forwards `(...args)`. If the file has changed since it was loaded, load it again.',
  ),
  'unknown-signature': entry(
    'unverifiable',
    ({ path }) => `${path} is a mock, native or bound function, whose signature cannot be read`,
    'Check the real function, or wrap it in one that declares its parameters.',
  ),
};
