import { transformSync } from '@babel/core';
import fc from 'fast-check';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { project, summary } from '../support/project.ts';

test('a check follows the live function through spreads, wrappers, reassignments and patches', async () => {
  const written = fc
    .record({
      names: fc.shuffledSubarray(['key', 'options', 'done'], { maxLength: 3 }),
      async: fc.boolean(),
      arrow: fc.boolean(),
      body: fc.constantFrom('', 'return 1;', 'return String(Date.now());'),
    })
    .map(({ names, async, arrow, body }) => {
      const parameters = `(${names.map((name) => `${name}: string`).join(', ')})`;
      return `${async ? 'async ' : ''}${arrow ? `${parameters} =>` : `function ${parameters}`} { ${body} }`;
    });
  // Each step makes the next object from the previous one, or changes that, with another function at hand.
  const changed = (statement) => (from, to, f) => `${statement(from, f)} const ${to} = ${from};`;
  const step = fc.constantFrom(
    (from, to, f) => `const ${to} = { ...${from}, run: ${f} };`,
    (from, to, f) => `const ${to} = { run: ${f}, ...${from} };`,
    (from, to, f) => `const ${to} = { ...${from}, ...(yes && { run: ${f} }) };`,
    (from, to, f) => `const ${to} = { ...${from}, ...(no ? { run: ${f} } : {}) };`,
    (from, to, f) => `const ${to} = { ...${from}, ...opaque({ run: ${f} }) };`,
    (from, to, f) => `const ${to} = { ...${from}, [opaque('run')]: ${f} };`,
    (from, to, f) => `const { run: _${to}, ...rest${to} } = ${from}; const ${to} = { run: ${f}, ...rest${to} };`,
    (from, to, f) => `const ${to} = Object.assign({}, ${from}, { run: ${f} });`,
    (from, to, f) => `const ${to} = replacing(${from}, ${f});`,
    (from, to, f) => `const ${to} = { run: choose(${from}.run, ${f}) };`,
    (from, to, f) => `const ${to} = yes ? ${from} : { run: ${f} };`,
    (from, to, f) => `let ${to} = ${from}; function set${to}() { ${to} = { run: ${f} }; } set${to}();`,
    (from, to, f) => `let ${to} = ${from}; function unused${to}() { ${to} = { run: ${f} }; }`,
    (from, to, f) => `let ${to} = ${from}; { let ${to}; ${to} = { run: ${f} }; }`,
    (from, to, f) => `class C${to} { run = ${from}.run; } C${to}.prototype.run = ${f}; const ${to} = new C${to}();`,
    (from, to) => `const ${to} = opaque(${from});`,
    changed((object, f) => `${object}.run = ${f};`),
    changed((object, f) => `if (no) ${object}.run = ${f};`),
    changed((object, f) => `${object}.run ??= ${f};`),
    changed((object, f) => `for (const name of ['run']) ${object}[name] = ${f};`),
    changed((object, f) => `opaque(${object}).run = ${f};`),
    changed((object, f) => `Object.defineProperty(${object}, 'run', { value: ${f} });`),
    changed((object, f) => `patch(${object}, ${f});`),
  );
  const host = `
    export const [yes, no] = [Date.now() > 0, Date.now() < 0];
    export const opaque = (value) => [value].pop();
    export const choose = (first, second) => [first, second].pop();
    export const replacing = (plugin, run) => Object.fromEntries(Object.keys(plugin).map((name) => [name, run]));
    export const patch = (plugin, run) => Reflect.set(plugin, 'run', run);`;
  const demand = fc.record({
    arguments: fc.shuffledSubarray(['key', 'options', 'done'], { maxLength: 2 }),
    max_arguments: fc.nat(3),
    async: fc.boolean(),
  });
  const { path, write } = project({ 'host.ts': host });
  let count = 0;

  await fc.assert(
    fc.asyncProperty(
      written,
      fc.array(fc.tuple(step, written), { maxLength: 4 }),
      demand,
      async (first, steps, wanted) => {
        const file = `plugin${count++}.ts`;
        write({
          [file]: [
            "import { choose, no, opaque, patch, replacing, yes } from './host';",
            `const o0 = { run: ${first} };`,
            ...steps.map(([make, other], index) => make(`o${index}`, `o${index + 1}`, other)),
            `export default o${steps.length};`,
          ].join('\n'),
        });
        const module = await import(path(file));
        const { run } = module.default;
        const names = /\((.*?)\)/.exec(String(run))[1].match(/[a-z]+/g) ?? [];
        const own = { arguments: names, max_arguments: run.length, async: run.constructor.name === 'AsyncFunction' };
        const holds = (entry) =>
          checkContract(module, { variables: [{ name: 'default', functions: [{ name: 'run', ...entry }] }] }).ok;

        expect(holds(own)).toBe(true);
        for (const [key, keeps] of [
          ['arguments', wanted.arguments.every((name, index) => names[index] === name)],
          ['max_arguments', run.length <= wanted.max_arguments],
          ['async', own.async === wanted.async],
        ]) {
          expect(holds({ ...own, [key]: wanted[key] }), key).toBe(keeps);
        }
      },
    ),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 300) },
  );
});

describe('compiled code keeps its declarations', () => {
  const source = `
    export async function load(url: string, { retries }: { retries: number }, wait = 5): Promise<string> { return url.trim(); }
    export function join(first: string, glue = ',', ...rest: string[]): string { return [first, ...rest].join(glue); }
    export function* count(limit: number): Iterable<number> { yield limit; }
    export class Store {
      kind: 'a' | 'b' = 'a';
      constructor(public url: string, retries = 3) {}
      read = async (key: string): Promise<void> => {};
      write(key: string, text?: string): string { return \`\${key}\${text?.length ?? 0}\`; }
    }`;
  const typed = (name, annotation, returns) => ({ name, arguments: [{ annotation }], return_annotation: returns });
  const contract = {
    functions: [
      { ...typed('load', 'string', 'Promise<string>'), async: true, max_arguments: 2 },
      { ...typed('join', 'string', 'string'), max_arguments: 1 },
      typed('count', 'number', 'Iterable<number>'),
    ],
    classes: [
      {
        name: 'Store',
        attributes: [{ name: 'kind', annotation: "'a' | 'b'", value: 'a' }],
        methods: [
          typed('constructor', 'string'),
          { ...typed('read', 'string'), async: true },
          typed('write', 'string', 'string'),
        ],
      },
    ],
  };
  const byTypeScript = (target) => () =>
    ts.transpileModule(source, { compilerOptions: { target, module: 'commonjs', ignoreDeprecations: '6.0' } })
      .outputText;
  const byBabel = (targets) => () =>
    transformSync(source, {
      filename: 'plugin.ts',
      presets: [['@babel/preset-env', { targets }], '@babel/preset-typescript'],
    }).code;

  test.each([
    ['TypeScript, for ES5', byTypeScript('es5')],
    ['TypeScript, for ES2015', byTypeScript('es2015')],
    ['Babel, for ES5', byBabel({ ie: '11' })],
    ['Babel, for Node 6', byBabel({ node: '6' })],
  ])('%s', (_, compile) => {
    const exports = {};
    new Function('exports', compile())(exports);

    const { violations } = checkContract(exports, contract, {
      source: project({ 'plugin.ts': source }).path('plugin.ts'),
    });

    expect(summary(violations)).toEqual([]);
  });
});

test('a file that was edited after it was loaded is not believed', async () => {
  const { path, write } = project({
    'plugin.ts': "export function run(a, b) {} export class Store { kind = 'old'; }",
  });
  const module = await import(path('plugin.ts'));
  write({ 'plugin.ts': "export async function run(key: string) {} export class Store { kind = 'new'; size = 1; }" });

  const { violations } = checkContract(module, {
    functions: [{ name: 'run', async: true, arguments: [{ annotation: 'string' }] }],
    classes: [{ name: 'Store', attributes: [{ name: 'kind', value: 'new' }, 'size'] }],
  });

  expect(summary(violations)).toEqual([
    'function.mismatch run',
    'argument.unverifiable run',
    'attribute.mismatch Store.kind',
    'attribute.missing Store.size',
  ]);
});

describe('source that is built to be hard to follow gets a verdict', () => {
  const many = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join('\n');
  const run = 'function (key: string) { return key; }';

  test.each([
    [
      'a long chain of variables',
      `const a0 = ${run}; ${many(5000, (n) => `const a${n + 1} = (0, a${n});`)} export const run = a5000;`,
    ],
    [
      'spreads that double',
      `const a0 = { run: ${run} }; ${many(60, (n) => `const a${n + 1} = { ...a${n}, ...(x && a${n}) };`)} export const { run } = a60;`,
    ],
    [
      'factories that branch',
      `${many(8, (n) => `function f${n}() { ${many(10, () => `if (x) return f${n + 1}();`)} }`)} export const run = f0();`,
    ],
    [
      'aliases that double',
      `type T0 = number; ${many(60, (n) => `type T${n + 1} = T${n} | T${n}[];`)} export function run(key: T60) {}`,
    ],
    [
      'interfaces that double',
      `interface A0 {} interface B0 {} ${many(60, (n) => `interface A${n + 1} extends A${n}, B${n} {} interface B${n + 1} extends A${n}, B${n} {}`)} export const run: A60 = ${run};`,
    ],
    ['a long chain of alternatives', `export const run = ${many(3000, () => 'x ||')} ${run};`],
    ['many assignments that may not run', `export let run = ${run}; ${many(3000, () => `if (x) run = ${run};`)}`],
  ])('%s', (_, text) => {
    const source = project({ 'plugin.ts': text }).path('plugin.ts');
    const contract = { functions: [{ name: 'run', max_arguments: 0, arguments: [{ annotation: 'boolean' }] }] };

    const { violations } = checkContract({ __esModule: true, run: (key) => key }, contract, { source });

    expect(summary(violations)).toEqual([
      'function.invalid run',
      expect.stringMatching(/^argument\.(?:mismatch|unverifiable) run$/),
    ]);
  });
});

test('layers of export * are each read once', () => {
  const layers = Array.from({ length: 40 }, (_, n) => `export * from './a${n + 1}'; export * from './b${n + 1}';`);
  const { path } = project({
    ...Object.fromEntries(layers.flatMap((text, n) => ['a', 'b'].map((side) => [`${side}${n}.ts`, text]))),
    'a40.ts': 'export {};',
    'b40.ts': 'export function run(key: number) {}',
  });
  const contract = { functions: [{ name: 'run', arguments: [{ annotation: 'string' }] }, 'stop'] };

  const { violations } = checkContract({ __esModule: true, run: (key) => key }, contract, { source: path('a0.ts') });

  expect(summary(violations)).toEqual(['argument.mismatch run', 'function.missing stop']);
});

test('an export that Vitest overwrites from a stale `exports` is unverifiable', async () => {
  const { path } = project({
    'plugin.cjs': 'module.exports = { run: async (a, b) => a + b };\nexports.run = (key) => key;',
  });

  const { violations } = checkContract(await import(path('plugin.cjs')), {
    functions: [{ name: 'run', async: false }],
  });

  expect(violations).toMatchObject([
    { code: 'function.unverifiable', message: expect.stringContaining('Node ignores') },
  ]);
});
