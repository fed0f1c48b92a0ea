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
  });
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
