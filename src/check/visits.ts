// Values may share their parts, as in `a = [a, a]`, so that the paths through them double at each level of a contract.
import type { Origin } from '../contract/origin.ts';
import type { Breach, Context } from './context.ts';

const MAX_VISITS = 100;

interface Visits {
  count: number;
  last: Breach[];
}

const byCheck = new WeakMap<Context, Map<Origin, WeakMap<object, Visits>>>();

/** Checks what is inside a value. Once an entry has met the same value by many paths, one breach stands for the rest. */
export function visit(value: object, entry: Origin, context: Context, check: () => Breach[]): Breach[] {
  const byEntry = byCheck.get(context) ?? new Map<Origin, WeakMap<object, Visits>>();
  const byValue = byEntry.get(entry) ?? new WeakMap<object, Visits>();
  const visits = byValue.get(value) ?? { count: 0, last: [] };
  byCheck.set(context, byEntry.set(entry, byValue.set(value, visits)));

  if (++visits.count > MAX_VISITS) return visits.last;
  const breaches = check();
  visits.last = breaches.slice(0, 1).map((found) => ({ ...found, alternatives: undefined }));
  return breaches;
}
