import { describe, expect, test } from 'bun:test';
import { importNatively } from '../src/engine/importers.ts';
import { createMatchers, type SpymodelMatchers } from './create-matchers.ts';
import { type DescribeContract, describeContractIn } from './describe-contract.ts';

export type { DescribeOptions } from './describe-contract.ts';

declare module 'bun:test' {
  interface Matchers<T = unknown> extends SpymodelMatchers<unknown> {}
  // Bun's `toEqual` is typed by the received value, which a matcher has to stand in for.
  interface AsymmetricMatchers extends SpymodelMatchers<never> {}
}

expect.extend(createMatchers(importNatively));

// Bun has no `expect.getState`, so the test file is taken from the stack.
export const describeContract: DescribeContract = describeContractIn({
  describe,
  test,
  expect,
  testPath: () => undefined,
});
