// The keys that constrain a value itself: how each is checked, and how it is written in the diff.
import { types } from 'node:util';
import type { ValueEntry } from '../contract/contract.ts';
import type { ValueKeys } from '../contract/keys/values.ts';
import { within } from '../contract/origin.ts';
import { type Callable, classesOf, classNameOf, isClass, isObject, prototypeOf } from '../reflect/live.ts';
import { isKeyword, membersOf, type Type } from '../types/type.ts';
import type { Reason } from '../violations/catalogue.ts';
import type { Shown } from '../violations/finding.ts';
import { checkAnnotation } from './annotations.ts';
import { type Breach, breach, type Context, type Facts, type Site } from './context.ts';
import { ABSENT, type Difference, firstDifference, isPlainObject } from './equality.ts';
import { liveFits } from './live-type.ts';
import { misspelling } from './names.ts';
import { matchersOf } from './patterns.ts';
import { valueLine } from './sketch.ts';

interface Subject {
  entry: ValueEntry;
  value: unknown;
  site: Site;
  context: Context;
  prefix: string;
  /** A breach of the key at hand. */
  broken(reason: Reason, facts?: Facts): Breach[];
}

interface Rule<Demand> {
  check(demand: Demand, subject: Subject): Breach[];
  /** What it adds where a type would stand. */
  sketch?(demand: Demand, entry: ValueEntry, context: Context): string | undefined;
}

const MAX_LISTED = 100;

const rules: { [Key in keyof ValueKeys]: Rule<NonNullable<ValueEntry[Key]>> } = {
  value: {
    check({ value: expected }, { value, context, broken }) {
      const difference = firstDifference(value, expected);
      return difference ? broken('value', differenceFacts(difference, value, expected, context)) : [];
    },
  },

  annotation: {
    check: ({ type }, { entry, value, site, context, prefix }) =>
      checkAnnotation(entry, value, site, context, prefix).map((found) =>
        found.reason === 'type' && makesInstancesOf(type, value) ? { ...found, reason: 'class-for-instance' } : found,
      ),
    sketch: ({ written }, entry) => (entry.enum ? undefined : written),
  },

  enum: {
    check(allowed, { value, context: { show, redact }, broken }) {
      if (isObject(value) ? allowed.some((item) => !firstDifference(value, item)) : allowed.includes(value)) return [];
      const shown = allowed.slice(0, MAX_LISTED).map(show);
      const expected = { data: shown.map(({ data }) => data), text: shown.map(({ text }) => text).join(', ') };
      const texts = allowed.slice(0, MAX_LISTED).filter((item) => typeof item === 'string');
      const similar = typeof value === 'string' && redact(value) === value ? misspelling(value, texts) : undefined;
      return broken('enum', { expected, detail: similar && show(similar).text });
    },
    sketch: (allowed, _, { show }) =>
      allowed
        .slice(0, MAX_LISTED)
        .map((item) => show(item).text)
        .join(' | '),
  },

  pattern: {
    check(pattern, { entry, value, context, broken }) {
      const verdict =
        typeof value === 'string' ? matchersOf(context).pattern(pattern)(value) : isAnotherKind(entry, value, context);
      if (verdict) return [];
      return broken(verdict === false ? 'pattern' : 'slow-pattern', {
        expected: { data: pattern, text: `/${pattern}/` },
      });
    },
    sketch: (pattern) => `/${pattern}/`,
  },

  min: {
    check: (min, subject) => checkBound('min', min, (size) => size >= min, subject),
    sketch: (min, { max }) => `(at least ${min}${max === undefined ? '' : `, at most ${max}`})`,
  },

  max: {
    check: (max, subject) => checkBound('max', max, (size) => size <= max, subject),
    sketch: (max, { min }) => (min === undefined ? `(at most ${max})` : undefined),
  },
};

function demandsOf(entry: ValueEntry): [key: string, demand: unknown, rule: Rule<unknown>][] {
  return (Object.keys(rules) as (keyof ValueKeys)[]).flatMap((key) =>
    entry[key] === undefined ? [] : [[key, entry[key], rules[key]]],
  );
}

/** `prefix` is `static ` where the diff needs it. */
export function checkValue(entry: ValueEntry, value: unknown, site: Site, context: Context, prefix = ''): Breach[] {
  return demandsOf(entry).flatMap(([key, demand, rule]) => {
    const broken: Subject['broken'] = (reason, facts) => {
      const actual = context.show(value);
      const lines = {
        contract: requiredValueLine(site, entry, context, prefix),
        module: valueLine(site, { value: actual.text }, prefix),
      };
      return [breach(site, reason, within(entry.origin, key), { actual, lines, ...facts })];
    };
    return rule.check(demand, { entry, value, site, context, prefix, broken });
  });
}

export function requiredValueLine(site: Site, entry: ValueEntry, context: Context, prefix = ''): string {
  const type = demandsOf(entry).flatMap(([, demand, rule]) => rule.sketch?.(demand, entry, context) ?? []);
  return valueLine(site, { type: type.join(' '), value: entry.value && context.show(entry.value.value).text }, prefix);
}

/**
 * For a value that a key does not apply to: whether the annotation allows it beside those that it does apply to,
 * as `false | number` does beside `min`.
 */
export function isAnotherKind({ annotation }: ValueEntry, value: unknown, { module }: Context): boolean {
  return annotation?.type.kind === 'union' && liveFits(value, annotation.type, module) !== false;
}

/** Whether a value is a class whose instances would be of a type. */
function makesInstancesOf(type: Type, value: unknown): boolean {
  if (typeof value !== 'function' || !isClass(value as Callable)) return false;
  const names = classesOf(prototypeOf(value as Callable) ?? {}).map(classNameOf);
  return membersOf(type).some((member) =>
    member.kind === 'named' ? names.includes(member.name) : isKeyword(member, 'object'),
  );
}

function checkBound(
  key: 'min' | 'max',
  bound: number,
  holds: (size: number | bigint) => boolean,
  { entry, value, context, broken }: Subject,
): Breach[] {
  const measured = measure(value);
  if (measured) {
    if (holds(measured.size) || isAllowedWord(entry, value)) return [];
    return broken(key, { subject: measured.unit, actual: context.show(measured.size), expected: context.show(bound) });
  }
  const isSaid = key === 'max' && entry.min !== undefined;
  return isSaid || (typeof value !== 'number' && isAnotherKind(entry, value, context)) ? [] : broken('unmeasurable');
}

/** The bounds of `number | 'auto'` are not meant for the length of that word. */
function isAllowedWord({ annotation }: ValueEntry, value: unknown): boolean {
  const members = annotation && typeof value === 'string' ? membersOf(annotation.type) : [];
  const isListed = members.some((member) => member.kind === 'literal' && member.value === value);
  return isListed && members.some(({ kind }) => kind !== 'literal');
}

function measure(value: unknown): { size: number | bigint; unit?: 'length' | 'members' } | undefined {
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value))) return { size: value };
  if (typeof value === 'string' || Array.isArray(value)) return { size: value.length, unit: 'length' };
  // A subclass may have a `size` of its own, which the contract does not name.
  if (types.isMap(value)) return { size: Reflect.get(Map.prototype, 'size', value), unit: 'members' };
  if (types.isSet(value)) return { size: Reflect.get(Set.prototype, 'size', value), unit: 'members' };
  return isPlainObject(value) ? { size: Object.keys(value).length, unit: 'members' } : undefined;
}

const LEAD_IN = 20;

/** The whole values as data, and as text only the part that differs, which cutting would otherwise lose. */
function differenceFacts(difference: Difference, actual: unknown, expected: unknown, { show, redact }: Context): Facts {
  let parts = [difference.actual, difference.expected];
  if (typeof difference.actual === 'string' && typeof difference.expected === 'string') {
    const [left, right] = [redact(difference.actual), redact(difference.expected)];
    let shared = 0;
    while (shared < left.length && left[shared] === right[shared]) shared++;
    if (shared > 3 * LEAD_IN) parts = [left, right].map((text) => `…${text.slice(shared - LEAD_IN)}`);
  }
  const shown = (whole: unknown, part: unknown): Shown => ({
    data: show(whole).data,
    text: part === ABSENT ? 'absent' : show(part).text,
  });
  return { subject: difference.path.join('.'), actual: shown(actual, parts[0]), expected: shown(expected, parts[1]) };
}
