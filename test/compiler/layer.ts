// Tests of src/compiler that hold on every supported compiler. test/compat runs them on each.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { compilerFor } from '../../src/compiler/ask.ts';
import { wantedFor } from '../../src/compiler/wanted.ts';
import { parseAnnotation } from '../../src/contract/annotation.ts';
import { writeFiles } from '../support/files.ts';

const HOST = `
  export interface Context { log(message: string): void; extra: any }
  export type Id = string;
  export interface Chain { k: 'a'; next(): Chain }
  export interface Box<T> { value: T }
  export interface Plugin {
    name: string;
    enforce?: 'pre' | 'post';
    tags?: ('a' | 'b')[];
    setup(context: Context): Promise<void>;
    lookup?(id: Id): number | string;
    load?: ((this: Context, id: Id) => { kind: 'js' | 'css' } | null) | { handler(): void };
    close?(): void;
  }
  export const definePlugin = (plugin: Plugin): Plugin => plugin;`;
const IMPORT = "import { type Box, type Context, definePlugin, type Id, type Plugin } from './host';";

const annotation = (text) => text && wantedFor(parseAnnotation(text));
const routeTo = (text) => (Array.isArray(text) ? text : text ? text.split('.').map((member) => ({ member })) : []);

/** A fit in one line: `yes`, or where and why not. */
function brief({ verdict, where, fault, doubt }) {
  if (verdict) return 'yes';
  const cause = doubt
    ? `${doubt.kind} ${doubt.name ?? ''}`
    : `${fault.kind} ${fault.member ?? `${fault.source} -> ${fault.target}`}`;
  return `${where} ${cause}`.trim();
}

/** `folderWith(files)` makes a project that has the compiler installed. */
export function describeLayer(folderWith) {
  function open(files, specifiers = ['./host.ts']) {
    const folder = folderWith({ 'host.ts': HOST, ...files });
    const watched = [];
    function ask(file, question, passed) {
      const types = [question.type, question.result, ...(question.parameters ?? [])].filter(Boolean);
      const subject = { file: path.join(folder, file), passed };
      const outcome = compilerFor(subject, (each) => watched.push(each))({ folder, specifiers, types }, question);
      return outcome.answer ?? outcome;
    }
    return {
      folder,
      watched,
      ask,
      call(file, route, parameters, result, more) {
        const question = { about: 'call', route: routeTo(route), ...more };
        const answer = ask(file, { ...question, parameters: parameters.map(annotation), result: annotation(result) });
        return answer.parameters ? [...answer.parameters, answer.result].filter(Boolean).map(brief).join('; ') : answer;
      },
      satisfies(file, route, text, more) {
        const answer = ask(file, { about: 'value', route: routeTo(route), type: { text, exact: true }, ...more });
        return 'verdict' in answer ? brief(answer) : answer;
      },
    };
  }

  describe('a signature', () => {
    test.each([
      ['(id: Id) => id.length', ['string'], 'number', 'yes; yes'],
      ['(id: Id) => id.length', ['number'], 'string', 'unassignable number -> string; unassignable number -> string'],
      ['(id: string | number) => id', ['Id'], 'string', 'yes; unassignable number | string -> string'],
      [
        "async (n = 1) => (n ? 'a' : undefined)",
        ['int'],
        'Promise<string>',
        "yes; unassignable 'a' | undefined -> string",
      ],
      ['(...all: [Id, number]) => all', ['str', 'float'], 'tuple[str, int]', 'yes; yes; yes'],
      ['(c: Pick<Context, "log">) => [c]', ['Context'], 'array', 'yes; yes'],
      ['(c: { db: object }) => 1', ['Context'], 'Promise', 'missing db; unassignable number -> Promise<any>'],
      ['(c: Context) => new Map([[1, c]])', ['object'], 'Map<int, object>', 'yes; yes'],
      ['(c: string[]) => async () => c', ['object'], 'function', 'unassignable object -> string[]; yes'],
      ['(c: Id | null) => {}', ['Optional[str]'], 'None', 'yes; yes'],
      ['() => ({ value: 1 })', [], 'Box', 'yes'],
      ['() => [1, 2] as const', [], 'number[]', 'yes'],
      ['() => ({ a: [1] })', [], 'dict[str, list]', 'yes'],
      ['() => ({ a: [1], b: 1 })', [], 'dict[str, list]', '.b unassignable number -> array'],

      ["() => 'a'", [], "'a' | 'b'", 'yes'],
      ["() => 'c'", [], "'a' | 'b'", "unassignable 'c' -> 'a' | 'b'"],
      ["async () => ({ k: 'a', pair: [1, 'x'] })", [], "Promise<{ k: 'a'; pair: [number, string] }>", 'yes'],
      ["() => [1, 'x', 2]", [], '[number, string]', 'unassignable (number | string)[] -> [number, string]'],
      ["(n: 1) => { if (n) return { k: 'a' }; return { k: 'z' }; }", [], "{ k: 'a' }", ".k unassignable 'z' -> 'a'"],
      [
        "(n: 1) => { if (n) return { k: 'a' }; }",
        [],
        "{ k: 'a' }",
        "unassignable { k: string } | undefined -> { k: 'a' }",
      ],
      ["() => { const r = { k: 'a' }; r.k = 'z'; return r; }", [], "{ k: 'a' }", ".k unassignable string -> 'a'"],
      ["() => Promise.resolve({ k: 'a' })", [], "Promise<{ k: 'a' }>", 'yes'],
      ["() => [1].map(() => ({ k: 'a' }))", [], "{ k: 'a' }[]", '[].k widened'],
      ["() => [1].map(() => ({ k: 'z' }))", [], "{ k: 'a' }[]", "[].k unassignable string -> 'a'"],
      ["() => new Map([['k', 'a']])", [], "Map<string, 'a' | 'b'>", '<2> widened'],
      ["() => new Map([['k', 'z']])", [], "Map<string, 'a' | 'b'>", "<2> unassignable string -> 'a' | 'b'"],
      ["() => new Set<string>(['a'])", [], "Set<'a'>", "<> unassignable string -> 'a'"],
      ['() => ({ all: new Set([{ n: 1 }]) })', [], '{ all: Set<{ n: 1 | 2 }> }', expect.stringMatching(/ widened$/)],
      ["() => new URL('a')", [], "{ href: 'a' }", ".href unassignable string -> 'a'"],
      ["function* () { yield { k: 'a' }; }", [], "Generator<{ k: 'a' }>", expect.stringMatching(/ widened$/)],
      ["function* () { yield 'a'; }", [], "Iterable<'a'>", expect.stringMatching(/ widened$/)],
      ["function* () { yield 'z'; }", [], "Generator<'a'>", "<1> unassignable string -> 'a'"],
      ["() => ['a']", [], "Iterable<'a' | 'b'>", expect.stringMatching(/ widened$/)],
      ["(s: string) => ['a', s]", [], "'a'[]", "[1] unassignable string -> 'a'"],
      ['() => []', [], '[1, ...number[]]', 'unassignable never[] -> [1, ...number[]]'],
      ["() => { const r = { k: 'a', next: () => r }; return r; }", [], 'Chain', 'yes'],
      ["() => { const base = { k: 'a' }; return { ...base, n: 1 }; }", [], "{ k: 'a' }", 'yes'],
      ["(n: 1) => ({ ...(n ? { k: 'a' } : { k: 'z' }) })", [], "{ k: 'a' }", expect.stringMatching(/^.k /)],
      ["(): string => 'a'", [], "'a'", "unassignable string -> 'a'"],

      ['<T>(x: T) => [x]', ['string'], 'string[]', 'yes; yes'],
      ['<T>(x: T) => [x]', ['string'], 'number[]', 'yes; [] unassignable string -> number'],
      ['<T extends number>(x: T) => x', ['string'], undefined, 'unassignable string -> number'],
      ['<K extends keyof Context>(c: Context, k: K) => c[k]', ['Context', "'log'"], 'function', 'yes; yes; yes'],
      ['<T>() => null as T', [], 'string', 'generic'],
      ['<T>(x: T) => x', [], 'string', 'any'],

      ['(x) => x', ['string'], 'string', 'any; any'],
      [
        "async () => ({ list: [{ id: JSON.parse('1') }] })",
        [],
        'Promise<{ list: { id: string }[] }>',
        '.list[].id any',
      ],
      ["() => ({ id: 1, more: JSON.parse('1') })", [], '{ id: number }', 'yes'],
      ['(c: { log: any }) => (n: any) => 1', ['Context'], '(n: number) => number', '.log any; (parameter 1) any'],
      ['() => new Set<any>()', [], 'Iterable<string>', expect.stringMatching(/ any$/)],
      ['(c: Context) => c', ['Context'], 'Context', 'yes; yes'],
      ["() => JSON.parse('1')", [], 'unknown', 'yes'],
      ['(x: Gone) => [x]', ['string'], 'string[]', 'unresolved Gone; [] unresolved Gone'],
      ['(x: Heir) => x', ['Context'], 'Context', 'unresolved Gone; unresolved Gone'],
    ])('%s, given %j, giving %s', (code, parameters, result, expected) => {
      const prelude = `${IMPORT} import type { Gone } from './gone'; interface Heir extends Gone {} const wrong: string = 1;`;
      const { call } = open({ 'a.ts': `${prelude} export const f = ${code};` });

      expect(call('a.ts', 'f', parameters, result)).toEqual(expected);
    });

    test('is that of the overload that comes closest, or of the one that is meant', () => {
      const { call } = open({
        'a.ts': 'export function f(a: string): string; export function f(a: number): number; export function f(a) {}',
      });

      expect(call('a.ts', 'f', ['string'], 'string')).toBe('yes; yes');
      expect(call('a.ts', 'f', ['number'], 'string')).toContain('unassignable');
      expect(call('a.ts', 'f', ['string'], 'string', { overload: 1 })).toContain('unassignable');
    });

    test("is that of the function itself where it was exported under the host's type", () => {
      const text = `${IMPORT} export default definePlugin({ name: '😀', async setup(c) {}, lookup: (id) => id.length, close: () => 1 });`;
      const { call, folder } = open({ 'a.ts': text });
      const at = (code) => ({ written: { file: path.join(folder, 'a.ts'), start: text.indexOf(code) } });

      expect(call('a.ts', 'default.lookup', ['string'], 'number', at('(id)'))).toBe('yes; yes');
      expect(call('a.ts', 'default.lookup', [], 'string', at('(id)'))).toBe('unassignable number -> string');
      expect(call('a.ts', 'default.setup', ['Context'], 'Promise<void>', at('async'))).toBe('yes; yes');
      expect(call('a.ts', 'default.close', [], 'void', at('() => 1'))).toBe('yes');
    });
  });

  describe('a route', () => {
    const files = {
      'a.ts': `const key = Symbol.for('my-key');
        export class Store<T = Date> { constructor(size = 1) {} static open = () => 1; get = () => 1; first() { return null as T; } }
        export const list = [() => 1];
        export const map = new Map([['a', () => Number(1)]]);
        export const record: Record<string, () => number> = {};
        export const make = async () => ({ run: () => 1 });
        export const keyed = { [key]: () => 1, [Symbol.iterator]: () => 1 };
        export default { inner: { run: () => 1 } };`,
      'common.cjs': 'module.exports = { run: () => 1 };',
      'named.cjs': '/** @param {string} id */ exports.run = (id) => id.length;',
    };
    const member = (name) => ({ member: name });

    test.each([
      ['a.ts', 'default.inner.run'],
      ['a.ts', 'Store.open'],
      ['a.ts', [member('Store'), 'instance', member('get')]],
      ['a.ts', [member('list'), { element: '0' }]],
      ['a.ts', [member('map'), { element: 'a' }]],
      ['a.ts', [member('record'), { element: 'a' }]],
      ['a.ts', [member('make'), 'result', member('run')]],
      ['a.ts', [member('keyed'), { symbol: 'my-key' }]],
      ['a.ts', [member('keyed'), { symbol: 'Symbol.iterator' }]],
      ['common.cjs', 'run'],
      ['common.cjs', 'default.run'],
      ['named.cjs', 'run'],
    ])('in %s leads to %j', (file, route) => {
      expect(open(files).call(file, route, [], 'string')).toBe('unassignable number -> string');
    });

    test('leads to a constructor, and says when it is lost or ends at a type parameter', () => {
      const { call } = open(files);

      expect(call('a.ts', 'Store', ['number'], undefined, { about: 'construct' })).toBe('yes');
      expect(call('a.ts', 'default.other', [], 'string')).toBe('lost');
      expect(call('a.ts', [member('Store'), 'instance', member('first')], [], 'string')).toBe('generic');
    });
  });

  describe('satisfies', () => {
    const setup = 'async setup() {}';

    test.each([
      [`{ name: 'a', enforce: 'pre', tags: ['a'], ${setup}, load: () => ({ kind: 'js' }), more: 1 }`, 'yes'],
      [`definePlugin({ name: 'a', ${setup} })`, 'yes'],
      [`{ name: 'a', enforce: 'first', ${setup} }`, ".enforce unassignable 'first' -> 'post' | 'pre' | undefined"],
      [`{ name: 'a', tags: ['a', 'c'], ${setup} }`, ".tags[1] unassignable 'c' -> 'a' | 'b'"],
      [`{ name: 'a', ${setup}, load: () => ({ kind: 1 }) }`, ".load().kind unassignable number -> 'css' | 'js'"],
      ["{ name: 'a', enforce: 'pre' }", 'missing setup'],
      [
        "{ name: 'a', enforce: 'pre', async setup(c: string) {} }",
        '.setup(parameter 1) unassignable Context -> string',
      ],
      [
        "{ name: 'a', enforce: 'pre', async setup(c: Context, more: 1) {} }",
        expect.stringMatching(/^.setup unassignable/),
      ],
      [
        "{ name: 'a', async setup() {}, load(this: Date) { return { kind: 'js' }; } }",
        '.load(this) unassignable Context -> Date',
      ],
      ["{ name: 'a', async setup(c) {} }", '.setup(parameter 1) any'],
      [`{ name: JSON.parse('1'), ${setup} }`, '.name any'],
      ["new (class { name = 'a'; enforce = 'pre'; async setup() {} })()", 'yes'],
      ['1', 'unassignable 1 -> Plugin'],
    ])('%s', (code, expected) => {
      const { satisfies } = open({ 'a.ts': `${IMPORT} export default ${code};` });

      expect(satisfies('a.ts', 'default', 'Plugin')).toEqual(expected);
    });

    test.each([
      ['a.ts', "export const name = 'a', tags = ['a']; export async function setup() {}"],
      ['a.js', "const enforce = 'pre'; module.exports = { name: 'a', enforce, async setup() {} };"],
      ['a.cjs', "exports.name = 'a'; exports.enforce = 'pre'; exports.setup = async () => {};"],
    ])('holds for the whole of %s', (file, code) => {
      expect(open({ [file]: code }, []).satisfies(file, '', "import('./host.ts').Plugin")).toBe('yes');
    });

    test('sees a function through a cast', () => {
      const text = `${IMPORT} export default { name: 'a', async setup(c: string) {} } as unknown as Plugin;`;
      const { satisfies, folder } = open({ 'a.ts': text });
      const functions = { setup: { file: path.join(folder, 'a.ts'), start: text.indexOf('async') } };

      expect(satisfies('a.ts', 'default', 'Plugin', { functions })).toBe(
        '.setup(parameter 1) unassignable Context -> string',
      );
    });

    test('tells what a live value must have', () => {
      const [{ members }] = open({ 'a.ts': '' }).ask('a.ts', { about: 'shape', type: { text: 'Plugin', exact: true } });

      expect(members.filter(({ optional }) => !optional)).toMatchObject([
        { name: 'name', shape: [{ kind: 'primitive', typeOf: 'string' }] },
        { name: 'setup', shape: [{ kind: 'object', isCallable: true }] },
      ]);
    });
  });

  describe('a name', () => {
    const local = {
      'a.ts': 'interface Context { db: 1 } type Key = string; export const f = (c: Context, k: Key) => [c];',
    };

    test("is the host's with `types`, and any type that is called so without", () => {
      expect(open(local).call('a.ts', 'f', ['Context'])).toBe('missing db');
      expect(open(local, []).call('a.ts', 'f', ['Context', 'Key'], 'Context[]')).toBe('yes; yes; yes');
    });

    test('that nothing defines is a doubt without `types`', () => {
      const { call } = open(local, []);

      expect(call('a.ts', 'f', ['Other'], 'Partial<Context>[]')).toBe('unknown-name Other; unknown-name Context');
      expect(call('a.ts', 'f', ['Plugin'])).toBe('unknown-name Plugin');
    });

    test("that is not found is the contract's mistake, even if the DOM has it", () => {
      expect(open(local).satisfies('a.ts', 'f', 'Plugn').mistake.cause).toEqual({
        kind: 'no-name',
        name: 'Plugn',
        lookalike: 'Plugin',
      });
      expect(open(local, []).satisfies('a.ts', 'f', 'Plugin').mistake.cause).toMatchObject({ kind: 'no-name' });
      expect(open(local, ['./host.ts', './gone.ts']).satisfies('a.ts', 'f', 'Plugin').mistake.at).toEqual({
        specifier: 1,
      });
      expect(open(local).satisfies('a.ts', 'f', "import('./host.ts').Plugn").mistake.cause.text).toMatch(
        /^[^/]*host[^/]*Plugn[^/]*$/,
      );
    });
  });

  describe('a project', () => {
    test('gives its paths and declarations, but not its lax settings', () => {
      const { call } = open({
        'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
        'tsconfig.app.json': {
          compilerOptions: { strict: false, strictNullChecks: false, target: 'es5', paths: { '@/*': ['./src/*'] } },
          include: ['src'],
        },
        'src/globals.d.ts': 'declare const VERSION: string;',
        'src/b.ts': 'export const b = 1;',
        'src/a.ts': "import { b } from '@/b'; export const f = async () => (b ? VERSION : null);",
      });

      expect(call('src/a.ts', 'f', [], 'Promise<string>')).toBe('unassignable string | null -> string');
    });

    test("keeps one module's global declarations from its neighbours, in any order", () => {
      const uses = "import type { Context } from '../host'; export const f = (c: Context) => c.added;";
      const files = {
        'plugins/a.ts': uses,
        'plugins/b.ts': uses,
        'plugins/c.ts': `${uses} declare module '../host' { interface Context { added: string } }`,
        'plugins/d.ts': `import '../adds'; ${uses}`,
        'plugins/e.ts': uses,
        'adds.ts': "declare module './host' { interface Context { added: number } } export {};",
      };
      const verdicts = (order) => {
        const { call } = open(files);
        return Object.fromEntries(
          [...order].map((name) => [name, call(`plugins/${name}.ts`, 'f', [], 'string').split(' ')[0]]),
        );
      };
      const expected = { a: 'unresolved', b: 'unresolved', c: 'yes', d: 'unassignable', e: 'unresolved' };

      expect(['abcde', 'edcba', 'cadbe'].map(verdicts)).toEqual([expected, expected, expected]);
    });

    test('is seen as it is now, and names the files to watch', () => {
      const { call, folder, watched } = open({
        'tsconfig.json': { extends: './base.json' },
        'base.json': {},
        'a.ts': "import { value } from './deep/value'; export const f = () => value;",
      });
      const withEdit = (files) => {
        writeFiles(folder, files);
        return call('a.ts', 'f', [], 'Id').split(' ')[0];
      };

      expect(withEdit({})).toBe('unresolved');
      expect(withEdit({ 'deep/value.ts': "export const value = 'a';" })).toBe('yes');
      expect(withEdit({ 'deep/value.ts': 'export const value = 123;' })).toBe('unassignable');
      expect(withEdit({ 'host.ts': 'export type Id = number;' })).toBe('yes');
      expect(withEdit({ 'deep/value.ts': "export { value } from '#v';", 'v.ts': 'export const value = 1;' })).toBe(
        'unresolved',
      );
      expect(withEdit({ 'base.json': { compilerOptions: { paths: { '#v': ['./v.ts'] } } } })).toBe('yes');
      fs.rmSync(path.join(folder, 'v.ts'));
      expect(withEdit({})).toBe('unresolved');
      expect([...new Set(watched.map((file) => path.relative(folder, file)))].sort()).toEqual(
        ['a.ts', 'base.json', 'deep/value.ts', 'host.ts', 'tsconfig.json', 'v.ts'].map(path.normalize),
      );
    });
  });
}
