import { describe, expect, test, vi } from 'vitest';
import { createMatchers, type SpymodelMatchers } from './create-matchers.ts';
import { type DescribeContract, describeContractIn } from './describe-contract.ts';
import { vitestLoader } from './vitest-loader.ts';

export type { DescribeOptions } from './describe-contract.ts';

declare module 'vitest' {
  // Without type parameters, which differ between Vitest 3, 4 and 5.
  interface Matchers extends SpymodelMatchers<unknown> {}
  interface AsymmetricMatchersContaining extends SpymodelMatchers<unknown> {}
}

const { importer, fetchAhead } = vitestLoader((file) => vi.importActual(file));

expect.extend(createMatchers(importer));

export const describeContract: DescribeContract = describeContractIn({
  describe,
  test,
  expect,
  testPath: () => expect.getState().testPath,
  fetchAhead,
});
