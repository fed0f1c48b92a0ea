import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';
import { once } from '../base/once.ts';
import { toPath } from '../base/paths.ts';
import { withoutQuery } from '../source/resolve.ts';
import type { Place } from '../text/place.ts';
import type { Callable } from './live.ts';

export interface Caller extends Place {
  /** Which element is meant, where the call passed a list of modules. */
  element?: number;
}

/** The places from which a function was called, innermost first. */
export type Callers = () => Caller[];

const DEPTH = 12;

/** Notes who called `entry`. The stack is only formatted, which is slow under Jest, if someone asks. */
export function callersOf(entry: Callable): Callers {
  const holder: { stack?: string } = {};
  const limit = Error.stackTraceLimit;
  // `Reflect.set` does not throw where built-ins are frozen.
  Reflect.set(Error, 'stackTraceLimit', DEPTH);
  Error.captureStackTrace(holder, entry);
  Reflect.set(Error, 'stackTraceLimit', limit);
  return once(() => String(holder.stack).split('\n').flatMap(placeInFrame));
}

function placeInFrame(frame: string): Place[] {
  const text = frame.trim().replace(/^at (?:async )?/, '');
  const where = text.endsWith(')') ? text.slice(text.indexOf('(') + 1, -1) : text;
  const [, name, line, column] = /^(.+):(\d+):(\d+)$/.exec(where) ?? [];
  const file = name && toPath(withoutQuery(name));
  return file && path.isAbsolute(file)
    ? [{ file: path.normalize(file), line: Number(line), column: Number(column) }]
    : [];
}

export function isInPackage(file: string): boolean {
  return /[\\/]node_modules[\\/]/.test(file);
}

/**
 * Whether an error arose in spymodel's own code, and not in a getter, a trap or a built-in that a module's value made
 * throw. A proxy's faults are raised wherever it is touched, so they are told by their message.
 */
export function isOwnFailure(thrown: unknown): boolean {
  if (!types.isNativeError(thrown) || /\bproxy\b/i.test(String(thrown.message))) return false;
  const innermost = String(thrown.stack)
    .split('\n')
    .find((line) => /^\s+at /.test(line));
  const ownFolder = path.dirname(fileURLToPath(import.meta.url)) + path.sep;
  return placeInFrame(innermost ?? '').some(({ file }) => file.startsWith(ownFolder));
}
