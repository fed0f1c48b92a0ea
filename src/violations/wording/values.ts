import { entry } from './entry.ts';

export const values = {
  value: entry(
    'mismatch',
    ({ path, subject, actual, expected }) =>
      `${path}${subject && ` differs at ${subject}, which`} is ${actual}, not ${expected}`,
    ({ expected, subject }) => (expected === 'absent' ? `Remove \`${subject}\`.` : `Set it to ${expected}.`),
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
};
