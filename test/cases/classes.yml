- title: methods are own, inherited, static or arrow fields
  module: |
    import { Base } from './base';
    export class Store extends Base {
      set = (key: string): void => {};
      label = 'x';
      wrapped = debounce(() => {});
      static open(path: string) {}
      close() {}
    }
    function debounce(action) { const table = [action]; return table.pop(); }
  files:
    base.ts: |
      export abstract class Base { abstract flush(): void; get(key: string) {} static create() {} }
  contract: |
    classes:
      - name: Store
        methods:
          - { name: get, arguments: [{ name: key, annotation: string }] }
          - { name: set, arguments: [key], return_annotation: void }
          - { name: open, static: true, arguments: [path] }
          - { name: create, static: true }
          - { name: close, static: true }
          - open
          - flush
          - label
          - wrapped
  violations:
    [
      method.missing Store.close,
      method.missing Store.open,
      method.missing Store.flush,
      method.mismatch Store.label,
      method.unverifiable Store.wrapped,
    ]
  says: ["Make it `static`", "Remove `static`"]

- title: constructor describes the own or inherited constructor
  module: |
    export class Base { constructor(url: string, private retries = 3) { globalThis.touched = 'constructor'; } }
    export class Child extends Base {}
    export class Plain {}
  contract: |
    classes:
      - { name: Base, methods: [{ name: __init__, arguments: [self, url, { name: retries, value: 3 }], return_annotation: None }] }
      - { name: Child, methods: [{ name: constructor, arguments: [{ annotation: string }], max_arguments: 0 }] }
      - { name: Plain, methods: [{ name: constructor, arguments: [url] }] }
  violations: [method.invalid Child.constructor, argument.missing Plain.constructor]

- title: instance attributes come from the source
  module: |
    class Base { protected ready = true; mode: 'a' | 'b' = 'a'; }
    export class Db extends Base {
      pool = 4;
      names: string[] = [];
      #hidden = 1;
      constructor(public url: string) {
        super();
        this.pool = 8;
        this.mode = 'b';
        this.limits = { max: 2 };
        this.run = this.run.bind(this);
      }
      get state(): string { globalThis.touched = 'accessor'; return ''; }
      run(task: Task) { this.late = 1; }
    }
  contract: |
    classes:
      - name: Db
        methods: [{ name: run, arguments: [{ annotation: Task }] }]
        attributes:
          - { name: ready, value: true, annotation: boolean }
          - { name: pool, type: instance, value: 8, annotation: int, min: 1 }
          - { name: mode, annotation: "'a' | 'b'", enum: [b] }
          - { name: url, annotation: string }
          - { name: state, annotation: string }
          - { name: limits, variables: [{ name: max, max: 1 }] }
          - { name: names, annotation: 'number[]' }
          - hidden
          - late
          - run
  violations:
    [
      variable.invalid Db.limits.max,
      attribute.mismatch Db.names,
      attribute.missing Db.hidden,
      attribute.missing Db.late,
      attribute.missing Db.run,
    ]

- title: a value that depends on the constructor cannot be verified
  module: |
    export class Job {
      id = Math.random();
      level = 1;
      constructor(public retries = 3) { if (retries) this.level = 2; }
    }
  contract: |
    classes:
      - name: Job
        attributes: [{ name: id, min: 0 }, { name: level, value: 1 }, { name: retries, value: 3 }, { name: id, annotation: number }]
  violations: [attribute.unverifiable Job.id, attribute.unverifiable Job.level, attribute.unverifiable Job.retries]
  without_compiler:
    [
      attribute.unverifiable Job.id,
      attribute.unverifiable Job.level,
      attribute.unverifiable Job.retries,
      attribute.unverifiable Job.id,
    ]
  says: [instances]

- title: type picks the side of an attribute, and either fits when it is unset
  module: export class A { static kind = 'x'; size = 1; }
  contract: |
    classes:
      - name: A
        attributes:
          - { name: kind, type: class, value: x }
          - { name: kind, type: static, value: y }
          - { name: kind }
          - { name: size }
          - { name: kind, type: instance }
          - { name: size, type: class }
          - name
  violations: [attribute.mismatch A.kind, attribute.missing A.kind, attribute.missing A.size, attribute.missing A.name]

- title: superclasses are found by name anywhere in the chain, and are entries themselves
  module: |
    import { Plugin as Renamed } from './base';
    const mixin = (Base) => class extends Base { mixed = 1; };
    export class Deep extends mixin(Renamed) {}
    export class Alone {}
    export class Failure extends TypeError {}
  files:
    base.ts: "export class Plugin { static id = 1; start(port: number) {} }"
  contract: |
    classes:
      - name: Deep
        attributes: [{ name: mixed, value: 1 }]
        superclasses: [{ name: Plugin, methods: [{ name: start, arguments: [{ annotation: number }] }, stop] }]
      - { name: Alone, superclasses: [Plugin, Alone, { name: Other, optional: true }] }
      - { name: Failure, superclasses: [Error] }
  violations: [method.missing Plugin.stop, superclass.missing Alone, superclass.missing Alone]

- title: a superclass keeps its name beside a static member called name
  module: |
    class Plugin { static name = 'base'; }
    export class Mine extends Plugin {}
  contract: "classes: [{ name: Mine, superclasses: [{ name: Plugin, attributes: [{ name: name, value: base }] }] }]"
  violations: []

- title: exact on a class covers its own methods, statics and fields
  module: |
    class Base { inherited() {} }
    export class A extends Base { static s = 1; field = 1; listed = 2; #secret = 3; run() {} extra() {} }
  contract: "classes: [{ name: A, exact: true, methods: [run], attributes: [listed] }]"
  violations: [variable.invalid A.extra, variable.invalid A.field, variable.invalid A.s]

- title: an ES5 class has methods, attributes and superclasses
  file: plugin.cjs
  module: |
    var util = require('node:util');
    function Base() { this.ready = false; }
    function Queue(size) { Base.call(this); this.items = []; }
    util.inherits(Queue, Base);
    /** @param {string} item */
    Queue.prototype.push = function (item) {};
    Queue.prototype.kind = 'fifo';
    module.exports = Queue;
  contract: |
    classes:
      - name: default
        superclasses: [Base]
        attributes: [{ name: items, value: [] }, { name: ready, value: false }, { name: kind, value: fifo }]
        methods: [{ name: constructor, arguments: [size] }, { name: push, arguments: [{ annotation: string }] }]
  violations: []

- title: decorators are names in the source
  module: |
    const Injectable = () => (target) => target;
    const http = { Get: (path) => (target, key, descriptor) => {
      const original = descriptor.value;
      descriptor.value = function (...args) { return original.apply(this, args); };
    } };
    @Injectable()
    export class Api {
      @http.Get('/') list(page: number) {}
      remove() {}
    }
  files:
    tsconfig.json: { compilerOptions: { experimentalDecorators: true } }
  contract: |
    classes:
      - name: Api
        decorators: [Injectable, Sealed]
        methods:
          - { name: list, decorators: [Get, http.Get], arguments: [{ name: page, annotation: number }] }
          - { name: remove, decorators: [Delete] }
  violations: [decorator.missing Api, decorator.missing Api.remove]

- title: own takes a method or a field of the class itself
  module: |
    class Base { constructor() { this.bound = this.bound.bind(this); } a() {} b() {} c() {} bound() {} d = () => {}; static e() {} }
    export class Local extends Base { a() {} b = () => {}; bound() {} }
  contract: |
    classes:
      - name: Local
        methods:
          - { matching: '{a,b,c,d,bound}', own: true }
          - { name: e, static: true, own: true }
          - { name: constructor, own: true }
          - { name: c, own: true, optional: true, async: true }
          - { name: d, own: true, absent: true }
  violations: [method.missing Local.c, method.missing Local.d, method.missing Local.e, method.missing Local.constructor]
  says: [Local.c is only inherited]

- title: own holds in an ES5 class and on a live instance, and suggests a near miss
  file: plugin.cjs
  module: |
    function Base() {}
    Base.prototype.authenticate = Base.prototype.fail = Base.prototype.pass = function () {};
    function Local() { Base.call(this); this.pass = function () {}; }
    Object.setPrototypeOf(Local.prototype, Base.prototype);
    Local.prototype.authenicate = Local.prototype.fail = function () {};
    module.exports = Local;
  contract: 'classes: [{ name: default, new: [], methods: [{ matching: "{authenticate,fail,pass}", own: true }] }]'
  violations: [method.missing default.authenticate]
  says: ["Did you mean `authenicate`?"]

- title: matching and symbol name the members and superclasses of a class
  module: |
    class BaseStore { onStop() {} static MAX_AGE = 'x'; }
    export class Store extends BaseStore {
      static MAX_SIZE = 1; size = 1; label = 'x';
      static [Symbol.for('kind')] = 'store';
      async onStart() {}
      async *[Symbol.asyncIterator](from: number) {}
    }
  contract: |
    classes:
      - name: Store
        exact: true
        superclasses: [{ matching: Base* }, { matching: '*Cache' }]
        attributes: [{ matching: '*', annotation: number }, { symbol: kind, value: store }]
        methods:
          - { matching: on*, async: true }
          - { matching: make*, static: true }
          - { symbol: Symbol.asyncIterator, arguments: [{ annotation: number }] }
          - { symbol: Symbol.iterator }
  violations:
    - superclass.missing Store
    - attribute.mismatch Store.MAX_AGE
    - attribute.mismatch Store.label
    - method.mismatch Store.onStop
    - method.missing Store.make*
    - method.missing Store[Symbol.iterator]

- title: a glob is not said to match nothing where the constructor may add members
  file: plugin.js
  module: export class Store { constructor(extend) { extend(this); } }
  contract: "classes: [{ name: Store, methods: [{ matching: on* }] }]"
  violations: [method.unverifiable Store.on*]

- title: exact on a class counts the alternative that holds
  module: export class Store { get() {} flsuh() {} }
  contract: |
    classes:
      - { name: Store, exact: true, methods: [{ name: flush, optional: true }], any_of: [{ methods: [read] }, { methods: [get] }] }
  violations: [variable.invalid Store.flsuh]
  says: ["Did you mean `flush`?"]
