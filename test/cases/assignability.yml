- title: a parameter may accept more, and a result may be narrower
  module: |
    export function wide(a: string | string[], b: unknown, c: boolean, d: readonly (string | number)[], e?: string, f: object = {}) {}
    export function literal(): 'a' | 'b' { return 'a'; }
    export async function promise(): Promise<number[]> { return []; }
    export function tuple(): [number, 1] { return [1, 1]; }
    export function more(): { id: string; size: 1 } { return { id: '', size: 1 }; }
    export function guard(x: unknown): x is string { return true; }
  contract: |
    functions:
      - name: wide
        arguments:
          [{ annotation: string }, { annotation: number }, { annotation: 'true' }, { annotation: 'string[]' }, { annotation: string | undefined }, { annotation: 'number[]' }]
      - { name: literal, return_annotation: string | undefined }
      - { name: promise, return_annotation: 'Promise<(number | string)[] | null>' }
      - { name: tuple, return_annotation: 'number[]' }
      - { name: more, return_annotation: '{ id: string; name?: string }' }
      - { name: guard, return_annotation: boolean }
      - { name: guard, return_annotation: value is string }
  violations: []

- title: a narrower parameter and a wider result do not fit
  module: |
    export function a(x: string): string | undefined { return x; }
    export function b(x: 'one'[]): Promise<unknown> { return Promise.resolve(x); }
    export function c(x: { id: string; name: string }): { id?: string } { return x; }
    export function d(x: (n: number) => string): (n: 1) => void { return x; }
  contract: |
    functions:
      - { name: a, arguments: [{ annotation: string | number }], return_annotation: string }
      - { name: b, arguments: [{ annotation: 'string[]' }], return_annotation: Promise<string> }
      - { name: c, arguments: [{ annotation: '{ id: string }' }], return_annotation: '{ id: string }' }
      - { name: d, arguments: [{ annotation: '(n: 1) => string' }], return_annotation: '(n: number) => void' }
  violations:
    [
      argument.mismatch a,
      return.mismatch a,
      argument.mismatch b,
      return.mismatch b,
      argument.mismatch c,
      return.mismatch c,
      argument.mismatch d,
      return.mismatch d,
    ]

- title: any proves nothing, at any depth
  module: "export function f(a: any, b: any[]): Promise<any> { return a; }"
  contract: "functions: [{ name: f, arguments: [{ annotation: string }, { annotation: 'string[]' }], return_annotation: Promise<string> }]"
  violations: [argument.unverifiable f, argument.unverifiable f, return.unverifiable f]

- title: names are followed through aliases, imports, namespaces and extends
  module: |
    import type { Context as Ctx, Id, Maybe, Special } from './host';
    import type * as host from './host';
    import type { Gone } from './gone';
    import { Level } from './host';
    export function a(w: Ctx, x: Id, y: Id, z: Maybe<Id>): Special { return w as Special; }
    export function b(x: host.Context, y: host.A.B.Key, z: Partial<Ctx>): Level.Low { return Level.Low; }
    export function c(x: Gone, y: Id) {}
  files:
    host.ts: |
      export interface Context { log(): void }
      export interface Special extends Context { size: number }
      export type Id = string;
      export type Maybe<T> = T | undefined;
      export namespace A.B { export type Key = number; }
      export enum Level { Low = 'low', High = 'high' }
  contract: |
    functions:
      - { name: a, arguments: [{ annotation: Special }, { annotation: string }, { annotation: Id }, { annotation: string }], return_annotation: Context }
      - { name: b, arguments: [{ annotation: Context }, { annotation: number }, { annotation: Context }], return_annotation: Level }
      - { name: b, return_annotation: string }
      - { name: c, arguments: [{ annotation: string }, { annotation: number }] }
  violations: [argument.unverifiable c, argument.mismatch c]

- title: type parameters are filled where the source fills them
  module: |
    class Base<T> { read(key: T): T { return key; } }
    export class Texts extends Base<string> {}
    export class Open<K> extends Base<K> {}
    interface Hooks<T> { load(id: T): void }
    export const hooks: Hooks<number> = { load(id) {} };
  contract: |
    classes:
      - { name: Texts, methods: [{ name: read, arguments: [{ annotation: string }], return_annotation: number }] }
      - { name: Open, methods: [{ name: read, arguments: [{ annotation: string }] }] }
    variables: [{ name: hooks, functions: [{ name: load, arguments: [{ annotation: string }] }] }]
  violations: [return.mismatch Texts.read, argument.unverifiable Open.read, argument.mismatch hooks.load]

- title: object fits no primitive, however it is spelt
  module: |
    interface Row { id: string }
    enum Level { Low }
    const name = 'x' as string;
    export function a(x: `id-${string}`) {}
    export function b<T extends string>(x: T) {}
    export function c(x: string & { brand: 1 }) {}
    export function d(x: keyof Row) {}
    export function e(x: Row['id']) {}
    export function f(x: Level) {}
    export function g(x: Uppercase<string>) {}
    export function h(x: typeof name) {}
  contract: "functions: [{ matching: '*', arguments: [{ annotation: object }] }]"
  violations:
    [
      argument.mismatch a,
      argument.mismatch b,
      argument.mismatch c,
      argument.mismatch d,
      argument.mismatch e,
      argument.mismatch f,
      argument.mismatch g,
      argument.mismatch h,
    ]

- title: a function type on a value is held to the function's signature
  module: |
    export const fits = (request: string | URL): Promise<string> => Promise.resolve('');
    export const conflicts = (n: number): number => n;
    export const greedy = (a: string, b: string): Promise<string> => Promise.resolve('');
    export const nested = { run(n: number): void {} };
  contract: |
    x-type: &type '(request: string) => Promise<string>'
    variables:
      - { name: fits, annotation: *type }
      - { name: conflicts, annotation: *type }
      - { name: greedy, annotation: *type }
      - { name: nested, annotation: '{ run(text: string): void }' }
  violations: [variable.mismatch conflicts, variable.mismatch greedy, variable.mismatch nested]
  says: ["(n: number) => number"]

- title: interfaces of one name merge
  module: |
    interface Plugin { start(port: number): void }
    interface Plugin { stop(reason: string): void }
    export const plugin: Plugin = { start(port) {}, stop(reason) {} };
  contract: |
    variables:
      - name: plugin
        functions: [{ name: start, arguments: [{ annotation: number }] }, { name: stop, arguments: [{ annotation: string }] }]
  violations: []

- title: JSDoc has overloads, typedefs, callbacks and imports
  file: plugin.js
  module: |
    /** @import { Id as Key } from './host' */
    /** @typedef {import('./host').Context} Ctx */
    /**
     * @callback Loader
     * @param {Key} id
     * @returns {number}
     */
    /**
     * @overload
     * @param {string} key
     * @returns {string}
     */
    /**
     * @overload
     * @param {number} key
     * @returns {number}
     */
    /** @param {string | number} key */
    export function get(key) { return key; }
    /** @type {import('./host').Plugin} */
    export const plugin = { setup(context) {} };
    /** @type {Loader} */
    export function load(id) { return 1; }
    /** @param {Ctx} context */
    export function stop(context) {}
  files:
    host.ts: "export type Id = string; export interface Context { log(): void } export interface Plugin { setup(context: Context): void }"
  contract: |
    functions:
      - { name: get, arguments: [{ annotation: number }], return_annotation: number }
      - { name: get, arguments: [{ annotation: string }], return_annotation: string }
      - { name: load, arguments: [{ annotation: string }], return_annotation: number }
      - { name: stop, arguments: [{ annotation: Context }] }
    variables: [{ name: plugin, functions: [{ name: setup, arguments: [{ annotation: Context }], return_annotation: void }] }]
  violations: []

- title: aliases that go round in a circle end
  module: |
    type Json = string | Json[] | { [key: string]: Json };
    type Loop = Loop['next'];
    export function f(a: Json, b: Loop) {}
  contract: "functions: [{ name: f, arguments: [{ annotation: 'string[][]' }, { annotation: string }] }]"
  violations: [argument.unverifiable f]

- title: a type that is spelt as the contract spells it fits, also with `any` or `&` in it
  module: |
    interface A { a: 1 }
    interface B { b: 1 }
    type Options = { deep: boolean };
    export function f(one: string | object | any, two: any & { a: 1 }, three: Partial<A> & Partial<B>): Options & A {
      throw [one, two, three];
    }
  contract: |
    functions:
      - name: f
        arguments:
          - { annotation: string | object | any }
          - { annotation: 'any & { a: 1 }' }
          - { annotation: Partial<A> & Partial<B> }
        return_annotation: Options & A
  violations: []

- title: a parameter of type String, Number or Boolean accepts its primitive
  module: |
    export function f(a: String, b: Number, c: Boolean) {}
    export function g(a: String) {}
  contract: |
    functions:
      - { name: f, arguments: [{ annotation: "'a'" }, { annotation: number }, { annotation: boolean }] }
      - { name: g, arguments: [{ annotation: number }] }
  violations: [argument.mismatch g]
