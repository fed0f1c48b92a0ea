import { expect, test } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { summary } from '../support/project.ts';

test.each([
  ['windows', []],
  ['linux', ['environment.missing Path']],
])('only Windows ignores the case of a variable: %s', (os, violations) => {
  const contract = { deployments: [{ systems: [{ environment: { variables: { Path: 'a' } } }] }] };

  expect(summary(checkContract({}, contract, { host: { os, env: { PATH: 'a' } } }).violations)).toEqual(violations);
});
