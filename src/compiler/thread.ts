// The compiler runs in a thread of its own. There it is out of a runner's sandbox, in which it would be loaded anew
// for each test file, and it can be stopped. The asker sleeps until the reply comes, so a check stays synchronous.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Worker } from 'node:worker_threads';
import { isFile, upFrom } from '../base/paths.ts';
import { processWide } from '../base/process-wide.ts';
import { BUSY, CELLS, type Channel, EXITED, LOADED, PID, STATE } from './channel.ts';
import type { Installation } from './find.ts';
import type { Failure, Reply, Request } from './questions.ts';

const DEFAULT_SECONDS = 30;
const HEAP_MEBIBYTES = 4096;
// The checker recurses deeply, and a thread's stack is small by default.
const STACK_MEBIBYTES = 8;

const GONE: Failure = { kind: 'crashed', message: 'it exited' };

interface Thread extends Channel {
  worker: Worker;
}

const threading = (): typeof import('node:worker_threads') => require('node:worker_threads');

/** By installation. A compiler that failed to load is not tried again. */
const threads = processWide<Thread | Failure>('compilers');

export function askThread(installation: Installation, request: Request): Reply {
  const key = `${installation.folder}@${installation.version}`;
  const thread = threads().get(key) ?? start(installation);
  threads().set(key, thread);
  if ('kind' in thread) return { failure: thread };

  const reply = exchange(thread, request);
  if ('failure' in reply) {
    stop(thread);
    if (Atomics.load(thread.cells, LOADED)) threads().delete(key);
    else threads().set(key, reply.failure);
  }
  return reply;
}

function exchange({ port, cells }: Thread, request: Request): Reply {
  const seconds = Number(process.env.SPYMODEL_COMPILER_TIMEOUT) || DEFAULT_SECONDS;
  if (Atomics.exchange(cells, STATE, BUSY) === EXITED) return { failure: GONE };
  port.postMessage(request);
  // The call to wake for the last reply may come only now, if that reply was taken without sleeping.
  while (Atomics.load(cells, STATE) === BUSY) {
    if (Atomics.wait(cells, STATE, BUSY, seconds * 1000) === 'timed-out')
      return { failure: { kind: 'timed-out', seconds } };
  }
  return threading().receiveMessageOnPort(port)?.message ?? { failure: GONE };
}

function start(installation: Installation): Thread | Failure {
  const { MessageChannel, Worker } = threading();
  const here = path.dirname(fileURLToPath(import.meta.url));
  const script = [...upFrom(here)].map((folder) => path.join(folder, 'dist/compiler-worker.cjs')).find(isFile);
  if (!script) return { kind: 'crashed', message: 'dist/compiler-worker.cjs is missing; do not bundle spymodel' };
  const { port1, port2 } = new MessageChannel();
  const cells = new Int32Array(new SharedArrayBuffer(CELLS * Int32Array.BYTES_PER_ELEMENT));
  try {
    const worker = new Worker(script, {
      workerData: { installation, port: port2, cells } satisfies Channel,
      transferList: [port2],
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEBIBYTES, stackSizeMb: STACK_MEBIBYTES },
    });
    // The failure has been reported by the time that this event comes. Unheard, it would end the process.
    worker.on('error', () => {}).unref();
    port1.unref();
    return { installation, port: port1, cells, worker };
  } catch (error) {
    return { kind: 'crashed', message: (error as Error).message };
  }
}

function stop({ worker, port, cells }: Thread): void {
  const pid = Atomics.load(cells, PID);
  try {
    if (pid) process.kill(pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
  // A thread that was waiting for that process now reaps it and leaves.
  port.close();
  if (!pid) void worker.terminate();
}
