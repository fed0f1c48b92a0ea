- title: matching holds each match by its own path, and reads nothing else
  module: |
    export const hooks = { onStart: async () => {}, onStop() {}, onError: 1, get other() { globalThis.touched = true; } };
  contract: "variables: [{ name: hooks, functions: [{ matching: on*, async: true }] }]"
  violations: [function.mismatch hooks.onError, function.mismatch hooks.onStop]

- title: one match must exist, unless the entry is optional
  module: export function get() {}
  contract: 'functions: [{ matching: "{GET,POST}" }, { matching: on*, optional: true }]'
  violations: ["function.missing {GET,POST}"]
  says: ["Did you mean `get`?"]

- title: exact allows what is matched
  module: export function GET() {} export const _cache = 1, stray = 1;
  contract: '{ exact: true, functions: [{ matching: "{GET,POST}" }], variables: [{ matching: _*, optional: true }] }'
  violations: [variable.invalid stray]

- title: a star matches any name, and in a name it is only a star
  module: 'export const routes = { "/a/b": 1, ".": 1, ".c": 1, "": 1 };'
  contract: 'variables: [{ name: routes, variables: [{ matching: "*", value: 2 }, { matching: "/a/*" }, "*"] }]'
  violations:
    - variable.mismatch routes.
    - variable.mismatch routes..
    - variable.mismatch routes..c
    - variable.mismatch routes./a/b
    - variable.missing routes.*

- title: matching sees inherited members
  module: |
    class Base { onStop() {} }
    export default new (class extends Base { async onStart() {} })();
  contract: 'variables: [{ name: default, functions: [{ matching: "*", async: true }] }]'
  violations: [function.mismatch default.onStop]

- title: a glob may hold a placeholder
  file: users.ts
  module: export function usersList() {} export const ordersList = 1;
  contract: "functions: [{ matching: <basename>* }]"
  violations: []

- title: a symbol is registered or well known
  module: |
    export default Object.assign(() => {}, { [Symbol.for('skip-override')]: true });
    export const rows = { async *[Symbol.asyncIterator]() {} };
  contract: |
    functions: [{ name: default, variables: [{ symbol: skip-override, value: true }] }]
    variables: [{ name: rows, functions: [{ symbol: Symbol.asyncIterator, async: true }, { symbol: Symbol.iterator }] }]
  violations: ["function.missing rows[Symbol.iterator]"]

- title: neither a string nor a private symbol is the registered one
  module: 'export const plugin = { "skip-override": true, [Symbol("skip-override")]: true };'
  contract: "variables: [{ name: plugin, variables: [{ symbol: skip-override }] }]"
  violations: ["variable.missing plugin[Symbol.for('skip-override')]"]

- title: a symbol on module.exports
  file: plugin.cjs
  module: module.exports = () => {}; module.exports[Symbol.for('meta')] = 1;
  contract: "variables: [{ symbol: meta, value: 2 }]"
  violations: ["variable.mismatch [Symbol.for('meta')]"]

- title: what is absent must not exist, as any kind
  module: export const a = null, b = 1, c = undefined, _d = 1;
  contract: |
    variables: [{ name: a, absent: true }, { name: c, absent: true }, { matching: _*, absent: true }, { matching: $*, absent: true }]
    functions: [{ name: b, absent: true }, { name: e, absent: true }]
  violations: [variable.invalid a, variable.invalid _d, function.invalid b]

- title: methods, attributes and superclasses may be absent
  module: export class Store extends Map { size2 = 1; close() {} }
  contract: |
    classes:
      - name: Store
        superclasses: [{ name: Map, absent: true }, { name: Set, absent: true }]
        attributes: [{ name: size2, absent: true }, { name: size2, type: static, absent: true }]
        methods: [{ name: close, absent: true }, { name: open, absent: true }]
  violations: [superclass.invalid Store, attribute.invalid Store.size2, method.invalid Store.close]
