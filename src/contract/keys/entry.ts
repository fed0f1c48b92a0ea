// What all entries share: how they name their member, and `optional`, `absent` and `any_of`.
// src/check/entries.ts checks these.
import * as z from 'zod/mini';
import { once } from '../../base/once.ts';
import type { Entry } from '../contract.ts';
import type { Variables } from '../definition.ts';
import {
  anyText,
  type Form,
  flagKey,
  glob,
  type Key,
  type Keys,
  key,
  later,
  list,
  listKey,
  map,
  parts,
  type Read,
  readKeys,
  refined,
  type Table,
  text,
} from '../forms.ts';
import { errorAt, type Origin, within } from '../origin.ts';
import { entryUsesPlaceholder } from '../placeholders.ts';
import { assertKnownSymbol, symbolText } from '../symbols.ts';

export const description = key(anyText, 'Shown with a violation.');

export interface EntryKeys {
  /** Shown with a violation. */
  description: string;
  /** May be absent or `undefined`. */
  optional: boolean;
}

export const entryKeys = {
  description,
  optional: flagKey('May be absent or undefined. If present, it is checked.'),
} satisfies Keys<EntryKeys>;

export interface AbsenceKeys {
  /** Must not exist. */
  absent: boolean;
}

export const absenceKeys = { absent: flagKey('Must not exist.') } satisfies Keys<AbsenceKeys>;

export interface NamingKeys {
  name: string;
  /** A glob, in place of `name`. Every member that it matches must fit. */
  matching: string;
  /** In place of `name`: a key of `Symbol.for`, or a well-known symbol such as `Symbol.iterator`. */
  symbol: string;
}

export const NAME = 'The key under which it is found. `<basename>` stands for the name of the file.';

export const namingKeys = {
  name: key(text, NAME),
  matching: key(glob, 'A glob, in place of `name`. Every member that it matches must fit, and one must exist.'),
  symbol: key(
    refined(text, assertKnownSymbol),
    'In place of `name`: a key of `Symbol.for`, or a well-known symbol such as `Symbol.asyncIterator`.',
  ),
} satisfies Keys<NamingKeys>;

/** The key `any_of`, each of whose alternatives has the form `alternative`, with these keys. */
export function anyOfKey<W, R>(alternative: () => Form<W, R>, keys: () => Table): Key<readonly W[], R[]> {
  const demanding = refined(later(alternative), (read, origin) => {
    const isCommented = [...(origin.children?.values() ?? [])].some(({ comment }) => comment);
    if (isCommented || demandsIn(read as object, keys()).length > 0) return read;
    throw errorAt(origin, 'This alternative demands nothing, so `any_of` would always hold.');
  });
  return listKey(list(demanding, 1), 'Further keys for the same thing, of which one set must hold.');
}

/** The keys that ask for something, which one that is off or an empty list does not. */
function demandsIn(read: object, keys: Table): string[] {
  return Object.entries(read).flatMap(([name, value]) => {
    if (!Object.hasOwn(keys, name) || name in entryKeys) return [];
    const unset = keys[name]?.read(undefined, undefined as never);
    return value === unset || (Array.isArray(unset) && value.length === 0) ? [] : name;
  });
}

type Unfinished<E> = Omit<Entry, 'any_of'> & { any_of: E[] };

export interface EntryKind<Naming extends Table, Own extends Table, E extends Entry> {
  /** Its name in the JSON Schema. */
  id: string;
  /** The keys that say which member is meant. An alternative has none of them, and takes them from its entry. */
  naming: Naming;
  mayBeNameless?: boolean;
  keys(): Own;
  /** Keys that an alternative takes from its entry unless it sets them itself. */
  inherited?: readonly string[];
  /** Refuses keys that contradict each other, and puts the rest in their final shape. */
  finish(entry: Unfinished<NoInfer<E>> & Read<Own> & Omit<Read<Naming>, keyof NamingKeys>, origin: Origin): NoInfer<E>;
}

/** Keys that narrow down what `absent` is about, and so may stand beside it. */
const BESIDE_ABSENT = ['absent', 'type', 'own'];

export function entryForm<W, Naming extends Table, Own extends Table, E extends Entry>(
  kind: EntryKind<Naming, Own, E>,
): Form<W, E> {
  const { id, naming, inherited = [] } = kind;
  const names = Object.keys(namingKeys).filter((name) => name in naming);
  const needsName = names.length > 0 && !kind.mayBeNameless;
  const keys: () => Table = once(() => ({ ...entryKeys, ...kind.keys(), any_of: anyOfKey(alternative, keys) }));
  const alternative = once(() => map(`${id}Alternative`, keys(), (read, origin) => ({ ...read, origin })));
  const note = needsName ? { anyOf: names.map((name) => ({ required: [name] })) } : undefined;

  function complete(read: Record<string, unknown>, origin: Origin, around?: Record<string, unknown>): E {
    const [beside] = read.absent ? demandsIn(read, keys()).filter((name) => !BESIDE_ABSENT.includes(name)) : [];
    if (beside) throw errorAt(within(origin, beside), `\`${beside}\` cannot hold for something that is \`absent\`.`);
    if (around) {
      for (const name in naming) read[name] = around[name];
      for (const name of inherited) read[name] ??= around[name];
    }
    const alternatives = read.any_of as (Record<string, unknown> & { origin: Origin })[];
    origin.comments ??= [];
    const entry = {
      ...read,
      origin,
      name: typeof read.symbol === 'string' ? symbolText(read.symbol) : (read.name ?? read.matching ?? ''),
      usesPlaceholder: entryUsesPlaceholder(read),
      any_of: alternatives.map((inner) => complete(inner, inner.origin, read)),
    };
    return kind.finish(entry as never, origin);
  }

  function assertNamed(read: Record<string, unknown>, origin: Origin): void {
    const [first, second] = names.filter((name) => read[name] !== undefined);
    if (second) throw errorAt(within(origin, second), `\`${second}\` stands in place of \`${first}\`, not beside it.`);
    if (!first && needsName) throw errorAt(origin, 'This entry needs a `name`.');
  }

  const form = once(() =>
    map<W, Table, E>(
      id,
      { ...naming, ...keys() },
      (read, origin) => {
        assertNamed(read, origin);
        return complete(read, origin);
      },
      note,
    ),
  );
  return later(form);
}

/** An entry that has only a name. */
export function bareEntry(name: string, origin: Origin): Entry {
  const usesPlaceholder = entryUsesPlaceholder({ name });
  return { ...readKeys(entryKeys, {}, origin), origin, name, usesPlaceholder, any_of: [] };
}

/** A list of entries, in which a bare string is an entry with only a name. */
export function entries<W, E>(entry: Form<W, E>): Form<readonly (string | W)[], E[]> {
  return list({
    schema: () => z.union([parts().text, entry.schema()]),
    read: (written, origin) => entry.read(typeof written === 'string' ? ({ name: written } as W) : written, origin),
  });
}

/** A list of entries, or a map from name to value. */
export function variables<W, E>(entry: Form<W, E>): Form<Variables<W>, E[]> {
  const listed = entries(entry);
  return {
    schema: () => z.union([listed.schema(), z.record(z.string(), z.unknown())]),
    read(written, origin) {
      if (Array.isArray(written)) return listed.read(written, origin);
      return Object.entries(written).map(([name, value]) => {
        // In `name: value` one node is both the entry and its value.
        const at = Object.assign(within(origin, name), { comments: [] });
        return entry.read({ name, value } as W, { ...at, children: new Map([['value', at]]) });
      });
    },
  };
}
