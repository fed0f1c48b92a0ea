import { ContractError } from '../base/contract-error.ts';
import { createLog } from '../base/log.ts';
import { isPathOrUrl, type PathOrUrl } from '../base/paths.ts';
import type { ContractInput } from '../contract/load.ts';
import { type AssertOptions, enforce } from '../engine/check-contract.ts';
import { checkFile } from '../engine/check-file.ts';
import { ContractViolationError } from '../engine/contract-violation-error.ts';
import { checkHostOnly, findContract, findModuleFile, settingAt } from '../engine/engine.ts';
import { importInAnyRunner } from '../engine/importers.ts';
import { assertCheckOptions } from '../engine/options.ts';
import { callersOf } from '../reflect/stack.ts';

/**
 * Imports a module and returns it if it satisfies the contract; throws `ContractViolationError` if not.
 * The machine is checked first, so that the module's code does not run on a wrong one.
 */
export async function importChecked<Module = Record<string, unknown>>(
  module: PathOrUrl,
  contract: ContractInput,
  options?: AssertOptions,
): Promise<Module> {
  assertCheckOptions(options, ['logLevel']);
  if (!isPathOrUrl(module))
    throw new ContractError('`importChecked` takes a path or a file URL. For a module, use `assertContract`.');
  const log = createLog(options?.logLevel);
  const setting = settingAt(callersOf(importChecked));
  const file = findModuleFile(module, setting);
  const loadedContract = findContract(contract, setting, () => file);

  enforce(checkHostOnly(file, loadedContract, options, log), {});
  const { report, loaded } = await checkFile(file, importInAnyRunner, loadedContract, 'all', options, log);
  if ('failure' in loaded)
    throw new ContractViolationError(report.violations, report.format(), { cause: loaded.thrown });
  enforce(report, log);
  return loaded.module as Module;
}
