import { describe, expect, test } from 'vitest';
import { assertContract, ContractError, ContractViolationError, checkContract } from '../../src/index.ts';
import { project, summary } from '../support/project.ts';

describe('instances', () => {
  class Job {
    id = Number('7');
    run = [() => {}].pop();
  }
  const entry = { name: 'Job', attributes: [{ name: 'id', value: 7 }], methods: ['run'] };

  test('supply what the source cannot show', () => {
    expect(summary(checkContract({ Job }, { classes: [entry] }).violations)).toEqual([
      'attribute.unverifiable Job.id',
      'method.unverifiable Job.run',
    ]);
    expect(checkContract({ Job }, { classes: [entry] }, { instances: { Job: new Job() } }).ok).toBe(true);
  });

  test('are believed over the source', () => {
    const instances = { Job: Object.assign(new Job(), { id: 8, run: undefined }) };

    expect(summary(checkContract({ Job }, { classes: [entry] }, { instances }).violations)).toEqual([
      'attribute.mismatch Job.id',
      'method.missing Job.run',
    ]);
  });
});

describe('source', () => {
  const contract = {
    filename: 'plugin',
    functions: [{ name: 'run', return_annotation: 'void' }],
    variables: [{ name: '<basename>', optional: true }],
  };

  test('is asked for where the file cannot be found', () => {
    const { violations } = checkContract({ run() {} }, contract);

    expect(summary(violations)).toEqual([
      'filename.unverifiable',
      'return.unverifiable run',
      'variable.unverifiable <basename>',
    ]);
    for (const { fix } of violations) expect(fix).toContain('`source` option');
  });

  test('gives a copy or a default export its declarations', async () => {
    const { path } = project({
      'plugin.ts': 'export function run(): void {}',
      'main/plugin.ts': 'export default { run(): void {} };',
    });

    expect(checkContract({ ...(await import(path('plugin.ts'))) }, contract, { source: path('plugin.ts') }).ok).toBe(
      true,
    );
    expect(
      checkContract((await import(path('main/plugin.ts'))).default, contract, { source: path('main/plugin.ts') }).ok,
    ).toBe(true);
  });

  test('that does not parse is reported at its mistake', () => {
    const { path } = project({ 'plugin.ts': '\nexport function (' });

    expect(checkContract({ run() {} }, contract, { source: path('plugin.ts') }).violations).toMatchObject([
      { code: 'return.unverifiable', message: expect.stringContaining('does not parse'), location: { line: 2 } },
    ]);
  });
});

test('messages replace the wording by code', () => {
  const messages = {
    'variable.mismatch': '{path} vaut {actual} au lieu de {expected}',
    'function.missing': ({ path }) => ({ message: `${path} manque`, fix: 'Ajoutez-la.' }),
  };

  const { violations } = checkContract(
    { a: '{path}' },
    { variables: { a: 2 }, functions: ['f'], classes: ['C'] },
    { messages },
  );

  expect(violations.map(({ message, fix }) => [message, fix])).toEqual([
    ["a vaut '{path}' au lieu de 2", 'Set it to 2.'],
    ['f manque', 'Ajoutez-la.'],
    ['C does not exist', 'Export a class as `C`.'],
  ]);
});

test('without overrides, the host is this machine', () => {
  const system = { os: process.platform, environment: { variables: ['VITEST'] } };
  const on = (interpreter) => ({
    deployments: [
      { arch: process.arch, systems: [{ ...system, runtimes: [{ interpreter, version: process.version }] }] },
    ],
  });
  const libc = (names) => checkContract({}, { deployments: [{ systems: [{ libc: names }] }] }).ok;

  expect(checkContract({}, on('node')).ok).toBe(true);
  expect(summary(checkContract({}, on('bun')).violations)).toEqual(['runtime.invalid']);
  expect([libc('glibc'), libc('musl')].filter(Boolean)).toHaveLength(process.platform === 'linux' ? 1 : 0);
});

test.each([
  [{ sorce: 'x' }, 'Unknown option `sorce`. Did you mean `source`?'],
  [{ source: 'gone.ts' }, 'Cannot find the `source` file `gone.ts`'],
  [{ source: 1 }, 'Option `source` must be a path or a file URL'],
  [{ host: { platform: 'linux' } }, 'Unknown option `host.platform`'],
  [{ host: { os: 'linxu' } }, 'Option `host.os`: Unknown operating system `linxu`. Did you mean `linux`?'],
  [{ host: { version: 'latest' } }, 'is not a version'],
  [{ instances: { A: 1 } }, 'must map class names to objects'],
  [{ messages: { 'function.mising': 'x' } }, 'Did you mean `function.missing`?'],
  ['spymodel.yml', 'The options must be an object'],
])('the options %j are refused', (options, cause) => {
  const check = () => checkContract({}, { functions: ['f'] }, options);

  expect(check).toThrow(ContractError);
  expect(check).toThrow(cause);
});

test('assertContract returns the module or throws its violations', () => {
  const module = { run() {} };

  expect(assertContract(module, { functions: ['run'] })).toBe(module);
  expect(() => assertContract(module, { functions: ['stop'] })).toThrow(ContractViolationError);
  expect(() => assertContract(module, { functions: ['stop'] })).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('stop does not exist'),
      violations: [expect.objectContaining({ path: 'stop' })],
    }),
  );
});

test('errors of the ESM and CommonJS builds are one class', async () => {
  const { output } = await project({
    'both.cjs': `import('spymodel').then(({ ContractError, ContractViolationError }) => {
      try { require('spymodel').defineContract({}); } catch (error) { console.log(error instanceof ContractError, error instanceof ContractViolationError); }
    });`,
  }).node(['both.cjs']);

  expect(output).toBe('true false\n');
});

test('a module that is itself a revoked proxy is unverifiable', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();

  const { violations } = checkContract(proxy, { version: '1', functions: ['run'] });

  expect(summary(violations).sort()).toEqual(['module.unverifiable', 'version.unverifiable']);
});
