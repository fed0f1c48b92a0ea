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
    ({ path, expected }) => `${path} has no source, or only a compiled one, in which to look for @${expected}`,
    `Declare it where the source can be followed to it. ${PASS_SOURCE}`,
  ),
  'unknown-superclass': entry(
    'unverifiable',
    ({ path, expected, actual }) =>
      `${path} extends ${actual}, whose name is minified, so it cannot be told to extend ${expected}`,
    ({ expected }) =>
      `Import the base class as \`${expected}\` from a module that exports it so, or keep class names in the build.`,
  ),
  'only-inherited': entry(
    'missing',
    ({ path }) => `${path} is only inherited, and the class must define it itself`,
    ({ detail, subject }) => (detail ? `Did you mean \`${detail}\`? Rename it.` : `Write \`${subject}\` in the class.`),
  ),
  'unknown-owner': entry(
    'unverifiable',
    ({ path }) => `${path} exists, but the source does not show whether the class itself defines it`,
    'Write it as a method or a field of the class.',
  ),
  'only-declared': entry(
    'unverifiable',
    ({ path }) => `${path} is declared, and no code of the class gives it a value`,
    `${PASS_INSTANCE}, or write it as a method.`,
  ),
  'sometimes-set': entry(
    'unverifiable',
    ({ path }) => `${path} is set only by code that may not run when an instance is made`,
    `${PASS_INSTANCE}, set it always, or mark the entry \`optional\`.`,
  ),
  'unknown-member': entry(
    'unverifiable',
    ({ path }) => `${path} is not in the class, though its constructor runs code that may add it`,
    ({ detail, subject }) =>
      detail ? `Did you mean \`${detail}\`? Rename it.` : `${PASS_INSTANCE}, or write \`${subject}\` in the class.`,
  ),
  'unknown-fields': entry(
    'unverifiable',
    ({ path }) => `The constructor of ${path} runs code that may add members, and the contract is exact`,
    'Assign each field by name, or leave `exact` out.',
  ),
  computed: entry(
    'unverifiable',
    ({ path }) => `${path} gets its value only when an instance is made, and no instance is made for a check`,
    ({ scope }) => `${PASS_INSTANCE}, or write it as ${scope === 'method' ? 'a function' : 'a literal'}.`,
  ),
};
