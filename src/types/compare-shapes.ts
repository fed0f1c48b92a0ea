// Assignability between types that are written out.
import { assignable, type State } from './compare.ts';
import { flipped } from './compare-names.ts';
import { areDisjoint, kindsOf } from './kinds.ts';
import { partsOf, slotAt } from './members.ts';
import { type FunctionType, isKeyword, membersOf, type Type, type TypeSlot, UNDEFINED, unionOf } from './type.ts';
import { all, any, type Verdict } from './verdict.ts';

/** What may be read from a slot, or passed to it. */
export const orAbsent = ({ type, optional }: Pick<TypeSlot, 'type' | 'optional'>): Type =>
  optional ? unionOf([type, UNDEFINED]) : type;

export function byStructure(source: Type, target: Type, state: State): Verdict {
  switch (target.kind) {
    case 'keyword':
      return intoKeyword(source, target.name);
    case 'literal':
      return source.kind === 'literal' && source.value === target.value;
    case 'array':
      if (source.kind === 'array') return assignable(source.element, target.element, state);
      return (
        source.kind === 'tuple' &&
        all(source.elements.map((slot) => assignable(orAbsent(slot), slot.rest ? target : target.element, state)))
      );
    case 'tuple':
      return source.kind === 'tuple' && intoTuple(source.elements, target.elements, state);
    case 'object':
      return intoProperties(source, target.properties, state);
    case 'record':
      return intoRecord(source, target, state);
    case 'function':
      return source.kind === 'function' && intoFunction(source, target, state);
    default:
      return undefined;
  }
}

/** An intersection, or an interface with its bases. One part may do, or their members together. */
export function fromParts(whole: Type, parts: Type[], target: Type, state: State): Verdict {
  if (target.kind === 'object') {
    const isPrimitive = kindsOf(whole)?.some((kind) => !/^(?:object|array|function)$/.test(kind));
    if (!isPrimitive) return intoProperties({ kind: 'intersection', members: parts }, target.properties, state);
  }
  const verdicts = parts.map((part) => assignable(part, target, state));
  return target.kind === 'record' && !parts.some(({ kind }) => kind === 'record') ? all(verdicts) : any(verdicts);
}

function intoKeyword(source: Type, name: string): Verdict {
  if (name === 'object') return kindsOf(source)?.every((kind) => /^(?:object|array|function)$/.test(kind)) ?? false;
  if (source.kind === 'literal') return name === 'int' ? Number.isInteger(source.value) : typeof source.value === name;
  if (isKeyword(source, name) || (name === 'void' && isKeyword(source, 'undefined'))) return true;
  // Python's `int` and `None` have no twins, so they fit their nearest kin both ways.
  const both = [name, source.kind === 'keyword' ? source.name : ''].sort().join();
  return /^(?:int,number|None,(?:null|undefined|void))$/.test(both);
}

function intoTuple(source: TypeSlot[], target: TypeSlot[], state: State): Verdict {
  if (target.some((slot, index) => !slot.optional && !slot.rest && (source[index]?.optional ?? true))) return false;
  return all(
    source.map((slot, index) => {
      const taker = slotAt(target, index);
      if (!taker || (slot.rest && !taker.slot.rest)) return false;
      if (slot.rest) return assignable(slot.type, taker.slot.type, state);
      return taker.type && assignable(slot.type, orAbsent({ ...taker.slot, type: taker.type }), state);
    }),
  );
}

function intoProperties(source: Type, wanted: Map<string, TypeSlot>, state: State): Verdict {
  if (isKeyword(source, 'null', 'undefined', 'void', 'None', 'unknown')) return false;
  if (wanted.size === 0) return true;
  if (source.kind === 'literal' || (source.kind === 'keyword' && source.name !== 'object')) {
    return wanted.has('length') ? undefined : false;
  }
  const parts = partsOf(source);
  const isComplete = parts.every(({ kind }) => /^(?:object|record|function|keyword)$/.test(kind));
  const found = [...wanted].map(([name, slot]) => ({
    slot,
    own: parts.map((part) => (part.kind === 'object' ? part.properties.get(name) : undefined)).find(Boolean),
  }));
  // As in TypeScript, a type of only optional members still wants one of them.
  const hasOthers = parts.some((part) => part.kind === 'object' && part.properties.size > 0);
  if (isComplete && hasOthers && found.every(({ own }) => !own)) return false;
  return all(
    found.map(({ slot, own }) => {
      if (!own) return isComplete ? slot.optional : undefined;
      return (slot.optional || !own.optional) && assignable(own.type, orAbsent(slot), state);
    }),
  );
}

function intoRecord(source: Type, target: Type & { kind: 'record' }, state: State): Verdict {
  if (areDisjoint(source, target)) return false;
  const keys = membersOf(target.key);
  const isOpen = keys.every(({ kind }) => kind === 'keyword');
  if (source.kind === 'record') {
    const hasKeys = isOpen || assignable(target.key, source.key, flipped(state));
    return all([hasKeys, assignable(source.value, target.value, state)]);
  }
  if (source.kind !== 'object') return undefined;
  if (isOpen) return all([...source.properties.values()].map(({ type }) => assignable(type, target.value, state)));
  const slot = { type: target.value, optional: false, rest: false };
  const names = keys.flatMap((key) => (key.kind === 'literal' ? String(key.value) : []));
  if (names.length < keys.length) return undefined;
  return intoProperties(source, new Map(names.map((name) => [name, slot])), state);
}

function intoFunction(source: FunctionType, target: FunctionType, state: State): Verdict {
  const count = Math.max(source.parameters.length, target.parameters.length);
  const parameters = Array.from({ length: count }, (_, index): Verdict => {
    const [taken, passed] = [slotAt(source.parameters, index), slotAt(target.parameters, index)];
    if (!taken || !passed) return !taken || taken.slot.optional || taken.slot.rest;
    if (!taken.type || !passed.type) return undefined;
    const [from, to] = [orAbsent({ ...passed.slot, type: passed.type }), orAbsent({ ...taken.slot, type: taken.type })];
    return assignable(from, to, flipped(state));
  });
  return all([...parameters, isKeyword(target.returns, 'void') || assignable(source.returns, target.returns, state)]);
}
