import { classesOf, classNameOf, elementsOf, isObject, isRecord, readMember } from '../reflect/live.ts';
import { ANY, isKeyword, membersOf, type NamedType, type Type, type TypeSlot } from '../types/type.ts';
import { all, any, type Verdict } from '../types/verdict.ts';

// A fixed list, since the globals of jsdom or Bun would give other verdicts than Node's.
const BUILT_IN_CLASSES =
  /^(?:(?:Weak)?(?:Map|Set)|WeakRef|Date|RegExp|Promise|(?:Type|Range|Syntax|Aggregate)?Error|URL|URLSearchParams|Buffer|(?:Shared)?ArrayBuffer|DataView|(?:Big)?(?:Uint|Int|Float)\d+(?:Clamped)?Array)$/;

type IsClassName = (name: string) => boolean;

/** Tests a live value against a type as far as that can be done. */
export function liveFits(value: unknown, type: Type, isClassName: IsClassName): Verdict {
  const fits = (item: unknown, part: Type): Verdict => liveFits(item, part, isClassName);
  switch (type.kind) {
    case 'keyword':
      return fitsKeyword(value, type.name);
    case 'literal':
      return value === type.value;
    case 'union':
      return any(mapped(type.members, (member) => fits(value, member)));
    case 'intersection':
      return all(mapped(type.members, (member) => fits(value, member)));
    case 'array':
      return Array.isArray(value) && allElements(value, type.element, isClassName);
    case 'tuple':
      return Array.isArray(value) && fitsTuple(value, type.elements, isClassName);
    case 'record': {
      if (!isRecord(value)) return false;
      const keys = membersOf(type.key).map((key) => fitsKeys(value, key));
      return all([...keys, allElements(value, type.value, isClassName)]);
    }
    case 'object':
      if (!isObject(value)) return false;
      return all(
        mapped(type.properties, ([name, slot]) => {
          const member = readMember(value, name);
          return member?.value === undefined && slot.optional
            ? true
            : member !== undefined && fits(member.value, slot.type);
        }),
      );
    case 'function':
      return typeof value === 'function';
    case 'named':
      return fitsClass(value, type, isClassName);
    case 'other':
      return undefined;
  }
}

/** As `map`, but it stops reading once the verdict is settled. */
function* mapped<T>(items: Iterable<T>, test: (item: T) => Verdict): Generator<Verdict> {
  for (const item of items) yield test(item);
}

function allElements(value: object, type: Type, isClassName: IsClassName): Verdict {
  if (isKeyword(type, 'any', 'unknown')) return true;
  return all(mapped(elementsOf(value), ([, read]) => liveFits(read(), type, isClassName)));
}

function fitsKeyword(value: unknown, name: string): boolean {
  switch (name) {
    case 'any':
    case 'unknown':
      return true;
    case 'int':
      return Number.isInteger(value);
    case 'null':
      return value === null;
    case 'void':
      return value === undefined;
    case 'None':
      return value === null || value === undefined;
    case 'array':
      return Array.isArray(value);
    case 'object':
      return typeof value === 'object' && value !== null && !Array.isArray(value);
    default:
      return typeof value === name;
  }
}

function fitsKeys(record: object, key: Type): Verdict {
  if (key.kind === 'literal') return String(key.value) in record;
  if (isKeyword(key, 'number', 'int')) return Object.keys(record).every((name) => String(Number(name)) === name);
  return key.kind === 'keyword' || undefined;
}

function fitsTuple(value: unknown[], slots: TypeSlot[], isClassName: IsClassName): Verdict {
  const restAt = slots.findIndex(({ rest }) => rest);
  const required = slots.filter(({ optional, rest }) => !optional && !rest).length;
  if (value.length < required || (restAt < 0 && value.length > slots.length)) return false;
  return all(
    mapped(elementsOf(value), ([key, read]) => {
      const index = Number(key);
      const slot =
        slots[restAt < 0 || index < restAt ? index : Math.max(restAt, slots.length - (value.length - index))];
      if (!slot) return false;
      if (slot.rest) return liveFits([read()], slot.type, isClassName);
      return (slot.optional && read() === undefined) || liveFits(read(), slot.type, isClassName);
    }),
  );
}

function fitsClass(value: unknown, type: NamedType, isClassName: IsClassName): Verdict {
  const name = type.name.replace(/^Readonly(?=Map$|Set$)/, '');
  const isInstance = isObject(value) && classesOf(value).some((owner) => classNameOf(owner) === name);
  if (!isInstance) return BUILT_IN_CLASSES.test(name) || isClassName(name) ? false : undefined;
  const [first = ANY, second = ANY] = type.arguments;
  if (name === 'Set') return allElements(value, first, isClassName);
  if (name === 'Map') {
    const keys = [...Map.prototype.keys.call(value)];
    return all([allElements(keys, first, isClassName), allElements(value, second, isClassName)]);
  }
  // What a promise will hold, or what another class does with its arguments, only the source says.
  return type.arguments.every((argument) => isKeyword(argument, 'any', 'unknown')) || undefined;
}
