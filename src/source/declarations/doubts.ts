// What could not be followed makes what it may touch unknown.
import type { Node } from 'oxc-parser';
import { isFunction, unwrap } from '../syntax.ts';
import { lazy, optionsOf, UNKNOWN } from './declaration.ts';
import { declarationOf } from './expressions.ts';
import { type Scope, writableSlot } from './scope.ts';
import { assign, memberSlot, referenceTo, type Thing } from './slots.ts';
import { type Write, writesIn } from './writes.ts';

/** Takes note of each write in `body` that its statements were not followed to. */
export function doubtTheRest(body: Node, scope: Scope): void {
  for (const write of writesIn(body)) if (!scope.followed.has(write.node)) doubt(write, scope);
}

function doubt({ root, keys, value, passed, node }: Write, scope: Scope): void {
  let slot = writableSlot(scope, root);
  let owner: Thing | undefined;
  for (const key of slot ? keys : []) {
    owner = slot?.reference.thing as Thing;
    if (key === undefined) {
      if (!passed) owner.doubts.push(() => true);
      return;
    }
    slot = memberSlot(owner, key);
  }
  if (!slot) return;
  if (passed) {
    slot.reference.thing.doubts.push(writesThrough(passed, scope));
    return;
  }
  // The names in a function's types are the file's, whatever block it stands in. Those in another value may not be.
  const written = () => (value && isFunction(unwrap(value)) ? declarationOf(value, scope, node.start) : UNKNOWN);
  assign(slot, referenceTo(written), owner, false);
}

/**
 * Whether a call may write to a member of its argument. Only a function that is seen to do so casts doubt:
 * nearly all others only read, and the live value is still held against its declaration.
 */
export function writesThrough({ callee, index }: NonNullable<Write['passed']>, scope: Scope): (key: string) => boolean {
  const called = lazy(() => declarationOf(callee, scope));
  return (key) => optionsOf(called()).some((option) => option.writesTo?.(index, key));
}

/** Whether a function's body may write to this member of its parameter, or pass it to one that does. */
export function writesToParameter(name: string, key: string, body: Node, scope: Scope): boolean {
  return writesIn(body).some(({ root, keys, passed }) => {
    if (root !== name) return false;
    if (keys.length === 0) return passed !== undefined && writesThrough(passed, scope)(key);
    return !passed && (keys[0] ?? key) === key;
  });
}
