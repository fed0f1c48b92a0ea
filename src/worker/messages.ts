// What passes between spymodel and a process in which it loads modules.
import type { Extent } from '../check/contract.ts';
import type { ContractDefinition } from '../contract/definition.ts';
import type { ModuleShape } from '../generate/infer/shape.ts';
import type { HostOverrides } from '../reflect/host.ts';
import type { Finding } from '../violations/finding.ts';

export type Environment = Readonly<Record<string, string | undefined>>;

/** How a worker loads modules. It is in the variable `SETUP_VARIABLE`, where a thread for hooks finds it too. */
export interface Setup {
  parentPid: number;
  cwd: string;
  /** Files to load before any module. */
  imports: string[];
  /** Globs for imports that get a stand-in. */
  stubs: string[];
  /** Whether the runtime loads JavaScript untouched, or tsx loads everything. */
  native: boolean;
}

export const SETUP_VARIABLE = 'SPYMODEL_WORKER';

export interface CheckJob {
  task: 'check';
  file: string;
  /** A file, or the contract itself with the folders from which it extends others. */
  contract: { input: string | ContractDefinition; folders: string[] };
  extent: Extent;
  options: { timeout: number; source?: string | undefined; host?: HostOverrides | undefined };
  logLevel?: string | undefined;
}

export type Job = CheckJob | { task: 'describe'; file: string };

export type Failure = Pick<Finding, 'reason' | 'detail'> & Partial<Pick<Finding, 'scope' | 'subject'>>;

export type Outcome = { findings: Finding[]; dependencies: string[] } | { shape: ModuleShape } | { failure: Failure };

export type Reply =
  | { preloading: true }
  /** With the environment as the preloaded files left it. */
  | { ready: Environment }
  | { loaded: true }
  | { log: string }
  | { outcome: Outcome }
  /** The message of a `ContractError`. A preloaded file may have set secrets before it failed. */
  | { error: string; env?: Environment }
  | { crash: string };

const TAG = '\0not JSON';

/** The channel takes only JSON, and a contract that is written in code may hold a bigint, `NaN` or `undefined`. */
export function encodeJob(job: Job): { text: string } {
  const text = JSON.stringify(job, (_, value: unknown) => {
    const fits = typeof value === 'number' ? Number.isFinite(value) && !Object.is(value, -0) : value !== undefined;
    if (fits && typeof value !== 'bigint') return value;
    return { [TAG]: typeof value, text: Object.is(value, -0) ? '-0' : String(value) };
  });
  return { text };
}

export function decodeJob({ text }: { text: string }): Job {
  const revive = (value: unknown): unknown => {
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return value.map(revive);
    const { [TAG]: type, text: written = '' } = value as Record<string, string>;
    if (type) return type === 'bigint' ? BigInt(written) : type === 'number' ? Number(written) : undefined;
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revive(item)]));
  };
  return revive(JSON.parse(text)) as Job;
}
