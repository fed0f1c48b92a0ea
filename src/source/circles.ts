// Source may refer to itself in a circle, or through a chain longer than the call stack allows.
import { oncePerKey } from '../base/once.ts';

const MAX_DEPTH = 400;
let depth = 0;

/** Gives `otherwise` where following would go too deep. */
export function shallow<T>(compute: () => T, otherwise: T): T {
  if (depth >= MAX_DEPTH) return otherwise;
  depth++;
  try {
    return compute();
  } finally {
    depth--;
  }
}

/** Computes once. A question that is asked while it is being answered gets `otherwise`. */
export function settled<T>(compute: () => T, otherwise: T): () => T {
  let result: { value: T } | undefined;
  return () => {
    if (result) return result.value;
    result = { value: otherwise };
    try {
      result.value = shallow(compute, otherwise);
      return result.value;
    } catch (error) {
      result = undefined;
      throw error;
    }
  };
}

export function settledPerKey<T>(compute: (key: string) => T, otherwise: T): (key: string) => T {
  const answerTo = oncePerKey((key: string) => settled(() => compute(key), otherwise));
  return (key) => answerTo(key)();
}
