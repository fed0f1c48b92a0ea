- title: a field without a value is no proof of a member
  module: |
    abstract class Plugin { setup?: () => void; label?: string; late?: string; name!: string; run!: () => void; start() { this.late = 'x'; } }
    export class Store extends Plugin {}
  contract: |
    classes:
      - name: Store
        attributes: [label, late, { name: name, annotation: string }, { name: label, optional: true }]
        methods: [setup, run, { name: setup, optional: true }]
  violations:
    [
      attribute.missing Store.label,
      attribute.unverifiable Store.late,
      method.missing Store.setup,
      method.unverifiable Store.run,
    ]

- title: a field hides a method, even from a subclass
  file: plugin.js
  module: |
    class Base { write = (first, second) => {}; read(key) {} stop() {} }
    export class Store extends Base {
      read = null;
      constructor(options) { super(); if (options.stop) this.stop = options.stop; }
      write(text) {}
    }
  contract: "classes: [{ name: Store, methods: [read, { name: write, max_arguments: 1 }, stop] }]"
  violations: [method.mismatch Store.read, method.invalid Store.write]

- title: a setter alone is no attribute, though what it sets is
  file: plugin.js
  module: |
    export class Store { constructor() { this.size = 1; } set size(value) { this.stored = value; } }
  contract: "classes: [{ name: Store, attributes: [size, stored] }]"
  violations: [attribute.missing Store.size]

- title: what the constructor does through methods counts, as the subclass overrides them
  module: |
    class Base { kind = 'base'; constructor() { this.init(); } init() { this.kind = 'first'; } }
    export class Store extends Base {
      constructor() { super(); this.#count(); }
      init() { super.init(); this.kind = 'second'; (this as any).retries = 3; }
      #count() { (this as any).total = 0; }
    }
  contract: |
    classes: [{ name: Store, attributes: [{ name: kind, value: first }, { name: retries, value: 3 }, { name: total, value: 0 }] }]
  violations: [attribute.mismatch Store.kind]
  says: [second]

- title: Object.assign counts where its source is written, and makes the rest unknown where it is not
  file: plugin.js
  module: |
    const defaults = { retries: 3 };
    export class Known { constructor() { Object.assign(this, defaults, { kind: 'a' }); } }
    export class Open { kind = 'a'; constructor(options) { Object.assign(this, options); } read() {} }
  contract: |
    classes:
      - { name: Known, attributes: [{ name: retries, value: 3 }, { name: kind, value: a }, url] }
      - { name: Open, attributes: [kind, { name: kind, value: a }, url], methods: [read, { name: close, optional: true }] }
  violations: [attribute.missing Known.url, attribute.unverifiable Open.kind, attribute.unverifiable Open.url]

- title: a member is there for sure only if every way through the constructor sets it
  file: plugin.js
  module: |
    const equip = (target, name) => { target[name] = 1; };
    const inspect = (target) => target.both;
    export class Store {
      items = [];
      constructor(flag) {
        if (flag) { this.both = 1; this.one = 1; } else this.both = 2;
        this.items.push(flag);
        inspect(this);
      }
    }
    export class Equipped { constructor() { equip(this, 'tool'); } }
  contract: |
    classes:
      - { name: Store, attributes: [both, one, { name: items, value: [] }, none] }
      - { name: Equipped, attributes: [tool], exact: true }
  violations:
    [
      attribute.unverifiable Store.one,
      attribute.unverifiable Store.items,
      attribute.missing Store.none,
      attribute.unverifiable Equipped.tool,
      class.unverifiable Equipped,
    ]

- title: Node's own base classes add nothing unknown
  file: plugin.js
  module: |
    import { EventEmitter } from 'node:events';
    import { Transform } from 'node:stream';
    export class Bus extends EventEmitter { constructor() { super(); this.on('x', () => {}); } }
    export class Filter extends Transform {}
    export class Table extends Map {}
  contract: "classes: [{ name: Bus, methods: [on, open] }, { name: Filter, methods: [open] }, { name: Table, methods: [open] }]"
  violations: [method.missing Bus.open, method.missing Filter.open, method.missing Table.open]

- title: a declaration file invents no members
  file: plugin.js
  module: export class Store {}
  files:
    plugin.d.ts: "export declare class Store { retries: number; read: (key: string) => string; }"
  contract: "classes: [{ name: Store, attributes: [retries], methods: [read] }]"
  violations: [attribute.missing Store.retries, method.missing Store.read]

- title: a minified base class goes by the name that it is exported under
  module: |
    import { Table, Unnamed } from './base.js';
    import { Table as Migration } from './other.js';
    export class AddUsers extends Table {}
    export class Lost extends Unnamed {}
    export class Other extends Migration {}
  files:
    base.js: "class e {} class t extends e {} class r {} class n extends r {} export { e as Migration, t as Table, n as Unnamed };"
    other.js: export class Table {}
  contract: |
    classes:
      - { name: AddUsers, superclasses: [Table, Migration] }
      - { name: Lost, superclasses: [Migration] }
      - { name: Other, superclasses: [Migration] }
  violations: [superclass.unverifiable Lost, superclass.missing Other]

- title: decorators that a compiler has lowered are followed
  file: plugin.cjs
  module: |
    var __decorate = (list, target) => target;
    Object.defineProperty(exports, '__esModule', { value: true });
    const common_1 = { Injectable: () => () => {}, Get: () => () => {} };
    let Service = class Service { list() {} remove() {} };
    exports.Service = Service;
    __decorate([(0, common_1.Get)('/')], Service.prototype, 'list', null);
    exports.Service = Service = __decorate([(0, common_1.Injectable)()], Service);
    const t = (list, target) => target, n = () => {};
    let e = class {};
    exports.Minified = e = t([n()], e);
  contract: |
    classes:
      - { name: Service, decorators: [Injectable, Sealed], methods: [{ name: list, decorators: [Get] }, { name: remove, decorators: [Get] }] }
      - { name: Minified, decorators: [Injectable] }
  violations: [decorator.missing Service, decorator.missing Service.remove, decorator.unverifiable Minified]

- title: a decorator goes by the name that it is imported under
  module: |
    import { Injectable as Service } from './framework';
    @Service()
    export class Api {}
  files:
    framework.ts: export const Injectable = () => (target) => target;
    tsconfig.json: { compilerOptions: { experimentalDecorators: true } }
  contract: "classes: [{ name: Api, decorators: [Injectable, Service] }]"
  violations: []
