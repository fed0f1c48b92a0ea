import { fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { createInterface } from 'node:readline';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Job, Outcome, Reply } from './jobs.ts';

export interface WorkerOptions {
  tsconfig: string | undefined;
  timeoutSeconds: number;
  /** A line that a module printed. */
  onOutput(line: string): void;
  onLog(line: string): void;
}

export interface WorkerProcess {
  /** After `died` the process is gone. */
  perform(job: Job): Promise<Outcome | { died: string; timedOut?: true }>;
  stop(): Promise<void>;
}

// Time for the last output to arrive. A process that a module started can hold the pipes open for ever.
const DRAIN_MS = 200;

export function startWorker({ tsconfig, timeoutSeconds, onOutput, onLog }: WorkerOptions): WorkerProcess {
  // Bun and Deno read TypeScript themselves.
  const loader =
    process.versions.bun || process.versions.deno
      ? []
      : ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href];
  const child = fork(fileURLToPath(new URL('./cli-worker.cjs', import.meta.url)), {
    execArgv: [...process.execArgv.filter((flag) => !flag.startsWith('--inspect')), ...loader],
    env: { ...process.env, ...(tsconfig && { TSX_TSCONFIG_PATH: tsconfig }) },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    serialization: 'advanced',
  });
  const pipes = [child.stdout, child.stderr].filter((pipe) => pipe !== null);
  for (const input of pipes) createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY }).on('line', onOutput);
  // A module that spins would outlive an interrupted CLI.
  const interrupt = (signal: NodeJS.Signals): void => {
    child.kill('SIGKILL');
    process.kill(process.pid, signal);
  };
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);

  let deliver: (outcome: Outcome) => void = () => {};
  const closed = new Promise<void>((resolve) => child.once('close', () => resolve()));
  const ready = new Promise<void>((resolve) => child.once('message', () => resolve()));
  const died = new Promise<{ died: string }>((resolve) => {
    child.on('error', (error) => resolve({ died: error.message }));
    child.on('exit', (code, signal) =>
      resolve({ died: signal ? `it ended the process with ${signal}` : `it exited the process with code ${code}` }),
    );
    child.on('message', (reply: Reply) => {
      if ('crash' in reply) resolve({ died: reply.crash });
      else if ('log' in reply) onLog(reply.log);
      else if ('outcome' in reply) deliver(reply.outcome);
    });
  });

  return {
    async perform(job) {
      let timer: NodeJS.Timeout | undefined;
      const answered = ready.then(
        () =>
          new Promise<Awaited<ReturnType<WorkerProcess['perform']>>>((resolve) => {
            deliver = resolve;
            timer = setTimeout(resolve, timeoutSeconds * 1000, {
              died: `it did not finish loading in ${timeoutSeconds} s (--timeout)`,
              timedOut: true,
            });
            child.send(job, () => {});
          }),
      );
      return Promise.race([answered, died]).finally(() => clearTimeout(timer));
    },
    async stop() {
      process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
      child.kill('SIGKILL');
      const timer = setTimeout(() => {
        for (const pipe of pipes) pipe.destroy();
      }, DRAIN_MS);
      await closed;
      clearTimeout(timer);
    },
  };
}
