import { expect, test } from 'vitest';
import { project } from '../support/project.ts';

const range = (count) => Array.from({ length: count }, (_, index) => index);
const doubling = (step) =>
  `x-0: &a0 { k: v }\n${range(40)
    .map((n) => `x-${n + 1}: &a${n + 1} ${step(`*a${n}`)}`)
    .join('\n')}\nfunctions: [f]`;

async function load(files) {
  const { node } = project({
    ...files,
    'load.js': `import { checkContract } from 'spymodel';
      try { console.log(checkContract({ f() {} }, 'spymodel.yml', { source: 'plugin.ts' }).violations[0]?.message ?? 'holds'); }
      catch (error) { console.log(error.name, error.message); }`,
    'plugin.ts': files['plugin.ts'] ?? '',
  });
  return (await node(['--max-old-space-size=256', 'load.js'])).output;
}

test.each([
  ['a file over 4 MiB', `functions: [f]\n#${'x'.repeat(4 * 2 ** 20)}`, 'limit of 4 MiB'],
  ['nested brackets', `variables: ${'['.repeat(1_000_000)}`, 'limit of 64 levels'],
  ['nested lists', `variables:\n${'- '.repeat(50_000)}a`, 'limit of 64 levels'],
  [
    'nesting through aliases',
    `x-0: &a0 1\n${range(100)
      .map((n) => `x-${n + 1}: &a${n + 1} [*a${n}]`)
      .join('\n')}`,
    'limit of 64 levels',
  ],
  ['two million entries', `functions: [${'f,'.repeat(2_000_000)}]`, 'limit of 100,000 nodes'],
  ['a million empty entries', `functions:\n${'-\n'.repeat(1_000_000)}`, 'limit of 100,000 nodes'],
  [
    'many keys',
    `variables:\n${range(150_000)
      .map((n) => `  k${n}: 1`)
      .join('\n')}`,
    'limit of 100,000 nodes',
  ],
  ['four million blank lines', `functions: [f]${'\n'.repeat(4_000_000)}`, 'limit of 1,000,000 tokens'],
  ['a file of stray brackets', `a: b\n${']\n'.repeat(400_000)}`, 'Invalid YAML'],
  ['a file of stray anchors', `a: ${'&a '.repeat(400_000)}b`, 'Invalid YAML'],
  ['aliases that double', doubling((alias) => `[${alias}, ${alias}]`), 'limit of 100,000 nodes'],
  ['merges that double', doubling((alias) => `{ <<: [${alias}, ${alias}] }`), 'limit of 100,000 nodes'],
  [
    'a deep type',
    `variables: [{ name: f, annotation: "${'('.repeat(900)}a${')'.repeat(900)}" }]`,
    'limit of 64 levels',
  ],
  [
    'an endless type',
    `variables: [{ name: f, annotation: "${'keyof '.repeat(100_000)}a" }]`,
    'limit of 2000 characters',
  ],
])('%s is refused under a 256 MiB heap', async (_, contract, limit) => {
  const output = await load({ 'spymodel.yml': contract });

  expect(output).toMatch(/^ContractError spymodel\.yml/);
  expect(output).toContain(limit);
});

test('a chain of extends has a limit too', async () => {
  const chain = Object.fromEntries(range(100).map((n) => [`${n}.yml`, `extends: ./${n + 1}.yml`]));

  expect(await load({ ...chain, 'spymodel.yml': 'extends: ./0.yml' })).toMatch(/^ContractError .*limit of 64 levels/);
});

test('a contract just inside the limits loads', async () => {
  const entries = range(33_000).map((n) => `  - { name: f${n}, optional: true }`);

  expect(await load({ 'spymodel.yml': `functions:\n${entries.join('\n')}` })).toBe('holds\n');
});

test('a source file over 32 MiB is refused where the contract needs it', async () => {
  const output = await load({
    'spymodel.yml': 'functions: [{ name: f, return_annotation: void }]',
    'plugin.ts': `export function f(): void {}\n//${'x'.repeat(32 * 2 ** 20)}`,
  });

  expect(output).toMatch(/^ContractError plugin\.ts: .*limit of 32 MiB/);
});
