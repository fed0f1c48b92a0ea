import { type Callable, classesOf, classNameOf, elementsOf, isObject, isRecord, readMember } from '../reflect/live.ts';
import {
  ANY,
  type FunctionType,
  isKeyword,
  membersOf,
  type NamedType,
  type Type,
  type TypeSlot,
} from '../types/type.ts';
import { all, any, type Verdict } from '../types/verdict.ts';

// A fixed list, since the globals of jsdom or Bun would give other verdicts than Node's.
const BUILT_IN_CLASSES =
  /^(?:(?:Weak)?(?:Map|Set)|WeakRef|Date|RegExp|Promise|(?:Type|Range|Syntax|Aggregate)?Error|URL|URLSearchParams|Buffer|(?:Shared)?ArrayBuffer|DataView|(?:Big)?(?:Uint|Int|Float)\d+(?:Clamped)?Array)$/;

export interface Surroundings {
  /** Whether a name is that of a class, of which a value either is an instance or is not. */
  isClassName(name: string): boolean;
  /** Holds a function to a function type. `path` leads to it from the value that is tested. */
  functionFits?(value: Callable, type: FunctionType, path: string[]): Verdict;
}

/** Tests a member of the value at hand, under its key. */
type Fits = (value: unknown, type: Type, key?: string) => Verdict;

/** Tests a live value against a type as far as that can be done. */
export function liveFits(whole: unknown, wanted: Type, { isClassName, functionFits }: Surroundings): Verdict {
  // Arrays may share their elements, level after level.
  const known = new Map<Type, Map<object, Verdict>>();

  function at(path: string[]): Fits {
    return (value, type, key) => {
      if (!isObject(value)) return test(value, type, path);
      const verdicts = known.get(type) ?? new Map<object, Verdict>();
      known.set(type, verdicts);
      if (!verdicts.has(value)) verdicts.set(value, test(value, type, key === undefined ? path : [...path, key]));
      return verdicts.get(value);
    };
  }

  function test(value: unknown, type: Type, path: string[]): Verdict {
    switch (type.kind) {
      case 'keyword':
        return fitsKeyword(value, type.name);
      case 'literal':
        return value === type.value;
      case 'union':
        return any(mapped(type.members, (member) => test(value, member, path)));
      case 'intersection':
        return all(mapped(type.members, (member) => test(value, member, path)));
      case 'array':
        return Array.isArray(value) && allElements(value, type.element, at(path));
      case 'tuple':
        return Array.isArray(value) && fitsTuple(value, type.elements, at(path));
      case 'record':
        return (
          isRecord(value) &&
          all([...membersOf(type.key).map((key) => fitsKeys(value, key)), allElements(value, type.value, at(path))])
        );
      case 'object':
        return isObject(value) && fitsProperties(value, type.properties, at(path));
      case 'function':
        return typeof value === 'function' && (!functionFits || functionFits(value as Callable, type, path));
      case 'named':
        return fitsClass(value, type, isClassName, at(path));
      case 'other':
        return type.bound && test(value, type.bound, path) === false && !isObject(value) ? false : undefined;
    }
  }
  return test(whole, wanted, []);
}

/** As `map`, but it stops reading once the verdict is settled. */
function* mapped<T>(items: Iterable<T>, test: (item: T) => Verdict): Generator<Verdict> {
  for (const item of items) yield test(item);
}

function allElements(value: object, type: Type, fits: Fits): Verdict {
  return isKeyword(type, 'any', 'unknown') || all(mapped(elementsOf(value), ([key, read]) => fits(read(), type, key)));
}

function fitsProperties(value: object, properties: Map<string, TypeSlot>, fits: Fits): Verdict {
  return all(
    mapped(properties, ([name, { type, optional }]) => {
      const member = readMember(value, name);
      return (member?.value === undefined && optional) || (member !== undefined && fits(member.value, type, name));
    }),
  );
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

function fitsTuple(value: unknown[], slots: TypeSlot[], fits: Fits): Verdict {
  const restAt = slots.findIndex(({ rest }) => rest);
  const required = slots.filter(({ optional, rest }) => !optional && !rest).length;
  if (value.length < required || (restAt < 0 && value.length > slots.length)) return false;
  return all(
    mapped(elementsOf(value), ([key, read]) => {
      const index = Number(key);
      const slot =
        slots[restAt < 0 || index < restAt ? index : Math.max(restAt, slots.length - (value.length - index))];
      if (!slot) return false;
      if (slot.rest) return fits([read()], slot.type);
      return (slot.optional && read() === undefined) || fits(read(), slot.type, key);
    }),
  );
}

function fitsClass(value: unknown, type: NamedType, isClassName: Surroundings['isClassName'], fits: Fits): Verdict {
  const name = type.name.replace(/^Readonly(?=Map$|Set$)/, '');
  const isInstance = isObject(value) && classesOf(value).some((owner) => classNameOf(owner) === name);
  if (!isInstance) return BUILT_IN_CLASSES.test(name) || isClassName(name) ? false : undefined;
  const [first = ANY, second = ANY] = type.arguments;
  if (name === 'Set') return allElements(value, first, fits);
  if (name === 'Map') {
    const keys = [...Map.prototype.keys.call(value)];
    return all([allElements(keys, first, fits), allElements(value, second, fits)]);
  }
  // What a promise will hold, or what another class does with its arguments, only the source says.
  return type.arguments.every((argument) => isKeyword(argument, 'any', 'unknown')) || undefined;
}
