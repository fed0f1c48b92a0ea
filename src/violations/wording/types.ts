import { DECLARE_IN, entry, PASS_INSTANCE } from './entry.ts';

export const types = {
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
};
