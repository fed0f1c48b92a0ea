- title: live values fit their annotations
  module: |
    class Base {}
    class Store extends Base {}
    export const a = 'x', b = 1n, c = Symbol(), d = null, e = [1, 'x'], f = { k: 1 }, g = () => {};
    export const h = new Store(), i = new Map([['k', 1]]), j = new Set(['x']), k = new Date(), l = [1, 'a', 'b'];
  contract: |
    variables:
      - { name: a, annotation: "'x' | 'y'" }
      - { name: b, annotation: bigint }
      - { name: c, annotation: symbol }
      - { name: d, annotation: 'string | null' }
      - { name: e, annotation: '[number, string, boolean?]' }
      - { name: e, annotation: 'Array<number | string>' }
      - { name: e, annotation: array }
      - { name: f, annotation: 'Record<string, number>' }
      - { name: f, annotation: '{ k: number; other?: string }' }
      - { name: f, annotation: object }
      - { name: g, annotation: '(x: number) => void' }
      - { name: g, annotation: function }
      - { name: h, annotation: Base }
      - { name: i, annotation: 'Map<string, number>' }
      - { name: j, annotation: 'Set<string>' }
      - { name: k, annotation: Date }
      - { name: l, annotation: '[number, ...string[]]' }
      - { name: l, annotation: any }
  violations: []

- title: live values break their annotations, whatever the source declares
  module: |
    class Store {}
    export const a = 1 as unknown as string, b = 'z', c = [1], d = [1, 2], e = { k: 'x' }, f = {}, g = {};
    export const h = {} as Store, i = new Map([['k', 'v']]), j = [], k = {}, l = { a: 1 };
  contract: |
    variables:
      - { name: a, annotation: string }
      - { name: b, annotation: "'x' | 'y'" }
      - { name: c, annotation: 'string[]' }
      - { name: d, annotation: '[number]' }
      - { name: e, annotation: 'Record<string, number>' }
      - { name: f, annotation: '{ k: number }' }
      - { name: g, annotation: function }
      - { name: h, annotation: Store }
      - { name: i, annotation: 'Map<string, number>' }
      - { name: j, annotation: object }
      - { name: k, annotation: Date }
      - { name: l, annotation: "Record<'a' | 'b', number>" }
  violations:
    [
      variable.mismatch a,
      variable.mismatch b,
      variable.mismatch c,
      variable.mismatch d,
      variable.mismatch e,
      variable.mismatch f,
      variable.mismatch g,
      variable.mismatch h,
      variable.mismatch i,
      variable.mismatch j,
      variable.mismatch k,
      variable.mismatch l,
    ]

- title: any other name must be the declared type
  module: |
    interface Config {}
    interface Other {}
    export const declared: Config = {}, cast = {} as Config, checked = {} satisfies Config, list: Config[] = [{}];
    export const other: Other = {}, bare = {}, promise: Promise<number> = Promise.resolve(1);
  contract: |
    variables:
      - { name: declared, annotation: Config | null }
      - { name: cast, annotation: Config }
      - { name: checked, annotation: Config }
      - { name: list, annotation: 'Config[]' }
      - { name: other, annotation: Config }
      - { name: bare, annotation: Config }
      - { name: promise, annotation: Promise<string> }
  violations: [variable.mismatch promise]
  without_compiler: [variable.mismatch other, variable.unverifiable bare, variable.mismatch promise]

- title: spelling does not matter between declared types
  module: |
    export function f(a: ReadonlyArray<"x"|1>, b: {z?:number;y:string}, c: (n: number)=>void, d: keyof  T, e?: string): Promise< void > {}
  contract: |
    functions:
      - name: f
        arguments:
          - annotation: "(1 | 'x')[]"
          - annotation: '{ y: string, z?: number }'
          - annotation: '(count: number) => void'
          - annotation: keyof T
          - annotation: string | undefined
        return_annotation: Promise<void>
  violations: []

- title: declared types differ in their structure
  module: |
    export function f(a: number, b: { y: number }, c: any, d: keyof U, e: [string]): Promise<string> {}
  contract: |
    functions:
      - name: f
        arguments:
          - annotation: string
          - annotation: '{ y: string }'
          - annotation: string
          - annotation: keyof T
          - annotation: string[]
        return_annotation: Promise<void>
  violations:
    [
      argument.mismatch f,
      argument.mismatch f,
      argument.unverifiable f,
      argument.unverifiable f,
      argument.mismatch f,
      return.mismatch f,
    ]

- title: object, array and function fit any type of their kind, through aliases
  module: |
    import type { Handler, Id } from './types';
    interface Options {}
    export function fits(a: Options, b: [number], c: Handler, d: Record<string, 1>, e) {}
    export function id(a: Id) {}
    export function unknown(a: Ambient) {}
  files:
    types.ts: export type Handler = () => void; export type Id = string;
  contract: |
    functions:
      - name: fits
        arguments: [{ annotation: object }, { annotation: array }, { annotation: function }, { annotation: object }, { annotation: any }]
      - { name: id, arguments: [{ annotation: object }] }
      - { name: unknown, arguments: [{ annotation: function }] }
  violations: [argument.mismatch id, argument.unverifiable unknown]

- title: a variable's annotation gives its function the types
  module: |
    type Handler = (request: Request) => Response;
    interface Plugin { setup(build: Build): void }
    export const handle: Handler = (req) => req;
    export const plugin: Plugin = { setup(build) {} };
  contract: |
    functions: [{ name: handle, arguments: [{ name: req, annotation: Request }], return_annotation: Response }]
    variables: [{ name: plugin, functions: [{ name: setup, arguments: [{ annotation: string }] }] }]
  violations: [argument.unverifiable plugin.setup]
  without_compiler: [argument.mismatch plugin.setup]

- title: JSDoc declares types
  file: plugin.js
  module: |
    /**
     * @param {Array.<String>} names the names
     * @param {Object} options
     * @param {boolean} options.deep
     * @param {...number} rest
     * @return {?string}
     */
    export const long = (names, { deep }, ...rest) => null;
    /** @param {string} a @returns {number} */
    export function short(a) {}
    /** @type {(a: string) => void} */
    export const typed = (a) => {};
    /** @type {import('./types').Config} */
    export const config = {};
    export function bare(a) {}
  contract: |
    variables: [{ name: config, annotation: Config }]
    functions:
      - { name: long, arguments: [{ annotation: 'string[]' }, { annotation: object }, { annotation: number }], return_annotation: string | null }
      - { name: short, arguments: [{ annotation: string }], return_annotation: string }
      - { name: typed, arguments: [{ name: a, annotation: string }], return_annotation: void }
      - { name: bare, arguments: [{ annotation: string }], return_annotation: string }
  violations: [return.mismatch short, argument.unverifiable bare, return.mismatch bare]
  without_compiler: [return.mismatch short, argument.unverifiable bare, return.unverifiable bare]

- title: a declaration file types its compiled file
  file: plugin.js
  module: |
    export async function load(e, t = 3) {}
    export class Store { constructor() { this.size = 0; } get(e) {} }
    export default { create(e) {} };
  files:
    plugin.d.ts: |
      export declare function load(url: string, retries?: number): Promise<void>;
      export declare class Store { size: number; get(key: string): unknown; }
      declare const _default: { create: (context: Context) => object };
      export default _default;
  contract: |
    functions: [{ name: load, async: true, arguments: [{ name: url, annotation: string }, { value: 3 }], max_arguments: 1 }]
    classes: [{ name: Store, attributes: [{ name: size, annotation: number }], methods: [{ name: get, return_annotation: string }] }]
    variables: [{ name: default, functions: [{ name: create, arguments: [{ annotation: Context }] }] }]
  violations: [return.mismatch Store.get]

- title: a package pairs its entry with typings in another folder
  file: lib/index.cjs
  module: module.exports = function plugin(app) {};
  files:
    package.json:
      { name: typed, type: module, exports: { .: { types: ./types/index.d.cts, default: ./lib/index.cjs } } }
    types/index.d.cts: "declare function plugin(app: App): void; export = plugin;"
  contract: "functions: [{ name: default, arguments: [{ annotation: App }], return_annotation: void }]"
  violations: []

- title: ImportSpy's types map to their kin
  module: |
    export const whole = 2, half = 0.5, table = { a: [1] }, nothing = null, pair = [1, 'a'], tags = new Set(['a']);
    export function f(a: string, b: number, c: boolean, d: string[], e: Record<string, number>, f: string | null,
      g: number | string, h: (x: number) => string, i: [number, string], j: Set<string>, k: Thing, l: number[], m?: string): void {}
  contract: |
    variables:
      - { name: whole, annotation: int }
      - { name: half, annotation: float }
      - { name: half, annotation: int }
      - { name: table, annotation: 'Dict[str, List[int]]' }
      - { name: nothing, annotation: None }
      - { name: pair, annotation: tuple }
      - { name: tags, annotation: set }
    functions:
      - name: f
        arguments:
          - name: cls
          - annotation: str
          - annotation: int
          - annotation: bool
          - annotation: list[str]
          - annotation: dict[str, float]
          - annotation: Optional[str]
          - annotation: Union[str, int]
          - annotation: Callable[[int], str]
          - annotation: tuple[int, str]
          - annotation: set[str]
          - annotation: Any
          - annotation: tuple[int, ...]
          - annotation: typing.Optional[str]
        return_annotation: None
  violations: [variable.mismatch half]

- title: a return type may be a predicate
  module: |
    export function isText(x: unknown): x is string { return true; }
    export function isCount(x: unknown): x is number { return true; }
    export function check(x: unknown): asserts x {}
  contract: |
    functions:
      - { name: isText, return_annotation: x is string }
      - { name: isCount, return_annotation: x is string }
      - { name: check, return_annotation: asserts x }
  violations: [return.mismatch isCount]
