import { describe, expect, test } from '@jest/globals';
import type { PathOrUrl } from '../src/base/paths.ts';
import { importInJest } from '../src/engine/importers.ts';
import { createMatchers, type SpymodelMatchers } from './create-matchers.ts';
import { type DescribeContract, describeContractIn } from './describe-contract.ts';

export type { DescribeOptions } from './describe-contract.ts';

type Result<R, T> = 0 extends 1 & T ? R : [T] extends [PathOrUrl] ? Promise<void> : R;

// For `@jest/globals`.
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends SpymodelMatchers<Result<R, T>, R> {}
  interface AsymmetricMatchers extends SpymodelMatchers<unknown> {}
}

// For `@types/jest`.
declare global {
  namespace jest {
    // biome-ignore lint/complexity/noBannedTypes: merging needs the same default as the original
    interface Matchers<R, T = {}> extends SpymodelMatchers<Result<R, T>, R> {}
    interface Expect extends SpymodelMatchers<unknown> {}
    interface InverseAsymmetricMatchers extends SpymodelMatchers<unknown> {}
  }
}

expect.extend(createMatchers(importInJest));

export const describeContract: DescribeContract = describeContractIn({
  describe,
  test,
  expect,
  testPath: () => expect.getState().testPath,
});
