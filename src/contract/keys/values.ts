// The keys that constrain a value itself. src/check/values.ts checks and sketches them.
import { cut } from '../../text/printable.ts';
import type { Type } from '../../types/type.ts';
import { parseAnnotation } from '../annotation.ts';
import { data, type Key, type Keys, key, list, number, refined, text } from '../forms.ts';
import { errorAt, type Origin, within } from '../origin.ts';
import { compilePattern } from '../pattern.ts';
import { type TypeScope, typeScopeAt } from '../type-scope.ts';

export interface Annotation {
  written: string;
  type: Type;
  origin: Origin;
  scope: TypeScope;
}

export const annotation = refined(text, (written, origin): Annotation => {
  const type = parseAnnotation(written);
  if ('problem' in type) throw errorAt(origin, `\`${cut(written, 80)}\` is not a type: ${type.problem}.`);
  const read = { written: written.trim().replace(/\s*\n\s*/g, ' '), type, origin, scope: typeScopeAt(origin) };
  read.scope.annotations.push(read);
  return read;
});

const pattern = refined(text, (written, origin) => {
  try {
    // A pattern that is too large to compile fails only when it is first run.
    compilePattern(written).test('');
    return written;
  } catch (error) {
    const cause = (error as Error).message.split(': ').at(-1);
    throw errorAt(origin, `\`${cut(written, 80)}\` is not a regular expression: ${cause}.`);
  }
});

/** The one key for which null is a demand. What is read is boxed, since `undefined` means that there is none. */
export function valueKey(description: string): Key<unknown, { value: unknown } | undefined> {
  return {
    description,
    schema: data.schema,
    read: (written, origin) => (written === undefined ? undefined : { value: data.read(written, origin) }),
  };
}

export interface ValueKeys {
  value: unknown;
  /** A TypeScript type, or ImportSpy's spelling of one. */
  annotation: string;
  enum: readonly unknown[];
  pattern: string;
  min: number;
  max: number;
}

export const valueKeys = {
  value: valueKey('Must be deeply equal to this, with no coercion.'),
  annotation: key(annotation, "A TypeScript type, or ImportSpy's spelling of one."),
  enum: key(list(data, 1), 'Must be one of these values.'),
  pattern: key(pattern, 'Must be a string that this regular expression matches.'),
  min: key(number, 'The least allowed number, length of a string or array, or count of members.'),
  max: key(number, 'The greatest allowed number, length of a string or array, or count of members.'),
} satisfies Keys<ValueKeys>;

export interface TypeKeys {
  /** A TypeScript type that it must be assignable to. */
  satisfies: string;
}

export const typeKeys = {
  satisfies: key(annotation, "A TypeScript type that it must be assignable to, as the project's compiler sees it."),
} satisfies Keys<TypeKeys>;

export interface Bounds {
  min: number | undefined;
  max: number | undefined;
}

export function withSoundBounds<T extends Bounds>(bounds: T, origin: Origin): T {
  const { min, max } = bounds;
  if (min === undefined || max === undefined || min <= max) return bounds;
  throw errorAt(within(origin, 'min'), `\`min\` is ${min} and \`max\` is ${max}, so nothing can fit.`);
}
