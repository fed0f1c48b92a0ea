import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { project, summary } from '../support/project.ts';
import { check, found, on } from './portable.ts';

const node20 = on({ node: '>=20' });
const BUN = 'feature.missing Bun';
const installed = (name, fields, folder = '') => ({
  [`${folder}node_modules/${name}/package.json`]: { name, version: '1.0.0', ...fields },
  [`${folder}node_modules/${name}/index.js`]: 'Bun.file()',
});

describe('the files of its own package', () => {
  test.each([
    'import "./a.js"',
    'export * from /* all */ "./a.js"',
    'export const load = () => import(`./a.js`)',
    'module.exports = () => require("./a")',
    'const word = "from", a = require("./a")',
    'const hidden = "./a.js"; export const load = () => import(/* @vite-ignore */ hidden)',
    'import { createRequire } from "module"; const load = createRequire(import.meta.url); load("./a.js")',
    'try { require("./a.js") } catch (error) { log(error) }',
  ])('are read through %s', (code) => {
    expect(
      found({ 'plugin.js': code, 'a.js': 'import "./b.js"', 'b.js': 'import "./a.js"; Bun.file()' }, node20),
    ).toEqual([BUN]);
  });

  test.each([
    '// import "./a.ts"\nconst text = `require("./a.ts")`',
    'import type { A } from "./a.ts"',
    'import { A } from "./a.ts"; export let a: A',
    'if (process.versions.bun) await import("./a.ts")',
    'try { require("./a.ts") } catch {}',
  ])('are not read through %s', (code) => {
    expect(found({ 'plugin.ts': code, 'a.ts': 'export class A {} Bun.file()' }, node20)).toEqual([]);
  });

  test('each have their own violation', () => {
    const violations = check({ 'plugin.js': 'import "./a.js"; Bun.a()', 'a.js': 'Bun.b()' }, node20);

    expect(violations.map(({ location }) => location.file.replace(/.*[\\/]/, ''))).toEqual(['plugin.js', 'a.js']);
  });

  test('are held to every host on which some import reaches them', () => {
    const files = { 'plugin.js': 'if (isBun) require("./a.js"); require("./b.js")', 'b.js': 'require("./a.js")' };

    expect(
      found({ ...files, 'a.js': 'require("./c.js")', 'c.js': 'Bun.a()' }, on({ node: '>=20', bun: '>=1.2' })),
    ).toEqual([BUN]);
  });

  test('are found through an alias, and behind a package.json without a name', () => {
    const files = {
      'plugin.ts': 'import "@/a"',
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./lib/*'] } } },
      'lib/package.json': { type: 'module', sideEffects: false },
      'lib/a.ts': 'Bun.a()',
    };

    expect(found(files, node20)).toEqual([BUN]);
  });

  test('may differ by runtime', () => {
    const files = {
      'plugin.js': 'import "#io"',
      'package.json': { name: 'own', imports: { '#io': { bun: './bun.js', default: './node.js' } } },
      'bun.js': 'Bun.file(); Deno.open()',
      'node.js': 'import "node:sea"',
    };

    expect(found(files, on({ node: '>=22', bun: '>=1.2' }))).toEqual(['feature.missing Deno']);
  });

  test('may supply a polyfill to one another', () => {
    const files = { 'plugin.js': 'import "./a.js"; Promise.try(run)', 'a.js': 'Promise.try ??= attempt' };

    expect(found(files, node20)).toEqual([]);
  });

  test('are read anew after an edit', () => {
    const { path, write } = project({ 'plugin.js': 'import "./a.js"', 'a.js': 'Foo.a()' });
    const verdict = () => summary(checkContract({}, node20, { source: path('plugin.js') }).violations);

    expect(verdict()).toEqual([]);
    write({ 'a.js': 'Bun.a()' });
    expect(verdict()).toEqual([BUN]);
  });

  test('must be spelt in their own letter case', () => {
    const files = { 'plugin.js': 'export const a = () => import("./Lib/helper.js")', 'lib/helper.js': 'Bun.a()' };
    const violations = check(files, node20);

    expect(summary(violations)).toEqual([BUN, 'import.invalid ./Lib/helper.js']);
    expect(violations[1].message).toContain('its file, lib/helper.js');
  });

  test.each([
    ['import "@/a"', ['import.unverifiable @/a']],
    ['require(join(__dirname, name))', ['import.unverifiable join(__dirname, name)']],
    ['require("./rules/" + name)', ['import.unverifiable "./rules/" + name']],
    ['require("./rules/" + name) // spymodel-ignore', []],
    ['require("./data/" + name + ".json"); import(config); require("./build/addon.node"); import "absent"', []],
    ['import "./broken.js"', ['feature.unverifiable']],
  ])('that cannot be seen through %s give %j', (code, expected) => {
    const violations = found({ 'plugin.js': code, 'broken.js': 'Bun.(' }, node20);

    expect(violations.map((line) => line.replace(/ \S*broken\.js/, ''))).toEqual(expected);
  });
});

describe('a dependency', () => {
  const uses = { 'plugin.js': 'import "dep"' };

  test('is judged by its package.json, not by its code', () => {
    expect(found({ ...uses, ...installed('dep', { engines: { node: '>=18', npm: '>=99' } }) }, node20)).toEqual([]);
  });

  test('must allow every version that the contract does', () => {
    const [violation] = check({ ...uses, ...installed('dep', { engines: { node: '^20.19 || >=22.12' } }) }, node20);

    expect(violation).toMatchObject({
      code: 'dependency.invalid',
      message: 'dep asks for node ^20.19 || >=22.12, and so shuts out node 20.0.0 to 20.18.3, 21.0.0 to 22.11.0',
      fix: 'Use a version of it that fits, or allow node ^20.19.0 || >=22.12.0.',
    });
  });

  test('is held only to the engines that it names', () => {
    const files = { ...uses, ...installed('dep', { engines: { node: '>=24', bun: '>=1.2', deno: 'any' } }) };

    expect(found(files, on({ bun: '>=1.2', deno: '>=2' }))).toEqual([]);
    expect(found(files, on({ bun: '>=1.1' }))).toEqual(['dependency.invalid dep']);
  });

  test('brings those that it needs, in the copy that it would load', () => {
    const files = {
      ...uses,
      ...installed('dep', { dependencies: { inner: '*', extra: '*' }, optionalDependencies: { extra: '*' } }),
      ...installed('inner', { engines: { node: '>=22' }, dependencies: { dep: '*' } }, 'node_modules/dep/'),
      ...installed('inner', {}),
      ...installed('extra', { os: ['darwin'] }),
    };

    expect(check(files, node20)).toMatchObject([{ path: 'inner', message: expect.stringContaining('comes with dep') }]);
  });

  test('is found where a link leads', () => {
    const { path } = project({
      ...uses,
      ...installed('other', {}),
      ...installed('dep', { dependencies: { inner: '*' } }, 'store/'),
      ...installed('inner', { engines: { node: '>=22' } }, 'store/'),
    });
    fs.symlinkSync(path('store/node_modules/dep'), path('node_modules/dep'), 'junction');

    expect(summary(checkContract({}, node20, { source: path('plugin.js') }).violations)).toEqual([
      'dependency.invalid inner',
    ]);
  });

  test.each([
    [{ os: ['darwin'] }, {}, {}, 'linux, win32'],
    [{ os: ['!win32'] }, {}, { os: ['linux', 'windows'] }, 'win32'],
    [{ os: ['!win32'] }, {}, { os: 'linux' }, undefined],
    [{ cpu: 'x64' }, { arch: ['amd64', 'aarch64'] }, {}, 'arm64'],
    [{ cpu: ['x64', 'arm64'], os: ['any'] }, {}, {}, undefined],
    [{ libc: ['glibc'] }, {}, { os: 'linux', libc: 'musl' }, 'musl'],
  ])('with %j, on %j and %j, shuts out %s', (fields, deployment, system, shutOut) => {
    const runtimes = [{ interpreter: 'node', version: '>=20' }];
    const contract = { portable: true, deployments: [{ ...deployment, systems: [{ ...system, runtimes }] }] };

    expect(check({ ...uses, ...installed('dep', fields) }, contract)[0]?.actual).toBe(shutOut);
  });

  test.each([
    'import type { A } from "dep"',
    'import "dep" // spymodel-ignore',
    'try { require("dep") } catch (error) { log(error) }',
    'if (process.platform === "darwin") require("dep")',
    'if (typeof Bun === "object") require("dep")',
  ])('is exempt in %s', (code) => {
    expect(found({ 'plugin.ts': code, ...installed('dep', { os: ['darwin'] }) }, node20)).toEqual([]);
  });

  test('is left alone under `dependencies: false`', () => {
    const files = { ...uses, ...installed('dep', { engines: { node: '>=22' } }) };

    expect(found(files, on({ node: '>=20' }, { dependencies: false }))).toEqual([]);
  });

  test('whose package.json cannot be read is unverifiable', () => {
    const files = {
      ...uses,
      ...installed('dep', { dependencies: { inner: '*' } }),
      'node_modules/inner/package.json': '{',
    };

    expect(found(files, node20)).toEqual(['dependency.unverifiable inner']);
  });
});
