- title: a message shows what fills a type parameter
  module: |
    class Base<T, U = T> { read(key: U[]) {} }
    export class Numbers extends Base<number> {}
  contract: "classes: [{ name: Numbers, methods: [{ name: read, arguments: [{ annotation: 'string[]' }] }] }]"
  violations: [argument.mismatch Numbers.read]
  says: ["`key` is number[], not string[]"]
