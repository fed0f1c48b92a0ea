import type { BoundaryOptions } from '../src/boundaries/check.ts';
import type { ContractInput } from '../src/contract/load.ts';
import type { Importer } from '../src/engine/check-file.ts';
import type { ContractMatcher } from './match-contract.ts';
import type { MatcherOptions } from './options.ts';
import { toRespectBoundaries } from './to-respect-boundaries.ts';
import { toRunOnRuntime } from './to-run-on-runtime.ts';
import { toSatisfyContract } from './to-satisfy-contract.ts';

/** The matchers as `expect(…)` offers them. */
export interface SpymodelMatchers<Result, Synchronous = Result> {
  /** Holds a module and its host to a contract. Given a path, it imports the module and must be awaited. */
  toSatisfyContract(contract: ContractInput, options?: MatcherOptions): Result;
  /** Checks `deployments` alone, with their `modules`. Given a path, it must be awaited. */
  toRunOnRuntime(contract: ContractInput, options?: MatcherOptions): Result;
  /** Holds the imports under a folder to its `@boundary` markers and `__embargo__.json` files. */
  toRespectBoundaries(options?: BoundaryOptions): Synchronous;
}

export function createMatchers(importer: Importer): {
  toSatisfyContract: ContractMatcher;
  toRunOnRuntime: ContractMatcher;
  toRespectBoundaries: typeof toRespectBoundaries;
} {
  return {
    toSatisfyContract: toSatisfyContract(importer),
    toRunOnRuntime: toRunOnRuntime(importer),
    toRespectBoundaries,
  };
}
