import { expect, inject, test } from 'vitest';
import { npm } from '../support/install.ts';
import { run } from '../support/run.ts';
import { binOf, emptyFolder, projectIn } from './workspaces.ts';

const usage = `
  expect({}).toSatisfyContract('spymodel.yml', { host: { os: 'linux' } });
  expect({}).not.toRunOnRuntime({ deployments: [{ arch: 'x64' }] });
  expect('src').toRespectBoundaries({ ignoreTypes: true });
  expect([{}]).toEqual([expect.toSatisfyContract('spymodel.yml'), expect.not.toRunOnRuntime('spymodel.yml')]);
  export const later = async () => {
    await expect('./plugin.js').toSatisfyContract('spymodel.yml');
    await expect(Promise.resolve({})).resolves.toSatisfyContract('spymodel.yml');
  };
  describeContract(['*.ts'], (file) => file + '.yml', { shard: '1/2' });
  // @ts-expect-error a contract is no number
  expect({}).toSatisfyContract(1);
  // @ts-expect-error an unknown option
  expect({}).toSatisfyContract('spymodel.yml', { hosts: {} });
  expect.extend(matchers);`;

const importsFor = (from, entry) => `${from.startsWith('@types') ? '' : `import { expect } from '${from}';`}
  import * as matchers from 'spymodel/matchers'; import { describeContract } from 'spymodel/${entry}';`;
const tsconfigFor = (types) => ({
  compilerOptions: { strict: true, module: 'nodenext', target: 'esnext', noEmit: true, types: ['node', ...types] },
});

const config =
  "import { defineConfig } from 'vitest/config'; import spymodel from 'spymodel/vite'; export default defineConfig({ plugins: [spymodel()] });";

test.each([
  ...['vitest3', 'vitest4', 'vitest5'].map((workspace) => [
    workspace,
    'vitest',
    'vitest',
    ['ts'],
    [],
    { 'vitest.config.ts': config },
  ]),
  ...['jest29', 'jest30'].map((workspace) => [workspace, '@types/jest', 'jest', ['mts', 'cts'], ['jest'], {}]),
  ['runtimes', 'bun:test', 'bun', ['ts'], ['bun-types/test'], {}],
])(
  'the matchers compile in %s with %s, with skipLibCheck off',
  async (workspace, from, entry, extensions, types, files) => {
    for (const extension of extensions) {
      const { tool } = projectIn(workspace, {
        [`usage.${extension}`]: importsFor(from, entry) + usage,
        'tsconfig.json': tsconfigFor(types),
        ...files,
      });

      expect(await tool('typescript', [], {}, 'tsc')).toMatchObject({ output: '', status: 0 });
    }
  },
);

// These types merge into the package `expect`, of which the shared install above holds several copies.
test.each([29, 30])('the matchers compile with @jest/globals %i, with skipLibCheck off', async (version) => {
  const text = importsFor('@jest/globals', 'jest') + usage;
  const dir = emptyFolder({
    'package.json': {},
    'esm.mts': text,
    'commonjs.cts': text,
    'tsconfig.json': tsconfigFor([]),
  });
  npm(`install "${inject('tarball')}" @jest/globals@${version} @types/node@22`, dir);

  expect(await run(process.execPath, [binOf('.', 'typescript', 'tsc')], { cwd: dir })).toMatchObject({
    output: '',
    status: 0,
  });
});
