// What the two threads share.
import type { MessagePort } from 'node:worker_threads';
import type { Installation } from './find.ts';

export interface Channel {
  installation: Installation;
  port: MessagePort;
  cells: Int32Array;
}

/** The cell that holds the thread's state, on which the asker sleeps. */
export const STATE = 0;
/** The cell that holds the id of the native compiler's process, so that it can be ended while its thread is stuck. */
export const PID = 1;
/** The cell that is set once the compiler has loaded. */
export const LOADED = 2;
export const CELLS = 3;

export const BUSY = 0;
export const ANSWERED = 1;
export const EXITED = 2;
