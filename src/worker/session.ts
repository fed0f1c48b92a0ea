// Jobs in turn, in one process for as long as no module ends it.
import { ContractError } from '../base/contract-error.ts';
import { printable } from '../text/printable.ts';
import { type Redact, redactor } from '../violations/secrets.ts';
import type { Environment, Job, Outcome } from './messages.ts';
import { type Heard, type Launch, startWorker, type WorkerProcess } from './process.ts';

export interface Session {
  /** `secretsIn` picks the values to hide from the worker's environment, to which a preloaded file may have added. */
  perform(job: Job, seconds: number, secretsIn?: (env: Environment) => string[]): Promise<Outcome | Unstarted>;
  /** Hides the secrets of every job so far. */
  redact: Redact;
  stop(): Promise<void>;
}

/** The worker never got as far as a module. */
export interface Unstarted {
  unstarted: string;
}

interface Running {
  worker: WorkerProcess;
  env: Environment;
}

const MIN_START_SECONDS = 30;

/** What modules print is given to `write`, escaped and without secrets. */
export function createSession(launch: Launch, write: (text: string) => void): Session {
  const secrets = new Set<string>();
  let redact = redactor([]);
  let running: Running | Unstarted | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function hide(values: string[]): void {
    const { size } = secrets;
    for (const value of values) secrets.add(value);
    if (secrets.size > size) redact = redactor([...secrets]);
  }

  async function start(seconds: number, secretsIn: (env: Environment) => string[]): Promise<Running | Unstarted> {
    const print = (line: string): void => write(`${printable(redact(line))}\n`);
    // Until the worker has told its environment, the secrets are not all known.
    let early: string[] | undefined = [];
    const worker = startWorker(launch, (line) => (early ? early.push(line) : print(line)), write);
    let heard = await worker.next(Math.max(seconds, MIN_START_SECONDS));
    const isPreloading = 'preloading' in heard;
    if (isPreloading) heard = await worker.next(seconds);
    hide(secretsIn('ready' in heard ? heard.ready : ('env' in heard && heard.env) || process.env));
    if (!('ready' in heard)) await worker.stop();
    for (const line of early) print(line);
    early = undefined;
    if ('ready' in heard) return { worker, env: heard.ready };
    if ('error' in heard) throw new ContractError(redact(heard.error));
    const cause = 'crash' in heard ? redact(heard.crash) : 'it did not start in time';
    if (isPreloading) throw new ContractError(`No module was checked: ${cause}, during --import.`);
    return { unstarted: cause };
  }

  async function stop(): Promise<void> {
    const stopping = running;
    running = undefined;
    if (stopping && 'worker' in stopping) await stopping.worker.stop();
  }

  const attempt: Session['perform'] = async (job, seconds, secretsIn = () => []) => {
    const isFresh = running === undefined;
    running ??= await start(seconds, secretsIn);
    if ('unstarted' in running) return running;
    const { worker, env } = running;
    hide(secretsIn(env));
    worker.send(job);
    let heard: Heard = await worker.next(seconds);
    const hasLoaded = 'loaded' in heard;
    // The worker limits the wait for a promise itself, and can then name the function.
    if (hasLoaded) heard = await worker.next(2 * seconds + 1);
    if ('outcome' in heard) return heard.outcome;
    if ('error' in heard) throw new ContractError(redact(heard.error));
    await stop();
    // An earlier module's timer may be to blame, so this one gets a process to itself.
    if ('crash' in heard && !isFresh) return attempt(job, seconds, secretsIn);
    const limit = `${hasLoaded ? 'within the limit of' : 'loading in'} ${seconds} s (--timeout, or the option \`timeout\`)`;
    const detail = 'crash' in heard ? heard.crash : `it did not finish ${limit}`;
    return { failure: { reason: hasLoaded ? 'cut-short' : 'load-failed', detail } };
  };

  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  }

  return {
    perform: (...args) => inTurn(() => attempt(...args)),
    redact: (text) => redact(text),
    stop: () => inTurn(stop),
  };
}
