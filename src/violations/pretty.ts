import { formatPlace, type Place, relativePath } from '../text/place.ts';
import { cut, plural, printable } from '../text/printable.ts';
import type { Alternative, Diff, Scope, Violation } from './violation.ts';

export interface FormatOptions {
  /** The module's file, for the heading. */
  module?: string | undefined;
  /** The contract's file, for the heading. */
  contract?: string | undefined;
  /** Use terminal colours. Off by default. */
  color?: boolean | undefined;
}

const MAX_SHOWN = 100;
/** For the alternatives of an `any_of`, and for the violations of each. */
const MAX_SHOWN_INSIDE = 10;
const STYLES = { contract: 32, module: 31, bold: 1, dim: 2, plain: 0 } as const;
// Vitest prints an error in red, and goes back to red after any colour. Only a full reset gets out of that.
const RESET = '\x1b[0m';

type Paint = (style: keyof typeof STYLES, text: string) => string;

/** Violations as a failure prints them: a diff in the shape of the code, then each with its places and its fix. */
export function formatViolations(violations: readonly Violation[], options: FormatOptions = {}): string {
  if (violations.length === 0) return '';
  const shown = violations.slice(0, MAX_SHOWN);
  const paint = painter(options.color);
  const rest = violations.length - shown.length;
  return [
    paint('bold', heading(violations, options)),
    formatDiff(shown.flatMap(diffsOf), paint),
    formatDetails(shown, options.color),
    rest > 0 ? `… and ${rest} more` : '',
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Each violation with its places and its fix, without a heading or a diff. */
export function formatDetails(violations: readonly Violation[], color = false): string {
  const paint = painter(color);
  return violations
    .map((violation, index) => detailLines(violation, violations[index - 1], paint).join('\n'))
    .join('\n\n');
}

/** Escapes text as it colours it, so that the only escape sequences in the output are these. */
function painter(color = false): Paint {
  return (style, text) =>
    color && STYLES[style] ? `\x1b[${STYLES[style]}m${printable(text)}${RESET}` : printable(text);
}

function heading(violations: readonly Violation[], { module, contract }: FormatOptions): string {
  if (module === undefined && contract === undefined) return plural(violations.length, 'violation');
  const verb = violations.every(({ category }) => category === 'unverifiable') ? 'cannot be checked against' : 'breaks';
  const subject = module === undefined ? 'The module' : relativePath(module);
  return `${subject} ${verb} ${contract === undefined ? 'the contract' : relativePath(contract)} in ${plural(violations.length, 'place')}`;
}

/** For an `any_of`, the diff against its closest alternative, or else against each in a block of its own. */
function diffsOf({ diff, alternatives }: Violation): Diff[] {
  if (!diff || !alternatives || diff.contract !== undefined) return diff ? [diff] : [];
  const diffsIn = ({ violations }: Alternative): Diff[] => violations.slice(0, MAX_SHOWN_INSIDE).flatMap(diffsOf);
  const closest = alternatives.find((alternative) => alternative.closest);
  if (closest) return diffsIn(closest);
  return alternatives.slice(0, MAX_SHOWN_INSIDE).flatMap((alternative, index) => {
    const around = [...diff.within, `// alternative ${index + 1}`];
    return diffsIn(alternative).map((inner) => ({
      ...inner,
      within: [...around, ...inner.within.slice(diff.within.length)],
    }));
  });
}

function formatDiff(diffs: Diff[], paint: Paint): string {
  const distinct = [...new Map(diffs.map((diff) => [JSON.stringify(diff), diff])).values()];
  if (distinct.length === 0) return '';
  const lines = [paint('contract', '- Contract'), paint('module', '+ Module'), ''];
  const open: string[] = [];
  const line = (sign: string, text: string): string => `${sign} ${'  '.repeat(open.length)}${text}`;
  const enter = (within: string[]): void => {
    while (open.some((block, depth) => block !== within[depth])) {
      const head = open.pop() ?? '';
      if (!head.startsWith('//')) lines.push(paint('dim', line(' ', head.endsWith('[') ? ']' : '}')));
    }
    for (const block of within.slice(open.length)) {
      lines.push(paint('dim', line(' ', block)));
      open.push(block);
    }
  };
  for (const { within, contract, module } of distinct) {
    enter(within);
    if (contract !== undefined) lines.push(paint('contract', line('-', contract)));
    if (module !== undefined) lines.push(paint('module', line('+', module)));
  }
  enter([]);
  return lines.join('\n');
}

const lineOnly = ({ file, line }: Place): string => formatPlace({ file, line });
const oneLine = (description: string): string => cut(description.trim().replace(/\s+/g, ' '), 500);
const indented = (lines: string[], by: string): string[] => lines.map((line) => by + line);

/** An import is forbidden by the line that it breaks, where anything else is required by it. */
const SCOPES_OF_RULES = new Set<Scope>(['import', 'export', 'boundary']);

function detailLines(violation: Violation, previous: Violation | undefined, paint: Paint): string[] {
  const { code, message, fix, location, rule, description, scope, host } = violation;
  const places = [
    host && `on ${host}`,
    location && formatPlace(location),
    rule && `${SCOPES_OF_RULES.has(scope) ? 'rule' : 'required'} at ${lineOnly(rule)}`,
  ].filter(Boolean);
  const isNew = description !== undefined && description !== previous?.description;
  return [
    `${paint('bold', code)}  ${paint('plain', message)}`,
    ...(places.length > 0 ? [paint('dim', `  ${places.join(', ')}`)] : []),
    ...(isNew ? [paint('plain', `  ${oneLine(description)}`)] : []),
    paint('plain', `  ${fix}`),
    ...indented(alternativeLines(violation, paint), '  '),
  ];
}

/** Why each alternative of an `any_of` does not hold, as lines of plain text. */
export function formatAlternatives(violation: Violation): string[] {
  return alternativeLines(violation, painter());
}

/** Where one alternative is the closest, the others are told briefly. */
function alternativeLines(outer: Violation, paint: Paint): string[] {
  const { alternatives = [] } = outer;
  const hasClosest = alternatives.some(({ closest }) => closest);
  const linesOf = ({ description, rule, closest, violations }: Alternative, index: number): string[] => {
    const title = `Alternative ${index + 1}${description ? `: ${oneLine(description)}` : ''}`;
    const notes = [closest && alternatives.length > 1 && 'the closest', rule && lineOnly(rule)]
      .filter(Boolean)
      .join(', ');
    const body = someOf(violations, (inner, at) =>
      hasClosest && !closest
        ? briefLines(inner, paint)
        : detailLines(withoutRepeats(inner, outer, description), violations[at - 1], paint),
    );
    return [`${paint('bold', title)}${notes && paint('dim', ` (${notes})`)}`, ...indented(body, '  ')];
  };
  return someOf(alternatives, linesOf, ({ closest }) => closest);
}

/** Leaves out what the `any_of`, or the head of the alternative, has said. */
function withoutRepeats(
  { location, description, rule: _, ...rest }: Violation,
  outer: Violation,
  head?: string,
): Violation {
  const isElsewhere = location && formatPlace(location) !== (outer.location && formatPlace(outer.location));
  const isNew = description !== outer.description && description !== head;
  return { ...rest, ...(isElsewhere && { location }), ...(isNew && { description }) };
}

function briefLines({ code, message, fix, alternatives = [] }: Violation, paint: Paint): string[] {
  const suggestion = /^Did you mean .*?\?(?= |$)/.exec(fix)?.[0];
  const inner = someOf(alternatives, ({ violations }, index) =>
    someOf(violations, (violation) => briefLines(violation, paint)).map(
      (line, at) => (at === 0 ? `${index + 1}) ` : '   ') + line,
    ),
  );
  return [paint('dim', `${code}  ${message}${suggestion ? `. ${suggestion}` : ''}`), ...indented(inner, '  ')];
}

function someOf<T>(
  items: readonly T[],
  linesOf: (item: T, index: number) => string[],
  isKept?: (item: T) => unknown,
): string[] {
  const shown = [...items.entries()].filter(([index, item]) => index < MAX_SHOWN_INSIDE || isKept?.(item));
  const rest = items.length - shown.length;
  return [...shown.flatMap(([index, item]) => linesOf(item, index)), ...(rest > 0 ? [`… and ${rest} more`] : [])];
}
