// What one module looks like, as JSON that can cross between processes.

import { firstDifference } from '../check/equality.ts';
import { parseAnnotation } from '../contract/annotation.ts';
import { usesPlaceholder } from '../contract/placeholders.ts';
import { symbolText } from '../contract/symbols.ts';
import { isWrittenAsClass } from '../reflect/callables.ts';
import { type InstanceMember, instancesOf } from '../reflect/instances.ts';
import { lineageOf } from '../reflect/lineage.ts';
import {
  type Callable,
  classesOf,
  classNameOf,
  declaredNames,
  findDescriptor,
  isClass,
  isConstructible,
  isMockFunction,
  isObject,
  isRecord,
  ownValue,
  prototypeOf,
} from '../reflect/live.ts';
import type { ModuleReflection } from '../reflect/module.ts';
import { signaturesOf } from '../reflect/signatures.ts';
import type { Declaration } from '../source/declarations/declaration.ts';
import { declaredFits } from '../types/compare.ts';
import { isKeyword, printType, type Type } from '../types/type.ts';

export interface ModuleShape {
  file: string | undefined;
  members: Members;
  /** `module.exports` of a CommonJS module. */
  main: Shape | undefined;
}

export type Members = [name: string, shape: Shape][];
export type Shape = ValueShape | FunctionShape | ClassShape | { kind: 'unread' } | { kind: 'undefined' };

export interface ValueShape {
  kind: 'value';
  annotation: string | undefined;
  /** Only a value that the source spells out. Any other may come from the environment or the clock. */
  literal: { value: unknown } | undefined;
  members?: Members | undefined;
}

export interface FunctionShape {
  kind: 'function';
  parameters: { name: string | undefined; annotation: string | undefined; optional: boolean }[];
  returns: string | undefined;
  async: boolean;
  members: Members;
  /** Its members under registered symbols, by their keys. */
  symbols: Members;
}

export interface ClassShape {
  kind: 'class';
  superclasses: string[];
  statics: Members;
  instance: Members;
  /** The methods that it has from its ancestors. */
  inherited: Members;
}

const MAX_DEPTH = 4;
const MAX_MEMBERS = 200;
const MAX_ELEMENTS = 1000;
/** A shorter value of the environment, such as `true` or `main`, turns up inside other text by chance. */
const MIN_EMBEDDED = 6;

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
  if (typeof value === 'function') {
    const callable = value as Callable;
    // A function or class often holds itself as a member.
    if (reader.around.includes(value)) return ANY_FUNCTION;
    const inner = { ...reader, around: [...reader.around, value] };
    const isClassLike = isWrittenAsClass(callable, () => declaration) || isOldClass(callable);
    if (isClassLike)
      return reader.around.length < MAX_DEPTH ? describeClass(callable, declaration, inner) : ANY_FUNCTION;
    const declared = (name: string): Declaration | undefined => declaration?.member?.(name);
    const isOpen =
      reader.around.length < MAX_DEPTH - 1 && !isMockFunction(callable) && Object.keys(value).length <= MAX_MEMBERS;
    return {
      ...describeFunction(callable, declaration),
      ...(isOpen && {
        members: ownMembers(value, Object.keys(value), declared, inner),
        symbols: symbolMembers(value, declared, inner),
      }),
    };
  }
  const isOpen =
    isRecord(value) &&
    reader.around.length < MAX_DEPTH &&
    !reader.around.includes(value) &&
    Object.keys(value).length <= MAX_MEMBERS;
  const inner = isOpen ? { ...reader, around: [...reader.around, value] } : reader;
  return {
    kind: 'value',
    annotation: liveType(value),
    literal: literalOf(value, declaration, reader),
    members: isOpen
      ? ownMembers(value, [...Object.keys(value), ...methodNames(value)], (name) => declaration?.member?.(name), inner)
      : undefined,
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

function liveType(value: unknown): string {
  if (value === null) return 'null';
  if (!isObject(value)) return typeof value;
  if (Array.isArray(value)) {
    const indices = value.length <= MAX_ELEMENTS ? Array.from(value.keys()) : [];
    const [type, ...others] = new Set(indices.map((index) => typeof ownValue(value, index)));
    return others.length === 0 && /^(?:string|number|boolean)$/.test(type ?? '') ? `${type}[]` : 'array';
  }
  const name = isRecord(value) ? '' : classNameOf(classesOf(value)[0] ?? Object);
  return /^(?:Map|Set|Date|RegExp|Promise)$/.test(name) ? name : 'object';
}

function literalOf(value: unknown, declaration: Declaration | undefined, { hasSource }: Reader): ValueShape['literal'] {
  const written = declaration?.literal?.();
  if (written) return isData(written.value) && !firstDifference(value, written.value) ? written : undefined;
  if (hasSource || isObject(value) || !isData(value)) return undefined;
  const text = String(value);
  const isFromEnvironment = Object.values(process.env).some(
    (variable = '') => variable === text || (variable.length >= MIN_EMBEDDED && text.includes(variable)),
  );
  return isFromEnvironment && typeof value !== 'boolean' ? undefined : { value };
}

/** Whether YAML can say it, and a contract would read it back unchanged. */
function isData(value: unknown): boolean {
  if (Array.isArray(value) || isRecord(value)) return Object.values(value).every(isData);
  return (
    value === null ||
    typeof value === 'boolean' ||
    (Number.isFinite(value) && !Object.is(value, -0)) ||
    (typeof value === 'string' && !usesPlaceholder(value))
  );
}

/** A declared type as an annotation, unless a contract would read that text as another type. */
function annotationOf(type: Type | undefined): string | undefined {
  if (!type || isKeyword(type, 'any')) return undefined;
  const text = printType(type);
  const readBack = parseAnnotation(text);
  return !('problem' in readBack) && declaredFits(type, readBack) ? text : undefined;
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
