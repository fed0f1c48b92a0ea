import fs from 'node:fs';
import { expect, test } from 'vitest';
import { project } from './support/project.ts';

test('the public types hold, from ESM and from CommonJS', async () => {
  const assertions = fs.readFileSync(new URL('./public-types.test-d.ts', import.meta.url), 'utf8');
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    module: 'node16',
    types: ['node'],
    noEmit: true,
  };

  const result = await project({
    'esm.mts': assertions,
    'commonjs.cts': assertions,
    'tsconfig.json': { compilerOptions },
  }).tsc();

  expect(result).toMatchObject({ output: '', status: 0 });
});

test('the package exports only what users need', async () => {
  const main =
    "for (const entry of ['', '/matchers', '/vite']) console.log(Object.keys(await import('spymodel' + entry)).join());";

  expect((await project({ 'main.js': main }).node(['main.js'])).output.trim().split('\n')).toEqual([
    'ContractError,ContractViolationError,assertContract,checkBoundaries,checkContract,defineContract,formatViolations,guard,importChecked,inferContract',
    'toRespectBoundaries,toRunOnRuntime,toSatisfyContract',
    'default,spymodel',
  ]);
});
