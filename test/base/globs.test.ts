import path from 'node:path';
import { expect, test } from 'vitest';
import { globFiles, globTest, isGlob } from '../../src/base/globs.ts';
import { relativePath } from '../../src/text/place.ts';
import { project } from '../support/project.ts';

const names = [
  'Program Files (x86)/host/a.js',
  'app/(admin)/route.ts',
  'app/(shop)/(.)photo/route.ts',
  'app/(shop)/[[...slug]]/route.ts',
  'app/(shop)/[id]/route.ts',
  'app/shop/d/route.ts',
  'lib/a/x.ts',
  'lib/b/x.ts',
  'lib/c/x.ts',
  'pages/[id].tsx',
  'pages/i.tsx',
  '{a,b}/x.ts',
];
const { dir } = project(Object.fromEntries(names.map((name) => [name, ''])));
const shop = names.filter((name) => name.includes('(shop)'));

test.each([
  ['app/(shop)/**/route.ts', shop],
  ['./app/(shop)/**', shop],
  ['**/(shop)/**', shop],
  ['app/*/[id]/route.ts', ['app/(shop)/[id]/route.ts']],
  ['**/[[...slug]]/*', ['app/(shop)/[[...slug]]/route.ts']],
  ['**/(.)photo/*.{ts,js}', ['app/(shop)/(.)photo/route.ts']],
  ['app/{(shop),(admin)}/**', ['app/(admin)/route.ts', ...shop]],
  ['{app/(admin),lib/a}/*.ts', ['app/(admin)/route.ts', 'lib/a/x.ts']],
  ['pages/[id].tsx', ['pages/[id].tsx']],
  ['*/[id].{ts,tsx}', ['pages/[id].tsx']],
  ['pages/[id].*', ['pages/[id].tsx']],
  ['Program Files (x86)/*/*.js', ['Program Files (x86)/host/a.js']],
  ['{a,b}/*.ts', ['{a,b}/x.ts']],
  ['lib/[ab]/x.ts', ['lib/a/x.ts', 'lib/b/x.ts']],
  ['lib/@(a|c)/x.ts', ['lib/a/x.ts', 'lib/c/x.ts']],
  ['lib/!(a)/x.ts', ['lib/b/x.ts', 'lib/c/x.ts']],
  ['lib/gone/*', []],
])('%s names the same files when searched for and when tested', (glob, expected) => {
  const found = (written) => globFiles(written, dir).files.map((file) => relativePath(file, dir));

  expect(found(glob).sort()).toEqual(expected);
  expect(found(path.join(dir, glob)).sort()).toEqual(expected);
  expect(names.filter(globTest(glob, dir))).toEqual(expected);
});

test('a folder stands for what is inside it, where that is asked for', () => {
  expect(names.filter(globTest('app/(shop)/', dir, { inside: true }))).toEqual(shop);
  expect(names.filter(globTest('app/(shop)', dir))).toEqual([]);
});

test('a path that exists is no glob', () => {
  expect(['app/(shop)/[id]', 'gone/a.ts', 'lib/[ab]'].map((written) => isGlob(written, dir))).toEqual([
    false,
    false,
    true,
  ]);
});
