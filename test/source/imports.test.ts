import { expect, test } from 'vitest';
import { importsOf } from '../../src/source/imports.ts';
import { parseSource } from '../../src/source/source-file.ts';

const loadsIn = (code) =>
  importsOf(parseSource('a.ts', code))
    .filter(({ specifier }) => !/^(?:node:)?(?:module|process)$/.test(specifier))
    .map(({ form, specifier, computed }) => `${form} ${specifier}${computed ? ' computed' : ''}`);

test.each([
  "import { createRequire } from 'node:module'; const load = createRequire(import.meta.url); load('./x');",
  "import { createRequire as make } from 'module'; const load = make(import.meta.filename); load('./x');",
  "import * as m from 'module'; export const f = () => load('./x'); var load = m.createRequire(import.meta.url);",
  "const { createRequire: make } = await import('module'); make(import.meta.url)('./x');",
  "const url = import.meta.url; (0, m.createRequire)(url)('./x');",
  "let load; function f() { load ??= createRequire(__filename); } load!('./x');",
  "const load = typeof require === 'function' ? require : createRequire(import.meta.url); load('./x');",
  "class A { #load = createRequire(import.meta.url); f() { return this.#load('./x'); } }",
  "const load = require, again = load; again('./x');",
  "const load = module.require.bind(module); load('./x');",
  "module.require('./x');",
  "import.meta.require('./x');",
])('a require under another name is seen: %s', (code) => {
  expect(loadsIn(code)).toEqual(['require() ./x']);
});

test.each([
  "process.getBuiltinModule('fs');",
  "globalThis.process?.getBuiltinModule?.('fs');",
  "const { getBuiltinModule: get } = process; get('fs');",
  "import { getBuiltinModule } from 'node:process'; getBuiltinModule('fs');",
])('getBuiltinModule is seen: %s', (code) => {
  expect(loadsIn(code)).toEqual(['getBuiltinModule() fs']);
});

test('a path that starts from another file is computed, and a package is not', () => {
  expect(loadsIn("const load = createRequire(host); load('./x'); load('pkg'); require.main.require('./y');")).toEqual([
    'require() ./x computed',
    'require() pkg',
    'require() ./y computed',
  ]);
});

test.each([
  "const load = createRequire(import.meta.url); load.resolve('./x'); (load) => load('./x');",
  "const load = createRequire(import.meta.url); { const { load } = other; load('./x'); }",
  "function f() { const load = createRequire(import.meta.url); } load('./x');",
  "let a = b, b = a; createRequire(import.meta.url); a('./x');",
])('another function of that name loads nothing: %s', (code) => {
  expect(loadsIn(code)).toEqual([]);
});
