import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { toYaml } from '../../src/generate/to-yaml.ts';
import { checkContract, inferContract } from '../../src/index.ts';
import { cases } from '../support/cases.ts';
import { project } from '../support/project.ts';

const infer = async (files, args, env) => (await project(files).spymodel(['infer', ...args], env)).stdout;

test('one module gives a contract that a person would keep', async () => {
  const plugin = `import { EventEmitter } from 'node:events';
    export const engine = 'docker';
    export const version = '1.2.3';
    export const summary = 'A sentence that is too long to be worth pinning in a contract.';
    export const meta = { tags: ['a'], stable: true, get lazy() { throw new Error(); } };
    export const _internal = 1;
    export async function load(url: string, _options?: Options): Promise<void> {}
    export class Store extends EventEmitter {
      static kind = 'memory';
      size = 0;
      private cache = new Map();
      constructor(public path: string) { super(); }
      get(key: string): string | undefined { return key; }
      private evict() {}
    }`;

  expect(await infer({ 'plugin.ts': plugin }, ['plugin.ts'])).toMatchInlineSnapshot(`
    "variables:
      - { name: engine, value: docker }
      - { name: version, annotation: string }
      - { name: summary, annotation: string }
      - name: meta
        variables:
          - { name: tags, annotation: "string[]" }
          - { name: stable, value: true }
    functions:
      - name: load
        arguments:
          - { name: url, annotation: string }
          - { name: options, annotation: Options, optional: true }
        return_annotation: Promise<void>
        async: true
    classes:
      - name: Store
        superclasses: [EventEmitter]
        attributes:
          - { name: kind, type: static, value: memory }
          - { name: size, type: instance, annotation: number }
          - { name: path, type: instance, annotation: string }
        methods:
          - name: constructor
            arguments:
              - { name: path, annotation: string }
          - name: get
            arguments:
              - { name: key, annotation: string }
            return_annotation: string | undefined
    "
  `);
});

test('many modules give what they have in common', async () => {
  const rule = (name, extra) =>
    `module.exports = { id: '${name}', meta: { type: 'problem', messages: { ${name}Found: 'x' }, ${extra} }, create(context) {} };`;
  const files = { 'rules/a.cjs': rule('a', 'schema: [], fixable: true'), 'rules/b.cjs': rule('b', 'schema: false') };

  expect(await infer(files, ['rules/*.cjs'])).toMatchInlineSnapshot(`
    "variables:
      - { name: id, value: <basename> }
      - name: meta
        variables:
          - { name: type, value: problem }
          - name: messages
            annotation: object
            each: { annotation: string }
          - { name: schema, annotation: array | boolean }
    functions:
      - name: create
        arguments: [context]
    "
  `);
});

test('a class that holds itself is described once', () => {
  class Socket {}
  Socket.Socket = Socket;

  expect(inferContract({ Socket })).toEqual({
    classes: [{ name: 'Socket', attributes: [{ name: 'Socket', type: 'static', annotation: 'function' }] }],
  });
});

test('--exact records values and closes the module', async () => {
  const files = {
    'a.js': "export const mode = 'a', list = [1, 2], extra = 1;",
    'b.js': "export const mode = 'fast', list = [1, 2];",
  };

  expect(parse(await infer(files, ['--exact', 'a.js', 'b.js']))).toEqual({
    variables: [
      { name: 'extra', optional: true, value: 1 },
      { name: 'list', value: [1, 2] },
      { name: 'mode', enum: ['a', 'fast'] },
    ],
    exact: true,
  });
});

test.each([[[]], [['--exact']]])('no value from the environment is recorded with %j', async (flags) => {
  const plugin =
    "export const token = process.env.TOKEN, config = { url: 'db://' + process.env.TOKEN }; export const { TOKEN } = process.env;";

  const contract = await infer({ 'plugin.js': plugin }, [...flags, 'plugin.js'], { TOKEN: 'tok-51xq' });

  expect(contract).toContain('name: token, annotation: string');
  expect(contract).not.toContain('51xq');
});

test('an object without a source gives its values, but not those of the environment', () => {
  expect(inferContract({ id: 'plain-id', path: process.env.PATH.slice(0) }, { exact: true })).toEqual({
    variables: [
      { name: 'id', value: 'plain-id' },
      { name: 'path', annotation: 'string' },
    ],
    exact: true,
  });
});

test.each([
  [['a/index.js', 'b/index.js'], 'no export in common'],
  [['empty.js'], 'no export that can be described'],
])('%j is exit 2, and no contract for a file name alone', async (args, cause) => {
  const files = { 'a/index.js': 'export const x = 1;', 'b/index.js': 'export const y = 1;', 'empty.js': 'export {};' };

  expect(await project(files).spymodel(['infer', ...args])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test('a module that does not load is named, and the others are described', async () => {
  const files = { 'a.js': 'export function run() {}', 'throws.js': 'throw new Error("no");' };

  expect(await project(files).spymodel(['infer', '*.js'])).toMatchObject({
    status: 1,
    stdout: 'functions: [run]\n',
    stderr: expect.stringContaining('throws.js is left out. The module could not be loaded: no'),
  });
});

test('a function keeps its members, whichever way it is exported', async () => {
  const members = (name) =>
    `Object.assign((primary) => {}, { ruleName: '${name}', [Symbol.for('skip-override')]: true })`;
  const files = { 'a.js': `export default ${members('a')};`, 'b.cjs': `module.exports = ${members('b')};` };

  expect(parse(await infer(files, ['a.js', 'b.cjs']))).toEqual({
    functions: [
      {
        name: 'default',
        arguments: ['primary'],
        variables: [
          { name: 'ruleName', value: '<basename>' },
          { symbol: 'skip-override', value: true },
        ],
      },
    ],
  });
});

test('an ES5 class is a class, with the methods that some define and the others inherit', async () => {
  const strategy = (parent, more) => `var Parent = require('./${parent}.cjs');
    function Mine(options) { Parent.call(this); this.name = 'x' + 1; }
    require('node:util').inherits(Mine, Parent); ${more}
    module.exports = Mine;`;
  const files = {
    'base.cjs': 'function Strategy() {} Strategy.prototype.pass = function () {}; module.exports = Strategy;',
    'local.cjs': strategy('base', 'Mine.prototype.authenticate = function (req) {};'),
    'github.cjs': strategy('local', ''),
  };

  expect(parse(await infer(files, ['local.cjs', 'github.cjs'])).classes).toEqual([
    {
      name: 'default',
      superclasses: ['Strategy'],
      attributes: [{ name: 'name', type: 'instance' }],
      methods: [
        { name: 'constructor', arguments: ['options'] },
        { name: 'authenticate', arguments: ['req'] },
      ],
    },
  ]);
});

test('a package.json and tables of data are not copied', () => {
  const table = (count, row) => Object.fromEntries(Array.from({ length: count }, (_, n) => [`key${n}`, row(n)]));
  const module = {
    pkg: { name: 'a', version: '1.0.0', license: 'MIT', main: 'index.js', dependencies: { b: '1' } },
    countries: table(5, (n) => ({ code: `c${n}`, size: n })),
    mixed: table(20, (n) => (n % 2 ? n : `text ${n}`)),
  };

  expect(inferContract(module).variables).toEqual([
    {
      name: 'countries',
      annotation: 'object',
      each: {
        variables: [
          { name: 'code', annotation: 'string' },
          { name: 'size', annotation: 'number' },
        ],
      },
    },
    { name: 'mixed', annotation: 'object', each: { annotation: 'number | string' } },
    { name: 'pkg', variables: ['name', 'version'].map((name) => ({ name, annotation: 'string' })) },
  ]);
  expect(inferContract(table(100, (n) => `text ${n}`))).toEqual({
    variables: [{ matching: '*', annotation: 'string' }],
  });
});

test('a few shapes become alternatives', async () => {
  const nested = "export const kind = 'hapi', plugin = { register(server) {} };";
  const files = {
    'a.js': nested,
    'b.js': nested,
    'c.js': "export const kind = 'hapi'; export function register(server) {}",
  };

  expect(parse(await infer(files, ['*.js']))).toEqual({
    variables: [{ name: 'kind', value: 'hapi' }],
    any_of: [
      { variables: [{ name: 'plugin', functions: [{ name: 'register', arguments: ['server'] }] }] },
      { functions: [{ name: 'register', arguments: ['server'] }] },
    ],
  });
});

test('a few odd modules are named', async () => {
  const plugin = (n) => `export function run() {} ${n > 0 ? `export const order = ${n};` : ''}`;
  const files = Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`p${n}.js`, plugin(n)]));

  expect(
    await project({ ...files, 'helper.js': 'export function pad() {}' }).spymodel(['infer', '*.js']),
  ).toMatchObject({
    status: 0,
    stdout: 'functions: [run]\n',
    stderr:
      'WARNING Left out, as unlike the others: helper.js\nWARNING `order` is not demanded, since only these lack it: p0.js\n',
  });
});

async function expectRoundTrip({ path, write }, files, exact) {
  const modules = await Promise.all(files.map((file) => import(path(file))));
  const text = toYaml(inferContract(modules, { exact }));
  write({ 'inferred.yml': text });
  for (const module of modules) expect(checkContract(module, path('inferred.yml')).violations, text).toEqual([]);
}

test.each([false, true])(
  'the module of every case satisfies what is inferred from it, with exact %s',
  async (exact) => {
    for (const { file, files } of cases) {
      await expectRoundTrip(project(files), [file], exact).catch((error) =>
        expect(error.message).toContain('no export that'),
      );
    }
  },
);

test('generated modules satisfy what is inferred from them', async () => {
  const key = fc.constantFrom(
    'a',
    'b',
    'm0',
    'self',
    '_hidden',
    'version',
    '<<',
    'two words',
    '<basename>',
    'toString',
    '\u009b',
  );
  const type = fc.constantFrom(
    'string',
    'number[]',
    'str',
    'Map<string, 1>',
    "'a' | null",
    'keyof T',
    '{ a?: 1 }',
    '(a: 1) => void',
    'any',
    'List[0]',
  );
  const annotated = fc.option(
    type.map((text) => `: ${text}`),
    { nil: '' },
  );
  const parameter = fc.tuple(fc.constantFrom('self', 'x', '_x', '_', '{ q }'), annotated, fc.constantFrom('', ' = 1'));
  const signature = fc
    .tuple(fc.uniqueArray(parameter, { maxLength: 3, selector: ([name]) => name }), annotated)
    .map(([parameters, returns]) => `(${parameters.map((parts) => parts.join('')).join(', ')})${returns}`);
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        '1',
        "'m0'",
        "'m1'",
        "'<basename>'",
        'null',
        'undefined',
        'NaN',
        '1n',
        '[]',
        "['a']",
        '[1, , 2]',
        'new Map()',
        '/x/',
        'Math.random()',
        'Math.max',
        "'a\\nb: #'",
      ),
      fc.tuple(fc.constantFrom('', 'async '), signature).map(([prefix, head]) => `${prefix}${head} => 1`),
      fc
        .dictionary(key, tie('expression'), { maxKeys: 3 })
        .map((members) => `{ ${Object.entries(members).map(([name, value]) => `${JSON.stringify(name)}: ${value}`)} }`),
      fc
        .tuple(
          fc.constantFrom('', 'extends Error'),
          fc.dictionary(
            key,
            fc.tuple(
              fc.constantFrom('', 'static '),
              fc.oneof(
                signature.map((head) => `${head} {}`),
                fc.tuple(annotated, tie('expression')).map(([note, value]) => `${note} = ${value};`),
              ),
            ),
            { maxKeys: 3 },
          ),
        )
        .map(
          ([parent, members]) =>
            `class ${parent} { ${Object.entries(members)
              .map(([name, [side, rest]]) => `${side}${JSON.stringify(name)}${rest}`)
              .join(' ')} }`,
        ),
    ),
  }));
  const module = fc.dictionary(fc.constantFrom('a', 'b', 'm0', 'm1', 'version'), expression, { maxKeys: 4 }).map(
    (exports) =>
      `export const shared = 1;\n${Object.entries(exports)
        .map(([name, value]) => `export const ${name} = ${value};`)
        .join('\n')}`,
  );

  await fc.assert(
    fc.asyncProperty(fc.array(module, { minLength: 1, maxLength: 4 }), fc.boolean(), async (texts, exact) => {
      const files = Object.fromEntries(texts.map((text, index) => [`m${index}.ts`, text]));
      await expectRoundTrip(project(files), Object.keys(files), exact);
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 200) },
  );
});
