import { describe, expect, test } from 'vitest';
import { breachesIn, closed } from '../support/boundaries.ts';

const linesIn = (file, code, options) =>
  breachesIn({ ...closed, [`a/${file}`]: code }, options).map((breach) => breach.replace(/ a\/\S+:(\d+).*/, ' $1'));

describe('an import is seen once as', () => {
  test.each([
    ...[
      "import v from '../b/t';",
      "import v, { type T, v as w } from '../b/t';",
      "import * as all from '../b/t';",
      "import {} from '../b/t';",
      "import '../b/t';",
      "import type { T } from '../b/t';",
      "import type * as types from '../b/t';",
      "import { v } from '../b/t' with { kind: 'x' };",
      "import defer * as lazy from '../b/t';",
      "import { v } from '../b/t'; export { v };",
      "export { v } from '../b/t';",
      "export { default } from '../b/t';",
      "export type { T } from '../b/t';",
      "export * from '../b/t';",
      "export * as all from '../b/t';",
      "export type * from '../b/t';",
      "export {} from '../b/t';",
      "export type { /* none */ } from '../b/t';",
      "export { // none\n /** at * all */ } from '../b/t';",
      "await import('../b/t');",
      'import(/* chunk */ `../b/t`);',
      "import /* gap */ ('../b/t', { with: {} });",
      "function f() { return require ('../b/t'); }",
      "require?.('../b/t');",
      "import t = require('../b/t');",
      "export import t = require('../b/t');",
      "import type t = require('../b/t');",
      "let x: import('../b/t').T;",
      "let x: typeof import('../b/t');",
      "declare module 'x' { import { v } from '../b/t'; }",
      "declare module 'x' { export * from '../b/t'; }",
      "import raw from '../b/t.ts?raw';",
      "const x = <T,>(y: T) => <T>y; import '../b/t.js';",
    ].map((code) => ['x.ts', code]),
    ['x.js', "/** @param {Map<string, import('../b/t').T>} x */ let x;"],
    ['x.js', "/** @typedef {{ a: { b: import('../b/t').T } }} X */"],
    ['x.js', "/** @import { T } from '../b/t' */"],
    ['x.js', "const X = () => <p>it's</p>; import('../b/t');"],
    ['x.cjs', "if (!module.parent) return; with (Math) require('../b/t');"],
    ['x.tsx', "export const X = () => <p>{require('../b/t').v}</p>;"],
    ['x.d.ts', "import { v } from '../b/t'; export const a: 1;"],
    [
      'x.vue',
      `<template>😀</template><script setup lang="ts" generic="T extends Array<1>">import type { T } from '../b/t'</script>`,
    ],
    [
      'x.svelte',
      `<script module>let a = 1 // note</script><script>import '../b/t';</script><script type="application/ld+json">{"a": 1}</script>`,
    ],
  ])('%s: %s', (file, code) => {
    expect(linesIn(file, `\n${code}`)).toEqual(['export.invalid 2']);
  });
});

test.each([
  ['x.ts', "// import '../b/t';\n/* require('../b/t') */ const s = `import('../b/t')`, r = /require('..\\/b\\/t')/;"],
  ['x.ts', "loader.require('../b/t'); require.resolve('../b/t'); import(name);"],
  ['x.ts', "/** @example\n * const { v } = await import('../b/t');\n * import { v } from '../b/t'; */"],
  ['x.jsx', "const X = () => <pre>import v from '../b/t'</pre>;"],
  ['x.vue', "<!-- <script>import '../b/t'</script> --><p>import '../b/t'</p>"],
])('text is no import in %s: %s', (file, code) => {
  expect(linesIn(file, code)).toEqual([]);
});

test('--ignore-types exempts what only types use', () => {
  const code = [
    "import type { T } from '../b/t';",
    "export { type T } from '../b/t';",
    "let x: import('../b/t').T;",
    "import { type T as U, v } from '../b/t';",
  ];
  const marked = { 'b/index.ts': '/** @boundary */', 'a.ts': "import { type T, v } from './b';" };

  expect(linesIn('x.ts', code.join('\n'), { ignoreTypes: true })).toEqual(['export.invalid 4']);
  expect(breachesIn(marked, { ignoreTypes: true })).toEqual(['boundary.invalid a.ts:1 v']);
});

describe('a specifier resolves through', () => {
  const paths = { '@b/*': ['./b/*'] };
  const workspace = (manifest) => ({ 'b/lib/package.json': { name: '@ws/lib', ...manifest }, 'b/lib/main.ts': '' });
  const links = { 'node_modules/@ws/lib': 'b/lib' };

  test.each([
    ['an index file', '../b/folder', { 'b/folder/index.tsx': '' }],
    ['an asset', '../b/style.css', { 'b/style.css': '' }],
    ['paths', '@b/t', { 'tsconfig.json': `// comment\n${JSON.stringify({ compilerOptions: { paths } })}` }],
    ['jsconfig', '@b/t', { 'jsconfig.json': { compilerOptions: { paths } } }],
    ['baseUrl', 'b/t', { 'tsconfig.json': { compilerOptions: { baseUrl: '.' } } }],
    [
      'extends',
      '@b/t',
      { 'a/tsconfig.json': { extends: '../base.json' }, 'base.json': { compilerOptions: { paths } } },
    ],
    [
      'references',
      '@b/t',
      {
        'tsconfig.json': { files: [], references: [{ path: './app.json' }] },
        'app.json': { include: ['a'], compilerOptions: { paths } },
      },
    ],
    ['package imports', '#b/t', { 'package.json': { imports: { '#b/*': './b/*.js' } } }],
    ["the package's own name", 'self/t', { 'package.json': { name: 'self', exports: { './t': './b/t.ts' } } }],
    ['a workspace', '@ws/lib', workspace({ main: 'main.ts' })],
    [
      'a workspace that is not built',
      '@ws/lib',
      workspace({ exports: { types: './main.ts', default: './dist/main.js' } }),
    ],
  ])('%s', (_, specifier, files) => {
    expect(
      breachesIn(
        { ...closed, ...files, 'a/x.ts': `import '${specifier}';` },
        { links: specifier.startsWith('@ws') ? links : {} },
      ),
    ).toEqual([`export.invalid a/x.ts:1 ${specifier}`]);
  });
});

describe('what cannot be read', () => {
  test('is unverifiable where a rule could apply', () => {
    const files = {
      ...closed,
      'tsconfig.json': { compilerOptions: { paths: { 'app/*': ['./*'] } } },
      'lib/package.json': { name: 'lib', main: 'dist/main.js' },
      'a/broken.ts': '\nimport { from;',
      'a/x.ts': ['../b/gone', 'app/gone', '#gone', '@/gone', 'lib', './gone', 'not-installed', 'virtual:x']
        .map((name) => `import '${name}';`)
        .join('\n'),
    };

    expect(breachesIn(files, { links: { 'node_modules/lib': 'lib' } })).toEqual([
      'import.unverifiable a/broken.ts:2',
      ...['../b/gone', 'app/gone', '#gone', '@/gone', 'lib'].map(
        (name, index) => `import.unverifiable a/x.ts:${index + 1} ${name}`,
      ),
    ]);
  });

  test('includes a file that nests too deeply for the parser', () => {
    expect(linesIn('x.js', `\nx = ${'('.repeat(100_000)}1${')'.repeat(100_000)};`)).toEqual(['import.unverifiable 2']);
  });

  test('includes a malformed tsconfig', () => {
    expect(() => breachesIn({ ...closed, 'tsconfig.json': '{ "compilerOptions": ', 'x.ts': "import '@b/t';" })).toThrow(
      /tsconfig.*cannot be read/,
    );
  });
});

describe('the files that are checked', () => {
  const breach = (depth) => `import '${'../'.repeat(depth) || './'}b/t';`;

  test('leave out node_modules, and what is ignored or excluded', () => {
    const files = {
      ...Object.fromEntries(Object.entries(closed).map(([name, content]) => [`src/${name}`, content])),
      '.gitignore': '/src/dist\n*.gen.ts',
      'src/a/.gitignore': '!kept.gen.ts',
      'src/a/kept.gen.ts': breach(1),
      'src/a/x.gen.ts': breach(1),
      'src/a/x.test.ts': breach(1),
      'src/dist/x.ts': breach(1),
      'src/node_modules/x.ts': breach(1),
      'src/.hidden/x.ts': breach(1),
    };

    expect(breachesIn(files, { root: 'src', exclude: '**/*.test.ts' })).toEqual([
      'export.invalid src/.hidden/x.ts:1 ../b/t',
      'export.invalid src/a/kept.gen.ts:1 ../b/t',
    ]);
  });

  test('may not import from an excluded boundary', () => {
    expect(
      breachesIn({ ...closed, 'core/index.ts': '/** @boundary */', 'x.ts': "import './core';" }, { exclude: ['core'] }),
    ).toHaveLength(1);
  });

  test('are each read once, whatever loops the links make', () => {
    const files = {
      'src/b/index.ts': '/** @boundary */',
      'src/a/x.ts': "import '../alias';\nimport '../linked/y';",
      'outside/index.ts': '/** @boundary */',
      'outside/y.ts': "import '../src/b';",
    };
    const links = {
      'src/a/loop': 'src',
      'src/a/up': '.',
      'src/alias': 'src/b',
      'src/linked': 'outside',
      'outside/again': 'outside',
      'src/self': 'src/self',
    };

    expect(breachesIn(files, { root: 'src', links })).toEqual([
      'boundary.invalid src/a/x.ts:1 ../alias',
      'boundary.invalid src/a/x.ts:2 ../linked/y',
      'boundary.invalid src/linked/y.ts:1 ../src/b',
    ]);
  });
});
