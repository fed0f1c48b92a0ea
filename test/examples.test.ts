import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { example, failures } from './support/project.ts';

describe('the plugin host', () => {
  test('passes under Vitest, and prints a real failure', async () => {
    const result = await example('plugin-host').vitest();

    expect(failures(result)).toEqual([]);
    expect(result.tests).toHaveLength(5);
    expect(result.output).toContain('drafts/ftp/index.ts breaks spymodel.yml in 3 places');
  });

  test('runs one shard of its plugins', async () => {
    const { tests } = await example('plugin-host').vitest([], { SHARD: '2/2' });

    expect(tests.map(({ title }) => title).filter((title) => title.startsWith('plugins/'))).toEqual([
      'plugins/env/index.ts',
    ]);
  });

  test('has current types, which the compiler holds its plugins to', async () => {
    const { spymodel, tsc, path } = example('plugin-host');

    expect((await spymodel(['types'])).stdout).toBe(fs.readFileSync(path('contract.d.ts'), 'utf8'));
    expect(await tsc()).toMatchObject({ output: '', status: 0 });
  });
});

test('the Jest example passes', async () => {
  const result = await example('jest').jest();

  expect(failures(result)).toEqual([]);
  expect(result.tests).toHaveLength(3);
});

test('the guarded framework calls its extension back, and refuses the broken one', async () => {
  const { node } = example('guarded-framework');

  expect(await node(['--import', 'spymodel/register', 'extension.js'])).toMatchObject({
    output: 'Greeter says: Hello, world!\n',
    status: 0,
  });
  const refused = await node(['--import', 'spymodel/register', 'broken-extension.js']);
  expect(refused).toMatchObject({ stdout: '', status: 1 });
  expect(refused.stderr).toContain('Greeter.greet does not exist');
});

test('the shop respects its boundaries until a file reaches into them', async () => {
  const { vitest, write } = example('shop');
  expect(failures(await vitest())).toEqual([]);

  write({
    'src/report.ts': "import { refund } from './payments/index.ts';\nimport { totalOf } from './orders/prices.ts';",
  });

  expect((await vitest()).tests[0].failure).toMatch(
    /boundary\.invalid +`refund` of payments.index.ts may be imported only by orders.returns[\s\S]*export\.invalid/,
  );
});
