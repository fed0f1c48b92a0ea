import { entry, PASS_SOURCE } from './entry.ts';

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
};
