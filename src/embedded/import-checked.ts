import { ContractError } from '../base/contract-error.ts';
import { createLog } from '../base/log.ts';
import { isPathOrUrl, type PathOrUrl } from '../base/paths.ts';
import type { ContractInput } from '../contract/load.ts';
import { type AssertOptions, enforce } from '../engine/check-contract.ts';
import { checkFile } from '../engine/check-file.ts';
import { ContractViolationError } from '../engine/contract-violation-error.ts';
import { checkHostOnly, findContract, findModuleFile, settingAt } from '../engine/engine.ts';
import { importInAnyRunner } from '../engine/importers.ts';
import { assertCheckOptions, type LoadOptions } from '../engine/options.ts';
import { secretsOf } from '../engine/secrets.ts';
import { callersOf } from '../reflect/stack.ts';
import { redactThrown } from '../violations/redact-thrown.ts';
import { redactor } from '../violations/secrets.ts';
import { checkedView } from './checked-view.ts';

/**
 * Imports a module and returns it if it satisfies the contract; throws `ContractViolationError` if not.
 * The machine is checked first, so that the module's code does not run on a wrong one.
 */
export async function importChecked<Module = Record<string, unknown>>(
  module: PathOrUrl,
  contract: ContractInput,
  options?: AssertOptions & LoadOptions,
): Promise<Module> {
  assertCheckOptions(options, ['logLevel', 'timeout']);
  if (!isPathOrUrl(module))
    throw new ContractError('`importChecked` takes a path or a file URL. For a module, use `assertContract`.');
  const log = createLog(options?.logLevel);
  const setting = settingAt(callersOf(importChecked));
  const file = findModuleFile(module, setting);
  const loadedContract = findContract(contract, setting, () => file);

  enforce(checkHostOnly(file, loadedContract, options, log), {});
  const { report, ...loaded } = await checkFile(file, importInAnyRunner, loadedContract, 'all', options, log);
  if ('failure' in loaded) {
    const secrets = secretsOf(loadedContract, () => file, options?.host);
    const cause = secrets.length > 0 ? redactThrown(loaded.thrown, redactor(secrets)) : loaded.thrown;
    throw new ContractViolationError(report.violations, report.format(), { cause });
  }
  enforce(report, log);
  return checkedView(loaded.module, loaded.exports()) as Module;
}
