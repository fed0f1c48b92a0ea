// `any_of`, on a module or on an entry.
import { once } from '../base/once.ts';
import type { Rules } from '../contract/contract.ts';
import { type Origin, within } from '../contract/origin.ts';
import { type Breach, breach, findingsOf, identityOf, isUnverifiable, type Site } from './context.ts';

/** Checks the keys of `rules` other than `any_of`. `beside` gives the rules whose names `exact` allows as well. */
type CheckOwnKeys<R> = (rules: R, beside: () => R[]) => Breach[];

export interface Weighed<R> {
  breaches(): Breach[];
  /** The rules with those of their alternatives that hold, or with all of them if none does. */
  inForce(): R[];
}

/** An alternative after one that holds is looked at only if `exact` needs its names, since it may `call` something. */
export function weigh<R extends Rules>(rules: R, site: Site, check: CheckOwnKeys<R>, around: () => R[]): Weighed<R> {
  const alternatives = rules.any_of.map((alternative) => weigh(alternative, site, check, () => [...around(), rules]));
  const holds = ({ breaches }: Weighed<R>): boolean => breaches().length === 0;
  const chosen = once(() =>
    (alternatives.some(holds) ? alternatives.filter(holds) : alternatives).flatMap(({ inForce }) => inForce()),
  );
  return {
    inForce: () => [rules, ...chosen()],
    breaches: once(() => {
      const own = check(rules, () => [...around(), ...chosen()]);
      if (alternatives.length === 0 || alternatives.some(holds)) return own;
      // What the keys beside `any_of` have found, such as that the member is missing, is said once.
      const said = new Set(own.map(identityOf));
      const outcomes = alternatives.map(({ breaches }) => breaches().filter((found) => !said.has(identityOf(found))));
      return outcomes.some(({ length }) => length === 0) ? own : [...own, noneHolds(rules, outcomes, site)];
    }),
  };
}

function noneHolds({ origin, any_of }: Rules, outcomes: Breach[][], site: Site): Breach {
  const mayHold = outcomes.map((outcome) => outcome.every(isUnverifiable));
  const distances = any_of.map((alternative, index) =>
    mayHold[index] ? 0 : shareBroken(alternative.origin, outcomes[index] ?? []),
  );
  const least = distances.reduce((a, b) => Math.min(a, b));
  const closest = distances.indexOf(least) === distances.lastIndexOf(least) ? distances.indexOf(least) : -1;
  return breach(site, mayHold.includes(true) ? 'unknown-alternative' : 'no-alternative', within(origin, 'any_of'), {
    subject: String(any_of.length),
    detail: site.part,
    lines: {},
    alternatives: any_of.map((alternative, index) => ({
      description: alternative.origin.description,
      rule: alternative.origin.place?.(),
      closest: index === closest || undefined,
      findings: findingsOf([outcomes[index] ?? []]),
    })),
  });
}

/** How much of an alternative is broken. A count of violations would favour one whose whole subject is missing. */
function shareBroken(alternative: Origin, breaches: Breach[]): number {
  // Of a value that has another type, the rest of its entry has not been seen to hold either.
  const parts = breaches.map(({ origin, reason }) => (reason === 'type' ? (origin.parent ?? origin) : origin));
  const broken = [...new Set(parts)].reduce((sum, origin) => sum + sizeOf(origin), 0);
  return Math.min(1, broken / sizeOf(alternative));
}

function sizeOf({ children, key }: Origin): number {
  if (!children?.size) return key === 'description' ? 0 : 1;
  return [...children.values()].reduce((sum, child) => sum + sizeOf(child), 0);
}
