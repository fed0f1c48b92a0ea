import { version } from '../base/version.ts';
import { formatGithub, formatJson, formatSarif, type Reported } from '../violations/machine-formats.ts';
import { oneOf } from './command.ts';
import { repositoryRoot } from './repository.ts';

const MACHINE_FORMATS = {
  json: formatJson,
  github: (violations: readonly Reported[]): string => formatGithub(violations, repositoryRoot(process.cwd())),
  sarif: (violations: readonly Reported[]): string => formatSarif(violations, version, repositoryRoot(process.cwd())),
};

export type Format = 'pretty' | keyof typeof MACHINE_FORMATS;

export const parseFormat = (value: string): Format => oneOf('--format', value, ['pretty', 'json', 'github', 'sarif']);

function usesColor(): boolean {
  const { NO_COLOR, FORCE_COLOR } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR === undefined
    ? Boolean(process.stdout.isTTY && process.stdout.hasColors())
    : !/^(?:0|false)$/.test(FORCE_COLOR);
}

/** Prints the verdict on standard output, and gives its exit code. */
export function printVerdict(
  format: Format,
  violations: readonly Reported[],
  pretty: (color: boolean) => string,
): number {
  const text = format === 'pretty' ? pretty(usesColor()) : MACHINE_FORMATS[format](violations);
  if (text !== '') process.stdout.write(`${text}\n`);
  return violations.length > 0 ? 1 : 0;
}
