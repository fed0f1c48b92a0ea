// One suite of users' tests, run by real Vitest and real Jest against the packed package.
import { describe, expect, test } from 'vitest';
import { babelConfig, failures, project } from '../support/project.ts';
import { everyForm, fetchingAhead, fixtures, mocking } from '../support/user-tests.ts';

const runners = {
  vitest: { from: 'vitest', mocker: 'vi', files: {} },
  jest: {
    from: '@jest/globals',
    mocker: 'jest',
    files: { 'package.json': { jest: { injectGlobals: false } }, 'babel.config.json': babelConfig },
  },
};

describe.each(Object.entries(runners))('%s', (name, { from, mocker, files }) => {
  const header = `import { expect, test, ${mocker} } from '${from}';\nimport { describeContract } from 'spymodel/${name}';\nimport 'spymodel/${name}';\n`;
  const run = (tests, more = {}) => project({ ...files, ...fixtures, ...more, 'user.test.ts': header + tests })[name]();

  test('the matchers work in every form', async () => {
    const result = await run(everyForm);

    expect(failures(result)).toEqual([]);
    expect(result.tests).toHaveLength(9);
  });

  test('a failure is shown once, and the same in each runner', async () => {
    const { tests, output } = await run(
      `test('fails', async () => expect(await import('./bad')).toSatisfyContract('spymodel.yml'));`,
    );

    expect(tests[0].failure).toContain(
      [
        'bad.ts breaks spymodel.yml in 1 place',
        '',
        '- Contract',
        '+ Module',
        '',
        '- function run(task: string)',
        '+ function run(task: number)',
        '',
        'argument.mismatch  run: `task` is number, not string',
        '  bad.ts:1:21, required at spymodel.yml:1',
        '  Declare `task` as string.',
      ].join('\n'),
    );
    expect(output).not.toContain('- Expected');
  });

  test('a mock is judged by what it is, not by the file that it replaces', async () => {
    const result = await run(mocking(mocker));

    expect(failures(result)).toEqual([]);
  });

  test('describeContract makes one sorted test a file, and each fails alone', async () => {
    const plugins = {
      'plugins/b/index.ts': fixtures['bad.ts'],
      'plugins/a/index.ts': fixtures['good.ts'],
      'plugins/c/index.ts': fixtures['throws.ts'],
      'plugins/d/index.ts': fixtures['good.ts'],
      'plugins/d/index.d.ts': '',
      'plugins/d/node_modules/x/index.ts': '',
      'plugins/d/index.test-d.ts': '',
      'plugins/skipped/index.ts': '',
    };
    const { tests } = await run(
      `describeContract('plugins/**/*.ts', 'spymodel.yml', { ignore: ['**/skipped/**'] });
       describeContract('*/index.ts', (file) => (file.includes('skipped') ? { exact: true } : 'spymodel.yml'), { cwd: 'plugins', shard: '1/4' });
       describeContract('good.ts', 'spymodel.yml', { shard: '2/2' });
       describeContract(['good.ts', 'plugns/*.ts'], 'broken.yml');`,
      plugins,
    );

    expect(tests.map(({ title, status }) => `${status.replace('pending', 'skipped')} ${title}`)).toEqual([
      'passed plugins/a/index.ts',
      'failed plugins/b/index.ts',
      'failed plugins/c/index.ts',
      'passed plugins/d/index.ts',
      'passed a/index.ts',
      'passed skipped/index.ts',
      'skipped shard 2/2 has none of the 1 files',
      'failed plugns/*.ts matches a file',
      'failed good.ts',
    ]);
    expect(tests[2].failure).toContain('module.unverifiable  The module could not be loaded: no database');
    expect(tests.at(-1).failure).toContain('broken.yml:1:1: Unknown key');
  });

  test('a path waits for a promise from call', async () => {
    const result = await run(
      `const contract = { functions: [{ name: 'default', call: [], returns: { functions: ['handle'] } }] };
       describeContract('makes.ts', contract);
       test('importChecked', async () => void (await (await import('spymodel')).importChecked('./makes.ts', contract)));
       test('once for each check', () => expect(globalThis.calls).toBe(2));
       test('within the limit', () => expect(expect('./never.ts').toSatisfyContract(contract, { timeout: 0.05 })).rejects.toThrow('function.unverifiable'));`,
      {
        'makes.ts':
          'export default async () => { globalThis.calls = (globalThis.calls ?? 0) + 1; return { handle() {} }; };',
        'never.ts': 'export default () => new Promise(() => {});',
      },
    );

    expect(failures(result)).toEqual([]);
  });

  test('a path may name a package that is only an ES module', async () => {
    const result = await run(`describeContract('node_modules/modern/plugin.*', 'spymodel.yml');`, {
      'node_modules/modern/package.json': { name: 'modern', type: 'module' },
      'node_modules/modern/plugin.js': "export { run } from './plugin.mjs';",
      'node_modules/modern/plugin.mjs': '/** @param {string} task */\nexport function run(task) {}',
    });

    expect(result.tests.map(({ status, failure }) => failure ?? status)).toEqual(['passed', 'passed']);
  });

  test('the matchers can be registered by hand', async () => {
    const result = await project({
      ...files,
      ...fixtures,
      'user.test.ts': `import { expect, test } from '${from}';
        import * as matchers from 'spymodel/matchers';
        test('by hand', async () => {
          expect('toSatisfyContract' in expect).toBe(false);
          expect.extend(matchers);
          await expect('./good.ts').toSatisfyContract('spymodel.yml');
          expect(await import('./bad')).not.toSatisfyContract('spymodel.yml');
        });`,
    })[name]();

    expect(failures(result)).toEqual([]);
  });

  test('the entry works as a setup file', async () => {
    const setup = {
      vitest: { 'vitest.config.js': "export default { test: { setupFiles: ['spymodel/vitest'] } };" },
      jest: { 'package.json': { jest: { setupFilesAfterEnv: ['spymodel/jest'] } } },
    };
    const tests = `import { expect, test } from '${from}';
      test('set up', async () => expect(await import('./good')).toSatisfyContract('spymodel.yml'));`;

    expect(failures(await project({ ...files, ...fixtures, ...setup[name], 'user.test.ts': tests })[name]())).toEqual(
      [],
    );
  });
});

test('expect.soft reports every module', async () => {
  const { output } = await project({
    ...fixtures,
    'user.test.ts': `import { expect, test } from 'vitest';
      import 'spymodel/vitest';
      test('soft', async () => {
        expect.soft(await import('./bad')).toSatisfyContract('spymodel.yml');
        await expect.soft('./untyped.js').toSatisfyContract('spymodel.yml');
      });`,
  }).vitest();

  expect(output).toContain('bad.ts breaks spymodel.yml');
  expect(output).toContain('untyped.js cannot be checked against spymodel.yml');
});

test('in Vitest describeContract fetches plugins ahead, and runs none before its test', async () => {
  const { vitest } = project(fetchingAhead());

  expect(failures(await vitest())).toEqual([]);
  expect((await vitest(['-t', 'a.ts'])).status).toBe(0);
});

test("Jest's set-up file loads no engine, and a test's mocks do not reach the one that comes later", async () => {
  const result = await project({
    'package.json': { jest: { setupFilesAfterEnv: ['spymodel/jest'], transform: {} } },
    'spymodel.yml':
      '{ filename: plugin.js, deployments: [{ systems: [{ environment: { variables: [SET_BY_TEST] } }] }] }',
    'plugin.js': 'exports.a = 1;',
    'unused.test.js': `test('unused', () => {
      const loaded = Object.keys(require.cache).filter((file) => /spymodel.dist/.test(file));
      expect(loaded.reduce((sum, file) => sum + require('fs').statSync(file).size, 0)).toBeLessThan(20_000);
    });`,
    'mocks.test.js': `jest.mock('fs'); jest.mock('path', () => ({})); jest.useFakeTimers();
      test('mocks', () => {
        const plugin = require('./plugin.js');
        process.env.SET_BY_TEST = '1';
        [plugin].forEach((handedOn) => expect(handedOn).toSatisfyContract('spymodel.yml'));
        expect(() => expect(plugin).toSatisfyContract('gone.yml')).toThrow(Error);
      });`,
  }).jest();

  expect(failures(result)).toEqual([]);
});

test("a contract that one of Jest's files has read is validated again in the next if it has changed", async () => {
  const suite = `test('plugin', () => {
    const check = (contract) => {
      require('fs').writeFileSync('spymodel.yml', contract);
      expect(require('./plugin.js')).toSatisfyContract('spymodel.yml');
    };
    expect(() => check('variabels: [{ name: a }]')).toThrow('Unknown key');
    check('{ x-note: 1, variables: [{ name: a }] }');
  });`;
  const result = await project({
    'package.json': { jest: { setupFilesAfterEnv: ['spymodel/jest'], transform: {} } },
    'plugin.js': 'exports.a = 1;',
    'a.test.js': suite,
    'b.test.js': suite,
  }).jest(['--runInBand']);

  expect(result.tests.map(({ status }) => status)).toEqual(['passed', 'passed']);
});
