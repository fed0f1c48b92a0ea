// The work of the main command: each module, on each of its runtimes.
import path from 'node:path';
import { oncePerKey } from '../base/once.ts';
import type { Contract } from '../contract/contract.ts';
import { loadContract } from '../contract/load.ts';
import { secretsOf } from '../engine/secrets.ts';
import { workerCheck } from '../runtimes/check-in-worker.ts';
import { type Choice, chooseRuntimes } from '../runtimes/choose.ts';
import type { Run } from '../runtimes/runs.ts';
import type { Wanted } from '../runtimes/wanted.ts';
import type { Reported } from '../violations/machine-formats.ts';
import { toViolation } from '../violations/word.ts';
import type { Environment } from '../worker/messages.ts';
import { type Loading, runTasks, type Task } from './loading.ts';

export interface Request {
  files: string[];
  contract: string;
  on: Wanted[];
  loading: Loading;
  logLevel: string;
}

/** `absent` has a violation for each runtime that was asked for and could not be used, at the first module. */
export async function checkModules(request: Request): Promise<{ runs: Run[]; absent: Reported[]; warnings: string[] }> {
  const { on, loading, logLevel } = request;
  const contractIn = oncePerKey((folder: string) => loadContract(request.contract, [process.cwd(), folder]));
  const modules = request.files.map((file) => ({ file, contract: contractIn(path.dirname(file)) }));
  const otherSecrets = oncePerKey((env: Environment) => [
    ...new Set(modules.flatMap(({ file, contract }) => secretsOf(contract, () => file, { env }))),
  ]);

  const choices = new Map<Contract['file'], Choice>();
  for (const { contract } of on.length > 0 ? modules : [])
    if (!choices.has(contract.file)) choices.set(contract.file, await chooseRuntimes(on, contract, [process.cwd()]));

  const tasks = modules.flatMap(({ file, contract }): Task<Run>[] => {
    const written = { input: contract.file ?? '', folders: [] };
    const options = { timeout: loading.timeout };
    const check = workerCheck({ file, contract, written, extent: 'all', options, logLevel, otherSecrets });
    return (choices.get(contract.file)?.runtimes ?? [undefined]).map((runtime) => ({
      file,
      runtime,
      run: async (session) => ({
        file,
        contract: contract.file,
        runtime,
        violations: (await check(session, runtime)).violations,
      }),
    }));
  });
  const absent = new Map(
    [...choices.values()].flatMap((choice) => choice.absent.map((found) => [JSON.stringify(found), found])),
  );
  return {
    runs: await runTasks(tasks, loading),
    absent: [...absent.values()].map((finding) => ({ ...toViolation(finding), module: request.files[0] })),
    warnings: [...new Set([...choices.values()].flatMap(({ warnings }) => warnings))],
  };
}
