// Loads modules for another process, since a module may print, exit or never end. It runs on Node, Bun and Deno.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { ContractError } from '../../base/contract-error.ts';
import { isInstallError } from '../../base/dependencies.ts';
import { createLog } from '../../base/log.ts';
import { type Contract, lineageOf } from '../../contract/contract.ts';
import { loadContract } from '../../contract/load.ts';
import { activate } from '../../embedded/ledger.ts';
import { loadModule } from '../../engine/check-file.ts';
import { checkAwaiting, reflectFile } from '../../engine/engine.ts';
import { shapeOf } from '../../generate/infer/describe.ts';
import { messageOf } from '../../reflect/live.ts';
import { relativePath } from '../../text/place.ts';
import { decodeJob, type Job, type Outcome, type Reply, SETUP_VARIABLE } from '../messages.ts';
import { assertCompilerRan, createImporter } from './importer.ts';
import { setup } from './setup.ts';
import { endWithParent } from './watchdog.ts';

// Taken before any module can replace them, or use the channel as its own.
const send = process.send?.bind(process) as (reply: Reply, sent?: () => void) => void;
const exit = process.exit.bind(process);
// On Node 19 to 20.5 only the channel holds the process open while the hooks' thread works.
const channel = process.execArgv.includes('--experimental-loader') ? undefined : process.channel;
process.send = undefined;
activate('unchecked');
endWithParent(setup.parentPid);
const importer = createImporter();
delete process.env[SETUP_VARIABLE];

let env = { ...process.env };
/** The file that is being preloaded. A crash in it is bad usage, and no verdict on a module. */
let preloading: string | undefined;
let hasCrashed = false;

function crash(cause: string): void {
  hasCrashed = true;
  const reply = preloading
    ? { error: `--import ${relativePath(preloading)} failed: ${cause}`, env: { ...process.env } }
    : { crash: cause };
  send(reply, () => exit(1));
}

/** Runs a module's code until it has settled. */
async function settled<T>(work: () => Promise<T> | T): Promise<T> {
  // With the channel let go, a top-level `await` that nothing can settle ends the process at once.
  channel?.unref?.();
  try {
    return await work();
  } finally {
    // A rejection that the module left unhandled surfaces only now.
    await nextTurn();
    channel?.ref?.();
    if (process.cwd() !== setup.cwd) process.chdir(setup.cwd);
  }
}

async function perform(job: Job): Promise<Outcome> {
  restoreEnvironment();
  const loaded = await settled(() => loadModule(job.file, importer));
  restoreEnvironment();
  if ('failure' in loaded) {
    assertCompilerRan(loaded.thrown);
    return { failure: loaded.failure };
  }
  if (!hasCrashed) send({ loaded: true });
  if (job.task === 'describe') return { shape: shapeOf(reflectFile(loaded.module, job.file)) };

  const { contract, extent, options, logLevel } = job;
  const module = reflectFile(loaded.module, options.source ?? job.file);
  const host = { ...options.host, env: options.host?.env ?? env };
  const log = createLog(logLevel, (line) => send({ log: line }));
  const { findings, dependencies } = await settled(() =>
    checkAwaiting(
      module,
      withoutPortable(loadContract(contract.input, contract.folders)),
      extent,
      { ...options, host },
      log,
    ),
  );
  return { findings, dependencies };
}

/** The parent checks that key, once for all runtimes. */
function withoutPortable(contract: Contract): Contract {
  for (const each of lineageOf(contract)) each.portable = undefined;
  return contract;
}

/** What a module sets must satisfy neither its own contract nor the next module's. */
function restoreEnvironment(): void {
  for (const name of Object.keys(process.env)) if (!Object.hasOwn(env, name)) delete process.env[name];
  Object.assign(process.env, env);
}

async function answer(job: Job): Promise<Reply> {
  try {
    return { outcome: await perform(job) };
  } catch (error) {
    // Where another runtime cannot load spymodel's parser, the other runtimes still give their verdicts.
    if (error instanceof ContractError && !(setup.native && isInstallError(error))) return { error: error.message };
    const failure = { scope: setup.native ? 'runtime' : 'module', reason: 'own-failure' } as const;
    return { outcome: { failure: { ...failure, detail: messageOf(error) } } };
  }
}

async function start(): Promise<void> {
  if (setup.imports.length > 0) send({ preloading: true });
  for (preloading of setup.imports) await settled(() => importer(preloading as string));
  preloading = undefined;
  env = { ...process.env };
  if (!hasCrashed) send({ ready: env });
}

process.on('uncaughtException', (thrown) => crash(messageOf(thrown)));
if (process.versions.bun) process.on('unhandledRejection', (thrown) => crash(messageOf(thrown)));
process.on('beforeExit', () => crash('it awaits something that never happens'));
process.on('disconnect', () => exit(0));
process.on('message', async (message: { text: string }) => {
  const reply = await answer(decodeJob(message));
  if (!hasCrashed) send(reply);
});
start().catch((thrown) => crash(messageOf(thrown)));
