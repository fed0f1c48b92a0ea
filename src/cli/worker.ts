// Loads modules for the CLI. It is a process of its own, since a module may print, exit or never end.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { ContractError } from '../base/contract-error.ts';
import { createLog } from '../base/log.ts';
import { loadContract } from '../contract/load.ts';
import { activate } from '../embedded/ledger.ts';
import { loadModule } from '../engine/check-file.ts';
import { checkAwaiting, reflectFile } from '../engine/engine.ts';
import { shapeOf } from '../generate/shape.ts';
import { messageOf } from '../reflect/live.ts';
import { importTypeScript } from './import-typescript.ts';
import type { Job, Outcome, Reply } from './jobs.ts';

// Taken before any module can replace them, or use the channel as its own.
const send = process.send?.bind(process) as (reply: Reply, sent?: () => void) => void;
const exit = process.exit.bind(process);
const { channel } = process;
const [env, cwd] = [{ ...process.env }, process.cwd()];
process.send = undefined;
activate('unchecked');

let hasCrashed = false;

function crash(cause: string): void {
  hasCrashed = true;
  send({ crash: cause }, () => exit(1));
}

async function perform(job: Job): Promise<Outcome> {
  // With the channel let go, a top-level `await` that nothing can settle ends the process at once.
  channel?.unref();
  const loaded = await loadModule(job.file, importTypeScript);
  // A rejection that the module left unhandled surfaces only now.
  await nextTurn();
  channel?.ref();
  restoreProcess();
  if ('failure' in loaded) return { failure: loaded.failure };

  const module = reflectFile(loaded.module, job.file);
  if (job.task === 'describe') return { shape: shapeOf(module) };
  const log = createLog(job.logLevel, (line) => send({ log: line }));
  return { violations: (await checkAwaiting(module, loadContract(job.contract, []), 'all', {}, log)).violations };
}

/** What a module sets must satisfy neither its own contract nor the next module's. */
function restoreProcess(): void {
  for (const name of Object.keys(process.env)) if (!Object.hasOwn(env, name)) delete process.env[name];
  Object.assign(process.env, env);
  if (process.cwd() !== cwd) process.chdir(cwd);
}

process.on('uncaughtException', (thrown) => crash(messageOf(thrown)));
process.on('beforeExit', () => crash('it awaits something that never happens'));
process.on('disconnect', () => exit(0));
process.on('message', async (job: Job) => {
  try {
    const outcome = await perform(job);
    if (!hasCrashed) send({ outcome });
  } catch (error) {
    if (error instanceof ContractError) send({ outcome: { contractError: error.message } });
    else crash(messageOf(error));
  }
});
send({ ready: true });
