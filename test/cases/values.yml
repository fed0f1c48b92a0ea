- title: min and max count the members of a plain object, a map or a set
  module: |
    export const a = {}, b = { x: 1, get y() { globalThis.touched = true; } }, c = new Map([[1, 1]]), d = new Set([1, 2]);
    export const e = Object.create(null), f = new (class { x = 1; })();
  contract: 'variables: [{ matching: "?", min: 1, max: 1 }]'
  violations: [variable.invalid a, variable.invalid e, variable.invalid f, variable.invalid b, variable.invalid d]
  says: ["a has 0 members, below the minimum of 1", "Give it at most 1 member."]

- title: bounds and patterns leave alone a kind that the annotation also allows
  module: export const off = false, months = () => 'May', auto = 'auto', id = /x/, none = null;
  contract: |
    variables:
      - { name: 'off', annotation: false | number, min: 0 }
      - { name: months, annotation: 'function | string[]', min: 12, max: 12 }
      - { name: auto, annotation: "number | 'auto'", min: 10 }
      - { name: id, annotation: string | RegExp, pattern: ^a }
      - { name: none, annotation: 'Optional[str]', pattern: ^a, max: 3 }
  violations: []

- title: they still hold for their own kind, and for one that the annotation does not set apart
  module: export const low = -1, nan = NaN, id = 'b', on = true, bare = false, only = () => {};
  contract: |
    variables:
      - { name: low, annotation: false | number, min: 0 }
      - { name: nan, annotation: false | number, min: 0 }
      - { name: id, annotation: string | RegExp, pattern: ^a }
      - { name: 'on', annotation: false | number, min: 0 }
      - { name: bare, min: 0, max: 1 }
      - { name: only, annotation: function, pattern: ^a }
  violations:
    - variable.invalid low
    - variable.invalid nan
    - variable.invalid id
    - variable.mismatch on
    - variable.invalid on
    - variable.invalid bare
    - variable.invalid only

- title: a pattern that backtracks is unverifiable, and is given its time only once
  module: |
    export const ids = Array.from({ length: 200 }, (_, n) => `a-rather-long-identifier-of-a-plugin-for-cloud-storage-${n}_`);
    export const good = 'a-rather-long-identifier-of-a-plugin-for-cloud-storage';
  contract: |
    variables:
      - { name: good, pattern: '^([a-z0-9]+-?)+$' }
      - { name: ids, any_of: [{ each: { pattern: '^([a-z0-9]+-?)+$' } }, { max: 1 }] }
  violations: [variable.unverifiable ids]
  says: ["ids.0 cannot be held to /^([a-z0-9]+-?)+$/"]
