import { DECLARE_IN, entry, PASS_INSTANCE } from './entry.ts';

export const values = {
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
