// What the commands that run modules have in common.
import path from 'node:path';
import { ContractError } from '../base/contract-error.ts';
import { groupsOf } from '../base/groups.ts';
import { isFile } from '../base/paths.ts';
import type { ModuleShape } from '../generate/infer/shape.ts';
import { notStarted } from '../runtimes/check-in-worker.ts';
import { createResolver } from '../source/resolve.ts';
import { relativePath } from '../text/place.ts';
import type { Runtime } from '../worker/command-line.ts';
import type { Failure } from '../worker/messages.ts';
import { createSession, type Session } from '../worker/session.ts';
import { usageError } from './command.ts';
import { startProgress } from './progress.ts';

export const LOADING_OPTIONS = {
  import: { type: 'string', multiple: true, default: [] as string[] },
  stub: { type: 'string', multiple: true, default: [] as string[] },
  timeout: { type: 'string', default: '30' },
} as const;

export const LOADING_HELP = `      --import FILE      load this file or package first, such as a polyfill; may be repeated
      --stub GLOB        give imports of these files a stand-in, such as "*.css"; may be repeated
      --timeout SECONDS  how long a module may take to load (default: 30)`;

export interface Loading {
  imports: string[];
  stubs: string[];
  timeout: number;
}

export function parseLoading(values: { import: string[]; stub: string[]; timeout: string }): Loading {
  const timeout = Number(values.timeout);
  if (!(timeout > 0)) throw usageError(`--timeout takes a number of seconds above 0, not \`${values.timeout}\`.`);
  if (values.stub.includes('')) throw usageError('--stub takes a glob, such as "*.css".');
  return { imports: values.import.map(findPreload), stubs: values.stub, timeout };
}

function findPreload(written: string): string {
  if (isFile(written)) return path.resolve(written);
  const file = createResolver().resolve(path.resolve('index.js'), written);
  if (file === undefined) throw new ContractError(`--import: there is no file or package \`${written}\`.`);
  return file;
}

export interface Task<T> {
  file: string;
  /** Without one, it is the runtime of the CLI. */
  runtime?: Runtime | undefined;
  run(session: Session): Promise<T>;
}

/** Runs each task in a worker, and gives the results in the same order. What modules print goes to standard error. */
export async function runTasks<T>(tasks: Task<T>[], { imports, stubs }: Loading): Promise<T[]> {
  const progress = startProgress();
  const resolver = createResolver();
  const results = new Map<Task<T>, T>();
  let hasFailed = false;

  async function runGroup(
    group: Task<T>[],
    launch: { runtime?: Runtime; tsconfig?: string | undefined },
  ): Promise<void> {
    const session = createSession({ ...launch, imports, stubs }, progress.write);
    try {
      for (const task of group) {
        if (hasFailed) return;
        progress.show(`${results.size + 1}/${tasks.length} ${relativePath(task.file)}`);
        results.set(task, await task.run(session));
      }
    } finally {
      await session.stop();
    }
  }

  try {
    const here = tasks.filter(({ runtime }) => !runtime);
    // tsx takes one tsconfig for a process.
    for (const [tsconfig, group] of groupsOf(here, ({ file }) => resolver.tsconfigOf(file)?.file))
      await runGroup(group, { tsconfig });
    const elsewhere = groupsOf(
      tasks.filter(({ runtime }) => runtime),
      ({ runtime }) => runtime,
    );
    await Promise.all([...elsewhere].map(([runtime, group]) => runGroup(group, { runtime })));
  } catch (error) {
    hasFailed = true;
    throw error;
  } finally {
    progress.stop();
  }
  return tasks.map((task) => results.get(task) as T);
}

/** The shape of each module, or why it has none. */
export function describeModules(
  files: string[],
  loading: Loading,
): Promise<({ shape: ModuleShape } | { failure: Failure })[]> {
  const describe = async (file: string, session: Session) => {
    const outcome = await session.perform({ task: 'describe', file }, loading.timeout);
    if ('unstarted' in outcome) throw notStarted(outcome);
    if ('findings' in outcome) throw new Error(`No shape of ${file}`);
    return outcome;
  };
  return runTasks(
    files.map((file) => ({ file, run: (session) => describe(file, session) })),
    loading,
  );
}
