import { isRecord } from '../reflect/live.ts';

export const ABSENT = Symbol('absent');

export interface Difference {
  /** The keys that lead to it; none if the two values differ as a whole. */
  path: string[];
  expected: unknown;
  actual: unknown;
}

/** An object of no class, from any realm. */
export function isPlainObject(value: unknown): value is object {
  const prototype = isRecord(value) ? Object.getPrototypeOf(value) : undefined;
  return prototype === null || (prototype !== undefined && Object.getPrototypeOf(prototype) === null);
}

/** The first place at which a live value departs from a contract's data, across realms and without coercion. */
export function firstDifference(actual: unknown, expected: unknown, path: string[] = []): Difference | undefined {
  const here = { path, expected, actual };
  if (typeof expected !== 'object' || expected === null) {
    return actual === expected || Object.is(actual, expected) ? undefined : here;
  }
  if (Array.isArray(expected) ? !Array.isArray(actual) || actual.length !== expected.length : !isRecord(actual))
    return here;
  // An instance may keep all that it holds in private fields, and would then equal `{}` whatever that is.
  if (!Array.isArray(expected) && Object.keys(expected).length === 0 && !isPlainObject(actual)) return here;

  const live = actual as Record<string, unknown>;
  for (const [key, item] of Object.entries(expected)) {
    if (!Object.hasOwn(live, key)) return { path: [...path, key], expected: item, actual: ABSENT };
    const difference = firstDifference(live[key], item, [...path, key]);
    if (difference) return difference;
  }
  const extra = Object.keys(live).find((key) => !Object.hasOwn(expected, key));
  if (extra === undefined) return undefined;
  // The contract does not name this member, so a getter on it must not run.
  const descriptor = Object.getOwnPropertyDescriptor(live, extra);
  return { path: [...path, extra], expected: ABSENT, actual: descriptor?.get ?? descriptor?.value };
}
