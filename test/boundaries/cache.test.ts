import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, test } from 'vitest';
import { checkBoundaries } from '../../src/index.ts';
import { project } from '../support/project.ts';

const files = {
  'package.json': { imports: { '#x': './free/x.ts' } },
  'tsconfig.json': { compilerOptions: { paths: { '@x': ['./free/x.ts'] } } },
  'core/index.ts': '/** @boundary */',
  'core/main.ts': '/** @public */ export const a = 1;\nexport const b = 1;',
  'free/x.ts': 'export const x = 1;',
  'free/y/index.ts': '',
  'app.ts':
    "import { a } from './core/main';\nimport '@x';\nimport '#x';\nimport './free/y';\nimport { b } from './core/main';",
};
const cacheFileOf = (path) =>
  path(`node_modules/.cache/spymodel/${fs.readdirSync(path('node_modules/.cache/spymodel'))[0]}`);

const changes = {
  'a file is edited, keeping its size and its time': ({ path, write }) => {
    const { mtime } = fs.statSync(path('app.ts'));
    write({ 'app.ts': files['app.ts'].replace('{ a }', '{ c }') });
    fs.utimesSync(path('app.ts'), mtime, mtime);
  },
  'a marker is removed': ({ write }) => write({ 'core/main.ts': 'export const a = 1, b = 1;' }),
  'a file is added': ({ write }) => write({ 'new.ts': "import './core';" }),
  'a file is added that an import now resolves to': ({ write }) => write({ 'free/y.ts': '/** @boundary */' }),
  'a file is moved': ({ path }) => fs.renameSync(path('app.ts'), path('free/app.ts')),
  'a file is deleted': ({ path }) => fs.rmSync(path('core/main.ts')),
  'a config is added': ({ write }) => write({ 'free/__embargo__.json': { allowed_export_modules: [] } }),
  'a file is ignored': ({ write }) => write({ '.gitignore': 'app.ts' }),
  'the tsconfig is edited': ({ write }) =>
    write({ 'tsconfig.json': { compilerOptions: { paths: { '@x': ['./core/main.ts'] } } } }),
  'the package.json is edited': ({ write }) => write({ 'package.json': { imports: { '#x': './core/main.ts' } } }),
  'a folder gets a package.json': ({ write }) => write({ 'free/y/package.json': { main: '../../core/main.ts' } }),
};

/** An application with each kind of rule, and each form whose meaning depends on other files. */
const rules = [
  '{ layers: [app, features, libs] }',
  '{ independent: features/* }',
  '{ through_index: features/* }',
  "{ acyclic: '**' }",
  '{ from: app, deny: [server], deny_packages: [react], ignore_types: true }',
];
const application = {
  'package.json': { workspaces: ['libs/*'], dependencies: { react: '19' } },
  'spymodel.boundaries.yml': `aliases: { '@s/*': server/* }\nrules: [${rules}]`,
  'env.d.ts': "declare module '~icons/*';",
  'app/page.astro': "---\nimport '@s/db';\nimport 'lib';\n---\n<script src=\"../features/a/inner.ts\"></script>",
  'app/post.mdx': "import 'react';\nimport '~icons/a';\nimport 'unknown';",
  'app/view.svelte': "<!-- @boundry -->{#await import('../server/Map') then m}{/await}",
  'app/main.ts': [
    "import type { Db } from '../server/db';",
    "import.meta.glob('../server/*.ts');",
    "require.context('../features', true, /inner/);",
    "new URL('../server/worker.ts', import.meta.url);",
    "createRequire(import.meta.url)('../Server/db');",
  ].join('\n'),
  'features/a/index.ts': "import './inner'; import('../b');",
  'features/a/inner.ts': "import '.';",
  'features/b/index.ts': "import '../a';",
  'server/db.ts': '',
  'server/Map.web.ts': '',
  'libs/lib/package.json': { name: 'lib', main: 'dist/main.js' },
  'libs/lib/src/main.ts': '',
};
const applicationChanges = {
  'a rule is edited': { 'spymodel.boundaries.yml': `aliases: { '@s/*': server/* }\nrules: [${rules[0]}]` },
  'an alias is edited': { 'spymodel.boundaries.yml': `virtual: ['@s/*']\nrules: [${rules}]` },
  'a glob gains a file': { 'server/new.ts': '' },
  'a context gains a file': { 'features/b/inner.ts': '' },
  'a URL gains its file': { 'server/worker.ts': '' },
  'a platform gains a file': { 'server/Map.native.ts': '' },
  'a module is declared no more': { 'env.d.ts': '' },
  "a workspace's entry is edited": { 'libs/lib/package.json': { name: 'lib', main: 'dist/bundle.js' } },
  'a package is declared': { 'app/package.json': { dependencies: { unknown: '1' } } },
  'a cycle is broken': { 'features/a/inner.ts': "import('.');" },
};
const applications = Object.fromEntries(Object.keys(applicationChanges).map((name) => [name, project(application)]));

const damages = {
  'cut short': (bytes) => bytes.subarray(0, bytes.length / 2),
  empty: () => '',
  'changed into other valid JSON': (bytes) => bytes.toString().replaceAll('"b"', '"a"'),
};

const projects = Object.fromEntries(
  [...Object.keys(changes), ...Object.keys(damages), 'shared', 'used'].map((name) => [name, project(files)]),
);
const check = async ({ spymodel }, ...flags) => {
  const { status, output } = await spymodel(['boundaries', 'check', '--format', 'json', ...flags]);
  return { status, output };
};

// Files that were written a moment ago are not cached yet.
beforeAll(() => sleep(2100));

test('an unchanged file is not read again', async () => {
  const { write, spymodel } = projects.used;
  const spy =
    "const fs = require('node:fs'), read = fs.readFileSync; fs.readFileSync = (file, ...rest) => (/\\.ts$/.test(file) && console.error('read'), read(file, ...rest));";
  write({ 'node_modules/spy.cjs': spy });
  const reads = async () =>
    (await spymodel(['boundaries', 'check', '--cache'], { NODE_OPTIONS: '--require ./node_modules/spy.cjs' })).stderr;

  expect(await reads()).toBe('read\n'.repeat(5));
  expect(await reads()).toBe('');
});

describe('the verdict is that of a run without the cache', () => {
  test.each(Object.entries(changes))('when %s', async (name, change) => {
    const before = await check(projects[name], '--cache');

    change(projects[name]);

    const fresh = await check(projects[name]);
    expect(fresh).not.toEqual(before);
    expect(await check(projects[name], '--cache')).toEqual(fresh);
  });

  test.each(Object.entries(applicationChanges))('in an application, and when %s', (name, change) => {
    const { dir, path, write } = applications[name];
    const before = checkBoundaries(dir, { cache: true });
    expect(fs.existsSync(cacheFileOf(path))).toBe(true);
    expect([before.violations.length, before.warnings.length]).toEqual([11, 3]);
    expect(checkBoundaries(dir, { cache: true })).toEqual(before);

    write(change);

    const fresh = checkBoundaries(dir);
    expect(fresh).not.toEqual(before);
    expect(checkBoundaries(dir, { cache: true })).toEqual(fresh);
  });

  test.each(Object.entries(damages))('when the cache is %s', async (name, damage) => {
    const before = await check(projects[name], '--cache');
    const file = cacheFileOf(projects[name].path);

    fs.writeFileSync(file, damage(fs.readFileSync(file)));

    expect(await check(projects[name], '--cache')).toEqual(before);
  });

  test('when several runs share it at once', async () => {
    const fresh = await check(projects.shared);

    const runs = await Promise.all(Array.from({ length: 6 }, () => check(projects.shared, '--cache')));

    expect([...runs, await check(projects.shared, '--cache')]).toEqual(Array(7).fill(fresh));
    expect(fs.readdirSync(projects.shared.path('node_modules/.cache/spymodel'))).toHaveLength(1);
  });
});
