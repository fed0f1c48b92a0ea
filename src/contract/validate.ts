import type { core } from 'zod/mini';
import { lookalike, nearest } from '../text/nearest.ts';
import { alternatives, cut } from '../text/printable.ts';
import { type ContractDocument, errorAt, type Origin, within } from './origin.ts';
import type { Schema } from './schema-parts.ts';

const MAX_LISTED = 10;

interface Mistake {
  origin: Origin;
  /** Worded on demand: a large contract may hold thousands, and few are shown. */
  cause(): string;
}

/** Holds a document to a schema, and throws its mistakes in the order in which they stand. `x-` keys are free. */
export function validateAgainst<T>(schema: Schema<T>, { data, origin }: ContractDocument, noun = 'A contract'): T {
  const withoutExtensions = isMap(data)
    ? Object.fromEntries(Object.entries(data).filter(([key]) => !key.startsWith('x-')))
    : data;
  const result = schema.safeParse(withoutExtensions, { reportInput: true });
  // Zod's copy of the data would lose a member named `__proto__`.
  if (result.success) return withoutExtensions as T;

  const mistakes = result.error.issues
    .flatMap((issue) => mistakesIn(issue, origin, noun))
    .sort((a, b) => a.origin.order - b.origin.order);
  const [error, ...others] = mistakes.slice(0, MAX_LISTED).map((mistake) => errorAt(mistake.origin, mistake.cause()));
  const rest = mistakes.length > MAX_LISTED ? [`… and ${mistakes.length - MAX_LISTED} more`] : [];
  const first = error ?? errorAt(origin, `${noun} cannot be read.`);
  first.message = [first.message, ...others.map(({ message }) => message), ...rest].join('\n');
  throw first;
}

const isMap = (value: unknown): value is object => typeof value === 'object' && value !== null && !Array.isArray(value);

const KINDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a map',
  record: 'a map',
};

function mistakesIn(issue: core.$ZodIssue, parent: Origin, noun: string): Mistake[] {
  const origin = within(parent, ...issue.path);
  const key = String(issue.path.at(-1) ?? origin.key);
  const subject = /^\d+$/.test(key) ? `An entry of \`${origin.parent?.key}\`` : key ? `\`${key}\`` : noun;
  const mistake = (cause: string): Mistake[] => [{ origin, cause: () => cause }];
  const mustBe = (kinds: string[]): Mistake[] => {
    const hint = key.endsWith('annotation') ? ' Put the type in quotes.' : '';
    return mistake(`${subject} must be ${alternatives([...new Set(kinds)])}, not ${describe(issue.input)}.${hint}`);
  };

  switch (issue.code) {
    case 'unrecognized_keys':
      return issue.keys.map((unknown) => ({
        origin: within(origin, unknown),
        cause: () => unknownKey(unknown, issue.message.split(' ')),
      }));
    case 'invalid_union': {
      // The branch of the right kind says what is wrong inside it.
      const wrongKinds = issue.errors.map((issues) =>
        issues.find((inner) => inner.code === 'invalid_type' && inner.path.length === 0),
      );
      const branch = issue.errors[wrongKinds.indexOf(undefined)];
      if (branch) return branch.flatMap((inner) => mistakesIn(inner, origin, noun));
      return mustBe(wrongKinds.map((inner) => KINDS[(inner as core.$ZodIssueInvalidType).expected] ?? 'a value'));
    }
    case 'invalid_type':
      return mustBe([KINDS[issue.expected] ?? issue.expected]);
    case 'invalid_value':
      return mustBe(issue.values.map((value) => `\`${String(value)}\``));
    case 'too_small':
      return mistake(
        issue.origin === 'number' ? `${subject} must be at least ${issue.minimum}.` : `${subject} must not be empty.`,
      );
    default:
      return mistake(`${subject} cannot be ${describe(issue.input)}.`);
  }
}

function unknownKey(key: string, known: string[]): string {
  const suggestion = lookalike(key, known);
  const advice = suggestion
    ? `Did you mean \`${suggestion}\`?`
    : `The nearest is \`${nearest(key, known)}\`; allowed here: ${known.join(', ')}.`;
  return `Unknown key \`${cut(key, 80)}\`. ${advice}`;
}

function describe(value: unknown): string {
  if (value === undefined || value === null) return 'nothing';
  if (typeof value === 'object') return Array.isArray(value) ? 'a list' : 'a map';
  return `\`${cut(String(value), 80)}\``;
}
