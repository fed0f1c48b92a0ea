export { type AssertOptions, assertContract, checkContract, defineContract } from './check-contract.ts';
export type { ContractDefinition } from './contract/definition.ts';
export type { ContractInput } from './contract/load.ts';
export { ContractError } from './contract-error.ts';
export { ContractViolationError } from './contract-violation-error.ts';
export type { CheckOptions } from './options.ts';
export { type FormatOptions, formatViolations } from './violations/pretty.ts';
export type { CheckResult, Messages, Violation, ViolationCode } from './violations/violation.ts';
