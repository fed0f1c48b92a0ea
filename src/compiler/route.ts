/** The way from a module to one of its values, which the compiler can follow through their types. */
export type Route = readonly Step[];

export type Step =
  /** An export, a property or a static member. */
  | { member: string }
  /** As a contract writes it: `Symbol.iterator`, or a key of `Symbol.for`. */
  | { symbol: string }
  /** What `each` visits: an index, or a key of an object or a map. */
  | { element: string }
  /** What a class constructs. */
  | 'instance'
  /** What a function returns, or what the promise that it returns holds. */
  | 'result';
