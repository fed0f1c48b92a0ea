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
  | { kind: 'function'; parameters: TypeSlot[]; returns: Type }
  | NamedType
  | OtherType;

/** TypeScript's keywords, and four that only contracts use: `int`, `array`, `function` and `None`. */
export interface KeywordType {
  kind: 'keyword';
  name: string;
}

export interface NamedType {
  kind: 'named';
  name: string;
  arguments: Type[];
  /** What the name stands for in the source that uses it. */
  resolve?: (() => Type | undefined) | undefined;
}

/** Syntax that has no shape here. `tree` is its syntax tree as text. */
export interface OtherType {
  kind: 'other';
  text: string;
  tree: string;
}

/** A property, a parameter or an element of a tuple. */
export interface TypeSlot {
  type: Type;
  optional: boolean;
  rest: boolean;
}

export const keyword = (name: string): KeywordType => ({ kind: 'keyword', name });
export const ANY: Type = keyword('any');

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

/** TypeScript's spelling of a type. `rename` may spell its leaves differently. */
export function printType(
  type: Type,
  rename?: (type: KeywordType | NamedType | OtherType) => string | undefined,
): string {
  const print = (part: Type): string => printType(part, rename);
  const operand = (part: Type): string =>
    /^[\w$.'"[{<>}\], :;-]*$/.test(print(part)) && part.kind !== 'other' ? print(part) : `(${print(part)})`;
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
        ({ type, optional, rest }, index) => `${rest ? '...' : ''}arg${index}${optional ? '?' : ''}: ${print(type)}`,
      );
      return `(${parameters.join(', ')}) => ${print(type.returns)}`;
    }
    case 'named':
      return rename?.(type) ?? type.name + (type.arguments.length ? `<${type.arguments.map(print).join(', ')}>` : '');
    case 'other':
      return rename?.(type) ?? type.text;
  }
}
