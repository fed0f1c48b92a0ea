// A value is worked out only when it is asked for, after all statements. These give what stood there at the time.
import type { Node } from 'oxc-parser';
import type { Declaration } from './declaration.ts';
import { declarationOf } from './expressions.ts';
import { type Scope, writableSlot } from './scope.ts';
import { formerly, present, type Reference, type Slot } from './slots.ts';
import { pathOf } from './writes.ts';

function heldAt(node: Node, scope: Scope): { reference: Reference; isFormer: boolean } | undefined {
  const path = pathOf(node);
  let slot: Slot | undefined = path && writableSlot(scope, path.root);
  let isFormer = false;
  for (const key of path?.keys ?? []) {
    const former = formerly(slot, node.start);
    isFormer ||= former !== undefined;
    slot = key === undefined ? undefined : (former ?? slot?.reference)?.thing.slots.get(key);
  }
  const former = formerly(slot, node.start);
  return slot && { reference: former ?? slot.reference, isFormer: isFormer || former !== undefined };
}

/** In `run = wrap(run)`, the second `run`. Nothing if no later statement assigns to it. */
export function formerValue(node: Node, scope: Scope): Declaration | undefined {
  const held = heldAt(node, scope);
  return held?.isFormer ? held.reference.read() : undefined;
}

/** An object whose members are copied, as by a spread. What is assigned to it afterwards does not reach the copy. */
export function copiedFrom(node: Node, scope: Scope): Declaration {
  const source = declarationOf(node, scope);
  const slots = heldAt(node, scope)?.reference.thing.slots;
  if (!slots?.size) return source;
  return {
    member(key) {
      const former = formerly(slots.get(key), node.start);
      return former ? present(former.read()) : source.member?.(key);
    },
  };
}
