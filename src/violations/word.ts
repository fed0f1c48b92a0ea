import { cut } from '../text/printable.ts';
import { catalogue } from './catalogue.ts';
import type { Finding } from './finding.ts';
import type { Redact } from './secrets.ts';
import type { Messages, Violation } from './violation.ts';
import type { Words } from './wording/entry.ts';

const MAX_WORDS = 300;

/** Words a finding from the catalogue, or from the caller's `messages`. */
export function toViolation(finding: Finding, messages: Messages = {}, redact: Redact = (text) => text): Violation {
  const { scope, reason, expected, actual, diff } = finding;
  const { category, message, fix } = catalogue[reason];
  // Values were hidden when they were shown. This catches a secret in a key, a type or an error's message.
  const safe = (text = ''): string => cut(redact(text), MAX_WORDS);
  const safeData = (data: unknown): unknown => (typeof data === 'string' ? redact(data) : data);
  const words: Words = {
    scope,
    path: safe(finding.path),
    expected: safe(expected?.text),
    actual: safe(actual?.text),
    subject: safe(finding.subject),
    detail: safe(finding.detail).replace(/\s*\n\s*/g, ' '),
  };
  const violation = withoutUndefined<Violation>({
    code: `${scope}.${category}`,
    scope,
    category,
    path: redact(finding.path),
    message: message(words),
    fix: [fix(words), finding.advice].filter(Boolean).join(' '),
    expected: safeData(expected?.data),
    actual: safeData(actual?.data),
    location: finding.location,
    rule: finding.rule,
    target: finding.target,
    description: finding.description && redact(finding.description),
    diff:
      diff &&
      withoutUndefined({
        within: diff.within.map(safe),
        contract: diff.contract && safe(diff.contract),
        module: diff.module && safe(diff.module),
      }),
    host: finding.host,
    alternatives: finding.alternatives?.map(({ description, rule, closest, findings }) =>
      withoutUndefined({
        description: description && redact(description),
        rule,
        closest,
        violations: findings.map((inner) => toViolation(inner, messages, redact)),
      }),
    ),
  });
  return { ...violation, ...reworded(violation, words, messages) };
}

function reworded(violation: Violation, words: Words, messages: Messages): Partial<Violation> {
  const custom = messages[violation.code];
  const wording = typeof custom === 'function' ? custom(violation) : custom;
  const { message, fix } = typeof wording === 'string' ? { message: wording, fix: undefined } : (wording ?? {});
  const fill = (template: string | undefined): string | undefined =>
    typeof custom === 'function'
      ? template
      : template?.replace(/\{(path|expected|actual)\}/g, (_, key: keyof Words) => words[key]);
  return withoutUndefined({ message: fill(message), fix: fill(fix) });
}

function withoutUndefined<T extends object>(object: T): T {
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
}
