- title: the compiler gives contextual parameters and inferred results
  files: &host
    host.ts: |
      export interface Context { log(message: string): void }
      export type Id = string;
      export type Mode = 'fast' | 'safe';
      export class Store { size = 0 }
      export interface Plugin {
        name: string;
        enforce?: 'pre' | 'post';
        meta?: { id: Id };
        setup(context: Context): Promise<void>;
        lookup?(id: Id): number | string;
      }
      export function definePlugin<P extends Plugin>(plugin: P & Plugin): Plugin { return plugin; }
  module: |
    import { definePlugin } from './host';
    export default definePlugin({ name: 'a', async setup(context) {}, lookup: (id) => id.length });
    export const count = (list: string[]) => list.length, mode = () => 'fast';
    export const find = async (n: number) => (n ? { id: n } : undefined);
  contract: |
    types: ./host.ts
    variables:
      - name: default
        functions:
          - { name: setup, arguments: [{ annotation: Context }], return_annotation: Promise<void> }
          - { name: lookup, arguments: [{ annotation: Id }], return_annotation: int }
    functions:
      - { name: count, return_annotation: Id }
      - { name: mode, return_annotation: "import('./host').Mode" }
      - { name: find, return_annotation: 'Promise<{ id: string } | undefined>' }
  violations: [return.mismatch count, return.mismatch find]
  says: ["count returns number, not Id", "in `id`, number is not assignable to string"]

- title: with `types`, a name is the host's type and no other
  files: *host
  module: |
    import type { Context as Theirs } from './host';
    interface Context { db: object }
    type Id = string;
    class Store { other = 1 }
    export function own(context: Context) {}
    export function theirs(context: Theirs, id: Id) {}
    export function keys(key: keyof Context) {}
    export const store = new Store(), mode = 'fast';
  contract: |
    types: ./host.ts
    variables: [{ name: store, annotation: Store }, { name: mode, annotation: Mode }]
    functions:
      - { name: own, arguments: [{ annotation: Context }] }
      - { name: theirs, arguments: [{ annotation: Context }, { annotation: Id }] }
      - { name: keys, arguments: [{ annotation: keyof Context }] }
  violations: [variable.mismatch store, argument.mismatch own, argument.mismatch keys]
  without_compiler:
    [variable.unverifiable store, variable.unverifiable mode, argument.unverifiable own, argument.unverifiable keys]
  says: ["`db` is missing", "`size` is missing"]

- title: the compiler types constructors, methods, fields and what a factory returns
  module: |
    class Base<T> { constructor(readonly seed: T) {} get() { return this.seed; } }
    export class Words extends Base<string> {
      count = [1].length;
      static of = (text: string) => new Words(text);
      size() { return this.get().length; }
    }
    export const make = () => ({ id: (n = 0) => n + 1 });
  contract: |
    classes:
      - name: Words
        attributes: [{ name: count, annotation: string }]
        methods:
          - { name: constructor, arguments: [{ annotation: string }] }
          - { name: get, return_annotation: string }
          - { name: size, return_annotation: string }
          - { name: of, static: true, return_annotation: Words }
    functions:
      - name: make
        call: []
        returns: { functions: [{ name: id, return_annotation: string }] }
  violations: [attribute.mismatch Words.count, return.mismatch Words.size, return.mismatch make().id]

- title: the compiler names the place of an `any`, and of a type that it cannot resolve
  module: |
    import type { Gone } from './gone';
    export const parsed = async () => ({ items: [{ id: JSON.parse('1') }] });
    export const lost = (gone: Gone) => ({ gone });
  contract: |
    functions:
      - { name: parsed, return_annotation: 'Promise<{ items: { id: string }[] }>' }
      - { name: lost, return_annotation: '{ gone: string }' }
  violations: [return.unverifiable parsed, return.unverifiable lost]
  says: ["`items[].id` is `any`", "in `gone`, the compiler cannot resolve `Gone`"]

- title: the compiler is not believed about a function that was replaced
  files: *host
  module: |
    export const api = { name: 'a', async setup() {}, lookup: (id: string) => id.length };
    for (const key of ['lookup']) Reflect.set(api, key, async (a: 1, b: 2) => [a, b]);
    const later = <F>(f: F): F => (async (...args: any[]) => Reflect.apply(f as any, null, args)) as any;
    export const slow = later((n: number) => n + 1);
  contract: |
    types: ./host.ts
    variables: [{ name: api, satisfies: Plugin, functions: [{ name: lookup, return_annotation: number }] }]
    functions: [{ name: slow, return_annotation: number }]
  violations: [variable.unverifiable api, return.unverifiable api.lookup, return.unverifiable slow]

- title: satisfies holds where the compiler would widen, and runs no getter
  files: *host
  module: |
    export const name = 'whole';
    export async function setup() {}
    export const plain = { name: 'a', enforce: 'pre', async setup() {}, more: 1 };
    export const lazy = { get name() { Reflect.set(globalThis, 'touched', 'getter'); return 'a'; }, setup };
    export const list = [plain, { name: 'b', enforce: 'post', setup }];
    export class Built { name = 'c'; setup = setup; }
  contract: |
    types: ./host.ts
    satisfies: Plugin
    variables:
      - { name: plain, satisfies: Plugin }
      - { name: lazy, satisfies: Plugin }
      - { name: list, satisfies: 'Plugin[]', each: { satisfies: Plugin } }
    functions: [{ name: setup, satisfies: "Plugin['setup']" }]
    classes: [{ name: Built, satisfies: new () => Plugin }]
  violations: []

- title: satisfies takes no cast for proof
  files: *host
  module: |
    import type { Plugin } from './host';
    const setup = async () => {};
    export const empty = { name: 'a' } as Plugin;
    export const nested = { name: 'a', setup, meta: {} } as Plugin;
    export const literal = { name: 'a', setup, enforce: 'first' } as unknown as Plugin;
    export const parameter = { name: 'a', async setup(context: number) {} } as unknown as Plugin;
    export const untyped = JSON.parse('{ "name": "a" }');
  contract: |
    types: ./host.ts
    variables: [{ matching: '*', satisfies: Plugin }]
  violations:
    - variable.mismatch empty
    - variable.mismatch literal
    - variable.mismatch nested
    - variable.mismatch parameter
    - variable.mismatch untyped
  says: ["has no `setup`", "has no `meta.id`", "has 'first' as `enforce`", "Context is not assignable to number"]

- title: a whole CommonJS module is held to satisfies
  files: *host
  file: plugin.cjs
  module: |
    module.exports = { name: 'a', enforce: 'pre', async setup() {}, lookup: () => true };
  contract: "satisfies: import('./host.ts').Plugin"
  violations: [module.mismatch]
  says: ["in `lookup()`, boolean is not assignable to number | string"]
