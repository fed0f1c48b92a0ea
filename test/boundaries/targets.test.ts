import { describe, expect, test } from 'vitest';
import { breachesIn, core, resultIn } from '../support/boundaries.ts';

/** What one import in app/main.ts is judged as: a file, or the code of what else is reported. */
function targetOf(specifier, files, options) {
  const { violations, warnings } = resultIn(
    {
      'spymodel.boundaries.yml': "rules: [{ from: app/main.ts, deny: ['**'] }]",
      'app/main.ts': `import '${specifier}';`,
      ...files,
    },
    options,
  );
  const found = violations.map(({ category, actual, code }) => (category === 'invalid' ? actual : code));
  return [...found, ...warnings.map(() => 'warning')].join();
}

describe.each([
  ['neither built nor installed', false, undefined],
  ['installed', false, { 'node_modules/@x/lib': 'packages/lib' }],
  ['built and installed', true, { 'node_modules/@x/lib': 'packages/lib' }],
])('a workspace that is %s', (_, isBuilt, links) => {
  const inLib = (files) => Object.entries(files).map(([name, text]) => [`packages/lib/${name}`, text]);
  const traced = (specifier, manifest, built, files) =>
    targetOf(
      specifier,
      {
        'package.json': { workspaces: ['packages/*'] },
        '.gitignore': 'dist\ngen\n/packages/lib/lib',
        ...Object.fromEntries(inLib({ 'package.json': { name: '@x/lib', ...manifest }, ...files })),
        ...Object.fromEntries(inLib(isBuilt ? { [built]: '' } : {})),
      },
      { links },
    );

  test.each([
    ['dist', '', { main: 'dist/index.js' }, 'dist/index.js', 'src/index.ts'],
    ['an ignored lib', '', { main: 'lib/index.js' }, 'lib/index.js', 'src/index.tsx'],
    ['conditions', '', { exports: { import: './dist/esm/a.mjs' } }, 'dist/esm/a.mjs', 'src/a.ts'],
    ['a pattern', '/a/b', { exports: { './*': './dist/*.esm.js' } }, 'dist/a/b.esm.js', 'src/a/b.ts'],
    ['a deep path', '/dist/a', {}, 'dist/a.js', 'src/a.ts'],
    ['a bundle with `source`', '', { main: 'dist/x.js', source: 'src/a.ts' }, 'dist/x.js', 'src/a.ts'],
    ['a style sheet', '/a.css', { exports: { './a.css': './dist/a.css' } }, 'dist/a.css', 'src/a.css'],
    ['its sources', '', { exports: './src/a.ts' }, 'dist/a.js', 'src/a.ts'],
  ])('is traced through %s', (_, subpath, manifest, built, source) => {
    expect(traced(`@x/lib${subpath}`, manifest, built, { [source]: '' })).toBe(`packages/lib/${source}`);
  });

  test("is traced through a tsconfig's outDir", () => {
    const files = {
      'tsconfig.json': { compilerOptions: { rootDir: 'code' } },
      'tsconfig.build.json': { extends: './tsconfig.json', compilerOptions: { outDir: 'gen/js' } },
      'code/a.ts': '',
    };

    expect(traced('@x/lib', { main: 'gen/js/a.js' }, 'gen/js/a.js', files)).toBe('packages/lib/code/a.ts');
  });

  test('is not traced away from sources in a folder called build', () => {
    const files = { 'build/index.ts': '', 'src/index.ts': '' };

    expect(traced('@x/lib', { main: 'build/index.ts' }, 'dist/a.js', files)).toBe('packages/lib/build/index.ts');
  });

  test('is unverifiable where no source is found', () => {
    expect(traced('@x/lib', { main: 'dist/bundle.js' }, 'dist/bundle.js', { 'src/index.ts': '' })).toBe(
      'import.unverifiable',
    );
  });
});

describe('an import is judged as the file that it means, through', () => {
  const lib = { 'libs/a/package.json': { name: 'a', main: 'index.ts' }, 'libs/a/index.ts': '' };

  test.each([
    ["pnpm's workspaces", 'a', { 'pnpm-workspace.yaml': 'packages: [libs/**]' }],
    ["Yarn's workspaces", 'a', { 'package.json': { workspaces: { packages: ['./libs/*/'] } } }],
    ['a file: dependency', 'a', { 'package.json': { dependencies: { a: 'file:libs/a' } } }],
    ['tsconfig.base.json', '@n/a', { 'tsconfig.base.json': { compilerOptions: { paths: { '@n/*': ['libs/*'] } } } }],
    ['deno.json', '@/a/index.ts', { 'deno.jsonc': '// comment\n{ "imports": { "@/": "./libs/" } }' }],
    ['an import map', 'a', { 'deno.json': { importMap: 'map.json' }, 'map.json': { imports: { a: './libs/a' } } }],
    ["Vite's paths from the package", '/libs/a/index.ts', {}],
  ])('%s', (_, specifier, files) => {
    expect(targetOf(specifier, { ...lib, ...files })).toBe('libs/a/index.ts');
  });

  test.each([
    ['../ui/Map', ['ui/Map.web.tsx', 'ui/Map.ios.tsx'], 'ui/Map.ios.tsx'],
    ['../ui/Map', ['ui/Map.tsx', 'ui/Map.ios.tsx'], 'ui/Map.tsx'],
    ['../ui', ['ui/index.web.ts', 'ui/index.native.ts'], 'ui/index.native.ts'],
    ['../ui/logo.png', ['ui/logo@3x.png', 'ui/logo@2x.png'], 'ui/logo@2x.png'],
    ['../UI/map', ['ui/Map.tsx'], 'ui/Map.tsx,warning'],
  ])('%s among %j', (specifier, names, expected) => {
    expect(targetOf(specifier, Object.fromEntries(names.map((name) => [name, ''])))).toBe(expected);
  });

  test('rootDirs, unless it is ignored there', () => {
    const files = { 'tsconfig.json': { compilerOptions: { rootDirs: ['app', 'other'] } }, '.gitignore': 'made.ts' };

    expect(targetOf('./a', { ...files, 'other/a.ts': '' })).toBe('other/a.ts');
    expect(targetOf('./made.js', { ...files, 'app/made.ts': '' })).toBe('app/made.ts');
  });

  test("a package's own imports of its build", () => {
    expect(targetOf('#a', { 'package.json': { imports: { '#*': './dist/*.js' } }, 'src/a.ts': '' })).toBe('src/a.ts');
  });

  test("SvelteKit's $lib, before anything is generated", () => {
    const files = {
      'package.json': { devDependencies: { '@sveltejs/kit': '2' } },
      'tsconfig.json': { extends: './.svelte-kit/tsconfig.json' },
      'src/lib/a.ts': '',
    };

    expect(targetOf('$lib/a', files)).toBe('src/lib/a.ts');
  });

  test('but not through a workspace that is left out, or whose name an installed package has', () => {
    const workspaces = ['libs/*'];

    expect(targetOf('a', { ...lib, 'package.json': { workspaces: [...workspaces, '!libs/a'] } })).toBe('warning');
    expect(targetOf('a', { ...lib, 'package.json': { workspaces }, 'node_modules/a/index.js': '' })).toBe('');
  });
});

describe('no file, and no cause for a warning, is', () => {
  const svelteKit = { 'package.json': { devDependencies: { '@sveltejs/kit': '2' } } };
  const rootDirs = { 'tsconfig.json': { compilerOptions: { rootDirs: ['.', './.gen'] } }, '.gitignore': '.gen' };
  const plugin = { 'node_modules/icons/index.d.ts': "declare module '~icons/*';" };

  test.each([
    ['$app/navigation', svelteKit],
    ['$env/static/private', svelteKit],
    ['./$types', svelteKit],
    [
      '$app/types',
      { ...svelteKit, 'tsconfig.json': { compilerOptions: { paths: { '$app/types': ['./a.d.ts'] } } }, 'a.d.ts': '' },
    ],
    ['./+types/main', rootDirs],
    ['./+types/main', { ...rootDirs, '.gen/app/+types/main.ts': '' }],
    ['./route', { ...rootDirs, '.gen/app/route.d.ts': '' }],
    ['~icons/a/b', { 'types/env.d.ts': "declare module '~icons/*';" }],
    ['~icons/a/b', { ...plugin, 'env.d.ts': '/// <reference types="icons" />' }],
    ['~icons/a/b', { ...plugin, 'tsconfig.json': { compilerOptions: { types: ['icons'] } } }],
    ['astro:content', {}],
    ['*.svg', {}],
    ['declared/sub', { 'package.json': { peerDependencies: { declared: '1' } } }],
    ['@scope/typed', { 'package.json': { devDependencies: { '@types/scope__typed': '1' } } }],
    ['@std/path/join', { 'deno.json': { imports: { '@std/path': 'jsr:@std/path@1' } } }],
  ])('%s with %j', (specifier, files) => {
    expect(targetOf(specifier, files)).toBe('');
  });

  test('a module that is declared above the app root', () => {
    const files = {
      'tsconfig.json': {},
      'env.d.ts': "declare module '#info';",
      'src/a/index.ts': "/** @boundary */ import '#info';",
    };

    expect(resultIn(files, { root: 'src' })).toEqual({ violations: [], warnings: [] });
  });
});

test.each([
  ['$app/navigation', {}],
  ['@/logo.svg', { 'env.d.ts': "declare module '*.svg';" }],
])('%s with %j is an alias that does not resolve', (specifier, files) => {
  expect(targetOf(specifier, files)).toBe('import.unverifiable');
});

test('an unknown name or scope is one warning, however often it is imported', () => {
  const files = { ...core, 'a.ts': "import '@core/secret';", 'b.ts': "import '@core/secret/a'; import '@core/other';" };

  expect(resultIn(files)).toEqual({
    violations: [],
    warnings: [
      expect.stringMatching(/^a\.ts:1:1: Nothing installs, declares or aliases `@core\/secret` or `@core\/other`\./),
    ],
  });
});

describe.each([
  ['extends', { extends: './.gen/tsconfig.json' }],
  ['refers to', { files: [], references: [{ path: './.gen/tsconfig.json' }] }],
])('a missing file that the tsconfig %s', (_, tsconfig) => {
  const withImports = (code) => resultIn({ ...core, 'tsconfig.json': tsconfig, 'a.ts': code, 'b/c.ts': code });

  test('is the one violation for all aliases that do not resolve', () => {
    expect(withImports("import '~/a'; import '#b'; import 'c';")).toMatchObject({
      violations: [{ code: 'import.unverifiable', message: expect.stringMatching(/^\.\/\.gen\/tsconfig.*4 imports/) }],
      warnings: [],
    });
  });

  test('is the one warning for all names that are unknown', () => {
    expect(withImports("import 'c'; import 'd';")).toEqual({
      violations: [],
      warnings: [expect.stringMatching(/^tsconfig\.json:1:\d+: \.\/\.gen\/tsconfig\.json does not exist/)],
    });
  });

  test('is not mentioned while everything resolves', () => {
    expect(withImports("import 'node:fs';")).toEqual({ violations: [], warnings: [] });
  });
});

test("a platform's index file guards its folder", () => {
  const files = { 'core/index.native.ts': '/** @boundary */', 'core/a.ts': '', 'app.ts': "import './core/a';" };

  expect(breachesIn(files)).toEqual(['boundary.invalid app.ts:1 ./core/a']);
});
