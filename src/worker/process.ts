// One child process, from the side of its parent.
import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { within } from '../base/timers.ts';
import { commandLineOf, ownCommandLine, type Runtime } from './command-line.ts';
import { encodeJob, type Job, type Reply, SETUP_VARIABLE, type Setup } from './messages.ts';

export interface Launch extends Partial<Pick<Setup, 'imports' | 'stubs'>> {
  /** Without one, it is the runtime of this process, with tsx. */
  runtime?: Runtime | undefined;
  tsconfig?: string | undefined;
}

/** After `crash` or `timedOut` the process is of no more use. */
export type Heard = Exclude<Reply, { log: string }> | { timedOut: true };

export interface WorkerProcess {
  send(job: Job): void;
  next(seconds: number): Promise<Heard>;
  stop(): Promise<void>;
}

// Time for the last output to arrive. A process that a module started can hold the pipes open for ever.
const DRAIN_SECONDS = 0.2;

export function startWorker(
  { runtime, tsconfig, imports = [], stubs = [] }: Launch,
  onOutput: (line: string) => void,
  onLog: (line: string) => void,
): WorkerProcess {
  const { binary, args, env } = runtime ? commandLineOf(runtime) : ownCommandLine(tsconfig);
  const setup: Setup = { parentPid: process.pid, cwd: process.cwd(), imports, stubs, native: runtime !== undefined };
  const child = spawn(binary, args, {
    env: { ...process.env, ...env, [SETUP_VARIABLE]: JSON.stringify(setup) },
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    // Different runtimes agree on no other.
    serialization: 'json',
    windowsHide: true,
  });
  const pipes = [child.stdout, child.stderr].filter((pipe) => pipe !== null) as Socket[];
  for (const input of pipes) createInterface({ input, crlfDelay: Number.POSITIVE_INFINITY }).on('line', onOutput);
  // Only the timer of `next` holds this process open, so a worker that waits for jobs never does.
  for (const handle of [child, child.channel, ...pipes]) handle?.unref?.();

  const unread: Heard[] = [];
  let wake = (): void => {};
  const hear = (heard: Heard): void => {
    unread.push(heard);
    wake();
  };
  const closed = new Promise<void>((resolve) => child.once('close', () => resolve()));
  child.on('error', (error) => hear({ crash: error.message }));
  child.on('exit', (code, signal) =>
    hear({ crash: signal ? `it ended the process with ${signal}` : `it exited the process with code ${code}` }),
  );
  child.on('message', (reply: Reply) => ('log' in reply ? onLog(reply.log) : hear(reply)));

  return {
    send: (job) => void child.send(encodeJob(job), () => {}),
    async next(seconds) {
      const news = new Promise<void>((resolve) => {
        wake = resolve;
      });
      if (unread.length === 0) await within(seconds, news);
      return unread.shift() ?? { timedOut: true };
    },
    async stop() {
      child.ref();
      child.kill('SIGKILL');
      await within(DRAIN_SECONDS, closed);
      for (const pipe of pipes) pipe.destroy();
      // A wrapper script may have left the runtime behind, which ends when it loses its channel.
      if (child.connected) child.disconnect();
    },
  };
}
