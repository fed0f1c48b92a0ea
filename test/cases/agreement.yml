- title: a spread that may replace a method leaves the choice to the live one
  module: |
    const [on, off] = [Date.now() > 0, Date.now() < 0];
    export const replaced = { run(key: string) {}, ...(on && { async run(a: number, b: number) {} }) };
    export const kept = { run(key: string) {}, ...(off ? { async run(a: number, b: number) {} } : {}) };
    export const alike = { run(key: string) {}, ...(on && { run(key: number) {} }) };
  contract: |
    x-run: &run { functions: [{ name: run, async: false, arguments: [{ annotation: string }] }] }
    variables: [{ name: replaced, <<: *run }, { name: kept, <<: *run }, { name: alike, <<: *run }]
  violations: [function.mismatch replaced.run, argument.mismatch replaced.run, argument.unverifiable alike.run]

- title: after a spread that cannot be followed, only a function that is recognised keeps its types
  module: |
    const more = Object.fromEntries([['blank', (key: number) => {}]]);
    export default { blank(key: string) {}, known(key: string) { return key.toUpperCase(); }, ...more, last(key: string) {} };
  contract: |
    x-key: &key { arguments: [{ annotation: string }] }
    variables: [{ name: default, functions: [{ name: blank, <<: *key }, { name: known, <<: *key }, { name: last, <<: *key }] }]
  violations: [argument.unverifiable default.blank]
  says: [is not the function that its source shows]

- title: a rest pattern leaves out the names beside it
  module: |
    const { run, ...rest } = { run(key: string) {}, stop(reason: string) {} };
    export default { run(key: number) {}, ...rest };
  contract: |
    x-text: &text { arguments: [{ annotation: string }] }
    variables: [{ name: default, functions: [{ name: run, <<: *text }, { name: stop, <<: *text }] }]
  violations: [argument.mismatch default.run]

- title: a wrapper that replaces a function is judged, and one that forwards is not
  module: |
    const mapped = (wrap) => (plugin) => Object.fromEntries(Object.entries(plugin).map(([name, f]) => [name, wrap(f)]));
    const replacing = mapped((inner) => async (request, reply) => inner(request.key));
    const converting = mapped((inner) => (key) => inner(String(key)));
    const forwarding = mapped((inner) => function (...args) { return inner.apply(this, args); });
    export const a = replacing({ run(key: string) { return key; } });
    export const b = converting({ run(key: string) { return key; } });
    export const c = forwarding({ run(key: string) { return key; } });
  contract: |
    x-run: &run { functions: [{ name: run, max_arguments: 1, arguments: [{ annotation: string }] }] }
    variables: [{ name: a, <<: *run }, { name: b, <<: *run }, { name: c, <<: *run }]
  violations: [function.invalid a.run, argument.unverifiable a.run, argument.unverifiable b.run]

- title: a wrapper that only forwards has the signature of its target
  module: |
    const logged = <F extends (...args: any[]) => any>(inner: F) => (...args: Parameters<F>): ReturnType<F> => inner(...args);
    const later = (inner) => async (...args) => inner(...args);
    const prefixed = (inner) => (...args) => inner('x', ...args);
    export const a = logged((key: string, more: number): string => key);
    export const b = later((key: string): string => key);
    export const c = prefixed((first: string, key: string) => key);
    export let d = (key: number): string => '';
    d = logged(d);
  contract: |
    functions:
      - { name: a, max_arguments: 1, arguments: [{ name: key, annotation: string }], return_annotation: string }
      - { name: b, async: true, arguments: [{ annotation: string }] }
      - { name: c, max_arguments: 1 }
      - { name: d, arguments: [{ annotation: string }] }
  violations: [function.invalid a, argument.mismatch d]

- title: patches and reassignments count, wherever they stand
  module: |
    export class Store { read(key: string) {} write(key: string) {} }
    (Store.prototype as any).read = function (key: number) {};
    export let run = (key: string) => key;
    function init() { run = (async (a: number, b: number) => 1) as any; }
    init();
    export let shadowed = (key: number) => key;
    { let shadowed; shadowed = (key: string) => key; }
    export const aliased = { run(key: string) {} };
    const alias: any = aliased;
    alias.run = (key: number) => {};
  contract: |
    x-text: &text { arguments: [{ annotation: string }] }
    classes: [{ name: Store, methods: [{ name: read, <<: *text }, { name: write, <<: *text }] }]
    functions: [{ name: run, async: false }, { name: shadowed, <<: *text }]
    variables: [{ name: aliased, functions: [{ name: run, <<: *text }] }]
  violations:
    [argument.mismatch Store.read, function.mismatch run, argument.mismatch shadowed, argument.mismatch aliased.run]

- title: a loop or a function that writes to an object makes its members unknown, and one that reads does not
  module: |
    const patch = (target: any, name: string) => { target[name] = (key: number) => {}; };
    const tag = (target: any) => { target.id = 1; console.assert(target); };
    export const looped: any = { run(key: string) {} }, patched = { run(key: string) {} }, tagged = { run(key: string) {} };
    for (const name of ['run']) looped[name] = (key: number) => {};
    patch(patched, 'run');
    tag(tagged);
  contract: |
    x-run: &run { functions: [{ name: run, arguments: [{ annotation: string }] }] }
    variables: [{ name: looped, <<: *run }, { name: patched, <<: *run }, { name: tagged, <<: *run }]
  violations: [argument.unverifiable looped.run, argument.unverifiable patched.run]

- title: a patch by another module is seen in the live function
  module: |
    import './patch';
    export { api } from './api';
  files:
    api.ts: "export const api = { async load(url: string) {}, save(text: string, retries = 3) {} };"
    patch.ts: |
      import { api } from './api';
      Object.assign(api, { load(url) {}, save(text, retries = 5) {} });
  contract: |
    variables: [{ name: api, functions: [{ name: load, async: true }, { name: save, arguments: [text, { value: 3 }] }] }]
  violations: [function.mismatch api.load, argument.mismatch api.save]

- title: what is assigned to exports is lost once module.exports is assigned
  file: plugin.cjs
  module: |
    function shared(key) {}
    exports.before = () => {};
    module.exports = { shared };
    exports.after = () => {};
    exports.shared = shared;
  contract: "{ exact: true, functions: [shared, before, after] }"
  violations: [function.missing before, function.missing after]

- title: a declaration file gives types and optionality, and no parameters
  file: plugin.js
  module: |
    export function more(key, options, callback) {}
    export function fewer(key) {}
    export function optional(key, options) {}
    export async function late() {}
  files:
    plugin.d.ts: |
      export declare function more(key: string): void;
      export declare function fewer(key: string, options: object): void;
      export declare function optional(key: string, options?: object): void;
      export declare function late(): string;
  contract: |
    functions:
      - { name: more, max_arguments: 1, arguments: [{ annotation: string }] }
      - { name: fewer, arguments: [key, options] }
      - { name: optional, max_arguments: 1 }
      - { name: late, return_annotation: string }
  violations: [function.invalid more, argument.missing fewer, return.unverifiable late]

- title: a proxy with only a get trap has the members that it gives
  module: |
    const client = new Proxy({}, { get: (_, key) => (key === 'fetch' || key === 'name' ? () => {} : undefined) });
    export const direct = client, heir = Object.create(client);
    export const run = new Proxy((key: string) => key, {});
  contract: |
    variables: [{ name: direct, functions: [fetch, name, close] }, { name: heir, functions: [fetch] }]
    functions: [{ name: run, arguments: [{ name: key, annotation: string }] }]
  violations: [function.missing direct.close]

- title: spreads that double at each step are followed once
  module: |
    const a = { run(key: string) {} };
    const b = { ...a, ...a }, c = { ...b, ...b }, d = { ...c, ...c }, e = { ...d, ...d }, f = { ...e, ...e };
    const loop: any = { ...f, get self() { return loop; } };
    export default loop;
  contract: "variables: [{ name: default, functions: [{ name: run, arguments: [{ annotation: number }] }, stop] }]"
  violations: [argument.mismatch default.run, function.missing default.stop]
