// What a type says of the members and calls of a value that has it.
import { keepsShape } from './kinds.ts';
import { definitionOf, type FunctionType, isKeyword, type Type, type TypeSlot } from './type.ts';

const MAX_NAMES = 200;

/** The parts that all describe one value, with names followed, and the nearest declaration first. */
export function partsOf(whole: Type): Type[] {
  let names = 0;
  function of(type: Type | undefined): Type[] {
    if (type?.kind === 'intersection') return type.members.flatMap(of);
    if (type?.kind === 'union') {
      const [present, ...others] = type.members.filter((member) => !isKeyword(member, 'undefined', 'null', 'void'));
      return others.length === 0 ? of(present) : [];
    }
    if (type?.kind !== 'named' && type?.kind !== 'other') return type ? [type] : [];
    if (++names > MAX_NAMES) return [type];
    if (type.kind === 'other') return type.follow?.() ? of(type.follow()) : [type];
    const definition = definitionOf(type);
    if (!definition) return keepsShape(type.name) ? of(type.arguments[0]) : [type];
    // A constraint is only what a type parameter is at least.
    if (definition.form === 'parameter' || definition.form === 'unfilled') return [type];
    return definition.type ? [definition.type, ...(definition.bases ?? [])].flatMap(of) : [type];
  }
  return of(whole);
}

export function memberType(type: Type, key: string): Type | undefined {
  const parts = partsOf(type);
  const declared = parts.map((part) => (part.kind === 'object' ? part.properties.get(key)?.type : undefined));
  const indexed = parts.map((part) => {
    if (part.kind === 'record') return part.value;
    if (!/^\d+$/.test(key)) return undefined;
    if (part.kind === 'array') return part.element;
    return part.kind === 'tuple' && !part.elements.some(({ rest }) => rest)
      ? part.elements[Number(key)]?.type
      : undefined;
  });
  return [...declared, ...indexed].find(Boolean);
}

/** One for each overload. */
export function callsOf(type: Type): FunctionType[] {
  return partsOf(type).filter((part) => part.kind === 'function');
}

/** What awaiting a value of this type gives. */
export function awaitedType(type: Type): Type {
  const [promise] = partsOf(type);
  return (promise?.kind === 'named' && /^Promise(?:Like)?$/.test(promise.name) && promise.arguments[0]) || type;
}

/** The parameter that takes the argument at `index`, with the type of that one argument. */
export function slotAt<Slot extends Omit<TypeSlot, 'type'> & { type: Type | undefined }>(
  slots: readonly Slot[],
  index: number,
): { slot: Slot; type: Type | undefined } | undefined {
  const restAt = slots.findIndex(({ rest }) => rest);
  const slot = slots[restAt < 0 ? index : Math.min(index, restAt)];
  if (!slot?.rest || !slot.type || isKeyword(slot.type, 'any')) return slot && { slot, type: slot.type };
  return { slot, type: memberType(slot.type, String(index - restAt)) };
}
