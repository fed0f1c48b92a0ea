import { createLog, type Log, type LogLevel } from '../base/log.ts';
import type { ContractDefinition } from '../contract/definition.ts';
import { assertValid, type ContractInput } from '../contract/load.ts';
import { callersOf } from '../reflect/stack.ts';
import { relativePath } from '../text/place.ts';
import type { CheckResult } from '../violations/violation.ts';
import { ContractViolationError } from './contract-violation-error.ts';
import { check, findContract, type Report, reflect, type Setting, settingAt } from './engine.ts';
import { assertCheckOptions, type CheckOptions } from './options.ts';

export interface AssertOptions extends CheckOptions {
  /** What to log on standard error. `DEBUG` traces each requirement. */
  logLevel?: LogLevel | undefined;
}

/** Every way in which a module, or the machine that it is on, breaks a contract. */
export function checkContract(module: object, contract: ContractInput, options?: CheckOptions): CheckResult {
  assertCheckOptions(options);
  const { violations } = checkIn(settingAt(callersOf(checkContract)), module, contract, options);
  return { ok: violations.length === 0, violations };
}

/** Returns the module if it satisfies the contract, and throws `ContractViolationError` if not. */
export function assertContract<Module extends object>(
  module: Module,
  contract: ContractInput,
  options?: AssertOptions,
): Module {
  assertCheckOptions(options, ['logLevel']);
  const log = createLog(options?.logLevel);
  enforce(checkIn(settingAt(callersOf(assertContract)), module, contract, options, log), log);
  return module;
}

/** Gives a contract that is written in code its type, and throws `ContractError` at once if it is invalid. */
export function defineContract(contract: ContractDefinition): ContractDefinition {
  assertValid(contract);
  return contract;
}

function checkIn(setting: Setting, received: object, input: ContractInput, options?: CheckOptions, log?: Log): Report {
  const module = reflect(received, options?.source, setting);
  return check(module, findContract(input, setting, module.file), 'all', options, log);
}

export function enforce(report: Report, log: Log): void {
  if (report.violations.length > 0) throw new ContractViolationError(report.violations, report.format());
  log.info?.(satisfied(report));
}

export function satisfied(report: Pick<Report, 'names'>): string {
  const { module, contract } = report.names();
  return `${module ? relativePath(module) : 'The module'} satisfies ${contract ? relativePath(contract) : 'the contract'}`;
}
