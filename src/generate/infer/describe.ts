import { symbolText } from '../../contract/symbols.ts';
import { isWrittenAsClass } from '../../reflect/callables.ts';
import { type InstanceMember, instancesOf } from '../../reflect/instances.ts';
import { lineageOf } from '../../reflect/lineage.ts';
import {
  type Callable,
  classesOf,
  declaredNames,
  findDescriptor,
  isClass,
  isConstructible,
  isMockFunction,
  isObject,
  isRecord,
  ownValue,
  prototypeOf,
} from '../../reflect/live.ts';
import type { ModuleReflection } from '../../reflect/module.ts';
import { signaturesOf } from '../../reflect/signatures.ts';
import type { Declaration } from '../../source/declarations/declaration.ts';

import { annotationOf, isData, literalOf, liveType } from './recordable.ts';
import type { ClassShape, FunctionShape, Members, ModuleShape, Shape } from './shape.ts';

const MAX_DEPTH = 4;
const MAX_MEMBERS = 200;

export function shapeOf(module: ModuleReflection): ModuleShape {
  const exports = module.exports();
  const declared = (name: string): Declaration | undefined => module.declaration()?.member?.(name);
  const reader = { hasSource: module.file() !== undefined, around: [] };
  const { main } = exports;
  const members = exports
    .ownNames()
    .sort()
    .map((name): Members[number] => {
      // An ES module's exports are getters only because a runner made them so.
      const isGetter = main && isObject(main.value) && Object.getOwnPropertyDescriptor(main.value, name)?.get;
      return [
        name,
        isGetter ? { kind: 'unread' } : attempt(() => describe(exports.read(name)?.value, declared(name), reader)),
      ];
    });
  return {
    file: module.file(),
    members: inSourceOrder(members, declared),
    main: main && attempt(() => describe(main.value, declared('default'), reader)),
  };
}

const ANY_FUNCTION: Shape = { kind: 'value', annotation: 'function', literal: undefined };

interface Reader {
  hasSource: boolean;
  around: object[];
}

function attempt(read: () => Shape): Shape {
  try {
    return read();
  } catch {
    return { kind: 'unread' };
  }
}

/** Runners order exports differently. */
function inSourceOrder(members: Members, declared: (name: string) => Declaration | undefined): Members {
  const lines = new Map(members.map(([name]) => [name, declared(name)?.place?.line ?? 0]));
  return members.sort(([a], [b]) => (lines.get(a) ?? 0) - (lines.get(b) ?? 0));
}

function describe(value: unknown, declaration: Declaration | undefined, reader: Reader): Shape {
  if (value === undefined) return { kind: 'undefined' };
  if (typeof value === 'function') return describeCallable(value as Callable, declaration, reader);
  const isOpen =
    isRecord(value) &&
    reader.around.length < MAX_DEPTH &&
    !reader.around.includes(value) &&
    Object.keys(value).length <= MAX_MEMBERS;
  const inner = isOpen ? { ...reader, around: [...reader.around, value] } : reader;
  return {
    kind: 'value',
    annotation: liveType(value),
    literal: literalOf(value, declaration, reader.hasSource),
    members: isOpen
      ? ownMembers(value, [...Object.keys(value), ...methodNames(value)], (name) => declaration?.member?.(name), inner)
      : undefined,
  };
}

function describeCallable(value: Callable, declaration: Declaration | undefined, reader: Reader): Shape {
  // A function or class often holds itself as a member.
  if (reader.around.includes(value)) return ANY_FUNCTION;
  const inner = { ...reader, around: [...reader.around, value] };
  const isClassLike = isWrittenAsClass(value, () => declaration) || isOldClass(value);
  if (isClassLike) return reader.around.length < MAX_DEPTH ? describeClass(value, declaration, inner) : ANY_FUNCTION;
  const declared = (name: string): Declaration | undefined => declaration?.member?.(name);
  const isOpen =
    reader.around.length < MAX_DEPTH - 1 && !isMockFunction(value) && Object.keys(value).length <= MAX_MEMBERS;
  return {
    ...describeFunction(value, declaration),
    ...(isOpen && {
      members: ownMembers(value, Object.keys(value), declared, inner),
      symbols: symbolMembers(value, declared, inner),
    }),
  };
}

/** Before `class`, a class was a function with methods on its prototype, or with a parent. */
function isOldClass(value: Callable): boolean {
  const prototype = isConstructible(value) ? prototypeOf(value) : undefined;
  return (
    prototype !== undefined &&
    (declaredNames(prototype).length > 0 || classesOf(prototype).some((owner) => owner !== value))
  );
}

function symbolMembers(owner: object, declared: (name: string) => Declaration | undefined, reader: Reader): Members {
  return Object.getOwnPropertySymbols(owner).flatMap((symbol): Members => {
    const key = Symbol.keyFor(symbol);
    if (!key || key.startsWith('Symbol.')) return [];
    return [[key, attempt(() => describe(ownValue(owner, symbol), declared(symbolText(key)), reader))]];
  });
}

/** The methods that an instance has from its own class. */
function methodNames(value: object): string[] {
  const [owner] = classesOf(value);
  return owner && isClass(owner) ? declaredNames(prototypeOf(owner) ?? {}) : [];
}

function ownMembers(
  owner: object,
  names: string[],
  declared: (name: string) => Declaration | undefined,
  reader: Reader,
): Members {
  return [...new Set(names)].map((name) => {
    const descriptor = findDescriptor(owner, name);
    const declaration = declared(name);
    const isReadable = descriptor && 'value' in descriptor && !declaration?.isPrivate;
    return [name, isReadable ? attempt(() => describe(descriptor.value, declaration, reader)) : { kind: 'unread' }];
  });
}

function describeFunction(value: Callable | undefined, declaration: Declaration | undefined): FunctionShape {
  const [signature] = signaturesOf(value, declaration).overloads;
  const parameters = signature?.parameters.filter(({ rest }) => !rest) ?? [];
  return {
    kind: 'function',
    parameters: parameters.map(({ names: [name], type, optional }) => ({
      name,
      annotation: annotationOf(type),
      optional,
    })),
    returns: annotationOf(signature?.returns),
    async: signature?.async ?? false,
    members: [],
    symbols: [],
  };
}

function describeClass(value: Callable, declaration: Declaration | undefined, reader: Reader): ClassShape {
  const prototype = prototypeOf(value) ?? {};
  const lineage = lineageOf(value, () => declaration);
  const instances = instancesOf(lineage);
  const onInstance = (name: string): Declaration | undefined => instances.member(name).declaration();
  // A class's members are not opened further.
  const flat = { ...reader, around: Array<object>(MAX_DEPTH).fill(value) };
  const instance = new Map<string, Shape>([['constructor', describeFunction(value, declaration)]]);
  // Whatever else a function on the prototype looks like, it is a method.
  const onPrototype = (names: string[]): Members =>
    ownMembers(prototype, names, onInstance, flat).map(([name, shape]) => [
      name,
      shape === ANY_FUNCTION ? describeFunction(findDescriptor(prototype, name)?.value, onInstance(name)) : shape,
    ]);
  for (const [name, shape] of onPrototype(declaredNames(prototype))) instance.set(name, shape);
  for (const name of [...declaredNames(prototype), ...instances.fields().own]) {
    const member = instances.member(name);
    if (member.kind !== 'live') instance.set(name, describeField(member));
  }
  const inheritedNames = lineage.slice(1).flatMap((link) => declaredNames(prototypeOf(link.value) ?? {}));
  const isInherited = (name: string): boolean => !instance.has(name) && instances.member(name).kind === 'live';
  return {
    kind: 'class',
    superclasses: lineage
      .slice(1)
      .map(({ name }) => name)
      .filter(Boolean),
    // `util.inherits` leaves `super_` behind.
    statics: ownMembers(
      value,
      declaredNames(value).filter((name) => name !== 'super_'),
      (name) => declaration?.member?.(name),
      flat,
    ),
    instance: [...instance],
    inherited: onPrototype(inheritedNames.filter(isInherited)),
  };
}

function describeField(member: InstanceMember): Shape {
  const declaration = member.declaration();
  if (member.kind !== 'field' || !declaration || declaration.isPrivate) return { kind: 'unread' };
  const { literal } = member;
  if (declaration.code && !declaration.presumed && declaration.form !== 'class')
    return describeFunction(undefined, declaration);
  const annotation = declaration.type
    ? annotationOf(declaration.type)
    : literal?.value === undefined || literal.value === null
      ? undefined
      : liveType(literal.value);
  return { kind: 'value', annotation, literal: literal && isData(literal.value) ? literal : undefined };
}
