// The workers of a test file. Its matchers share one for each runtime, and nobody is there to stop them.
import { timers } from '../base/timers.ts';
import { textOrNothing } from '../source/source-file.ts';
import type { Runtime } from '../worker/command-line.ts';
import { createSession, type Session } from '../worker/session.ts';

const IDLE_MS = 5000;

let sessions = new Map<string, Session>();
let loaded = new Map<string, string | undefined>();
let surroundings = '';
let users = 0;
let idle: NodeJS.Timeout | undefined;

/** Lends the sessions for checking `file`. They are new if the old ones would give a stale verdict. */
export async function withSessions<T>(
  file: string,
  work: (sessionOn: (runtime: Runtime) => Session) => Promise<T>,
): Promise<T> {
  const [text, current] = [textOrNothing(file), JSON.stringify([process.cwd(), process.env])];
  if (current !== surroundings || (loaded.has(file) && loaded.get(file) !== text)) retire();
  surroundings = current;
  loaded.set(file, text);
  timers.clear(idle);
  users++;
  try {
    return await work(sessionOn);
  } finally {
    if (--users === 0) idle = timers.set(retire, IDLE_MS).unref();
  }
}

function sessionOn(runtime: Runtime): Session {
  const session = sessions.get(runtime.binary) ?? createSession({ runtime }, (text) => process.stderr.write(text));
  sessions.set(runtime.binary, session);
  return session;
}

function retire(): void {
  for (const session of sessions.values()) void session.stop();
  [sessions, loaded] = [new Map(), new Map()];
}
