- title: a barrel of declaration files types a barrel of compiled ones
  file: index.js
  module: export * from './store.js';
  files:
    index.d.ts: export * from './store.js';
    store.js: "export class Store { constructor(e) { if (e) this.id = e; } read(e) {} }"
    store.d.ts: |
      declare class Store_ { constructor(url: string); read(key: string): this; }
      export declare class Store extends Store_ { id: string; }
  contract: |
    classes:
      - name: Store
        attributes: [{ name: id, annotation: string }]
        methods:
          - { name: constructor, arguments: [{ name: url, annotation: string }] }
          - { name: read, arguments: [{ name: key, annotation: string }], return_annotation: this }
  violations: []

- title: a wrapper that hands on `arguments` takes them all
  file: plugin.cjs
  module: |
    const table = new Map([['run', () => {}]]);
    exports.run = function () { return table.get('run').apply(this, arguments); };
  contract: "functions: [{ name: run, arguments: [task, done], max_arguments: 0 }]"
  violations: []

- title: a constructor is followed through switches, early returns and promises, and not into listeners
  file: plugin.js
  module: |
    export class Job {
      closed = false;
      constructor(kind, events) {
        switch (kind) { case 'a': case 'b': this.cased = 1; break; case 'c': throw new Error(); default: this.cased = 2; }
        switch (kind) { case 'a': this.partly = 1; }
        this.done = new Promise((resolve) => { this.finish = resolve; });
        events.on('close', () => { this.closed = true; });
        if (!kind) { this.id = 0; return; }
        this.id = 1;
        this.last = 1;
      }
    }
  contract: "classes: [{ name: Job, attributes: [cased, partly, finish, { name: closed, value: false }, id, last] }]"
  violations: [attribute.unverifiable Job.partly, attribute.unverifiable Job.last]

- title: a value is what its name held at the time, and a copy misses what is assigned later
  module: |
    let current: any = (key: string) => {};
    export const held = { run: current };
    current = (key: number) => {};
    const original: any = { run(key: string) {} };
    export const copy = { ...original };
    original.run = (key: number) => {};
  contract: "variables: [{ matching: '*', functions: [{ name: run, arguments: [{ annotation: string }] }] }]"
  violations: []

- title: a try block, an object's own method and a moved element leave a function in doubt
  module: |
    const fail = (): void => { throw new Error(); };
    export const tried: any = { run(key: number) {} };
    try { fail(); tried.run = (key: string) => {}; } catch {}
    export const self = { run(key: string) {}, init() { this.run = ((key: number) => {}) as any; } };
    self.init();
    export const list = [(key: string) => {}];
    list.unshift(((key: number) => {}) as any);
  contract: |
    x-text: &text { arguments: [{ annotation: string }] }
    variables:
      - { name: tried, functions: [{ name: run, <<: *text }] }
      - { name: self, functions: [{ name: run, <<: *text }] }
      - { name: list, functions: [{ name: '0', <<: *text }] }
  violations: [argument.unverifiable tried.run, argument.unverifiable self.run, argument.unverifiable list.0]

- title: a constructor may delete a field, or return another object
  file: plugin.js
  module: |
    class Plugin$1 {}
    export class Deleting extends Plugin$1 { size = 1; constructor() { super(); delete this.size; } }
    export class Replaced { constructor() { return {}; } read() {} }
    export class Proxied { constructor() { return new Proxy(this, {}); } read() {} }
  contract: |
    classes:
      - { name: Deleting, superclasses: [Plugin], attributes: [size] }
      - { name: Replaced, methods: [read] }
      - { name: Proxied, methods: [read] }
  violations: [attribute.unverifiable Deleting.size, method.unverifiable Replaced.read]

- title: the typings that a package names outrank those beside its entry
  file: index.js
  module: export function run(key) {}
  files:
    package.json: { name: typed, type: module, exports: { types: ./types.d.ts, default: ./index.js } }
    types.d.ts: "export declare function run(key: string): void;"
    index.d.ts: "export declare function run(key: number): void;"
  contract: "functions: [{ name: run, arguments: [{ annotation: string }] }]"
  violations: []
