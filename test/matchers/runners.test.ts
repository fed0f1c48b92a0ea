// One suite of users' tests, run by real Vitest and real Jest against the packed package.
import { describe, expect, test } from 'vitest';
import { babelConfig, failures, project } from '../support/project.ts';

const runners = {
  vitest: { from: 'vitest', mocker: 'vi', files: {} },
  jest: {
    from: '@jest/globals',
    mocker: 'jest',
    files: { 'package.json': { jest: { injectGlobals: false } }, 'babel.config.json': babelConfig },
  },
};

const fixtures = {
  'good.ts': 'export function run(task: string): void {}',
  'bad.ts': 'export function run(task: number): void {}',
  'untyped.js': 'export function run(task) {}',
  'throws.ts': 'throw new Error("no database");',
  'thenable.ts': 'export function then() { globalThis.touched = true; }',
  'factory.ts': 'export default { run(task: string) {} };',
  'spymodel.yml': 'functions: [{ name: run, arguments: [{ name: task, annotation: string }] }]',
  'hosts.yml':
    '{ functions: [absent], deployments: [{ systems: [{ os: linux, runtimes: [{ modules: [{ functions: [run] }] }] }] }] }',
  'app/core/index.ts': '/** @boundary */',
  'app/intruder.ts': "import './core';",
  'broken.yml': 'functons: [run]',
};

describe.each(Object.entries(runners))('%s', (name, { from, mocker, files }) => {
  const header = `import { expect, test, ${mocker} } from '${from}';\nimport { describeContract } from 'spymodel/${name}';\nimport 'spymodel/${name}';\n`;
  const run = (tests, more = {}) => project({ ...files, ...fixtures, ...more, 'user.test.ts': header + tests })[name]();

  test('the matchers work in every form', async () => {
    const result = await run(`
      import { ContractError } from 'spymodel';
      import * as bad from './bad';
      import factory from './factory';
      import * as good from './good';
      import * as untyped from './untyped.js';
      const linux = { host: { os: 'linux' } };

      test('plain and negated', () => {
        expect(good).toSatisfyContract('spymodel.yml');
        expect(bad).not.toSatisfyContract('spymodel.yml');
        expect(() => expect(good).not.toSatisfyContract('spymodel.yml')).toThrow('good.ts satisfies spymodel.yml, and was expected not to');
      });
      test('resolves', async () => {
        await expect(import('./good')).resolves.toSatisfyContract('spymodel.yml');
        await expect(import('./bad')).resolves.not.toSatisfyContract('spymodel.yml');
      });
      test('asymmetric', () => {
        expect({ good, bad }).toEqual({ good: expect.toSatisfyContract('spymodel.yml'), bad: expect.not.toSatisfyContract('spymodel.yml') });
        expect([untyped]).not.toEqual([expect.not.toSatisfyContract('spymodel.yml')]);
      });
      test('a path or URL is imported', async () => {
        await expect('./good').toSatisfyContract('spymodel.yml');
        await expect(require('node:url').pathToFileURL('bad.ts')).not.toSatisfyContract('spymodel.yml');
        await expect(expect('./throws.ts').toSatisfyContract('spymodel.yml')).rejects.toThrow('could not be loaded: no database');
        expect(() => expect('./gone').not.toSatisfyContract('spymodel.yml')).toThrow('Cannot find the module');
      });
      test('a module that exports then', async () => {
        await expect(expect('./thenable.ts').toSatisfyContract('spymodel.yml')).rejects.toThrow('exports \`then\`');
        expect(globalThis.touched).toBeUndefined();
      });
      test('one export of a file', () => {
        expect(factory).toSatisfyContract('spymodel.yml');
      });
      test('toRunOnRuntime', () => {
        expect(good).toRunOnRuntime('hosts.yml', linux);
        expect({}).not.toRunOnRuntime('hosts.yml', linux);
        expect(good).not.toRunOnRuntime('hosts.yml', { host: { os: 'macos' } });
        expect(() => expect(good).not.toRunOnRuntime('spymodel.yml')).toThrow('this contract has none');
      });
      test('toRespectBoundaries', () => {
        expect('app').toRespectBoundaries({ exclude: 'intruder.ts' });
        expect('app').not.toRespectBoundaries();
        expect(() => expect('app').toRespectBoundaries()).toThrow('app/intruder.ts:1:1, rule at app/core/index.ts:1');
        expect(() => expect('app/core').not.toRespectBoundaries({ path: [] })).toThrow('Did you mean \`paths\`?');
        expect(() => expect('gone').not.toRespectBoundaries()).toThrow('not a folder');
      });
      test('negation cannot pass by accident', () => {
        expect(() => expect(bad).not.toSatisfyContract('broken.yml')).toThrow(ContractError);
        expect(() => expect(bad).not.toSatisfyContract('gone.yml')).toThrow('Cannot find the contract');
        expect(() => expect(import('./bad')).not.toSatisfyContract('spymodel.yml')).toThrow('Is an \`await\` missing');
        expect(() => expect(undefined).not.toSatisfyContract('spymodel.yml')).toThrow('Received undefined');
        expect(() => expect(bad).not.toSatisfyContract('spymodel.yml', { hosts: {} })).toThrow('Did you mean \`host\`?');
        expect(() => expect(untyped).not.toSatisfyContract('spymodel.yml')).toThrow('only what cannot be verified');
      });`);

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
    const result = await run(`
      import { checkContract } from 'spymodel';
      ${mocker}.mock('./good', () => ({ run: (job) => job }));
      ${mocker}.mock('./bad');
      test('factory', async () => {
        const { violations } = checkContract(await import('./good'), 'spymodel.yml');
        expect(violations.map(({ code }) => code)).toEqual(['argument.mismatch', 'argument.unverifiable']);
        expect(violations[1].message).toContain('mock');
      });
      test('automock', async () => {
        const { violations } = checkContract(await import('./bad'), 'spymodel.yml');
        expect(violations.map(({ code }) => code)).toEqual(['argument.unverifiable']);
        expect(violations[0].message).toContain('mock');
      });
      test('after resetModules', async () => {
        interface ShiftsTheLines {
          a: 1;
        }
        const first = await import('./factory');
        const other = await import('./untyped.js');
        ${mocker}.resetModules();
        expect(first).toSatisfyContract({ filename: 'factory.ts' });
        expect(other).toSatisfyContract({ filename: 'untyped.js' });
        expect(await import('./factory')).toSatisfyContract({ filename: 'factory.ts' });
      });`);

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
