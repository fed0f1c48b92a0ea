/** What came of a `call` or a `new`. A promise stands for its value, or for its rejection as `thrown`. */
export type Invoked =
  | { value: unknown }
  | { thrown: unknown }
  /** A promise that has not settled: after these many seconds, or at once in a synchronous check. */
  | { pending: { seconds: number | undefined } };

/**
 * The only way in which a check runs a module's code. A check may be made several times over while
 * promises settle, and `run` is still called once for each `key`.
 */
export type Invoke = (key: string, run: () => unknown) => Invoked;
