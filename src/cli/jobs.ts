// The messages between the CLI and the process in which it loads modules.
import type { Loaded } from '../engine/check-file.ts';
import type { ModuleShape } from '../generate/shape.ts';
import type { Violation } from '../violations/violation.ts';

export type Job = { file: string } & ({ task: 'check'; contract: string; logLevel: string } | { task: 'describe' });

export type Outcome =
  | { violations: Violation[] }
  | { shape: ModuleShape }
  | Pick<Extract<Loaded, { failure: unknown }>, 'failure'>
  | { contractError: string };

export type Reply = { ready: true } | { log: string } | { outcome: Outcome } | { crash: string };
