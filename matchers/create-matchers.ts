import type { Importer } from '../src/check-file.ts';
import type { ContractInput } from '../src/contract/load.ts';
import type { CheckOptions } from '../src/options.ts';
import type { ContractMatcher } from './match-contract.ts';
import { toRunOnRuntime } from './to-run-on-runtime.ts';
import { toSatisfyContract } from './to-satisfy-contract.ts';

/** The matchers as `expect(…)` offers them. */
export interface SpymodelMatchers<Result> {
  /** Holds a module and its host to a contract. Given a path, it imports the module and must be awaited. */
  toSatisfyContract(contract: ContractInput, options?: CheckOptions): Result;
  /** Checks `deployments` alone, with their `modules`. Given a path, it must be awaited. */
  toRunOnRuntime(contract: ContractInput, options?: CheckOptions): Result;
}

export function createMatchers(importer: Importer): {
  toSatisfyContract: ContractMatcher;
  toRunOnRuntime: ContractMatcher;
} {
  return { toSatisfyContract: toSatisfyContract(importer), toRunOnRuntime: toRunOnRuntime(importer) };
}
