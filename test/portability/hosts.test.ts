import { expect, test } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { summary } from '../support/project.ts';
import { check, found, on } from './portable.ts';

const sorts = { 'plugin.js': 'items.toSorted()' };
const SORTED = 'feature.missing Array.prototype.toSorted';
const listing = (...runtimes) => ({ portable: true, deployments: [{ systems: [{ runtimes }] }] });

test.each([
  ['no host', { portable: true }, 'needs a runtime'],
  ['a system without a runtime', { portable: true, deployments: [{ systems: [{ os: 'linux' }] }] }, 'needs a runtime'],
  ['only Python', listing({ interpreter: 'cpython' }), 'needs a runtime'],
  ['Electron', on({ electron: '>=30' }), 'not what electron has'],
  [
    'a runtime without a range',
    listing({ interpreter: 'bun' }),
    'allows bun *, and `portable` knows only bun 1.1.0 to',
  ],
  ['a range that starts below the table', on({ node: '>=16' }), 'knows only node 18.0.0 to'],
  ['a range that starts above the table', on({ node: '>=999' }), 'No release that `portable` knows is in node >=999'],
])('%s is unverifiable', (_, contract, words) => {
  expect(check({ 'plugin.js': '' }, contract)).toMatchObject([
    { code: 'feature.unverifiable', message: expect.stringContaining(words) },
  ]);
});

test('what the table does cover is checked all the same', () => {
  expect(found(sorts, on({ node: '>=16', electron: '*' }))).toEqual([
    'feature.unverifiable node',
    'feature.unverifiable electron',
    SORTED,
  ]);
});

test('a version without an interpreter means Node', () => {
  expect(found(sorts, listing({ version: '>=18' }))).toEqual([SORTED]);
});

test('the host that asks makes no difference', () => {
  expect(found(sorts, on({ node: '>=18' }), { host: { interpreter: 'bun', version: '1.3.0' } })).toEqual([SORTED]);
});

test.each([
  ['runtimes: { node: ">=18" }', 'portable: true', [SORTED]],
  ['portable: true', 'runtimes: { node: ">=18" }', [SORTED]],
  ['portable: true\nruntimes: { node: ">=16", deno: "*" }', 'runtimes: { node: ">=20" }', []],
  ['runtimes: { node: ">=20" }', 'portable: true\nruntimes: { node: ">=18" }', []],
  ['portable: true\nruntimes: { node: ">=18" }', 'portable: { assume: [Array.prototype.toSorted] }', []],
  ['portable: true\nruntimes: { node: ">=18" }', 'portable: false', [SORTED]],
])('a base with %j and an heir with %j allow the hosts that both do', (base, heir, expected) => {
  expect(found({ ...sorts, 'base.yml': base, 'heir.yml': `extends: ./base.yml\n${heir}` }, 'heir.yml')).toEqual(
    expected,
  );
});

test('a runtime whose `modules` name other files is no host of this one', () => {
  const contract = listing(
    { interpreter: 'node', version: '>=20', modules: [{ filename: 'on-node' }] },
    { interpreter: 'bun', version: '>=1.2', modules: [{ filename: 'on-*' }] },
  );

  expect(found({ 'on-bun.js': 'Bun.file()' }, contract)).toEqual([]);
  expect(found({ 'on-node.js': 'Bun.file()' }, contract)).toEqual(['feature.missing Bun']);
});

test('an object without a file is unverifiable', () => {
  expect(summary(checkContract({}, on({ node: '>=18' })).violations)).toEqual(['feature.unverifiable']);
});
