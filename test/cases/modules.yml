- title: filename is a name or a glob, with or without its extension
  file: s3.plugin.ts
  contract: "{ filename: s3.plugin, extends: [./glob.yml, ./full.yml, ./wrong.yml] }"
  files:
    {
      glob.yml: 'filename: "*.plugin.{js,ts}"',
      full.yml: "filename: s3.plugin.ts",
      wrong.yml: "filename: s3.plugin.js",
    }
  violations: [filename.mismatch]
  says: ["wrong.yml:1"]

- title: an exported version outranks the package's, and is read as it was typed
  module: export const VERSION = '1.10.2';
  files: { package.json: { name: p, type: module, version: 1.1.0 } }
  contract: "version: 1.10"
  violations: []

- title: a version outside the range
  module: export const __version__ = '2.0.0';
  contract: "version: ^1.2"
  violations: [version.mismatch]

- title: the version of the nearest package, past one that only sets a type
  file: dist/plugin.js
  files: { package.json: { name: p, version: 1.4.0-beta.1 }, dist/package.json: { type: module } }
  contract: "version: ^1.2"
  violations: []

- title: no version at all
  files: { package.json: { name: p, type: module } }
  contract: 'version: "*"'
  violations: [version.missing]

- title: imports are held to allow and deny
  module: |
    import fs from 'fs';
    import 'node:fs/promises';
    import type { T } from './lib/types';
    export { join } from 'node:path';
    export const later = () => import('node:os');
    export const read = fs.readFileSync;
  files: { lib/types.ts: "export type T = 1;" }
  contract: 'imports: { allow: ["./**", "node:fs", "fs/*", path], deny: [node:fs/promises] }'
  violations: [import.invalid node:os, import.invalid node:fs/promises]

- title: a wildcard covers built-ins with subpaths, and relative paths
  file: lib/plugin.ts
  module: |
    import 'fs/promises';
    import '../other';
    export const a = 1;
  files: { other.ts: "export {};" }
  contract: 'imports: { allow: ["**"], deny: ["node:*"] }'
  violations: [import.invalid fs/promises]

- title: an empty allow list allows nothing, and a computed import does not pass
  file: plugin.cjs
  module: |
    require('node:path');
    exports.load = (name) => require(name);
  contract: "imports: { allow: [] }"
  violations: [import.unverifiable name, import.invalid node:path]

- title: every contract that is extended must hold, once
  module: export const id = 1;
  contract: "{ extends: [./a.yml, ./rules/b.yml], exact: true, functions: [own] }"
  files:
    a.yml: "{ extends: ./base.json, functions: [a, shared] }"
    rules/b.yml: "{ extends: ../base.json, functions: [b] }"
    base.json: { variables: [id], functions: [shared] }
  violations: [function.missing shared, function.missing a, function.missing b, function.missing own]

- title: anchors, merge keys and x- keys
  module: "export function start(context: Context) {} export function stop() {}"
  contract: |
    $schema: ./schema.json
    x-hook: &hook { arguments: [context], max_arguments: 1 }
    functions:
      - { <<: *hook, name: start }
      - { name: stop, <<: [*hook] }
  violations: [argument.missing stop]

- title: exports are found by key, never by name
  module: |
    function run() {}
    export { run as start };
    export default function stop() {}
  contract: "functions: [start, default, run, stop]"
  violations: [function.missing run, function.missing stop]

- title: the members of an ES module's default are not its exports
  file: plugin.js
  module: |
    export const nothing = null;
    export default { id: 1, nothing: 1 };
  contract: "variables: [id, { name: nothing, value: null }]"
  violations: [variable.missing id]

- title: CommonJS gives module.exports as default, and its properties by name
  file: plugin.cjs
  module: |
    exports.id = 'x';
    module.exports.run = function (task) {};
    Object.defineProperty(exports, 'lazy', { enumerable: true, get() { globalThis.touched = 'getter'; } });
  contract: |
    variables: [id, { name: default, variables: [id] }]
    functions: [{ name: run, arguments: [task] }]
    exact: true
  violations: [variable.invalid lazy]

- title: a CommonJS class instance gives its methods as exports
  file: plugin.cjs
  module: |
    class Plugin {
      /** @param {string} name */
      greet(name) {}
    }
    module.exports = new Plugin();
  contract: "functions: [{ name: greet, arguments: [{ annotation: string }] }]"
  violations: []

- title: CommonJS marked __esModule has only the default that it exports
  file: plugin.cjs
  module: |
    Object.defineProperty(exports, '__esModule', { value: true });
    exports.run = void 0;
    /** @returns {number} */
    function run(task) {}
    exports.run = run;
  contract: "{ variables: [default], functions: [{ name: run, return_annotation: number }], exact: true }"
  violations: [variable.missing default]

- title: the members of a marked module's default are not its exports
  file: plugin.cjs
  module: |
    Object.defineProperty(exports, '__esModule', { value: true });
    exports.default = { id: 1 };
  contract: "variables: [{ name: default, variables: [id] }, id]"
  violations: [variable.missing id]

- title: a CommonJS barrel keeps its own file name
  file: index.cjs
  module: module.exports = require('./inner.cjs');
  files:
    inner.cjs: |
      /** @param {number} id */
      const find = (id) => {};
      module.exports = { find };
  contract: "{ filename: index, functions: [{ name: find, arguments: [{ annotation: number }] }] }"
  violations: []

- title: UMD that returns its exports
  file: plugin.cjs
  module: |
    (function (root, factory) {
      if (typeof define === 'function' && define.amd) define([], factory);
      else if (typeof module === 'object') module.exports = factory();
      else root.plugin = factory();
    })(this, function () {
      /** @param {string} text */
      function parse(text) {}
      return { parse: parse };
    });
  contract: "functions: [{ name: parse, arguments: [{ annotation: number }] }]"
  violations: [argument.mismatch parse]
  says: ["plugin.cjs:7:18"]

- title: UMD that fills in its exports
  file: plugin.cjs
  module: |
    !function (global, factory) {
      typeof exports === 'object' ? factory(exports) : factory((global.plugin = {}));
    }(this, function (exports) {
      /** @returns {string} */
      function print() {}
      exports.print = print;
    });
  contract: "functions: [{ name: print, return_annotation: string }]"
  violations: []

- title: declarations are followed through barrels that form a cycle
  file: index.ts
  module: |
    export * from './a';
    export * as tools from './b';
  files:
    a.ts: |
      export * from './index';
      import { find as lookUp } from './b';
      export { lookUp };
    b.ts: "export const find = (id: number): void => {};"
  contract: |
    functions: [{ name: lookUp, arguments: [{ annotation: string }] }, absent]
    variables: [{ name: tools, functions: [{ name: find, return_annotation: void }] }]
  violations: [argument.mismatch lookUp, function.missing absent]
  says: ["b.ts:1:22"]

- title: declarations are followed through wrappers, spreads and factories
  module: |
    import { definePlugin, makeHooks } from './host';
    const shared = { stop(reason: string) {}, start(overridden: boolean) {} };
    const plugin = definePlugin({ ...shared, start(port: number) {}, hooks: makeHooks() } as const);
    export default Object.freeze(plugin);
  files:
    host.ts: |
      export function definePlugin(plugin) { if (!plugin) return undefined; return plugin; }
      export const makeHooks = () => ({ load: (id: string) => id });
  contract: |
    variables:
      - name: default
        functions: [{ name: start, arguments: [{ annotation: number }] }, { name: stop, arguments: [{ annotation: string }] }]
        variables: [{ name: hooks, functions: [{ name: load, arguments: [{ annotation: string }] }] }]
  violations: []

- title: a wrapped function is judged by its wrapper
  module: |
    const logged = (inner) => function (first: number) { return inner(first); };
    export const run = logged((task: string) => task);
  contract: "functions: [{ name: run, arguments: [{ annotation: string }] }]"
  violations: [argument.mismatch run]

- title: a module in a path with spaces and accents
  file: my plug-ins/café.ts
  module: |
    export const id = 'café';
    export function run(task: string) {}
  contract: "{ filename: café, variables: { id: <basename> }, functions: [{ name: run, arguments: [{ annotation: number }] }] }"
  violations: [argument.mismatch run]
