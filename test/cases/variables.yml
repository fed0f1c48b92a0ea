- title: a bare name asks only that the export exists
  module: export const zero = 0, empty = '', nothing = null, no = false, gone = undefined;
  contract: "variables: [zero, empty, nothing, no, gone, absent]"
  violations: [variable.missing gone, variable.missing absent]

- title: any value is a variable
  module: |
    export function run() {}
    export class Store {}
  contract: "variables: [run, Store]"
  violations: []

- title: a map gives each name its value
  module: export const engine = 'docker', retries = 2, mode = 'a', owner = 0;
  contract: |
    variables:
      engine: docker
      retries: 3
      mode:
      owner: null
  violations: [variable.mismatch retries, variable.mismatch owner]
  says: ["spymodel.yml:3", "retries is 2, not 3"]

- title: values are compared deeply and without coercion
  module: |
    export const same = { list: [1, { a: null }], nan: NaN }, text = '1', longer = [1, 2], map = new Map();
    export const wider = { a: 1, get b() { globalThis.touched = 'getter'; return 2; } };
    export const nested = { db: { host: 'a', port: 1 } };
  contract: |
    variables:
      - { name: same, value: { list: [1, { a: }], nan: .nan } }
      - { name: text, value: 1 }
      - { name: longer, value: [1] }
      - { name: map, value: {} }
      - { name: wider, value: { a: 1 } }
      - { name: nested, value: { db: { host: a, port: 2 } } }
  violations:
    [
      variable.mismatch text,
      variable.mismatch longer,
      variable.mismatch map,
      variable.mismatch wider,
      variable.mismatch nested,
    ]
  says: ["nested differs at db.port, which is 1, not 2"]

- title: an optional entry may be absent or undefined, and null is present
  module: export const unset = undefined, nothing = null, wrong = 1, right = 'a';
  contract: |
    variables:
      - { name: absent, optional: true, annotation: string }
      - { name: unset, optional: true, annotation: string }
      - { name: right, optional: true, annotation: string }
      - { name: nothing, optional: true, annotation: string }
      - { name: wrong, optional: true, annotation: string }
    functions: [{ name: stop, optional: true }]
    classes: [{ name: Store, optional: true, methods: [get] }]
  violations: [variable.mismatch nothing, variable.mismatch wrong]

- title: undefined is present where the annotation allows it
  module: export const token = undefined;
  contract: "variables: [{ name: token, annotation: string | undefined }, { name: absent, annotation: string | undefined }]"
  violations: [variable.missing absent]

- title: enum, pattern, min and max hold
  module: export const mode = 'fast', pair = [1, 2], id = 'é-12', level = 0, big = 5n;
  contract: |
    variables:
      - { name: mode, enum: [slow, fast], min: 4, max: 4 }
      - { name: pair, enum: [[1, 2]], max: 2 }
      - { name: id, pattern: '^\p{L}-\d+$' }
      - { name: level, min: 0, max: 0 }
      - { name: big, min: 5 }
  violations: []

- title: enum, pattern, min and max are broken
  module: export const mode = 'fastt', id = 'x', count = 12, low = -1, long = 'abc', none = [], flag = true, nan = NaN;
  contract: |
    variables:
      - { name: mode, enum: [slow, fast] }
      - { name: id, pattern: '\d' }
      - { name: count, pattern: '\d' }
      - { name: low, min: 0 }
      - { name: long, max: 2 }
      - { name: none, min: 1 }
      - { name: flag, max: 2 }
      - { name: nan, min: 0 }
  violations:
    [
      variable.invalid mode,
      variable.invalid id,
      variable.invalid count,
      variable.invalid low,
      variable.invalid long,
      variable.invalid none,
      variable.invalid flag,
      variable.invalid nan,
    ]
  says: ["Did you mean 'fast'?", "long has length 3, above the maximum of 2"]

- title: each covers arrays, objects, maps and sets
  module: |
    export const tags = ['a', 2], messages = { ok: 'x', bad: 1 }, table = new Map([['k', 1]]), set = new Set([1]);
    export const steps = [{ run() {} }, {}], none = [], scalar = 3, holes = [, 'a'];
  contract: |
    variables:
      - { name: tags, each: &text { annotation: string } }
      - { name: messages, each: { annotation: string } }
      - { name: table, each: { annotation: string } }
      - { name: set, each: { annotation: string } }
      - { name: steps, each: { functions: [run] } }
      - { name: none, each: *text }
      - { name: scalar, each: *text }
      - { name: holes, each: *text }
  violations:
    [
      variable.mismatch tags.1,
      variable.mismatch messages.bad,
      variable.mismatch table.k,
      variable.mismatch set.0,
      function.missing steps.1.run,
      variable.mismatch scalar,
      variable.mismatch holes.0,
    ]

- title: members nest to any depth, and inherited ones count
  module: |
    class Base { start(port: number) {} }
    export const app = { http: { server: Object.assign(new Base(), { Router: class {} }) } };
  contract: |
    variables:
      - name: app
        variables:
          - name: http
            variables:
              - name: server
                functions: [{ name: start, arguments: [port] }, toString, hasOwnProperty]
                classes: [Router]
  violations: [function.missing app.http.server.toString, function.missing app.http.server.hasOwnProperty]

- title: a parent that is missing or no object is one violation
  module: export const meta = null;
  contract: "variables: [{ name: meta, variables: [a, b] }, { name: gone, variables: [a, b] }]"
  violations: [variable.mismatch meta, variable.missing gone]

- title: a function has members, but not the name and length that every function has
  module: |
    export const plugin = Object.assign(function plugin() {}, { meta: { id: 1 } });
  contract: "functions: [{ name: plugin, variables: [meta, name, length], functions: [call] }]"
  violations: [variable.missing plugin.name, variable.missing plugin.length, function.missing plugin.call]

- title: exact allows only what is listed, in a module and in a value
  module: |
    export const zebra = 1, meta = { id: 1, extra: 2 }, apple = 1;
    export function run() {}
    export interface OnlyAType {}
    export default 1;
  contract: |
    variables: [{ name: meta, exact: true, variables: [id] }]
    functions: [run]
    exact: true
  violations: [variable.invalid meta.extra, variable.invalid apple, variable.invalid default, variable.invalid zebra]

- title: <basename> stands in names, values and patterns
  file: my.rule.ts
  module: |
    export const id = 'my.rule', url = 'docs/my.rule', other = 'docs/myXrule', rules = { 'my.rule': 1 };
  contract: |
    variables:
      - { name: id, value: <basename> }
      - { name: url, pattern: /<basename>$ }
      - { name: other, pattern: /<basename>$ }
      - { name: rules, exact: true, variables: [<basename>] }
  violations: [variable.invalid other]

- title: <basename> is the folder of an index file
  file: s3/index.ts
  module: export const id = 's3';
  contract: "{ variables: { id: <basename> }, functions: [<basename>] }"
  violations: [function.missing s3]

- title: violations come in the order of the contract
  contract: "{ classes: [C], filename: other, variables: [v], functions: [f] }"
  violations: [class.missing C, filename.mismatch, variable.missing v, function.missing f]

- title: a description is shown with the violation
  contract: "functions: [{ name: activate, description: The host calls this once. }]"
  violations: [function.missing activate]
  says: [The host calls this once.]

- title: a near miss is suggested
  module: |
    export function activte() {}
    export default { setup() {} };
  contract: "functions: [activate, setup]"
  violations: [function.missing activate, function.missing setup]
  says: ["Did you mean `activte`?", "The default export has a `setup`"]
