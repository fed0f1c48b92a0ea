// All that `new` would do to an instance, worked out from the live class's code without running any of it.
import { EventEmitter } from 'node:events';
import stream from 'node:stream';
import { types } from 'node:util';
import { type Declaration, optionsOf } from '../source/declarations/declaration.ts';
import type { Step } from '../source/declarations/steps.ts';
import { matchOf, ownDeclaration } from './callables.ts';
import type { Link } from './lineage.ts';
import { type Callable, prototypeOf } from './live.ts';

/** A step with the calls in it followed. `isOwn` is false for what an ancestor's constructor does. */
export type Effect = Exclude<Step, { kind: 'call' | 'borrow' }> & { isOwn: boolean };

const MAX_STEPS = 20_000;
const MAX_CALL_DEPTH = 20;
const MAY_ADD = { kind: 'doubt', always: false, writes: () => undefined } as const;

/** Node's own classes hand `this` around, and give it nothing that their constructors do not show. */
function isNodeClass(value: Callable): boolean {
  const { Duplex, PassThrough, Readable, Transform, Writable } = stream;
  return [EventEmitter, stream, Duplex, PassThrough, Readable, Transform, Writable].some(
    (known) => known === (value as unknown),
  );
}

export function effectsOf(lineage: Link[]): Effect[] {
  const effects: Effect[] = [];
  const running = new Set<Step[]>();
  let count = 0;

  function run(steps: Step[] | undefined, at: number, always: boolean, isOwn: boolean): void {
    const isOutOfReach = running.size > MAX_CALL_DEPTH || count > MAX_STEPS;
    if (!steps || isOutOfReach) effects.push({ ...MAY_ADD, isOwn });
    if (!steps || isOutOfReach || running.has(steps)) return;
    running.add(steps);
    for (const step of steps) {
      count++;
      const isSure = always && step.always;
      const inner = stepsCalledBy(step, at);
      if (inner) run(inner.steps, inner.at, isSure, isOwn);
      if (step.kind !== 'call' && step.kind !== 'borrow') effects.push({ ...step, always: isSure, isOwn });
    }
    running.delete(steps);
  }

  /** The code that a step runs, and the class in which that stands. It has no steps if they cannot be known. */
  function stepsCalledBy(step: Step, at: number): { steps: Step[] | undefined; at: number } | undefined {
    if (step.kind === 'set') return step.defines ? undefined : inPrototype(step.key, 'set', 0);
    if (step.kind === 'call') {
      const field = step.isInherited
        ? undefined
        : effects.findLast((effect) => effect.kind === 'set' && effect.key === step.key);
      if (field?.kind === 'set') return { steps: field.declaration().steps?.(), at };
      return inPrototype(step.key, 'value', step.isInherited ? at + 1 : 0) ?? { steps: undefined, at };
    }
    if (step.kind !== 'borrow') return undefined;
    const { steps, form } = step.callee();
    // The parent's constructor has been run through already.
    const mayBeParent = at + 1 < lineage.length && (!steps || form === 'class');
    return mayBeParent ? undefined : { steps: steps?.(), at };
  }

  function inPrototype(key: string, part: 'value' | 'set', from: number): { steps: Step[]; at: number } | undefined {
    for (const [at, link] of [...lineage.entries()].slice(from)) {
      const descriptor = Object.getOwnPropertyDescriptor(prototypeOf(link.value) ?? {}, key);
      const method: unknown = descriptor?.[part];
      if (!descriptor) continue;
      if (typeof method !== 'function') return undefined;
      const declared = part === 'value' ? link.declaration().prototype?.().member?.(key) : undefined;
      return { steps: isNodeClass(link.value) ? [] : stepsOfMethod(method as Callable, declared), at };
    }
    return undefined;
  }

  for (const [at, link] of [...lineage.entries()].reverse()) {
    const steps = link.declaration().steps?.();
    // A native ancestor such as `Map` keeps its state out of sight.
    if (!steps && at > 0 && !types.isProxy(link.value)) continue;
    run(isNodeClass(link.value) ? steps?.filter(({ kind }) => kind === 'set') : steps, at, true, at === 0);
  }
  return effects;
}

function stepsOfMethod(method: Callable, declared: Declaration | undefined): Step[] {
  const [written] = optionsOf(matchOf(method, declared).declaration).filter(({ code }) => code);
  return (written ?? ownDeclaration(method))?.steps?.() ?? [];
}
