import { printable } from '../text/printable.ts';
import { ContractError } from './contract-error.ts';

const LEVELS = ['DEBUG', 'INFO', 'WARNING', 'ERROR'] as const;

export type LogLevel = (typeof LEVELS)[number];

/** One function for each level that is on. */
export type Log = Partial<Record<Lowercase<LogLevel>, (message: string) => void>>;

export function createLog(
  level = 'WARNING',
  write: (line: string) => void = (line) => process.stderr.write(line),
): Log {
  const lowest = LEVELS.indexOf(String(level).toUpperCase() as LogLevel);
  if (lowest < 0) throw new ContractError(`Unknown log level \`${level}\`. Use one of ${LEVELS.join(', ')}.`);
  return Object.fromEntries(
    LEVELS.slice(lowest).map((name) => [
      name.toLowerCase(),
      (message: string) => write(`${name.padEnd(7)} ${printable(message)}\n`),
    ]),
  );
}
