import path from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import '../matchers/vitest.ts';
import { root } from './support/project.ts';

test('each layer imports only what its __embargo__.json allows', () => {
  expect(path.join(root, 'src')).toRespectBoundaries();
});

test.each([
  ['src imports no test runner', 'src/**/*.ts', ['vitest', 'vitest/**', '@jest/*', 'expect', 'bun:test']],
  ['checks do no input or output of their own', 'src/check/*.ts', ['node:fs', 'node:fs/*', 'node:child_process']],
])('%s', (_, pattern, deny) => {
  // These load modules by computed specifiers, which no contract can follow.
  const files = globSync(pattern, {
    cwd: root,
    absolute: true,
    ignore: ['src/engine/importers.ts', 'src/*/import-typescript.ts', 'src/compiler/worker/*'],
  });

  expect(files.length).toBeGreaterThan(5);
  for (const source of files) expect({}).toSatisfyContract({ imports: { deny } }, { source });
});
