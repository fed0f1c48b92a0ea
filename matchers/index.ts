// The matchers alone, for `expect.extend`.

import { importInAnyRunner } from '../src/engine/importers.ts';
import { createMatchers } from './create-matchers.ts';
import type { ContractMatcher } from './match-contract.ts';

export type { SpymodelMatchers } from './create-matchers.ts';

const matchers = createMatchers(importInAnyRunner);

export const toSatisfyContract: ContractMatcher = matchers.toSatisfyContract;
export const toRunOnRuntime: ContractMatcher = matchers.toRunOnRuntime;
export { toRespectBoundaries } from './to-respect-boundaries.ts';
