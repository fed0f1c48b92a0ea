import { describe, expect, test } from 'vitest';
import { check, missing, on } from './portable.ts';

const GLOB = 'node:fs.globSync';
const RESOLVERS = 'Promise.withResolvers';
const SORTED = 'Array.prototype.toSorted';

describe('a feature is found', () => {
  test.each([
    ['Bun.file("a")', 'Bun'],
    ['new WebSocket(url)', 'WebSocket'],
    ['class A extends File {}', 'File'],
    ['export default { navigator }', 'navigator'],
    ['Bun?.file("a")', 'Bun'],
    ['if (Deno) run()', 'Deno'],
    ['typeof Bun.file', 'Bun'],
    ['globalThis.Bun.file("a")', 'Bun'],
    ['const { Bun } = globalThis; Bun.file("a")', 'Bun'],
    ['self.fetch(url)', 'self'],
    ['Promise.withResolvers()', RESOLVERS],
    ['Promise["withResolvers"]()', RESOLVERS],
    ['global.Promise.withResolvers()', RESOLVERS],
    ['const P = Promise; P.withResolvers()', RESOLVERS],
    ['const { withResolvers: make } = Promise', RESOLVERS],
    ['const root = typeof globalThis === "object" ? globalThis : this; root.Promise.withResolvers()', RESOLVERS],
    ['const list = [...Promise.withResolvers()]', RESOLVERS],
    ['function a() { const Promise = 1; } Promise.withResolvers()', RESOLVERS],
    ['(0, Promise).withResolvers()', RESOLVERS],
    ['let P; (P = Promise).withResolvers()', RESOLVERS],
    ['URL.parse(text)', 'URL.parse'],
    ['Intl.DurationFormat.supportedLocalesOf("en")', 'Intl.DurationFormat'],
    ['process.loadEnvFile()', 'process.loadEnvFile'],
    ['import.meta.dirname', 'import.meta.dirname'],
    ['const { filename } = import.meta', 'import.meta.filename'],
    ['import "node:sqlite"', 'node:sqlite'],
    ['export * from "node:sqlite"', 'node:sqlite'],
    ['const load = () => import("node:sqlite")', 'node:sqlite'],
    ['import { Database } from "bun:sqlite"', 'bun:sqlite'],
    ['import { $ } from "bun"', 'bun'],
    ['import { globSync as find } from "fs"', GLOB],
    ['export { globSync } from "node:fs"', GLOB],
    ['import * as fs from "fs"; fs.globSync()', GLOB],
    ['import * as fs from "fs"; fs.default.globSync()', GLOB],
    ['import { default as fs } from "fs"; fs.globSync()', GLOB],
    ['require("fs").globSync()', GLOB],
    ['const { globSync } = require("fs")', GLOB],
    ['let fs; function load() { fs ??= require("fs"); } const run = () => fs.globSync()', GLOB],
    ['const fs = __importStar(require("fs")); (0, fs.globSync)()', GLOB],
    ['var fs_1 = __toESM(require("fs"), 1); fs_1.default.globSync()', GLOB],
    ['(await import("fs")).globSync()', GLOB],
    ['import("fs").then(({ globSync }) => globSync())', GLOB],
    [
      'import { createRequire } from "module"; const load = createRequire(import.meta.url); load("fs").globSync()',
      GLOB,
    ],
    ['import fs from "fs"; fs.promises.glob()', 'node:fs.promises.glob'],
    ['import { promises } from "fs"; promises.glob()', 'node:fs.promises.glob'],
    ['const { promises: { glob } } = require("fs")', 'node:fs.promises.glob'],
    ['import { glob } from "fs/promises"', 'node:fs/promises.glob'],
    ['import { Buffer } from "buffer"; Buffer.copyBytesFrom(a)', 'node:buffer.Buffer.copyBytesFrom'],
    ['require("util").isBoolean(1)', 'node:util.isBoolean'],
    ['items.toSorted()', SORTED],
    ['a?.items?.toSorted()', SORTED],
    ['Array.prototype.toSorted.call(items)', SORTED],
    ['const { toSorted } = Array.prototype', SORTED],
    ['new Uint8Array(2).toSorted()', 'Uint8Array.prototype.toSorted'],
    ['a.isSubsetOf(b)', 'Set.prototype.isSubsetOf'],
    ['const a = new Set(); a.union(b)', 'Set.prototype.union'],
    ['[1, 2].with(0, 3)', 'Array.prototype.with'],
    ['const a = new Map(); a.keys().map(String)', 'Iterator.prototype.map'],
    ['try { items.toSorted() } catch (error) { log(error) }', SORTED],
    ['try { run(() => items.toSorted()) } catch {}', SORTED],
    ['try { import("node:sqlite") } catch {}', 'node:sqlite'],
    ['if (typeof Bun === "object") Bun.file(); else Promise.withResolvers()', RESOLVERS],
    ['function a() { Bun.file() } if (process.versions.bun) a(); else setTimeout(a)', 'Bun'],
    ['export function a() { Bun.file() } if (process.versions.bun) a()', 'Bun'],
    ['const sorted = items.toSorted(); if (sorted) run()', SORTED],
    ['if (isSupported(file)) items.toSorted()', SORTED],
    ['navigator.platform', 'navigator'],
    ['import { isMainThread } from "worker_threads"; if (!isMainThread) items.toSorted()', SORTED],
    ['if (process.env.DEBUG) run(); else Promise.withResolvers()', RESOLVERS],
    ['function visit(node) { if (node) return; Promise.withResolvers() }', RESOLVERS],
    ['if (process.version < "v18") throw new Error(); Promise.withResolvers()', RESOLVERS],
  ])('in %s', (code, path) => {
    expect(missing(code)).toEqual([path]);
  });

  test.each([
    ['declare const Bun: any; Bun.file("a")', 'Bun'],
    ['(globalThis as any).Bun!.file("a")', 'Bun'],
    ['import fs = require("fs"); fs.globSync("*")', GLOB],
    ['import { type Dirent, globSync } from "fs"; export const a: typeof globSync = globSync', GLOB],
    ['export const both = (a: ReadonlySet<string>) => a.intersection(a)', 'Set.prototype.intersection'],
    ['enum A { B = Promise.withResolvers() }', RESOLVERS],
  ])('in the TypeScript %s', (code, path) => {
    expect(missing(code, undefined, 'plugin.ts')).toEqual([path]);
  });

  test('in a static import, whatever the file tests for', () => {
    expect(missing('import { globSync } from "fs"; if (globSync) globSync()')).toEqual([GLOB]);
    expect(missing('import sqlite from "node:sqlite"; if (sqlite) run()')).toEqual(['node:sqlite']);
  });

  test('where a version in the middle of the range lacks it', () => {
    expect(missing('URL.parse(text)', { node: '>=20.18' })).toEqual(['URL.parse']);
    expect(missing('URL.parse(text)', { node: '^20.18 || >=22.1' })).toEqual([]);
  });

  test('where a module has it as a member, and does not export it', () => {
    expect(missing('import { on } from "node:process"')).toEqual(['node:process.on']);
    expect(missing('import process from "node:process"; process.on("exit", run)')).toEqual([]);
  });

  test('on each runtime', () => {
    expect(missing('Bun.file("a"); Deno.open("a")', { bun: '>=1.2' })).toEqual(['Deno']);
    expect(missing('Bun.file("a"); Deno.open("a")', { deno: '>=2' })).toEqual(['Bun']);
    expect(missing('Bun.YAML.parse("a")', { bun: '>=1.2' })).toEqual(['Bun.YAML']);
  });

  test('once in a file, at its first use', () => {
    const violations = check({ 'plugin.js': '\n  a.toSorted();\nb.toSorted();' }, on({ node: '>=18' }));

    expect(violations).toMatchObject([{ path: SORTED, location: { line: 2, column: 5 } }]);
  });
});

describe('nothing is found', () => {
  test.each([
    '// Bun.file\nconst text = "Promise.withResolvers()"',
    'const a = { Bun: 1, File() {} }; a.Bun; self: for (;;) break self',
    'function a(Bun, { Deno }, [File], ...self) { Bun.file(Deno, File, self) }',
    'function a() { run(navigator); { var navigator } }',
    'try {} catch (Bun) { Bun.file() }',
    'const A = class File { static a = File }',
    'import Promise from "bluebird"; Promise.try(run)',
    'import { File as Entry } from "undici"; export { Entry as File }',
    'let fs = require("fs"); fs = require("fs-extra"); fs.globSync()',
    'import sqlite from "sqlite"; import test from "test"',
    'rows.toArray(); _.union(a, b); color.toHex(); match.with(1); _(a).values().map(String)',
    'const flag = options.toSorted',
    'class List { toSorted() {} } new List().toSorted()',
    'class A { [Symbol.asyncDispose]() {} } A.prototype[Symbol.dispose] = run',
    'const flags = [process.browser, process.versions.bun, process.mainModule, process.env.Bun]',
    'process.send({})',
    'if (globalThis.Bun != null) Bun.file("a")',
    'if (Boolean(globalThis.Bun)) Bun.file("a")',
    'const isBun = typeof process === "object" && !!process.versions.bun; if (isBun) Bun.file("a")',
    'const lacksBun = !globalThis.Bun || isOff; if (!lacksBun) Bun.file("a")',
    'function read() { if (typeof Bun === "undefined") { log(); { return; } } Bun.file("a") }',
    'document.title; someHostGlobal()',
    'typeof Bun !== "undefined" && Bun.file("a")',
    'globalThis.Bun?.file("a")',
    '"Bun" in globalThis && Bun.file("a")',
    'const { Deno } = globalThis; export const a = Deno ? Deno.pid : 0',
    'Promise.withResolvers?.()',
    'const make = Promise.withResolvers ?? fallback',
    'const { withResolvers = fallback } = Promise',
    'const has = Promise.withResolvers !== undefined; const a = () => Promise.withResolvers()',
    'Object.hasOwn(Promise, "withResolvers"); Promise.withResolvers()',
    'Object.prototype.hasOwnProperty.call(Promise, "withResolvers"); Promise.withResolvers()',
    'items.toSorted ? items.toSorted() : [...items].sort()',
    'if (!Array.prototype.toSorted) install(); items.toSorted()',
    'const { globSync } = require("fs"); if (globSync) globSync()',
    'import * as fs from "fs"; if (fs.globSync) fs.globSync()',
    'import fs from "fs"; if (fs.promises.glob) require("fs/promises").glob()',
    'const isArray = Array.isArray || require("util").isArray',
    'try { require("node:sqlite") } catch (error) { log(error) }',
    'try { await import("node:sqlite") } catch {}',
    'import("node:sqlite").then(run).catch(log)',
    'try { a = Promise.withResolvers() } catch { a = fallback() }',
    'Promise.withResolvers = polyfill; Promise.withResolvers()',
    'Object.defineProperty(Array.prototype, "toSorted", { value }); items.toSorted()',
    'if (typeof Bun !== "undefined") require("bun:sqlite")',
    'if (typeof Bun < "u") require("bun:sqlite")',
    'if (process.versions.bun) Bun.file("a")',
    'if ("bun" in process.versions) Bun.file("a")',
    'const onBun = !!process.versions?.bun; export const a = () => onBun && Bun.file("a")',
    'const has = () => typeof Deno === "object"; if (has()) navigator.gpu',
    'import { isDeno } from "std-env"; if (isDeno) Deno.exit()',
    'function a() { if (!process.isBun) return; Bun.file("a") }',
    'switch (runtime) { case "bun": Bun.file("a"); break; case "deno": Deno.open("a") }',
    'if (typeof window !== "undefined") localStorage.clear()',
    'typeof process === "object" ? process.pid : self.name',
    'const [major] = process.versions.node.split("."); if (major >= 22) Promise.withResolvers()',
    'function read() { return Bun.file("a") || read() } if (process.versions.bun) read()',
    'const read = () => Bun.file("a"); export const a = process.versions.bun ? read : fallback',
    'const { glob, globSync } = require("fs"); if (glob) globSync()',
    'const make = options.make ?? Promise.withResolvers; if (make) make()',
    'const sorts = /* @__PURE__ */ (() => Array.prototype.toSorted)(); export const a = sorts && 1',
    'export const a = globalThis.navigator?.userAgent === "Cloudflare-Workers"',
    '(function (global) { global = global || self })(this)',
    'page.evaluate(() => localStorage.clear()); const script = (() => navigator.platform).toString()',
    'if (features.has("glob")) require("fs").globSync()',
    'import { supportsSort } from "host"; supportsSort && items.toSorted()',
    'const sqlite = process.getBuiltinModule?.("node:sqlite"); if (sqlite) run(sqlite)',
    'Bun.file("a") // spymodel-ignore portable',
    '// spymodel-ignore: only the Bun build calls this\nBun.file("a")',
    '// spymodel-ignore\nimport {\n  globSync,\n} from "fs"',
  ])('in %s', (code) => {
    expect(missing(code)).toEqual([]);
  });

  test.each([
    'export const a = (socket: WebSocket, file: typeof Bun.file) => socket as unknown as File',
    'import type { DatabaseSync } from "node:sqlite"; export type { Database } from "bun:sqlite"',
    'import { DatabaseSync } from "node:sqlite"; export let db: DatabaseSync',
    'import { type globSync } from "fs"; export class A implements File { declare a: Worker }',
    'namespace Bun { export const a = 1 } enum Deno { File } run(Bun.a, Deno.File)',
    'class A { constructor(private self: A) { run(self) } }',
    'import { Set } from "immutable"; export const both = (a: Set<string>) => a.union(a)',
    'using a = open(); @mark class A { accessor b = 1 }',
  ])('in the TypeScript %s', (code) => {
    expect(missing(code, undefined, 'plugin.ts')).toEqual([]);
  });
});

test('a guard for one runtime still holds the code to that runtime', () => {
  const code = 'if (process.versions.bun) Bun.YAML.parse("a")';

  expect(missing(code, { node: '>=20', bun: '>=1.2' })).toEqual(['Bun.YAML']);
  expect(missing(code, { node: '>=20', bun: '>=1.3' })).toEqual([]);
});

test('a marker exempts one line', () => {
  const violations = check({ 'plugin.js': 'Bun.a(); // spymodel-ignore\nBun.b();' }, on({ node: '>=20' }));

  expect(violations).toMatchObject([{ path: 'Bun', location: { line: 2 } }]);
});

test('`assume` names a feature, or all the members of one', () => {
  const files = { 'plugin.js': 'import { glob } from "fs/promises"; Bun.YAML.parse(a.toSorted()); Object.groupBy()' };
  const assume = ['node:fs.promises.glob', 'Bun', SORTED];

  expect(check(files, on({ node: '>=18', bun: '>=1.2' }, { assume }))).toMatchObject([{ path: 'Object.groupBy' }]);
});

test.each([
  ['URL.parse(a)', { node: '>=20' }, 'node 20.0.0 to 20.17.0, 21.0.0 to 22.0.0', 'node ^20.18.0 || >=22.1.0'],
  ['a.toSorted()', { node: '^18.20' }, 'node 18.20.0 to 18.20.8', 'node >=20.0.0'],
  ['require("util").isBoolean(a)', { node: '>=20' }, 'node 23.0.0 onwards', 'node >=20.0.0 <23.0.0'],
  ['Bun.file(a)', { node: '>=20', bun: '>=1.2' }, 'node 20.0.0 onwards', 'no node'],
])('%s is told with the versions that lack it, and the range that would hold', (code, runtimes, lacking, holding) => {
  const [{ message, fix }] = check({ 'plugin.js': code }, on(runtimes));

  expect(message).toContain(` in ${lacking}`);
  expect(fix).toContain(`allow ${holding}.`);
});
