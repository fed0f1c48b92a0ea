import { formatPlace, type Place, relativePath } from '../text/place.ts';
import { cut, plural, printable } from '../text/printable.ts';
import type { Diff, Violation } from './violation.ts';

export interface FormatOptions {
  /** The module's file, for the heading. */
  module?: string | undefined;
  /** The contract's file, for the heading. */
  contract?: string | undefined;
  /** Use terminal colours. Off by default. */
  color?: boolean | undefined;
}

const MAX_SHOWN = 100;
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
    formatDiff(
      shown.flatMap(({ diff }) => diff ?? []),
      paint,
    ),
    formatDetails(shown, options.color),
    rest > 0 ? `… and ${rest} more` : '',
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Each violation with its places and its fix, without a heading or a diff. */
export function formatDetails(violations: readonly Violation[], color = false): string {
  const paint = painter(color);
  return violations.map((violation, index) => formatDetail(violation, violations[index - 1], paint)).join('\n\n');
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

function formatDiff(diffs: Diff[], paint: Paint): string {
  const distinct = [...new Map(diffs.map((diff) => [JSON.stringify(diff), diff])).values()];
  if (distinct.length === 0) return '';
  const lines = [paint('contract', '- Contract'), paint('module', '+ Module'), ''];
  const open: string[] = [];
  const line = (sign: string, text: string): string => `${sign} ${'  '.repeat(open.length)}${text}`;
  const enter = (within: string[]): void => {
    while (open.some((block, depth) => block !== within[depth])) {
      const closer = open.pop()?.endsWith('[') ? ']' : '}';
      lines.push(paint('dim', line(' ', closer)));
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

function formatDetail(violation: Violation, previous: Violation | undefined, paint: Paint): string {
  const { code, message, fix, location, rule, description, target } = violation;
  const lineOnly = ({ file, line }: Place): string => formatPlace({ file, line });
  const places = [
    location && formatPlace(location),
    rule && `${target ? 'rule' : 'required'} at ${lineOnly(rule)}`,
  ].filter(Boolean);
  const isNew = description !== undefined && description !== previous?.description;
  return [
    `${paint('bold', code)}  ${paint('plain', message)}`,
    places.length > 0 && paint('dim', `  ${places.join(', ')}`),
    isNew && paint('plain', `  ${cut(description.trim().replace(/\s+/g, ' '), 500)}`),
    paint('plain', `  ${fix}`),
  ]
    .filter(Boolean)
    .join('\n');
}
