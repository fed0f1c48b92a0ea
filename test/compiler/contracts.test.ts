import { expect, test } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { project, summary } from '../support/project.ts';

const files = {
  'host.ts': 'export interface Plugin { name: string; size(): number }',
  'plugins.ts': `export const good = { name: 'a', size: () => 1 };
    export const bad = { name: 'b', size: () => 'large', odd: true };
    export default () => ({ name: 'c', size: () => 1 });`,
};

test.each([
  [
    'types: ./host.ts\nvariables:\n  - { name: good, satisfies: Plugn }',
    /yml:3:\d+: .*`Plugn` in .\/host.ts.*`Plugin`/,
  ],
  ['types: ./host.ts\nvariables:\n  - { name: good, annotation: Plugn }', /yml:3:\d+: Cannot find the type `Plugn`/],
  ['variables:\n  - { name: good, satisfies: Plugin }', /yml:2:\d+: .*`Plugin`.*under `types`/],
  ['types:\n  - ./host.ts\n  - ./hots.ts\nsatisfies: Plugin', /yml:3:\d+: .*no types in `.\/hots.ts`/],
  ["satisfies: import('./host.ts').Plugn", /yml:1:\d+: .*no exported member 'Plugn'/],
])('%j is a ContractError at its line', async (contract, error) => {
  const { path } = project({ ...files, 'spymodel.yml': contract });
  const plugins = await import(path('plugins.ts'));

  expect(() => checkContract(plugins, path('spymodel.yml'))).toThrow(error);
});

test('each contract has its own `types`, also where one extends another or is an object', async () => {
  const { path } = project({
    ...files,
    'base/host.ts': 'export interface Plugin { odd: boolean }',
    'base/spymodel.yml': 'types: ./host.ts\nvariables: [{ name: good, satisfies: Plugin }]',
  });
  const contract = {
    extends: path('base/spymodel.yml'),
    types: './host.ts',
    variables: [{ name: 'bad', satisfies: 'Plugin' }],
  };

  const { violations } = checkContract(await import(path('plugins.ts')), contract);

  expect(violations.map(({ message }) => message)).toEqual([
    'good does not satisfy Plugin: `odd` is missing',
    'bad does not satisfy Plugin: in `size()`, string is not assignable to number',
  ]);
});

test('an export that is given in place of its module is judged by its own type', async () => {
  const { path } = project({ ...files, 'spymodel.yml': 'types: ./host.ts\nsatisfies: Plugin' });
  const plugins = await import(path('plugins.ts'));
  const check = (value) =>
    summary(checkContract(value, path('spymodel.yml'), { source: path('plugins.ts') }).violations);

  expect(check(plugins.good)).toEqual([]);
  expect(check(plugins.bad)).toEqual(['module.mismatch']);
});
