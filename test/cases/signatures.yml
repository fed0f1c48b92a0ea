- title: a class is no function, and an arrow function no class
  module: |
    export class Store { get() {} }
    export const arrow = () => {}, object = { method() {} }, frozen = Object.freeze(function () {});
    export function Legacy() {}
    export function* generate() {}
  contract: "{ functions: [Store, object, frozen, generate], classes: [arrow, Legacy, generate, object] }"
  violations:
    [
      function.mismatch Store,
      function.mismatch object,
      class.mismatch arrow,
      class.mismatch generate,
      class.mismatch object,
    ]

- title: arguments are matched by position, and more may follow
  module: |
    export function fits(this: Window, _ctx: Context, { deep }: Options, extra: number) {}
    export function swapped(to: string, from: string) {}
    export function short(first: string) {}
  contract: |
    functions:
      - { name: fits, arguments: [ctx, options] }
      - { name: swapped, arguments: [from, {}] }
      - { name: short, arguments: [first, second, { name: third, optional: true }] }
  violations: [argument.mismatch swapped, argument.missing short]

- title: a rest parameter covers the remaining arguments with its element type
  module: |
    export function log(level: string, ...parts: number[]) {}
  contract: |
    functions:
      - { name: log, arguments: [level, { name: a, annotation: number }, { name: b, annotation: string }] }
  violations: [argument.mismatch log]

- title: an optional argument is checked if it is declared
  module: |
    export function run(a: number) {}
  contract: "functions: [{ name: run, arguments: [{ optional: true, annotation: string }] }]"
  violations: [argument.mismatch run]

- title: max_arguments counts up to the last required parameter
  module: |
    export function fits(a: string, b?: string, c = 1, ...rest: number[]) {}
    export function gap(a = 1, b: number) {}
    export const none = (a: number) => a;
  contract: "functions: [{ name: fits, max_arguments: 1 }, { name: gap, max_arguments: 1 }, { name: none, max_arguments: 0 }]"
  violations: [function.invalid gap, function.invalid none]

- title: max_arguments in JavaScript
  file: plugin.js
  module: |
    export function fits(a) {}
    export function gap(a = 1, b) {}
    export function greedy(a, b) {}
    /** @param {string} a
     * @param {string} [b] */
    export function documented(a, b) {}
  contract: |
    functions:
      - { name: fits, max_arguments: 1 }
      - { name: gap, max_arguments: 1 }
      - { name: greedy, max_arguments: 1 }
      - { name: documented, max_arguments: 1 }
  violations: [function.invalid gap, function.invalid greedy]

- title: defaults are literals in the source
  module: |
    const LIMIT = 3;
    export function right(a = -1, b = `x`, c = { list: [null] }) {}
    export function wrong(a = 1) {}
    export function none(a?: number) {}
    export function computed(a = LIMIT) {}
  contract: |
    functions:
      - { name: right, arguments: [{ value: -1 }, { value: x }, { value: { list: [null] } }] }
      - { name: wrong, arguments: [{ value: 2 }] }
      - { name: none, arguments: [{ value: 2 }] }
      - { name: computed, arguments: [{ value: 3 }] }
  violations: [argument.mismatch wrong, argument.mismatch none, argument.unverifiable computed]

- title: async is what the source declares
  module: |
    export async function yes() {}
    export const no = () => Promise.resolve();
    export const object = { async a() {}, b: async () => {} };
  contract: |
    functions: [{ name: yes, async: false }, { name: no, async: true }]
    variables: [{ name: object, functions: [{ name: a, async: true }, { name: b, async: true }] }]
  violations: [function.mismatch yes, function.mismatch no]

- title: one overload must fit, and the implementation is none
  module: |
    export function get(key: string): string;
    export function get(key: number, fallback: number): number;
    export function get(key: boolean | string | number): unknown { return key; }
    export { get as mixed, get as hidden };
  contract: |
    functions:
      - { name: get, arguments: [{ annotation: number }, fallback], return_annotation: number }
      - { name: mixed, arguments: [{ annotation: string }], return_annotation: number }
      - { name: hidden, arguments: [{ annotation: boolean }] }
  violations: [return.mismatch mixed, argument.mismatch hidden]

- title: a function that the source does not show is read from its own text
  module: |
    const table = new Map([['run', function (task, done) {}]]);
    export const run = table.get('run');
  contract: "functions: [{ name: run, arguments: [task, callback], return_annotation: void }]"
  violations: [argument.mismatch run]
  without_compiler: [argument.mismatch run, return.unverifiable run]

- title: a native function has no signature to check
  module: export const max = Math.max, min = Math.min;
  contract: "functions: [{ name: max, arguments: [a], max_arguments: 2 }, min]"
  violations: [argument.unverifiable max, function.unverifiable max]

- title: a bound function has the signature of its target
  module: |
    const api = { send(body: string) {} };
    export const send = api.send.bind(api);
  contract: "functions: [{ name: send, arguments: [{ name: body, annotation: string }] }]"
  violations: []

- title: length is the live one, which stops at a default and counts an optional parameter
  module: |
    export function a(error: Error, request: object, response: object, next?: () => void) {}
    export function b(error: Error, request: object, response: object, next = () => {}) {}
    export const c = Object.defineProperty((...all: unknown[]) => {}, 'length', { value: 4 });
    export const d = (one: 1) => {}, e = (one: 1) => {}, f = a.bind(null, new Error());
  contract: |
    functions:
      - { matching: '[abc]', length: 4 }
      - { name: d, length: { min: 1, max: 2 } }
      - { name: e, length: { min: 2 } }
      - { name: f, length: { max: 3 } }
  violations: [function.invalid b, function.invalid e]
  says:
    [
      "b has length 3, and the contract asks for 4",
      "- function e() // length at least 2",
      "+ function e(one) // length 1",
    ]

- title: methods, fields and constructors have a length
  module: |
    export class Store {
      constructor(path: string) {}
      read(key: string) {}
      write = (key: string, text = '') => {};
      close: () => void = [() => {}].pop()!;
    }
  contract: 'classes: [{ name: Store, methods: [{ name: constructor, length: 1 }, { matching: "*", length: 2 }] }]'
  violations: [method.unverifiable Store.close, method.invalid Store.read, method.invalid Store.write]

- title: an argument has alternatives, and may be absent
  module: |
    export function a(id: number) {} export function b(id: boolean, done: () => void) {}
  contract: |
    functions:
      - matching: '[ab]'
        arguments:
          - { name: id, any_of: [{ annotation: string }, { annotation: number }] }
          - { absent: true }
  violations: [argument.invalid b, argument.invalid b]
  says: ["b: `id` fits neither alternative", "b: `done` exists", "- function b(id: string or number)"]
