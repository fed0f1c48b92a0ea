// Violations for other programs: JSON, GitHub's workflow commands, and SARIF.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Place, relativePath } from '../text/place.ts';
import { printable, printableJson } from '../text/printable.ts';
import { formatAlternatives } from './pretty.ts';
import type { Violation } from './violation.ts';
import { describeCode } from './wording/codes.ts';

/** `module` tells which of several modules it was found in, which a barrel's `location` does not. */
export type Reported = Violation & { module?: string };

export function formatJson(violations: readonly Reported[]): string {
  return printableJson({ ok: violations.length === 0, violations: violations.map(withRelativePaths) });
}

function withRelativePaths(violation: Reported): object {
  const relative = (place: Place | undefined): Place | undefined =>
    place && { ...place, file: relativePath(place.file) };
  return {
    ...violation,
    module: violation.module && relativePath(violation.module),
    target: violation.target && relativePath(violation.target),
    location: relative(violation.location),
    rule: relative(violation.rule),
    alternatives: violation.alternatives?.map((alternative) => ({
      ...alternative,
      rule: relative(alternative.rule),
      violations: alternative.violations.map(withRelativePaths),
    })),
  };
}

function textOf(violation: Violation, root: string): string[] {
  const { message, description, fix, rule, host } = violation;
  const where = rule && `Rule: ${relativePath(rule.file, root)}:${rule.line}:${rule.column}`;
  const lines = [message, description?.trim(), fix, ...formatAlternatives(violation), host && `On: ${host}`, where];
  return lines.filter((line): line is string => Boolean(line));
}

/** Paths start at `root`, here and in SARIF. */
export function formatGithub(violations: readonly Violation[], root: string = process.cwd()): string {
  const data = (text: string): string => printable(text).replaceAll('%', '%25');
  const property = (text: string): string => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
  const commands = violations.map((violation) => {
    const place = violation.location ?? violation.rule;
    const where = place
      ? `file=${property(relativePath(place.file, root))},line=${place.line},col=${place.column},`
      : '';
    return `::error ${where}title=${violation.code}::${textOf(violation, root).map(data).join('%0A')}`;
  });
  return commands.join('\n');
}

export function formatSarif(violations: readonly Reported[], version: string, root: string = process.cwd()): string {
  const rules = [...new Map(violations.map((violation) => [violation.code, violation])).values()].map(sarifRule);
  const results = violations.map((violation) => {
    const { code, location, rule, module } = violation;
    // Code scanning refuses a result that has no location.
    const place = location ?? rule ?? (module === undefined ? undefined : { file: module, line: 1, column: 1 });
    return {
      ruleId: code,
      ruleIndex: rules.findIndex(({ id }) => id === code),
      level: 'error',
      // In a SARIF message, square brackets make a link.
      message: {
        text: textOf(violation, root)
          .map(printable)
          .join('\n')
          .replace(/\[([^\]\n]*)\](?=\()/g, '\\[$1\\]'),
      },
      locations: place ? [sarifLocation(place, root)] : [],
      relatedLocations:
        location && rule ? [{ id: 1, ...sarifLocation(rule, root), message: { text: 'The rule' } }] : [],
    };
  });
  return printableJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'spymodel', version, rules } }, results }],
  });
}

function sarifRule(violation: Violation): { id: string } & Record<string, unknown> {
  const { title, description, help } = describeCode(violation);
  return {
    id: violation.code,
    shortDescription: { text: title },
    fullDescription: { text: description },
    help: { text: help },
    defaultConfiguration: { level: 'error' },
  };
}

function sarifLocation({ file, line, column }: Place, root: string): object {
  const relative = relativePath(file, root);
  // A file on another drive has no relative path.
  const uri = path.isAbsolute(relative)
    ? pathToFileURL(file).href
    : relative.split('/').map(encodeURIComponent).join('/');
  return { physicalLocation: { artifactLocation: { uri }, region: { startLine: line, startColumn: column } } };
}
