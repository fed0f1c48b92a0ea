// Checks are synchronous. Where `call` gives a promise, the engine waits for it and makes the check again.
import { clearTimeout, setTimeout } from 'node:timers';
import { types } from 'node:util';
import type { Invoke, Invoked } from '../check/invoke.ts';

export interface Invocations {
  invoke: Invoke;
  /** Waits for the promises that are new since the last time, and tells whether there were any. */
  settle(seconds: number): Promise<boolean>;
}

// Taken now, before a test can fake them.
const timers = { set: setTimeout, clear: clearTimeout };

export function createInvocations(): Invocations {
  const results = new Map<string, { outcome: Invoked }>();
  let waiting: { result: { outcome: Invoked }; settled: Promise<Invoked> }[] = [];

  function start(run: () => unknown): { outcome: Invoked } {
    try {
      const value = run();
      if (!types.isPromise(value)) return { outcome: { value } };
      const result = { outcome: { pending: { seconds: undefined } } };
      // This also handles the rejection of a promise that nobody will wait for.
      const settled = value.then(
        (fulfilled) => ({ value: fulfilled }),
        (thrown) => ({ thrown }),
      );
      waiting.push({ result, settled });
      return result;
    } catch (thrown) {
      return { outcome: { thrown } };
    }
  }

  return {
    invoke(key, run) {
      const result = results.get(key) ?? start(run);
      results.set(key, result);
      return result.outcome;
    },
    async settle(seconds) {
      const batch = waiting;
      if (batch.length === 0) return false;
      waiting = [];
      let timer: NodeJS.Timeout | undefined;
      const late = new Promise<Invoked>((resolve) => {
        timer = timers.set(resolve, seconds * 1000, { pending: { seconds } });
      });
      for (const { result, settled } of batch) result.outcome = await Promise.race([settled, late]);
      timers.clear(timer);
      return true;
    },
  };
}
