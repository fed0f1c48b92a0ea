import type { Importer } from '../src/engine/check-file.ts';
import { type ContractMatcher, contractMatcher } from './match-contract.ts';

/** Holds the host to `deployments`, and the module to the `modules` of the branch that the host fits. */
export const toRunOnRuntime = (importer: Importer): ContractMatcher => contractMatcher('deployments', importer);
