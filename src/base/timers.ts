import { clearTimeout, setTimeout } from 'node:timers';

/** The real timers, taken before a test can fake them. */
export const timers: { set: typeof setTimeout; clear: typeof clearTimeout } = { set: setTimeout, clear: clearTimeout };

/** Waits for a promise, but no longer than this. It holds the process open while it waits. */
export async function within(seconds: number, promise: Promise<unknown>): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise((resolve) => {
    // A timer for longer than this fires at once.
    timer = timers.set(resolve, Math.min(seconds * 1000, 2 ** 31 - 1));
  });
  await Promise.race([promise, late]);
  timers.clear(timer);
}
