#!/usr/bin/env node
import { ContractError } from '../base/contract-error.ts';
import { version } from '../base/version.ts';
import type { Command } from './command.ts';

// Each command is loaded alone, since start-up is most of the time that a run takes.
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  boundaries: () => import('./boundaries/index.ts'),
  infer: () => import('./infer.ts'),
  types: () => import('./types.ts'),
  matrix: () => import('./matrix.ts'),
};

async function main(args: string[]): Promise<number> {
  const [first = '', ...rest] = args;
  if (first === '-v' || first === '--version') {
    console.log(version);
    return 0;
  }
  const load = Object.hasOwn(COMMANDS, first) ? COMMANDS[first] : undefined;
  return load ? (await load()).command(rest) : (await import('./check.ts')).command(args);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

// All output is written by then. Left to end by itself, Node first frees its whole heap.
process.once('beforeExit', () => process.exit());

main(process.argv.slice(2)).then(
  (exitCode) => {
    process.exitCode = exitCode;
  },
  (error: unknown) => {
    console.error(error instanceof ContractError ? `spymodel: ${error.message}` : error);
    process.exitCode = 2;
  },
);
