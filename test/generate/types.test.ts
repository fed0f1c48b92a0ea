import { expect, test } from 'vitest';
import { project } from '../support/project.ts';

const contract = `
extends: ./base.yml
variables:
  - { name: engine, value: docker, description: "Ends a comment */ here" }
  - { name: meta, variables: [{ name: type, enum: [a, b] }, { name: tags, each: { annotation: str } }, { name: docs, optional: true, annotation: dict }] }
  - { name: two words, optional: true, annotation: 'list[int]' }
  - <basename>
functions:
  - { name: load, async: true, arguments: [{ name: url, annotation: str }, { name: class, annotation: object }] }
  - { name: create, max_arguments: 1, arguments: [{ name: context, annotation: Context }], return_annotation: 'Optional[bool]' }
  - { name: isId, optional: true, return_annotation: value is string }
classes:
  - name: Store
    attributes: [{ name: kind, type: class, annotation: string }, { name: size, annotation: number }]
    methods: [{ name: constructor, arguments: [{ annotation: string }] }, { name: get, return_annotation: string }]
`;

const good = {
  engine: "export const engine = 'docker';",
  meta: "export const meta = { type: 'a', tags: ['x'] as const };",
  id: "export const id = 'x';",
  load: 'export async function load(url: string, options: { deep: boolean }, more: number) {}',
  create: 'export const create = (context: { id: number }, optional?: 1) => true;',
  Store: "export class Store { static kind = 'x'; size = 1; constructor(path: string) {} get() { return ''; } }",
};

const broken = {
  'a wrong value': { engine: "export const engine = 'podman';" },
  'a wrong element': { meta: "export const meta = { type: 'a', tags: [1] };" },
  'a missing export of the base': { id: '' },
  'a wrong argument': { load: 'export async function load(url: number) {}' },
  'a function that is not async': { load: 'export function load(url: string) {}' },
  'too many arguments': { create: 'export const create = (context: { id: number }, more: 1) => true;' },
  'an argument that is not the imported type': { create: 'export const create = (context: string) => true;' },
  'an inferred return type': { Store: good.Store.replace("return ''", 'return 1') },
  'a static on instances': { Store: good.Store.replace('static ', '') },
  'an attribute on neither side': { Store: good.Store.replace('size = 1;', '') },
  'a wrong constructor': { Store: good.Store.replace('path: string', 'path: number') },
};

const files = {
  'spymodel.yml': contract,
  'base.yml': 'variables: [{ name: id, pattern: x }]',
  'host.ts': 'export interface Context { id: number }',
  'tsconfig.json': { compilerOptions: { strict: true, module: 'nodenext', noEmit: true, types: [] } },
};

test('the compiler passes a good plugin, and fails each broken one', async () => {
  const { spymodel, tsc, write } = project(files);
  const plugins = [good, ...Object.values(broken).map((change) => ({ ...good, ...change }))];
  write({
    'contract.ts': (await spymodel(['types', 'spymodel.yml', '--import', './host.js'])).stdout,
    ...Object.fromEntries(plugins.map((plugin, index) => [`plugin${index}.ts`, Object.values(plugin).join('\n')])),
    'check.ts': [
      "import { expectTypeOf } from 'expect-type'; import type { Contract } from './contract.js';",
      ...plugins.map((_, index) => `expectTypeOf<typeof import('./plugin${index}.js')>().toExtend<Contract>();`),
    ].join('\n'),
  });

  const { stdout } = await tsc();

  const titles = ['the imports', 'the good plugin', ...Object.keys(broken)];
  expect(
    [...stdout.matchAll(/^(\S+)\((\d+),/gm)].map(([, file, line]) => (file === 'check.ts' ? titles[line - 1] : file)),
  ).toEqual(Object.keys(broken));
});

test('without --import the file compiles alone, and says which names it lost', async () => {
  const { spymodel, tsc, write } = project(files);

  const { stdout, stderr } = await spymodel(['types']);
  write({ 'contract.ts': stdout });

  expect(stderr).toContain('Written as any: Context.');
  expect((await tsc()).output).toBe('');
});

test('alternatives, results, symbols, absence and satisfies reach the type', async () => {
  const plugin = {
    up: 'export const up = () => {};',
    factory: 'export default async () => ({ id: "a", transform() {} });',
    rows: 'export const rows = { *[Symbol.iterator]() {} };',
    level: 'export const level: string | false = false;',
    GET: 'export function GET(request: object) {}',
    options: 'export const options = { retries: 1 };',
  };
  const fine = {
    'the other alternative': { up: 'export const migration = { up() {} };' },
    'another verb': { GET: '' },
  };
  const wrong = {
    'no alternative': { up: 'export const migration = {};' },
    'a wrong result': { factory: 'export default () => ({ id: 1 });' },
    'no symbol': { rows: 'export const rows = { iterator() {} };' },
    'a value of no alternative': { level: 'export const level = 1;' },
    'a match that is too long': { GET: 'export function GET(a: 1, b: 2, c: 3) {}' },
    'what must be absent': { config: 'export const config = {};' },
    'a value that does not satisfy': { options: 'export const options = { retries: "1" };' },
  };
  const changes = Object.entries({ good: {}, ...fine, ...wrong });
  const { spymodel, tsc, write } = project({
    'tsconfig.json': files['tsconfig.json'],
    'host/context.ts': 'export interface Context { id: number }',
    'host/options.ts': 'export interface Options { retries: number }',
    'host/spymodel.yml': `
      types: [./context.ts, ./options.ts]
      any_of: [{ functions: [up] }, { variables: [{ name: migration, functions: [up] }] }]
      functions:
        - { name: default, call: [], returns: { variables: [{ name: id, annotation: string }] } }
        - { matching: "{GET,POST}", length: { max: 2 } }
        - { matching: on*, optional: true }
      variables:
        - { name: rows, functions: [{ symbol: Symbol.iterator }], variables: [{ symbol: meta, optional: true }] }
        - { name: level, any_of: [{ annotation: string | false, pattern: ^a }, { absent: true }] }
        - { name: config, absent: true }
        - { name: options, satisfies: Options, variables: [{ name: context, optional: true, annotation: Context }] }`,
    ...Object.fromEntries(
      changes.map(([, change], n) => [`${n}.ts`, Object.values({ ...plugin, ...change }).join('\n')]),
    ),
    'check.ts': [
      "import { expectTypeOf } from 'expect-type'; import type { Contract } from './contract.js';",
      ...changes.map((_, n) => `expectTypeOf<typeof import('./${n}.js')>().toExtend<Contract>();`),
    ].join('\n'),
  });
  write({ 'contract.ts': (await spymodel(['types', 'host/spymodel.yml'])).stdout });

  const { stdout } = await tsc();

  expect(
    [...stdout.matchAll(/^(\S+)\((\d+),/gm)].map(([, file, line]) =>
      file === 'check.ts' ? changes[line - 2][0] : file,
    ),
  ).toEqual(Object.keys(wrong));
});

test.each([
  ['each', 55, (inner) => ({ each: inner })],
  ['attributes', 14, (inner) => ({ classes: [{ name: 'A', attributes: [{ name: 'a', ...inner }] }] })],
  ['statics', 14, (inner) => ({ classes: [{ name: 'A', attributes: [{ name: 'a', type: 'static', ...inner }] }] })],
])('the type of nested %s grows no faster than the contract', async (_, depth, wrap) => {
  const nested = Array.from({ length: depth }).reduce(wrap, { annotation: 'string' });
  const { spymodel } = project({ 'spymodel.yml': JSON.stringify({ variables: [{ name: 'a', ...nested }] }) });

  const { status, stdout } = await spymodel(['types']);

  expect(status).toBe(0);
  expect(stdout.match(/\bstring\b(?!, T)/g)).toHaveLength(1);
});
