// The keys of functions and methods. src/check/signatures.ts checks and sketches them.
import * as z from 'zod/mini';
import type { ArgumentEntry } from '../contract.ts';
import type { ArgumentDefinition, Entries } from '../definition.ts';
import { boolean, count, type Form, type Keys, key, listKey, map, refined, text } from '../forms.ts';
import { errorAt } from '../origin.ts';
import { absenceKeys, entries, entryForm } from './entry.ts';
import { annotation, type Bounds, valueKey, valueKeys, withSoundBounds } from './values.ts';

export interface ArgumentKeys {
  /** The parameter's default value. */
  value: unknown;
  annotation: string;
}

export const argumentKeys = {
  value: valueKey("The parameter's default value."),
  annotation: valueKeys.annotation,
} satisfies Keys<ArgumentKeys>;

const argument: Form<ArgumentDefinition, ArgumentEntry> = entryForm({
  id: 'argument',
  naming: { name: key(text, "The parameter's name. Leave it out to accept any.") },
  mayBeNameless: true,
  keys: () => ({ ...absenceKeys, ...argumentKeys }),
  finish: (entry) => entry,
});

const argumentList = refined(entries(argument), (listed) =>
  listed.filter(({ name }, index) => index > 0 || (name !== 'self' && name !== 'cls')),
);

type LengthBounds = { min?: number | null | undefined; max?: number | null | undefined };

const lengthBounds: Form<LengthBounds, Bounds> = map(
  'length',
  { min: key(count, 'The least allowed `length`.'), max: key(count, 'The greatest allowed `length`.') },
  (bounds, origin) => {
    if ((bounds.min ?? bounds.max) === undefined) throw errorAt(origin, '`length` needs a number, `min` or `max`.');
    return withSoundBounds(bounds, origin);
  },
);

const length: Form<number | LengthBounds, Bounds> = {
  schema: () => z.union([count.schema(), lengthBounds.schema()]),
  read: (written, origin) =>
    typeof written === 'number' ? { min: written, max: written } : lengthBounds.read(written, origin),
};

export interface SignatureKeys {
  arguments: Entries<ArgumentDefinition>;
  return_annotation: string;
  /** The caller passes this many, so no more may be required. */
  max_arguments: number;
  /** The live function's `length`. */
  length: number | LengthBounds;
  async: boolean;
}

export const signatureKeys = {
  arguments: listKey(argumentList, 'Parameters that must be declared, by position. More may follow.'),
  return_annotation: key(annotation, 'The declared return type.'),
  max_arguments: key(count, 'The caller passes this many arguments, so no more may be required.'),
  length: key(length, "The live function's `length`, by which some hosts decide: a number, or `min` and `max`."),
  async: key(boolean, 'Is, or is not, declared async.'),
} satisfies Keys<SignatureKeys>;
