import { entry, of } from './entry.ts';

const renameOr = (detail: string, otherwise: string): string =>
  detail ? `Did you mean \`${detail}\`? Rename it.` : otherwise;

const UNWRAP =
  'The default export is wrapped twice, as when compiled CommonJS is imported and exported again. Export its `.default`.';
const UNSEEN: Record<string, string> = { promise: 'a promise', iterable: 'an iterable' };

export const members = {
  absent: entry(
    'missing',
    ({ path }) => `${path} does not exist`,
    ({ detail, scope, path, subject }) =>
      renameOr(
        detail,
        path === subject
          ? `Export ${scope === 'variable' ? 'a value' : `a ${scope}`} as \`${subject}\`.`
          : `Add the ${scope} \`${subject}\`.`,
      ),
  ),
  undefined: entry('missing', ({ path }) => `${path} is undefined`, 'Give it a value, or mark the entry `optional`.'),
  'only-on-default': entry(
    'missing',
    ({ path }) => `${path} is not exported`,
    ({ subject }) =>
      `The default export has a \`${subject}\`. Export it by name, or list it under \`default\` in the contract.`,
  ),
  'only-on-an-instance': entry(
    'missing',
    ({ path, detail }) =>
      `${path} does not exist: ${detail || 'the module'} is a class, and only its instances have that`,
    'Make it an instance with `new`, or list it under `classes` in the contract.',
  ),
  'only-on-inner-default': entry(
    'missing',
    ({ path, subject }) => `${path} does not exist, but default.default.${subject} does`,
    UNWRAP,
  ),
  'double-default': entry(
    'mismatch',
    ({ actual, expected }) => `default is ${actual} with a \`default\` of its own, not ${expected}`,
    UNWRAP,
  ),
  'only-static': entry(
    'missing',
    ({ path }) => `${path} does not exist on instances`,
    'The class has a static member of that name. Remove `static`.',
  ),
  'only-on-instances': entry(
    'missing',
    ({ path }) => `${path} does not exist on the class`,
    'Instances have a member of that name. Make it `static`.',
  ),
  kind: entry(
    'mismatch',
    ({ path, actual, expected }) => `${path} is ${actual}, not ${expected}`,
    ({ expected }) => `Make it ${expected}.`,
  ),
  'no-elements': entry(
    'mismatch',
    ({ path, subject, actual }) => `${path} is ${UNSEEN[subject] ?? actual}, in which \`each\` can see no elements`,
    ({ subject }) =>
      subject === 'function'
        ? 'Make it an array, a plain object, a map or a set. To check what it returns, list it under `functions` with `call`.'
        : 'Make it an array, a plain object, a map or a set.',
  ),
  unlisted: entry(
    'invalid',
    ({ path }) => `${path} is not listed, and the contract is exact`,
    ({ detail }) => renameOr(detail, 'Remove it, or add it to the contract.'),
  ),
  threw: entry(
    'unverifiable',
    (words) => `${of(words)} threw when it was read: ${words.detail}`,
    'Make it readable where the check runs, or leave it out of the contract.',
  ),
};
