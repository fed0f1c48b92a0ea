- title: one alternative of a module is enough
  module: export const name = 'logger'; export function register() {}
  contract: &two-shapes |
    any_of:
      - variables: [{ name: plugin, functions: [register] }]
      - { variables: [name], functions: [register] }
  violations: []

- title: a module that fits no alternative has one violation, which shows each
  module: export const name = 'logger'; export function regsiter() {}
  contract: *two-shapes
  violations: [module.invalid]
  says: [plugin does not exist, register does not exist, "Did you mean `regsiter`?"]

- title: the keys beside any_of hold too
  module: 'export const a = { check() {}, level: "loud" }, b = { level: "loud" };'
  contract: |
    variables:
      - matching: '[ab]'
        variables: [{ name: level, enum: [warn, error] }]
        any_of: [{ functions: [check] }, { functions: [create] }]
  violations: [variable.invalid a.level, variable.invalid b.level, variable.invalid b]

- title: a member that is missing or of the wrong kind is said to be so once
  module: export const b = 1;
  contract: |
    functions:
      - { name: a, any_of: [{ async: true }, { max_arguments: 1 }] }
      - { name: b, any_of: [{ async: true }, { max_arguments: 1 }] }
      - { name: c, optional: true, any_of: [{ async: true }, { max_arguments: 1 }] }
  violations: [function.missing a, function.mismatch b]

- title: an alternative that cannot be checked makes the whole unverifiable, unless it is broken as well
  file: plugin.js
  module: export function a(key) {} export function b(key, more) {}
  contract: |
    functions:
      - matching: '[ab]'
        any_of: [{ async: true }, { max_arguments: 1, arguments: [{ annotation: string }] }]
  violations: [function.unverifiable a, function.invalid b]

- title: exact counts the names of every alternative that holds, and of no other
  module: export const up = () => {}, down = () => {}, table = 1;
  contract: |
    exact: true
    any_of: [{ functions: [up] }, { functions: [down] }, { variables: [table, schema] }]
  violations: [variable.invalid table]

- title: where no alternative holds, exact adds only names that none of them lists
  module: "export const task = { up: 1, stray: 1 };"
  contract: "variables: [{ name: task, exact: true, any_of: [{ functions: [up] }, { functions: [down] }] }]"
  violations: [variable.invalid task.stray, variable.invalid task]

- title: exact inside an alternative counts the names beside it
  module: "export const a = { id: 1, run() {} }, b = { id: 1, run() {}, more: 1 };"
  contract: |
    variables:
      - { matching: '[ab]', variables: [id], any_of: [{ exact: true, functions: [run] }, { functions: [stop] }] }
  violations: [variable.invalid b]

- title: exact counts the alternative that holds in a contract that is extended
  module: export const up = () => {}, table = 1;
  files: { base.yml: "any_of: [{ functions: [up] }, { variables: [table, schema] }]" }
  contract: "{ extends: ./base.yml, exact: true }"
  violations: [variable.invalid table]

- title: alternatives nest, and stand in each
  module: 'export const steps = ["a", { run() {} }, { use: "b" }, { use: 1 }];'
  contract: |
    variables:
      - name: steps
        each:
          any_of:
            - annotation: string
            - any_of: [{ functions: [run] }, { variables: [{ name: use, annotation: string }] }]
  violations: [variable.invalid steps.3]

- title: an alternative may be that the member is absent, or undefined
  module: export const b = 1, c = 'x', d = undefined;
  contract: |
    variables:
      - { name: a, any_of: [{ absent: true }, { annotation: string }] }
      - { name: b, any_of: [{ absent: true }, { annotation: string }] }
      - { name: c, any_of: [{ absent: true }, { annotation: string }] }
      - { name: d, any_of: [{ annotation: undefined }, { annotation: string }] }
  violations: [variable.invalid b]

- title: classes, methods and attributes have alternatives
  module: "export class Store { static kind = 1; static open(a, b) {} read() {} }"
  contract: |
    classes:
      - name: Store
        attributes: [{ name: kind, type: static, any_of: [{ value: 2 }, { annotation: string }] }]
        methods: [{ name: open, static: true, any_of: [{ async: true }, { max_arguments: 2 }] }]
        any_of: [{ methods: [get] }, { superclasses: [Map] }]
  violations: [attribute.invalid Store.kind, class.invalid Store]

- title: an environment variable has alternatives
  contract: |
    deployments:
      - systems:
          - environment:
              variables:
                - { name: A, any_of: [{ value: auto }, { annotation: int }] }
                - { name: B, any_of: [{ value: auto }, { annotation: int }] }
                - { name: C, absent: true }
                - { name: D, absent: true }
  options: { host: { env: { A: "4", B: many, C: "1" } } }
  violations: [environment.invalid B, environment.invalid C]

- title: two any_of on one module are two violations
  files: { base.yml: "any_of: [{ functions: [a] }, { functions: [b] }]" }
  contract: "{ extends: ./base.yml, any_of: [{ functions: [c] }, { filename: other }] }"
  violations: [module.invalid, module.invalid]

- title: an exact alternative does not count the names of another, on a runtime either
  module: export const a = 1, b = 1;
  contract: |
    deployments:
      - systems:
          - runtimes:
              - modules:
                  - any_of: [{ exact: true, variables: [a] }, { exact: true, variables: [b] }]
                  - imports: { allow: [] }
  violations: [module.invalid]
