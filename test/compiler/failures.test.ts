import { describe, expect, test } from 'vitest';
import { installed, project } from '../support/project.ts';
import { checksIn, FILES, PRELUDE } from './failures.ts';

const installedAs = (version, main) => ({
  'node_modules/typescript/package.json': { name: 'typescript', version, main: 'index.js' },
  'node_modules/typescript/index.js': main,
});

async function checkTwice(files, env) {
  const result = await project({ ...FILES, ...files, 'run.js': `${PRELUDE} check(); check();` }).node(['run.js'], env);
  expect(result).toMatchObject({ status: 0, stderr: '' });
  return checksIn(result);
}

describe('a compiler that', () => {
  test.each([
    ['throws', "throw new Error('out of order');", 'the compiler failed: out of order'],
    ['exits', 'process.exit(3);', 'the compiler failed: it exited'],
    ['hangs', 'for (;;);', 'the compiler did not answer in 2 s'],
    ['is something else', 'module.exports = {};', 'the compiler failed'],
  ])('%s leaves the type unverifiable, and the process free to end', async (_, main, message) => {
    const checks = await checkTwice(installedAs('6.0.0', main), { SPYMODEL_COMPILER_TIMEOUT: '2' });

    expect(checks).toEqual([expect.stringMatching(`^return.unverifiable .*${message}`), checks[0]]);
  });

  test.each(['4.9.5', '5.3.3', '7.0.2'])('is of version %s is not loaded, and the fix names it', async (version) => {
    const [check] = await checkTwice(installedAs(version, "console.error('loaded');"));

    expect(check).toMatch(/^return.unverifiable .*Install typescript 5.4 to 6, or 7.1 or later/);
    expect(check).toContain(version);
  });
});

test('an asker that is woken before the reply waits on', async () => {
  const main = `const { cells } = require('node:worker_threads').workerData;
    while (Atomics.notify(cells, 0) === 0);
    module.exports = require(${JSON.stringify(installed('typescript'))});`;

  expect(await checkTwice(installedAs('6.0.0', main))).toEqual(['', '']);
});

test('a check that syntax settles does not load the compiler', async () => {
  const { spymodel } = project({
    ...installedAs('6.0.0', "require('node:fs').writeSync(2, 'loaded');"),
    'host.ts': "export type { Context } from './context';",
    'context.ts': 'export interface Context { id: string }',
    'right.ts': "import type { Context as C } from './host'; export const f = (c: C): Promise<C[]> => [c];",
    'wrong.ts': "import type { Context } from './context'; export const f = (c: Context): number => 1;",
    'spymodel.yml': `types: ./host.ts
functions: [{ name: f, arguments: [{ annotation: Context }], return_annotation: 'Promise<Context[]>' }]`,
  });

  const { output } = await spymodel(['right.ts', 'wrong.ts']);

  expect(output).not.toMatch(/loaded|unverifiable|right.ts breaks/);
  expect(output).toContain('return.mismatch');
});
