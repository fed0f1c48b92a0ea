// The compiler's thread.
import { workerData } from 'node:worker_threads';
import { ANSWERED, type Channel, EXITED, LOADED, PID, STATE } from '../channel.ts';
import type { Reply, Request } from '../questions.ts';
import { answerer } from './answers/answer.ts';
import { loadClassic } from './compilers/classic.ts';
import { loadNative } from './compilers/native.ts';
import { withoutPaths } from './print.ts';

const { installation, port, cells } = workerData as Channel;

function wake(state: number): void {
  Atomics.store(cells, STATE, state);
  Atomics.notify(cells, STATE);
}

async function load(): Promise<(request: Request) => Reply> {
  const compiler =
    installation.api === 'classic'
      ? loadClassic(installation.folder)
      : await loadNative(installation.folder, (pid) => Atomics.store(cells, PID, pid));
  Atomics.store(cells, LOADED, 1);
  return answerer(compiler);
}

let loading: ReturnType<typeof load> | undefined;

port.on('message', async (request: Request) => {
  try {
    loading ??= load();
    port.postMessage((await loading)(request));
  } catch (error) {
    const [message = ''] = String(error instanceof Error ? error.message : error).split('\n');
    port.postMessage({ failure: { kind: 'crashed', message: withoutPaths(message) } } satisfies Reply);
  }
  wake(ANSWERED);
});

process.on('exit', () => wake(EXITED));
