import { describe, expect, test } from '@jest/globals';
import { once } from '../src/base/once.ts';
import type { PathOrUrl } from '../src/base/paths.ts';
import { importInJest } from '../src/engine/importers.ts';
import type { SpymodelMatchers } from './create-matchers.ts';
import type { DescribeContract } from './describe-contract.ts';
import { loadEngine } from './jest-loader.ts';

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

// As a set-up file this runs before every test file, so it loads nothing until a test uses it.
const engine = once(loadEngine);
const matchers = once(() => engine().createMatchers(importInJest));

const lazily = (name: keyof SpymodelMatchers<unknown>) =>
  function (this: unknown, ...args: unknown[]) {
    return Reflect.apply(matchers()[name], this, args);
  };

expect.extend({
  toSatisfyContract: lazily('toSatisfyContract'),
  toRunOnRuntime: lazily('toRunOnRuntime'),
  toRespectBoundaries: lazily('toRespectBoundaries'),
});

export const describeContract: DescribeContract = (...args) =>
  engine().describeContractIn({ describe, test, expect, testPath: () => expect.getState().testPath })(...args);
