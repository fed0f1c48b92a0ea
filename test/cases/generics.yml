- title: a message shows what fills a type parameter
  module: |
    class Base<T, U = T> { read(key: U[]) {} }
    export class Numbers extends Base<number> {}
  contract: "classes: [{ name: Numbers, methods: [{ name: read, arguments: [{ annotation: 'string[]' }] }] }]"
  violations: [argument.mismatch Numbers.read]
  says: ["`key` is number[], not string[]"]

- title: a field that holds a function has the type of its signature
  module: "export class Store { read = (key: string): number => 1; write = (key: number): number => 1; }"
  contract: "classes: [{ name: Store, attributes: [{ matching: '*', annotation: '(key: string) => number' }] }]"
  violations: [attribute.mismatch Store.write]
