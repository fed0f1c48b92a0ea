// Tells data from structure. A contract lists the keys of a structure, and only says what the values of data are like.
import type { Members, Shape } from './shape.ts';

/** An object with more keys than this is a table if its values are alike, or all data. */
const MAX_LISTED = 12;
/** So many rows with the same keys make a table too. */
const MIN_ROWS = 4;

export function isManifest(members: Members): boolean {
  const isText = (key: string): boolean => members.some(([name, shape]) => name === key && typeOf(shape) === 'string');
  const marks = members.filter(([name]) =>
    /^(?:main|exports|license|scripts|repository|(?:dev|peer)?[dD]ependencies)$/.test(name),
  );
  return isText('name') && isText('version') && marks.length >= 2;
}

/** Whether these objects, one from each module, are tables. */
export function isTable(objects: Members[]): boolean {
  const values = objects.flat().map(([, shape]) => shape);
  const most = Math.max(...objects.map(({ length }) => length));
  const keysOf = (shape: Shape): string | undefined =>
    shape.kind === 'value' ? shape.members?.map(([name]) => name).join() : undefined;
  if (most >= MIN_ROWS && areAlike(values.map(keysOf)) && values.every(isData)) return true;
  if (most <= MAX_LISTED) return false;
  if (areAlike(values.map(typeOf))) return true;
  // Several modules show which of their keys are a schema. One does not.
  return objects.length === 1 && values.every(isData);
}

const typeOf = (shape: Shape): string | undefined => (shape.kind === 'value' ? shape.annotation : shape.kind);
const areAlike = ([first, ...others]: (string | undefined)[]): boolean =>
  Boolean(first) && others.every((other) => other === first);

export function isData(shape: Shape): boolean {
  return (
    shape.kind === 'value' &&
    shape.annotation !== 'function' &&
    (shape.members ?? []).every(([, member]) => isData(member))
  );
}
