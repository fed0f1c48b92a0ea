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
