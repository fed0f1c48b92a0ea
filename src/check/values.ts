// The keys that constrain a value itself: value, annotation, enum, pattern, min and max.

import type { ValueEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import { compilePattern } from '../contract/pattern.ts';
import { lookalike } from '../text/nearest.ts';
import type { Reason } from '../violations/catalogue.ts';
import type { Shown } from '../violations/finding.ts';
import { checkAnnotation } from './annotations.ts';
import { type Breach, breach, type Context, type Facts, type Site } from './context.ts';
import { ABSENT, type Difference, firstDifference } from './equality.ts';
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

  breaches.push(...checkAnnotation(entry, value, site, context, prefix));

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
