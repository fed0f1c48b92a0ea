import { propertyKey, quote } from '../text/quote.ts';

/** A type as a tree, from which spelling is gone. Contracts and sources both turn into these. */
export type Type =
  | KeywordType
  | { kind: 'literal'; value: string | number | boolean | bigint }
  | { kind: 'union' | 'intersection'; members: Type[] }
  | { kind: 'array'; element: Type }
  | { kind: 'tuple'; elements: TypeSlot[] }
  | { kind: 'object'; properties: Map<string, TypeSlot> }
  | { kind: 'record'; key: Type; value: Type }
  | FunctionType
  | NamedType
  | OtherType;

/** TypeScript's keywords, and four that only contracts use: `int`, `array`, `function` and `None`. */
export interface KeywordType {
  kind: 'keyword';
  name: string;
}

export interface FunctionType {
  kind: 'function';
  parameters: TypeSlot[];
  returns: Type;
}

export interface NamedType {
  kind: 'named';
  name: string;
  arguments: Type[];
  /** The names of the source that uses this one. A contract's names have none. */
  lookUp?: LookUp | undefined;
}

/** What a name means with these type arguments, or nothing if it is not declared within sight. */
export type LookUp = (name: string, typeArguments: Type[]) => Definition | undefined;

export interface Definition {
  /** A `parameter` is one that the caller fills; an `unfilled` one belongs to a class or type that was given none. */
  form: 'alias' | 'interface' | 'class' | 'enum' | 'parameter' | 'unfilled' | 'unknown';
  /** The names under which it is declared, exported and imported. */
  names: string[];
  /** What an alias stands for, the members of an interface or class, the values of an enum, a parameter's constraint. */
  type: Type | undefined;
  /** What it extends or implements. */
  bases?: Type[];
  /** The names of the file that declares it. */
  lookUp?: LookUp;
  /** Where it is declared, at the end of all imports. */
  home?: { file: string; offset: number };
}

/** Syntax that only a compiler can work out. `tree` is its syntax tree as text. */
export interface OtherType {
  kind: 'other';
  text: string;
  tree: string;
  /** A type that holds it, whatever it comes to: `string` for a template, `boolean` for a predicate. */
  bound?: Type | undefined;
  /** The very type that it comes to, where that can be followed: `typeof run`, `Config['id']`. */
  follow?(): Type | undefined;
  /** Set on a predicate, with the type that it proves. */
  proves?: Type | undefined;
}

/** A property, a parameter or an element of a tuple. */
export interface TypeSlot {
  type: Type;
  optional: boolean;
  rest: boolean;
  /** A parameter's name. */
  name?: string | undefined;
}

export const keyword = (name: string): KeywordType => ({ kind: 'keyword', name });
export const ANY: Type = keyword('any');
export const UNDEFINED: Type = keyword('undefined');

export function isKeyword(type: Type | undefined, ...names: string[]): boolean {
  return type?.kind === 'keyword' && names.includes(type.name);
}

export function membersOf(type: Type): Type[] {
  return type.kind === 'union' ? type.members : [type];
}

export function unionOf(types: Type[]): Type {
  const members = types.flatMap(membersOf);
  return members.length === 1 && members[0] ? members[0] : { kind: 'union', members };
}

export function intersectionOf(members: Type[]): Type {
  return members.length === 1 && members[0] ? members[0] : { kind: 'intersection', members };
}

const definitions = new WeakMap<NamedType, Definition | undefined>();

export function definitionOf(type: NamedType): Definition | undefined {
  if (!definitions.has(type)) definitions.set(type, type.lookUp?.(type.name, type.arguments));
  return definitions.get(type);
}

// What fills a type parameter may name others, and each of those twice.
const MAX_FILLINGS = 4;

/** TypeScript's spelling of a type. `rename` may spell its leaves differently. */
export function printType(
  type: Type,
  rename?: (type: KeywordType | NamedType | OtherType) => string | undefined,
  fillings = 0,
): string {
  const print = (part: Type): string => printType(part, rename, fillings);
  const operand = (part: Type): string => {
    const text = print(part);
    return /^[\w$.'"[{<>}\], :;-]*$/.test(text) && part.kind !== 'other' ? text : `(${text})`;
  };
  const member = (part: Type): string => (part.kind === 'function' ? `(${print(part)})` : print(part));
  switch (type.kind) {
    case 'keyword':
      return rename?.(type) ?? type.name;
    case 'literal':
      if (typeof type.value === 'string') return quote(type.value);
      return typeof type.value === 'bigint' ? `${type.value}n` : String(type.value);
    case 'union':
      return type.members.map(member).join(' | ');
    case 'intersection':
      return type.members.map(operand).join(' & ');
    case 'array':
      return `${operand(type.element)}[]`;
    case 'tuple': {
      const elements = type.elements.map(({ type, optional, rest }) =>
        optional ? `${operand(type)}?` : `${rest ? '...' : ''}${print(type)}`,
      );
      return `[${elements.join(', ')}]`;
    }
    case 'object': {
      const properties = [...type.properties].map(
        ([name, { type, optional }]) => `${propertyKey(name)}${optional ? '?' : ''}: ${print(type)}`,
      );
      return properties.length > 0 ? `{ ${properties.join('; ')} }` : '{}';
    }
    case 'record':
      return `Record<${print(type.key)}, ${print(type.value)}>`;
    case 'function': {
      const parameters = type.parameters.map(
        ({ type, optional, rest, name }, index) =>
          `${rest ? '...' : ''}${name ?? `arg${index}`}${optional ? '?' : ''}: ${print(type)}`,
      );
      return `(${parameters.join(', ')}) => ${print(type.returns)}`;
    }
    case 'named': {
      const { form, names, type: filled } = (type.arguments.length === 0 && definitionOf(type)) || {};
      // A type parameter that has been filled is an alias with no name of its own.
      if (form === 'alias' && names?.length === 0 && filled && fillings < MAX_FILLINGS) {
        const text = printType(filled, rename, fillings + 1);
        return filled.kind === 'function' ? `(${text})` : text;
      }
      return rename?.(type) ?? type.name + (type.arguments.length ? `<${type.arguments.map(print).join(', ')}>` : '');
    }
    case 'other':
      return rename?.(type) ?? type.text;
  }
}
