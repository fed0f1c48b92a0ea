// Looks at live values through property descriptors, so that no getter runs unless its member is asked for.
import { stripVTControlCharacters, types } from 'node:util';

/** Any function or class. */
export type Callable = (...parameters: never[]) => unknown;

/** Something with members that a contract can name: a module, or a value inside one. */
export interface Owner {
  /** The member's value, boxed, or nothing if there is no such member. A getter may throw. */
  read(key: string | symbol): { value: unknown } | undefined;
  ownNames(): string[];
}

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** The value of an own data property. */
export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

// A proxy can make up a prototype chain without end.
const MAX_CHAIN = 100;

/** An object and its prototypes, short of `Object.prototype` and `Function.prototype` of any realm. */
function chainOf(value: object): object[] {
  const chain: object[] = [];
  for (let link: object | null = value; link && chain.length < MAX_CHAIN; link = Object.getPrototypeOf(link)) {
    if (isBuiltInRoot(link)) break;
    chain.push(link);
  }
  return chain;
}

function isBuiltInRoot(link: object): boolean {
  const owner = ownValue(link, 'constructor');
  if (typeof owner !== 'function' || ownValue(owner, 'prototype') !== link) return false;
  const name = ownValue(owner, 'name');
  return name === 'Object' ? Object.getPrototypeOf(link) === null : name === 'Function' && typeof link === 'function';
}

const FUNCTION_INTRINSICS = new Set<string | symbol>(['name', 'length', 'prototype', 'arguments', 'caller']);

/** Every function has a `name` and a `length`, which its author never wrote. */
function isIntrinsic(owner: object, key: string | symbol, descriptor: PropertyDescriptor): boolean {
  if (typeof owner !== 'function' || !FUNCTION_INTRINSICS.has(key)) return false;
  return key === 'prototype' || !(descriptor.enumerable || descriptor.writable || descriptor.get);
}

export function findDescriptor(owner: object, key: string | symbol): PropertyDescriptor | undefined {
  for (const link of chainOf(owner)) {
    const descriptor = Object.getOwnPropertyDescriptor(link, key);
    if (descriptor) return isIntrinsic(link, key, descriptor) ? undefined : descriptor;
  }
  return undefined;
}

export function readMember(owner: object, key: string | symbol): { value: unknown } | undefined {
  if (findDescriptor(owner, key)) return { value: Reflect.get(owner, key) };
  if (!chainOf(owner).some(types.isProxy)) return undefined;
  // A proxy may make members up. Those that every object or function has are not of its making.
  const builtIn = typeof owner === 'function' ? Function.prototype : Object.prototype;
  const value = key in builtIn ? undefined : Reflect.get(owner, key);
  return value === undefined ? undefined : { value };
}

/** Own names, enumerable or not, such as the methods of a prototype or the statics of a class. */
export function declaredNames(owner: object): string[] {
  return Object.getOwnPropertyNames(owner).filter((key) => {
    const descriptor = Object.getOwnPropertyDescriptor(owner, key);
    return key !== 'constructor' && descriptor && !isIntrinsic(owner, key, descriptor);
  });
}

export function ownerOf(value: object): Owner {
  return { read: (name) => readMember(value, name), ownNames: () => Object.keys(value) };
}

export function sourceTextOf(value: Callable): string {
  return Function.prototype.toString.call(value);
}

export function prototypeOf(value: Callable): object | undefined {
  const prototype = ownValue(value, 'prototype');
  return isObject(prototype) ? prototype : undefined;
}

/** Only a class has a read-only `prototype`, unless someone froze a function. */
export function isClass(value: Callable): boolean {
  if (Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false) return false;
  return !Object.isFrozen(value) || /^class\b/.test(sourceTextOf(value));
}

export function isConstructible(value: Callable): boolean {
  return prototypeOf(value) !== undefined && !types.isGeneratorFunction(value);
}

/** The classes whose prototypes stand in an object's chain, nearest first. */
export function classesOf(value: object): Callable[] {
  const constructors = chainOf(value).map((link) => [link, ownValue(link, 'constructor')] as const);
  return constructors.flatMap(([link, owner]) =>
    typeof owner === 'function' && prototypeOf(owner as Callable) === link ? (owner as Callable) : [],
  );
}

export function classNameOf(value: Callable): string {
  const name = findDescriptor(value, 'name') ? undefined : ownValue(value, 'name');
  // A static member called `name` hides the name of the class.
  return typeof name === 'string'
    ? name
    : (/^(?:class|function)\s+(?!extends\b)([\w$]+)/.exec(sourceTextOf(value))?.[1] ?? '');
}

export function isMockFunction(value: Callable): boolean {
  return ownValue(value, '_isMockFunction') === true;
}

const EXOTIC = [
  types.isMap,
  types.isSet,
  types.isDate,
  types.isRegExp,
  types.isPromise,
  types.isNativeError,
  types.isWeakMap,
  types.isWeakSet,
  types.isAnyArrayBuffer,
  types.isArrayBufferView,
  types.isBoxedPrimitive,
];

/** An object whose content is its properties: no array, function, map, date or the like. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !EXOTIC.some((is) => is(value));
}

/** The elements of an array, map or set, or else an object's own values, each read on demand. */
export function* elementsOf(value: object): Generator<[key: string, read: () => unknown]> {
  if (types.isMap(value)) {
    for (const [key, item] of Map.prototype.entries.call(value)) yield [isObject(key) ? '?' : String(key), () => item];
  } else if (types.isSet(value)) {
    for (const [index, item] of [...Set.prototype.values.call(value)].entries()) yield [String(index), () => item];
  } else {
    for (const key of Array.isArray(value) ? indicesOf(value) : Object.keys(value))
      yield [key, () => Reflect.get(value, key)];
  }
}

/** A sparse array may claim four billion elements, so its first hole stands for all of them. */
function* indicesOf(array: unknown[]): Generator<string> {
  let index = 0;
  for (; index < array.length && index in array; index++) yield String(index);
  if (index === array.length) return;
  yield String(index);
  yield* Object.keys(array).filter((key) => Number(key) > index);
}

/** The message of whatever was thrown, without trusting it to be an error. Compilers colour theirs. */
export function messageOf(thrown: unknown): string {
  try {
    const message = isObject(thrown) ? Reflect.get(thrown, 'message') : String(thrown);
    return typeof message === 'string' && message !== ''
      ? stripVTControlCharacters(message)
      : 'a value without a message';
  } catch {
    return 'a value without a message';
  }
}
