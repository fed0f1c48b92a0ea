import { entry, PASS_INSTANCE, PASS_SOURCE } from './entry.ts';

export const classes = {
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
  computed: entry(
    'unverifiable',
    ({ path }) => `${path} gets its value only when an instance is made, and no instance is made for a check`,
    ({ scope }) => `${PASS_INSTANCE}, or write it as ${scope === 'method' ? 'a function' : 'a literal'}.`,
  ),
};
