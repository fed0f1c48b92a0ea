import * as z from 'zod/mini';
import { once } from '../base/once.ts';

export type Schema<T> = z.ZodMiniType<T, T>;
type Shape<T> = { [Key in keyof Required<T>]: Schema<T[Key]> };

/** Keywords of JSON Schema, for editors. */
export interface SchemaNotes {
  id?: string;
  description?: string;
  examples?: string[];
  anyOf?: { required: string[] }[];
}

export interface SchemaParts {
  notes: z.core.$ZodRegistry<SchemaNotes>;
  noted<T>(schema: Schema<T>, note: SchemaNotes): Schema<T>;
  /** A key that may be left unset. */
  key<T>(schema: Schema<T>, description: string): Schema<T | null | undefined>;
  /** A map with no other keys than these. */
  object<T>(id: string | undefined, shapeOf: () => Shape<T>, note?: SchemaNotes): Schema<T>;
  text: Schema<string>;
  list<T>(item: Schema<T>): Schema<readonly T[]>;
  oneOrMany(item: Schema<string>): Schema<string | readonly string[]>;
}

/** What the schema of one kind of document is built from. */
export function schemaParts(): SchemaParts {
  const notes = z.registry<SchemaNotes>();
  const noted: SchemaParts['noted'] = (schema, note) => {
    notes.add(schema as z.ZodMiniType, note);
    return schema;
  };
  return {
    notes,
    noted,
    key: (schema, description) => noted(z.nullish(schema), { description }),
    // Building a schema costs more than using it, so each map is built when a document first has one.
    object: <T>(id: string | undefined, shapeOf: () => Shape<T>, note?: SchemaNotes) =>
      z.lazy(
        once(() => {
          const shape = shapeOf();
          // The known keys travel in the message of an unknown one, from which the nearest is then picked.
          const error = ({ code }: { code?: string }): string | undefined =>
            code === 'unrecognized_keys' ? Object.keys(shape).join(' ') : undefined;
          return noted(z.strictObject(shape as z.core.$ZodShape, { error }), { ...(id && { id }), ...note });
        }),
      ) as unknown as Schema<T>,
    text: z.string().check(z.minLength(1)),
    list: (item) => z.array(item),
    oneOrMany: (item) => z.union([item, z.array(item).check(z.minLength(1))]),
  };
}
