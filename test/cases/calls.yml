- title: what a call returns is held to returns
  module: 'export default (options: { prefix: string }) => ({ id: options.prefix + "x", transform: 1 });'
  contract: |
    functions:
      - name: default
        call: [{ prefix: <basename>- }]
        returns: { variables: [{ name: id, value: plugin-x }], functions: [transform] }
  violations: ["function.mismatch default().transform"]

- title: the declarations of a result are followed
  module: "export default function make() { return { load(id: number) {} }; }"
  contract: |
    functions:
      - { name: default, call: [], returns: { functions: [{ name: load, arguments: [{ annotation: string }] }] } }
  violations: ["argument.mismatch default().load"]

- title: a result may be any value, or none
  module: export const a = () => 3, b = () => {}, c = () => {};
  contract: |
    functions:
      - { name: a, call: [], returns: { max: 2 } }
      - { name: b, call: [], returns: { variables: [id] } }
      - { name: c, call: [], returns: { optional: true, variables: [id] } }
  violations: ["variable.invalid a()", "variable.mismatch b()"]

- title: a call that throws is unverifiable
  module: export default () => { throw new Error('needs a token'); };
  contract: "functions: [{ name: default, call: [{ a: 1 }], any_of: [{ returns: { value: 1 } }, { returns: { value: 2 } }] }]"
  violations: [function.unverifiable default]
  says: ["default({ a: 1 }) failed: needs a token"]

- title: a member is called on its owner
  module: "export const counter = { start: 4, next() { return this.start + 1; } };"
  contract: "variables: [{ name: counter, functions: [{ name: next, call: [], returns: { value: 5 } }] }]"
  violations: []

- title: alternatives and extended contracts share one call
  module: "let calls = 0; export default () => { if (calls++ > 0) globalThis.touched = true; return { b: 1 }; };"
  files: { base.yml: "functions: [{ name: default, call: [] }]" }
  contract: |
    extends: ./base.yml
    any_of:
      - functions: [{ name: default, call: [], returns: { variables: [a] } }]
      - functions: [{ name: default, call: [], any_of: [{ returns: { variables: [c] } }, { returns: { variables: [b] } }] }]
  violations: []

- title: other arguments make another call, whose results are kept apart
  module: "export default (n) => ({ get: () => n });"
  contract: |
    functions:
      - { name: default, call: [1], returns: { functions: [{ name: get, call: [], returns: { value: 1 } }] } }
      - { name: default, call: [2], returns: { functions: [{ name: get, call: [], returns: { value: 2 } }] } }
  violations: []

- title: a call gets a copy of its arguments
  module: "export const a = (list) => list.push(1), b = (list) => list.push(1);"
  contract: 'functions: [{ matching: "[ab]", call: [[]], returns: { value: 1 } }]'
  violations: []

- title: nothing is called in an alternative after the one that holds
  module: "export default Object.assign(() => { globalThis.touched = true; }, { id: 1 });"
  contract: "functions: [{ name: default, any_of: [{ variables: [id] }, { call: [], returns: { variables: [id] } }] }]"
  violations: []

- title: a synchronous check cannot wait for a promise, and leaves no rejection unhandled
  module: 'export const a = async () => { throw new Error("late"); }, b = () => ({ then(resolve) { resolve(1); } });'
  contract: 'functions: [{ matching: "[ab]", call: [], returns: { annotation: object } }]'
  violations: [function.unverifiable a, function.unverifiable b]
  says: ["Pass the module's path"]
  differs_by_path: true

- title: the declared return type gives the types of a result
  module: |
    interface Plugin { load(id: string): number }
    export default (): Plugin => ({ load: (id) => id.length });
  contract: |
    functions:
      - name: default
        call: []
        returns: { functions: [{ name: load, arguments: [{ annotation: string }], return_annotation: string }] }
  violations: ["return.mismatch default().load"]

- title: new makes one instance, for the class, its superclasses and its alternatives
  module: |
    let made = 0;
    class Base { id = String(7); }
    export class Store extends Base {
      url: string;
      constructor(options: { host: string }) { super(); if (made++) globalThis.touched = true; this.url = 'db://' + options.host; }
    }
  contract: |
    classes:
      - name: Store
        new: [{ host: a }]
        superclasses: [{ name: Base, attributes: [{ name: id, value: '8' }] }]
        any_of: [{ attributes: [{ name: url, value: 'db://b' }] }, { attributes: [{ name: url, value: 'db://a' }] }]
  violations: [attribute.mismatch Base.id]

- title: a constructor that throws is unverifiable, and what needs no instance is still checked
  module: export class Store { url = String(1); constructor() { throw new Error('needs a host'); } }
  contract: "classes: [{ name: Store, new: [], attributes: [{ name: url, value: a }], methods: [read] }]"
  violations: [class.unverifiable Store, method.missing Store.read]
  says: ["new Store() failed: needs a host"]

- title: the instances option outranks new
  module: export class Store { constructor() { globalThis.touched = true; } }
  contract: "classes: [{ name: Store, new: [], attributes: [{ name: url, value: a }] }]"
  options: { instances: { Store: { url: a } } }
  violations: []
