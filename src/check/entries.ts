// What all entries share: placeholders, `matching`, `absent` and `any_of`.
import { type Entry, mayBeMissing, type Rules, speltNames } from '../contract/contract.ts';
import type { Origin } from '../contract/origin.ts';
import { categoryOf } from '../violations/catalogue.ts';
import { verbatim } from '../violations/finding.ts';
import { weigh } from './alternatives.ts';
import {
  type Breach,
  breach,
  type Context,
  filledIn,
  guarded,
  isUnverifiable,
  type Site,
  withoutSource,
} from './context.ts';
import { fitsGlob, misspelling } from './names.ts';
import { checkSatisfies } from './satisfies.ts';
import { valueLine } from './sketch.ts';

/** Checks the keys that are an entry's own, and reports a member that is missing unless it is `optional`. */
type Check<E> = (entry: E, site: Site) => Breach[];

/** Runs `check` for each member that an entry speaks of. `names` gives those that `matching` may match. */
export function checkEntry<E extends Entry>(
  written: E,
  siteOf: (name: string) => Site,
  context: Context,
  check: Check<E>,
  names: () => string[] = () => [],
): Breach[] {
  const entry = filledIn(written, context);
  if (!entry) return [withoutSource(siteOf(written.name), written.origin, context)];
  const { name, matching, origin } = entry;
  const site = siteOf(name);
  if (matching === undefined) return checkMember(entry, site, context, check);

  return guarded(site, origin, () => {
    const all = [...new Set(names())].sort();
    const verdicts = all.map((candidate) => fitsGlob(candidate, matching, context));
    if (verdicts.includes(undefined)) return [breach(site, 'slow-glob', origin, { expected: verbatim(name) })];
    const matched = all.filter((_, index) => verdicts[index]);
    if (matched.length === 0) return mayBeMissing(entry) ? [] : [noMatch(entry, site, all)];
    return matched.flatMap((found) => checkMember({ ...entry, name: found }, siteOf(found), context, check));
  });
}

function checkMember<E extends Entry>(entry: E, site: Site, context: Context, check: Check<E>): Breach[] {
  function checkOwnKeys(written: E, beside: () => E[]): Breach[] {
    const rules = written === entry ? entry : filledIn(written, context);
    if (!rules) return [withoutSource(site, written.origin, context)];
    const { origin } = rules;
    context.trace?.(site.scope, site.path, origin);
    if (origin.comments?.length) return commentedOut(origin, site);
    const own = { ...rules, name: entry.name, optional: !rules.absent && (entry.optional || mayBeMissing(rules)) };
    const breaches = guarded(site, origin, () => check(own, { ...site, beside }));
    return rules.absent ? inverted(breaches, site, origin) : breaches;
  }
  return weigh(entry, site, checkOwnKeys, () => []).breaches();
}

/** `absent` holds just where the same entry without it would be missing. */
function inverted(breaches: Breach[], site: Site, origin: Origin): Breach[] {
  if (breaches.some(({ reason }) => categoryOf(reason) === 'missing')) return [];
  if (breaches.length > 0 && breaches.every(isUnverifiable)) return breaches;
  return [
    breach(site, 'present', origin, {
      detail: site.part,
      lines: { module: site.part ? `// ${site.part}` : valueLine(site, {}) },
    }),
  ];
}

/** `live` is absent for the module, and for a member that only the source shows. */
export function checkType(rules: Rules, live: { value: unknown } | undefined, site: Site, context: Context): Breach[] {
  return rules.satisfies ? checkSatisfies(rules.satisfies, live, site, context) : [];
}

function noMatch(entry: Entry, site: Site, others: string[]): Breach {
  const detail = speltNames(entry)
    .map((name) => misspelling(name, others))
    .find(Boolean);
  const contract = `// ${site.scope}s matching ${entry.name}`;
  return breach(site, 'no-match', entry.origin, { subject: entry.name, detail, lines: { contract } });
}

/** `value: #fff` has no value, and would check nothing. */
export function commentedOut({ comments = [] }: Origin, site: Site): Breach[] {
  return comments.map((origin) =>
    breach(site, 'commented', origin, { subject: origin.key, expected: verbatim(origin.comment ?? '') }),
  );
}
