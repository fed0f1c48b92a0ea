// The keys that constrain a value itself: value, annotation, enum, pattern, min and max.
import { compilePattern } from '../contract/basename.ts';
import type { Annotation, ValueEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import { lookalike } from '../text/nearest.ts';
import { declaredFits } from '../types/compare.ts';
import { membersOf, printType, type Type } from '../types/type.ts';
import { any, type Verdict } from '../types/verdict.ts';
import type { Reason } from '../violations/catalogue.ts';
import { type Shown, verbatim } from '../violations/finding.ts';
import { type Breach, breach, type Context, type Facts, type Site, undeclared } from './context.ts';
import { ABSENT, type Difference, firstDifference } from './equality.ts';
import { liveFits } from './live-type.ts';
import { requiredValueLine, valueLine } from './sketch.ts';

/** `prefix` is `static ` where the diff needs it. */
export function checkValue(entry: ValueEntry, value: unknown, site: Site, context: Context, prefix = ''): Breach[] {
  const { show } = context;
  const breaches: Breach[] = [];
  const report = (key: string, reason: Reason, facts: Facts): void => {
    const lines = {
      contract: requiredValueLine(site, entry, context, prefix),
      module: valueLine(site, { value: show(value).text }, prefix),
    };
    breaches.push(breach(site, reason, within(entry.origin, key), { actual: show(value), lines, ...facts }));
  };

  const difference = entry.value && firstDifference(value, entry.value.value);
  if (difference) report('value', 'value', differenceFacts(difference, value, entry.value?.value, context));

  if (entry.annotation) {
    const verdict = liveFits(value, entry.annotation.type, context.module.isClassName);
    if (verdict === false) report('annotation', 'type', { expected: verbatim(entry.annotation.written) });
    if (verdict === undefined)
      breaches.push(...checkDeclaredType(entry, entry.annotation, site, context, prefix, fitsOneMember));
  }

  if (entry.enum?.every((allowed) => firstDifference(value, allowed))) {
    const allowed = entry.enum.map(show);
    const similar =
      typeof value === 'string'
        ? lookalike(
            value,
            entry.enum.filter((item) => typeof item === 'string'),
          )
        : undefined;
    const expected = { data: allowed.map(({ data }) => data), text: allowed.map(({ text }) => text).join(', ') };
    report('enum', 'enum', {
      expected,
      detail: similar && context.redact(value as string) === value ? show(similar).text : undefined,
    });
  }

  if (entry.pattern !== undefined && !(typeof value === 'string' && compilePattern(entry.pattern).test(value))) {
    report('pattern', 'pattern', { expected: { data: entry.pattern, text: `/${entry.pattern}/` } });
  }

  if (entry.min !== undefined || entry.max !== undefined) {
    const size = sizeOf(value);
    const facts = size === value ? {} : { subject: 'length', actual: show(size) };
    if (size === undefined) report(entry.min === undefined ? 'max' : 'min', 'unmeasurable', {});
    else if (entry.min !== undefined && size < entry.min) report('min', 'min', { ...facts, expected: show(entry.min) });
    else if (entry.max !== undefined && size > entry.max) report('max', 'max', { ...facts, expected: show(entry.max) });
  }
  return breaches;
}

function sizeOf(value: unknown): number | bigint | undefined {
  if (typeof value === 'string' || Array.isArray(value)) return value.length;
  return typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value)) ? value : undefined;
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

/** A live value is one member of a union, so its declared type need only be that member. */
function fitsOneMember(declared: Type, required: Type): Verdict {
  return any([required, ...membersOf(required)].map((member) => declaredFits(declared, member)));
}

/** Holds the type that the source declares for a variable or attribute to its annotation. */
export function checkDeclaredType(
  entry: ValueEntry,
  annotation: Annotation,
  site: Site,
  context: Context,
  prefix: string,
  fits: (declared: Type, required: Type) => Verdict,
): Breach[] {
  const declared = site.declaration()?.type;
  const verdict = declared && fits(declared, annotation.type);
  if (verdict) return [];
  const [origin, expected] = [within(entry.origin, 'annotation'), verbatim(annotation.written)];
  const actual = declared && verbatim(printType(declared));
  const lines = {
    contract: requiredValueLine(site, entry, context, prefix),
    module: valueLine(site, { type: actual?.text }, prefix),
  };
  const facts = { expected, actual, lines };
  return [
    verdict === false
      ? breach(site, 'declared-type', origin, facts)
      : undeclared(site, 'unknown-type', origin, context, facts),
  ];
}
