// The matchers' option `on`.
import path from 'node:path';
import { oncePerKey } from '../src/base/once.ts';
import type { Extent } from '../src/check/contract.ts';
import type { Contract } from '../src/contract/contract.ts';
import type { ContractDefinition } from '../src/contract/definition.ts';
import type { ContractInput } from '../src/contract/load.ts';
import { findSource, type Report, type Setting } from '../src/engine/engine.ts';
import { type Subject, workerCheck } from '../src/runtimes/check-in-worker.ts';
import { chooseRuntimes } from '../src/runtimes/choose.ts';
import { withSessions } from '../src/runtimes/shared-sessions.ts';
import type { Wanted } from '../src/runtimes/wanted.ts';
import type { Violation } from '../src/violations/violation.ts';
import { toViolation } from '../src/violations/word.ts';
import type { Runtime } from '../src/worker/command-line.ts';
import type { MatcherOptions } from './options.ts';

export interface Reports {
  reports: { runtime?: Runtime; report: Report }[];
  /** One for each runtime that was asked for and cannot be used. */
  absent: Violation[];
}

const warnOnce = oncePerKey((warning: string) => console.warn(warning));

export async function checkOnRuntimes(
  wanted: Wanted[],
  { file, contract, extent }: { file: string; contract: Contract; extent: Extent },
  input: ContractInput,
  options: MatcherOptions,
  setting: Setting,
): Promise<Reports> {
  const beside = [setting.file() ?? []].flat().map((test) => path.dirname(test));
  const { runtimes, absent, warnings } = await chooseRuntimes(
    wanted,
    contract,
    [...beside, process.cwd()],
    options.host,
  );
  warnings.forEach(warnOnce);
  const written: Subject['written'] = {
    input: contract.file ?? (input as ContractDefinition),
    folders: [...beside, path.dirname(file), process.cwd()],
  };
  const check = workerCheck({
    file,
    contract,
    written,
    extent,
    options: { ...options, source: findSource(options.source, setting) },
  });
  const reports = await withSessions(file, (sessionOn) =>
    Promise.all(runtimes.map(async (runtime) => ({ runtime, report: await check(sessionOn(runtime), runtime) }))),
  );
  return { reports, absent: absent.map((finding) => toViolation(finding, options.messages)) };
}
