// What the keys in ./keys are made of. From those tables come the schema, the text that editors show, the reading
// of a contract, and the types of what is read.
import * as z from 'zod/mini';
import { semver } from '../base/dependencies.ts';
import { once } from '../base/once.ts';
import { cut } from '../text/printable.ts';
import { errorAt, type Origin, within } from './origin.ts';
import { type Schema, type SchemaNotes, schemaParts } from './schema-parts.ts';

export const parts = once(schemaParts);

/** One way to write a value: what is accepted, and how that is read once it is known to be valid. */
export interface Form<Written, Read> {
  schema(): Schema<Written>;
  read(written: Written, origin: Origin): Read;
}

export interface Key<Written, Read> {
  description: string;
  schema(): Schema<Written>;
  read(written: Written | null | undefined, origin: Origin): Read;
}

/** A table with a key for each property of the public type `T`. */
export type Keys<T> = { [Name in keyof T]-?: Key<T[Name], unknown> };
export type Table = Record<string, Key<unknown, unknown>>;
export type Read<T> = { [Name in keyof T]: T[Name] extends { read(...given: never[]): infer R } ? R : never };

export function key<W, R>(form: Form<W, R>, description: string): Key<W, R | undefined> {
  return keyWithDefault(form, description, undefined);
}

/** A key that is off unless it is set. */
export function flagKey(description: string): Key<boolean, boolean> {
  return keyWithDefault(boolean, description, false);
}

/** A key that is an empty list unless it is set. */
export function listKey<W, R>(form: Form<W, R[]>, description: string): Key<W, R[]> {
  return keyWithDefault(form, description, []);
}

function keyWithDefault<W, R, U>(form: Form<W, R>, description: string, unset: U): Key<W, R | U> {
  return {
    description,
    schema: form.schema,
    read: (written, origin) => (written === undefined || written === null ? unset : form.read(written, origin)),
  };
}

export function asWritten<T>(schema: () => Schema<T>): Form<T, T> {
  return { schema, read: (written) => written };
}

/** The same form, with a further step of reading, which may refuse it. */
export function refined<W, R, Next>(form: Form<W, R>, next: (read: R, origin: Origin) => Next): Form<W, Next> {
  return { schema: form.schema, read: (written, origin) => next(form.read(written, origin), origin) };
}

/** For a form that contains itself, or is defined further down. */
export function later<W, R>(form: () => Form<W, R>): Form<W, R> {
  return { schema: () => form().schema(), read: (written, origin) => form().read(written, origin) };
}

export function list<W, R>(item: Form<W, R>, least = 0): Form<readonly W[], R[]> {
  return {
    schema: () => (least > 0 ? z.array(item.schema()).check(z.minLength(least)) : z.array(item.schema())),
    read: (written, origin) => written.map((element, index) => item.read(element, within(origin, index))),
  };
}

export function oneOrMany<R>(item: Form<string, R>): Form<string | readonly string[], R[]> {
  return {
    schema: () => parts().oneOrMany(item.schema()),
    read: (written, origin) => list(item).read([written].flat(), origin),
  };
}

/** A map with these keys and no others. `id` names it in the JSON Schema. */
export function map<W, T extends Table, R>(
  id: string | undefined,
  keys: T,
  finish: (read: Read<T>, origin: Origin) => R,
  note?: SchemaNotes,
): Form<W, R> {
  const shape = (): object =>
    Object.fromEntries(Object.entries(keys).map(([name, key]) => [name, parts().key(key.schema(), key.description)]));
  return {
    schema: once(() => parts().object<W>(id, shape as never, note)),
    read: (written, origin) => finish(readKeys(keys, written as object, origin), origin),
  };
}

export function readKeys<T extends Table>(keys: T, written: object, origin: Origin): Read<T> {
  const read: Record<string, unknown> = {};
  for (const name in keys) {
    const value = (written as Record<string, unknown>)[name];
    read[name] = keys[name]?.read(value, value === undefined ? origin : within(origin, name));
  }
  if (read.description) origin.description = read.description as string;
  return read as Read<T>;
}

export const boolean = asWritten<boolean>(() => z.boolean());
export const number = asWritten<number>(() => z.number());
export const count = asWritten<number>(() => z.int().check(z.gte(0)));
export const anyText = asWritten<string>(() => z.string());
export const text = asWritten<string>(() => parts().text);

/** A scalar as it was typed, where YAML made a number of it. */
export function asTyped(value: unknown, origin: Origin): string {
  return typeof value === 'number' ? (origin.written ?? String(value)) : String(value);
}

export const textOrNumber: Form<string | number, string> = {
  schema: () => z.union([parts().text, z.number()]),
  read: asTyped,
};

const MAX_LENGTH = 1000;

export const glob = refined(text, (written, origin) => {
  if (written.length <= MAX_LENGTH) return written;
  throw errorAt(origin, `The glob \`${cut(written, 80)}\` is longer than the limit of ${MAX_LENGTH} characters.`);
});

export const range = refined(textOrNumber, (written, origin) => {
  if (written.length <= MAX_LENGTH && semver().validRange(written) !== null) return written;
  throw errorAt(origin, `\`${cut(written, 80)}\` is not a semver range such as "^1.2" or ">=20".`);
});

/** Any data. Inside it, a key with nothing after it is YAML's null. */
export const data: Form<unknown, unknown> = {
  schema: () => z.unknown(),
  read: (written, origin) => (origin.place ? withNulls(written) : written),
};

function withNulls(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map(withNulls);
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, withNulls(item)]));
}
