// The matchers' option `on`.
import path from 'node:path';
import { ContractError } from '../src/base/contract-error.ts';
import { oncePerKey } from '../src/base/once.ts';
import { isPathOrUrl } from '../src/base/paths.ts';
import type { Extent } from '../src/check/contract.ts';
import type { Contract } from '../src/contract/contract.ts';
import type { ContractDefinition } from '../src/contract/definition.ts';
import type { ContractInput } from '../src/contract/load.ts';
import { findSource, type Report, type Setting } from '../src/engine/engine.ts';
import { type Subject, workerCheck } from '../src/runtimes/check-in-worker.ts';
import { chooseRuntimes, parseWanted, type Wanted } from '../src/runtimes/choose.ts';
import { withSessions } from '../src/runtimes/shared-sessions.ts';
import type { Violation } from '../src/violations/violation.ts';
import { toViolation } from '../src/violations/word.ts';
import type { Runtime } from '../src/worker/command-line.ts';
import type { MatcherOptions } from './options.ts';

function wantedBy({ on = [], instances, host }: MatcherOptions): Wanted[] {
  const values = [on].flat();
  if (values.length === 0 || !values.every(isPathOrUrl))
    throw new ContractError("Option `on` must be a runtime such as 'bun', 'node@22' or 'all', or a list of those.");
  if (instances)
    throw new ContractError('Option `instances` cannot reach another runtime. With `on`, use `new` in the contract.');
  if (host?.interpreter !== undefined || host?.version !== undefined)
    throw new ContractError(
      'With `on` the runtime is a real one, so `host` cannot give its `interpreter` or `version`.',
    );
  return values.map((value) => parseWanted(value, 'Option `on`'));
}

const warnOnce = oncePerKey((warning: string) => console.warn(warning));

export async function checkOnRuntimes(
  { file, contract, extent }: { file: string; contract: Contract; extent: Extent },
  input: ContractInput,
  options: MatcherOptions,
  setting: Setting,
): Promise<{ reports: { runtime: Runtime; report: Report }[]; absent: Violation[] }> {
  const wanted = wantedBy(options);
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
