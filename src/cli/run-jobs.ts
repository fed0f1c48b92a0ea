import { ContractError } from '../base/contract-error.ts';
import { createResolver } from '../source/resolve.ts';
import { relativePath } from '../text/place.ts';
import { printable } from '../text/printable.ts';
import type { Redact } from '../violations/secrets.ts';
import type { Job, Outcome } from './jobs.ts';
import { startProgress } from './progress.ts';
import { startWorker, type WorkerProcess } from './worker-process.ts';

export type Finished = Exclude<Outcome, { contractError: string }>;

/** Performs each job in a worker, and gives the outcomes in the same order. What modules print goes to standard error. */
export async function runJobs(jobs: Job[], timeoutSeconds: number, redact: Redact): Promise<Finished[]> {
  const progress = startProgress();
  const resolver = createResolver();
  const outcomes = new Map<Job, Finished>();
  // The TypeScript loader takes one tsconfig for a process.
  const groups = new Map<string | undefined, Job[]>();
  for (const job of jobs) {
    const tsconfig = resolver.tsconfigOf(job.file)?.file;
    const group = groups.get(tsconfig) ?? [];
    groups.set(tsconfig, group);
    group.push(job);
  }

  let worker: WorkerProcess | undefined;
  const stopWorker = async (): Promise<void> => {
    await worker?.stop();
    worker = undefined;
  };

  async function perform(job: Job, tsconfig: string | undefined): Promise<Finished> {
    const isFresh = worker === undefined;
    const onOutput = (line: string): void => progress.write(`${printable(redact(line))}\n`);
    worker ??= startWorker({ tsconfig, timeoutSeconds, onOutput, onLog: progress.write });
    const outcome = await worker.perform(job);
    if ('contractError' in outcome) throw new ContractError(outcome.contractError);
    if (!('died' in outcome)) return outcome;
    await stopWorker();
    // An earlier module's timer may be to blame, so this one gets a process to itself.
    return isFresh || outcome.timedOut
      ? { failure: { reason: 'load-failed', detail: outcome.died } }
      : perform(job, tsconfig);
  }

  try {
    for (const [tsconfig, group] of groups) {
      for (const job of group) {
        progress.show(`${outcomes.size + 1}/${jobs.length} ${relativePath(job.file)}`);
        outcomes.set(job, await perform(job, tsconfig));
      }
      await stopWorker();
    }
  } finally {
    await stopWorker();
    progress.stop();
  }
  return jobs.map((job) => outcomes.get(job) as Finished);
}
