import { entry, type Words } from './entry.ts';

const members = (count: string): string => `${count} member${count === '1' ? '' : 's'}`;

function sized({ path, subject, actual }: Words): string {
  return subject === 'members'
    ? `${path} has ${members(actual)}`
    : `${path} ${subject ? 'has length' : 'is'} ${actual}`;
}

function resize({ subject, expected }: Words, bound: string): string {
  if (subject === 'members') return `Give it ${bound} ${members(expected)}.`;
  return `Make ${subject ? 'its length' : 'it'} ${bound} ${expected}.`;
}

export const values = {
  value: entry(
    'mismatch',
    ({ path, subject, actual, expected }) =>
      `${path}${subject && ` differs at ${subject}, which`} is ${actual}, not ${expected}`,
    ({ expected, subject }) => (expected === 'absent' ? `Remove \`${subject}\`.` : `Set it to ${expected}.`),
  ),
  'class-for-instance': entry(
    'mismatch',
    ({ path, expected }) => `${path} is a class, and only its instances are of type ${expected}`,
    'Make it an instance with `new`, or list it under `classes` in the contract.',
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
  'slow-pattern': entry(
    'unverifiable',
    ({ path, expected }) => `${path} cannot be held to ${expected}, which backtracks on it for too long`,
    'Write the pattern so that it can match a text in only one way: without a repetition inside a repetition, such as `(a+)+`.',
  ),
  min: entry(
    'invalid',
    (words) => `${sized(words)}, below the minimum of ${words.expected}`,
    (words) => resize(words, 'at least'),
  ),
  max: entry(
    'invalid',
    (words) => `${sized(words)}, above the maximum of ${words.expected}`,
    (words) => resize(words, 'at most'),
  ),
  unmeasurable: entry(
    'invalid',
    ({ path, actual }) => `${path} is ${actual}, which has no size to hold to \`min\` or \`max\``,
    'Make it a number, a string, an array, a plain object, a map or a set.',
  ),
};
