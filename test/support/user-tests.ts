// Tests as a user would write them, for real runners to run beside `fixtures`.

export const fixtures = {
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

export const everyForm = `
  import { pathToFileURL } from 'node:url';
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
    // Bun alone waits for an asymmetric matcher.
    const refusal = process.versions.bun ? 'toEqual' : 'cannot wait for a module to load';
    expect(() => expect(['./good.ts']).toEqual([expect.not.toSatisfyContract('spymodel.yml')])).toThrow(refusal);
    expect(() => expect([pathToFileURL('bad.ts')]).toEqual([expect.toSatisfyContract('spymodel.yml')])).toThrow(refusal);
    // The untyped module may start the compiler.
  }, 60_000);
  test('a path or URL is imported', async () => {
    await expect('./good').toSatisfyContract('spymodel.yml');
    await expect(pathToFileURL('bad.ts')).not.toSatisfyContract('spymodel.yml');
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
  });`;

export const mocking = (mocker) => `
  import { checkContract } from 'spymodel';
  ${mocker}.mock('./good', () => ({ run: (job) => job }));
  ${mocker}.mock('./bad');
  test('factory', async () => {
    const { violations } = checkContract(await import('./good'), 'spymodel.yml');
    expect(violations.map(({ code }) => code)).toEqual(['argument.mismatch', 'argument.unverifiable']);
    expect(violations[1].message).toContain('mock');
  });
  test('a path means the real file', () => expect('./good').toSatisfyContract('spymodel.yml'));
  test('a path gives the instance that an import gives', async () => {
    const { importChecked } = await import('spymodel');
    expect((await importChecked('./factory', { variables: ['default'] })).default).toBe((await import('./factory')).default);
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
  });`;

export const onRuntimes = (on) => `
  import fs from 'node:fs';
  const on = { on: '${on}' };
  const slow = (title, body) => test(title, body, 100_000);
  const failureOf = (assertion) => assertion.then(() => '', (error) => error.message);

  describeContract('good.ts', 'spymodel.yml', on);
  slow('a violation says which host it is from', async () => {
    expect(await failureOf(expect('./bad').toSatisfyContract('spymodel.yml', on))).toMatch(/is number, not string\\s+on ${on} \\d/);
    await expect('./bad').not.toSatisfyContract('spymodel.yml', on);
  });
  slow('toRunOnRuntime proves that the module loads', async () => {
    await expect('./bad').toRunOnRuntime('spymodel.yml', on);
    expect(await failureOf(expect('./throws').toRunOnRuntime('spymodel.yml', on))).toContain('no database');
    expect(await failureOf(expect('./good').not.toRunOnRuntime('spymodel.yml', { on: '${on}@999' }))).toContain('is not installed');
  });
  slow('modules share one process, until one of them is edited', async () => {
    const pidOf = async (name, more = '') => {
      fs.writeFileSync(name, 'export const pid = process.pid;' + more);
      const messages = { 'variable.mismatch': 'pid {actual};' };
      const failure = await failureOf(expect(name).toSatisfyContract({ variables: { pid: 0 } }, { ...on, messages }));
      return Number(/pid (\\d+);/.exec(failure)[1]);
    };
    const first = await pidOf('a.mjs');
    expect(first).not.toBe(process.pid);
    expect(await pidOf('b.mjs')).toBe(first);
    expect(await pidOf('a.mjs', '// edited')).not.toBe(first);
  });
  slow('a contract in code, the environment and its secrets reach the runtime', async () => {
    fs.writeFileSync('values.mjs', 'console.log(process.env.TOKEN); export const a = 1n, b = NaN, c = process.env.TOKEN;');
    process.env.TOKEN = 'tok-' + '51x' + 'q';
    const deployments = [{ systems: [{ environment: { secrets: ['TOKEN'] } }] }];
    await expect('./values.mjs').toSatisfyContract({ variables: { a: 1n, b: NaN }, deployments }, on);
    expect(await failureOf(expect('./values.mjs').toSatisfyContract({ variables: { c: '' }, deployments }, on))).toContain('[secret]');
  });
  slow('what cannot cross to another process is an error', async () => {
    expect(() => expect({}).not.toRunOnRuntime('hosts.yml', on)).toThrow("needs the module's path");
    expect(() => expect('./good').not.toSatisfyContract('spymodel.yml', { ...on, instances: {} })).toThrow('cannot reach');
  });`;

/** A Vitest project whose tests pass if `describeContract` runs each plugin once, in its own test, as the real file. */
export function fetchingAhead({ isHidden = false, isAhead = true } = {}) {
  const plugin = (name) => `globalThis.ran.push('${name}'); export function run(task: string) {}`;
  return {
    'spymodel.yml': fixtures['spymodel.yml'],
    'plugins/a.ts': plugin('a'),
    'plugins/b (1).ts': plugin('b'),
    'plugins/c.ts': `import './d.ts'; ${plugin('c')}`,
    'plugins/d.ts': plugin('d'),
    'plugins/mocked.ts': plugin('real'),
    'check.test.ts': `import { afterEach, expect, test, vi } from 'vitest';
      import { describeContract } from 'spymodel/vitest';
      vi.mock('./plugins/mocked.ts', () => ({ run: 'mock' }));
      const { importActual } = vi;
      let slowLoads = 0;
      vi.importActual = (file) => (slowLoads++, importActual(file));
      if (${isHidden}) {
        // Vitest's own importActual keeps the real mocker.
        const real = globalThis.__vitest_mocker__;
        const shown = (_, key) => (key === 'moduleRunner' ? undefined : (real[key]?.bind?.(real) ?? real[key]));
        globalThis.__vitest_mocker__ = new Proxy({}, { get: shown });
      }
      globalThis.ran = [];
      afterEach(() => void ran.push('|'));
      describeContract('plugins/*.ts', 'spymodel.yml');
      test('each ran once, in its turn', async () => {
        await import('./plugins/a.ts');
        expect(ran.join('')).toBe('a|b|dc||real|');
        expect(slowLoads).toBe(${isAhead ? 1 : 5});
        expect((await import('./plugins/mocked.ts')).run).toBe('mock');
      });`,
  };
}
