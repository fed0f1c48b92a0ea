- title: a cyclic value is compared and shown
  module: |
    export const node = { id: 1, self: null };
    node.self = node;
  contract: |
    variables:
      - { name: node, annotation: string }
      - { name: node, variables: [{ name: self, variables: [{ name: self, variables: { id: 1 } }] }] }
      - { name: node, value: { id: 1, self: { id: 1, self: null } } }
  violations: [variable.mismatch node, variable.mismatch node]
  says: ["[circular]"]

- title: getters that throw, whatever they throw
  module: |
    export const config = {
      get a() { throw new Error('not configured'); },
      get b() { throw Object.create(null); },
      get c() { throw Symbol('c'); },
      fine: 1,
    };
  contract: "variables: [{ name: config, variables: [a, b, c, fine, absent] }]"
  violations:
    [
      variable.unverifiable config.a,
      variable.unverifiable config.b,
      variable.unverifiable config.c,
      variable.missing config.absent,
    ]
  says: [not configured]

- title: proxies that are revoked, throw, never end, or make up their members
  module: |
    const revocable = Proxy.revocable({}, {});
    revocable.revoke();
    const refuse = () => { throw new Error('refused'); };
    const endless = () => new Proxy({}, { getPrototypeOf: endless });
    export const box = {
      revoked: revocable.proxy,
      hostile: new Proxy({}, { getOwnPropertyDescriptor: refuse, ownKeys: refuse }),
      endless: endless(),
      virtual: new Proxy({}, { has: (_, key) => key === 'id', get: () => 7 }),
    };
  contract: |
    variables:
      - name: box
        variables:
          - { name: revoked, annotation: object }
          - { name: hostile, variables: [id] }
          - { name: endless, variables: [id] }
          - { name: virtual, variables: { id: 7 } }
  violations: [variable.unverifiable box.revoked, variable.unverifiable box.hostile.id, variable.missing box.endless.id]

- title: symbols, bigints and null prototypes
  module: |
    export const symbol = Symbol('s'), big = 10n;
    export const bare = Object.assign(Object.create(null), { id: 1, [Symbol('key')]: 2 });
  contract: |
    variables:
      - { name: symbol, enum: [s], pattern: s }
      - { name: big, value: 10 }
      - { name: bare, value: { id: 1 }, exact: true, variables: [id], annotation: dict }
  violations: [variable.invalid symbol, variable.invalid symbol, variable.mismatch big]
  says: [Symbol(s), 10n]

- title: huge and sparse arrays
  module: |
    export const huge = new Array(200000).fill(0), sparse = new Array(2 ** 32 - 1), text = 'x'.repeat(1000000);
  contract: |
    variables:
      - { name: huge, annotation: 'number[]', value: [] }
      - { name: sparse, each: { annotation: number } }
      - { name: text, value: x }
  violations: [variable.mismatch huge, variable.mismatch sparse.0, variable.mismatch text]

- title: keys that Object.prototype has too
  module: |
    export const own = JSON.parse('{ "__proto__": 1, "constructor": 2 }'), plain = {};
  contract: |
    variables:
      - { name: own, variables: { __proto__: 1, constructor: 2 }, value: { __proto__: 1, constructor: 2 } }
      - { name: plain, variables: { __proto__: , constructor: } }
      - __proto__
  violations: [variable.missing plain.__proto__, variable.missing plain.constructor, variable.missing __proto__]

- title: showing a value runs no getter, toString or toJSON
  module: |
    const touch = () => { globalThis.touched = 'shown'; };
    export const value = { get lazy() { return touch(); }, toString: touch, toJSON: touch, get [Symbol.toStringTag]() { return touch(); } };
  contract: "variables: [{ name: value, annotation: string, enum: [1] }]"
  violations: [variable.mismatch value, variable.invalid value]
  says: ["lazy: [getter]"]

- title: a value from another realm
  module: |
    import vm from 'node:vm';
    export const alien = vm.runInNewContext('({ list: [1], when: new Date(), run() {} })');
  contract: |
    variables:
      - name: alien
        variables: [{ name: list, value: [1], annotation: 'number[]' }, { name: when, annotation: Date }]
        functions: [{ name: run, functions: [apply] }, valueOf]
  violations: [function.missing alien.run.apply, function.missing alien.valueOf]
