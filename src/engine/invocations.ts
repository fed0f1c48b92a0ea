// Checks are synchronous. Where `call` gives a promise, the engine waits for it and makes the check again.
import { types } from 'node:util';
import { within } from '../base/timers.ts';
import type { Invoke, Invoked } from '../check/invoke.ts';

export interface Invocations {
  invoke: Invoke;
  /** Waits for the promises that are new since the last time, and tells whether there were any. */
  settle(seconds: number): Promise<boolean>;
}

export function createInvocations(): Invocations {
  const results = new Map<string, Invoked>();
  const waiting = new Map<string, Promise<Invoked>>();

  function start(key: string, run: () => unknown): Invoked {
    try {
      const value = run();
      if (!types.isPromise(value)) return { value };
      // This also handles the rejection of a promise that nobody will wait for.
      const settled = value.then(
        (fulfilled) => ({ value: fulfilled }),
        (thrown) => ({ thrown }),
      );
      waiting.set(key, settled);
      return { pending: { seconds: undefined } };
    } catch (thrown) {
      return { thrown };
    }
  }

  return {
    invoke(key, run) {
      const result = results.get(key) ?? start(key, run);
      results.set(key, result);
      return result;
    },
    async settle(seconds) {
      const batch = [...waiting];
      if (batch.length === 0) return false;
      waiting.clear();
      for (const [key] of batch) results.set(key, { pending: { seconds } });
      await within(seconds, Promise.all(batch.map(async ([key, settled]) => results.set(key, await settled))));
      return true;
    },
  };
}
