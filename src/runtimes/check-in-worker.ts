import type { ContractError } from '../base/contract-error.ts';
import { installError } from '../base/dependencies.ts';
import { once } from '../base/once.ts';
import type { Extent } from '../check/contract.ts';
import type { Contract } from '../contract/contract.ts';
import { checkSourceOnly, type Report, reportOf } from '../engine/engine.ts';
import { type LoadOptions, secondsOf } from '../engine/options.ts';
import { secretsOf } from '../engine/secrets.ts';
import { startOf } from '../source/source-file.ts';
import type { Finding } from '../violations/finding.ts';
import type { Runtime } from '../worker/command-line.ts';
import type { CheckJob, Environment, Outcome } from '../worker/messages.ts';
import type { Session, Unstarted } from '../worker/session.ts';
import { labelOf } from './choose.ts';

export interface Subject {
  file: string;
  contract: Contract;
  /** How a worker loads that contract again. */
  written: CheckJob['contract'];
  extent: Extent;
  options: LoadOptions & { source?: string | undefined };
  logLevel?: string;
  /** The secrets of other modules that share the worker. */
  otherSecrets?(env: Environment): string[];
}

/** Checks one module in any number of workers. Without a `runtime`, a session is on that of this process. */
export function workerCheck(subject: Subject): (session: Session, runtime?: Runtime) => Promise<Report> {
  const { file, contract, written, extent, options, logLevel } = subject;
  const { source, host } = options;
  const timeout = secondsOf(options);
  const job: CheckJob = {
    task: 'check',
    file,
    contract: written,
    extent,
    options: { timeout, source, host },
    logLevel,
  };
  const secretsIn = (env: Environment): string[] => [
    ...[{ env }, ...(host?.env ? [host] : [])].flatMap((where) => secretsOf(contract, () => source ?? file, where)),
    ...(subject.otherSecrets?.(env) ?? []),
  ];
  // What is read from the source alone is the same on every runtime.
  const inSource = once(() => checkSourceOnly(source ?? file, contract, options));

  return async (session, runtime) => {
    const outcome = await session.perform(job, timeout, secretsIn);
    const findings = findingsIn(outcome, file, runtime).map((finding) => ({
      ...finding,
      host: runtime && labelOf(runtime),
    }));
    return {
      ...reportOf([...findings, ...inSource().findings], () => file, contract, options, session.redact),
      dependencies: [...('dependencies' in outcome ? outcome.dependencies : []), ...inSource().dependencies],
    };
  };
}

function findingsIn(outcome: Outcome | Unstarted, file: string, runtime: Runtime | undefined): Finding[] {
  if ('findings' in outcome) return outcome.findings;
  if ('failure' in outcome) return [{ scope: 'module', path: '', location: startOf(file), ...outcome.failure }];
  if (!('unstarted' in outcome)) throw new Error(`No verdict on ${file}`);
  if (!runtime) throw notStarted(outcome);
  return [{ scope: 'runtime', path: '', reason: 'unstarted', subject: runtime.binary, detail: outcome.unstarted }];
}

export function notStarted({ unstarted }: Unstarted): ContractError {
  return installError('the process in which it checks modules', new Error(unstarted));
}
