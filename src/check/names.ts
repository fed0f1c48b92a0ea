// Which names an entry speaks of.
import { type Entry, speltNames } from '../contract/contract.ts';
import { symbolNamed } from '../contract/symbols.ts';
import { type Callable, classesOf, declaredNames, isObject, isRecord, prototypeOf } from '../reflect/live.ts';
import { lookalike } from '../text/nearest.ts';
import type { Verdict } from '../types/verdict.ts';
import { type Context, filledIn } from './context.ts';
import { matchersOf } from './patterns.ts';

const MAX_LOOKALIKES = 500;

/** The key under which the live member is found. */
export function keyOf({ name, symbol }: Entry): string | symbol {
  return symbol === undefined ? name : symbolNamed(symbol);
}

export function fitsGlob(name: string, glob: string, context: Context): Verdict {
  // A name is no path: `*` takes in the route `/users/:id`, the export `.` and the empty name.
  const asOneName = (text: string): string => text.replaceAll('/', '\ue000');
  return (
    name === glob || matchersOf(context).glob(asOneName(glob))(/^\.{0,2}$/.test(name) ? '\ue001' : asOneName(name))
  );
}

/** What a value has from its classes, or a class from its ancestors. An array or a map has its methods from no author. */
export function inheritedNames(value: unknown): string[] {
  if (!isObject(value) || !(isRecord(value) || typeof value === 'function')) return [];
  const prototype = typeof value === 'function' ? prototypeOf(value as Callable) : undefined;
  const owners = prototype ? classesOf(prototype) : classesOf(value).map((owner) => prototypeOf(owner) ?? {});
  const names = owners.flatMap(declaredNames);
  for (const name in value) names.push(name);
  return names;
}

interface Listing {
  names: Set<string>;
  globs: string[];
}

// Thousands of alternatives may each ask about the one list that stands beside them.
const listings = new WeakMap<Entry[], Listing>();

function listingOf(entries: Entry[], context: Context): Listing {
  const known = listings.get(entries);
  if (known) return known;
  const filled = entries.flatMap((entry) => filledIn(entry, context) ?? []);
  const listing = {
    names: new Set(filled.map(({ name }) => name)),
    globs: filled.flatMap(({ matching }) => matching ?? []),
  };
  if (!entries.some(({ usesPlaceholder }) => usesPlaceholder)) listings.set(entries, listing);
  return listing;
}

/** Sorted, since runners order exports differently. */
export function unlistedNames(names: string[], lists: Entry[][], context: Context): string[] {
  const all = lists.filter(({ length }) => length > 0).map((entries) => listingOf(entries, context));
  const isIn = ({ names, globs }: Listing, name: string): boolean =>
    names.has(name) || globs.some((glob) => fitsGlob(name, glob, context) !== false);
  return [...new Set(names)].filter((name) => !all.some((listing) => isIn(listing, name))).sort();
}

/** The names that are listed and that no member has, unless they are too many to pick one from. */
export function unusedNames(names: string[], lists: Entry[][]): string[] {
  const present = new Set(names);
  if (lists.reduce((count, { length }) => count + length, 0) > present.size + MAX_LOOKALIKES) return [];
  return lists
    .flat()
    .flatMap((entry) => (entry.absent ? [] : speltNames(entry)))
    .filter((name) => !present.has(name));
}

/** The name among `others` that was probably meant to be `name`, or the other way round. */
export function misspelling(name: string, others: string[]): string | undefined {
  if (others.length > MAX_LOOKALIKES) return undefined;
  // Two letters that changed places are two edits, which is more than a short name is allowed.
  const swapped = [...name.slice(1, 8)].map((letter, at) => name.slice(0, at) + letter + name[at] + name.slice(at + 2));
  return lookalike(name, others) ?? others.find((other) => swapped.includes(other));
}
