import type { Importer } from '../src/engine/check-file.ts';
import { type ContractMatcher, contractMatcher } from './match-contract.ts';

/** Holds a module and its host to the whole contract. */
export const toSatisfyContract = (importer: Importer): ContractMatcher => contractMatcher('all', importer);
