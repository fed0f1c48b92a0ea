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

- title: each does not pass what has no elements to see
  module: |
    export const promise = Promise.resolve({ a: 1 }), fn = async () => ({ a: 1 }), weak = new WeakSet(), date = new Date(0);
    export const generator = (function* () { globalThis.touched = true; })(), iterator = [1].values();
    export const stream = { async *[Symbol.asyncIterator]() {} }, query = new URLSearchParams('a=1');
    export const hidden = new (class { #items = [1]; })();
  contract: 'variables: [{ matching: "*", each: { annotation: function } }]'
  violations:
    - variable.mismatch date
    - variable.mismatch fn
    - variable.mismatch generator
    - variable.mismatch hidden
    - variable.mismatch iterator
    - variable.mismatch promise
    - variable.mismatch query
    - variable.mismatch stream
    - variable.mismatch weak
  says: ["promise is a promise, in which `each` can see no elements"]

- title: each sees empty collections, typed arrays and instances, and leaves alone what the annotation also allows
  module: |
    export const a = [], b = {}, c = new Map(), bytes = new Uint8Array([1, 9]), point = new (class { x = 1; y = 9; })();
    export const lazy = () => [9], off = false;
  contract: |
    variables:
      - { matching: '{a,b,c,bytes,point}', each: { max: 5 } }
      - { matching: '{lazy,off}', annotation: 'function | false | number[]', each: { max: 5 } }
  violations: [variable.invalid bytes.1, variable.invalid point.y]

- title: only a plain object equals an empty map
  module: |
    class Store { #rows = [1]; }
    export const a = new Store(), b = { store: new Store() }, c = Object.create({ x: 1 }), d = [1].values();
    export const e = {}, f = Object.create(null);
  contract: "variables: { a: {}, b: { store: {} }, c: {}, d: {}, e: {}, f: {} }"
  violations: [variable.mismatch a, variable.mismatch b, variable.mismatch c, variable.mismatch d]

- title: a value that YAML reads as a comment is unverifiable, under any key
  module: |
    export const a = '#000', b = a, c = a, d = { ink: a }, e = { ink: a }, f = [a];
  contract: |
    filename: #plugin
    variables:
      - name: a
        value: #fff # white
      - name: b
        pattern: #[0-9a-f]{3}
      - name: c
        enum:
          - '#000'
          - #fff
      - name: d
        value:
          ink: #fff
      - name: e
        variables:
          ink: #fff
      - name: f
        each:
          any_of:
            - value: #fff
            - max: 1
  violations:
    - module.unverifiable
    - variable.unverifiable a
    - variable.unverifiable b
    - variable.unverifiable c
    - variable.unverifiable d
    - variable.unverifiable e.ink
    - variable.unverifiable f.0
  says: ["Put it in quotes in the contract: '#fff'.", "#[0-9a-f]{3}"]

- title: a comment that is written as one leaves its key unset
  module: export const a = 1, b = 2;
  contract: |
    x-unused: #fff
    variables: #required
      - name: a
        description: #1 in the list
        value: # any
        annotation:
          #number
      - name: b
        value: 2 #two
  violations: []
