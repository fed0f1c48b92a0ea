// Small questions about one type.
import type ts from 'typescript';
import type { LiveKind } from '../questions.ts';
import type { Program } from './compilers/compiler.ts';

const STANDARD_LIBRARY = /\/lib\.(?:es|decorators)[\w.]*\.d\.ts$/;

export const isAny = ({ TypeFlags }: Program, type: ts.Type): boolean => (type.flags & TypeFlags.Any) !== 0;

export const isNullish = ({ TypeFlags }: Program, type: ts.Type): boolean =>
  (type.flags & (TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Void)) !== 0;

export const isOptional = ({ SymbolFlags }: Program, symbol: ts.Symbol): boolean =>
  (symbol.flags & SymbolFlags.Optional) !== 0;

/** What the compiler cannot resolve is an `any` of another name. */
export function isUnresolved(program: Program, type: ts.Type): boolean {
  return isAny(program, type) && (type as { intrinsicName?: string }).intrinsicName !== 'any';
}

/** The name of a base that cannot be resolved. The compiler goes on without its members. */
export function unresolvedBaseOf(program: Program, type: ts.Type, seen = new Set<ts.Symbol>()): string | undefined {
  const { SymbolFlags } = program;
  const symbol = type.getSymbol();
  if (!symbol || !(symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)) || seen.has(symbol)) return undefined;
  if (program.homesOf(symbol).some((file) => /\/lib\.[\w.]+\.d\.ts$/.test(file))) return undefined;
  seen.add(symbol);
  const bases = program
    .declarationsOf(symbol)
    .flatMap((declaration) => [...((declaration as ts.InterfaceDeclaration).heritageClauses ?? [])])
    .filter(({ token }) => token === program.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => [...types]);
  for (const node of bases) {
    const base = program.checker().getTypeAtLocation(node);
    const name = isAny(program, base) ? node.getText() : unresolvedBaseOf(program, base, seen);
    if (name) return name;
  }
  return undefined;
}

export function membersOf(program: Program, type: ts.Type): readonly ts.Type[] {
  return type.flags & program.TypeFlags.Union ? program.partsOf(type) : [type];
}

export function primitiveKindOf(program: Program, type: ts.Type): LiveKind | undefined {
  const { TypeFlags } = program;
  // `string & { brand: 'id' }` is a string.
  if (type.flags & TypeFlags.Intersection)
    return program
      .partsOf(type)
      .map((part) => primitiveKindOf(program, part))
      .find(Boolean);
  const kinds: [LiveKind, ts.TypeFlags][] = [
    ['string', TypeFlags.StringLike],
    ['number', TypeFlags.NumberLike],
    ['boolean', TypeFlags.BooleanLike],
    ['bigint', TypeFlags.BigIntLike],
    ['symbol', TypeFlags.ESSymbolLike],
    ['undefined', TypeFlags.VoidLike],
    ['null', TypeFlags.Null],
  ];
  return kinds.find(([, flags]) => type.flags & flags)?.[0];
}

export function isObjectType(program: Program, type: ts.Type): boolean {
  const { TypeFlags } = program;
  if (type.flags & TypeFlags.Intersection) return program.partsOf(type).every((part) => isObjectType(program, part));
  return (type.flags & (TypeFlags.Object | TypeFlags.NonPrimitive)) !== 0;
}

export function isList(program: Program, type: ts.Type): boolean {
  const checker = program.checker();
  return isReference(program, type) && (checker.isArrayType(type) || checker.isTupleType(type));
}

export function isReference({ TypeFlags, ObjectFlags }: Program, type: ts.Type): type is ts.TypeReference {
  return (type.flags & TypeFlags.Object) !== 0 && ((type as ts.ObjectType).objectFlags & ObjectFlags.Reference) !== 0;
}

/** Without the `this` type that the compiler may append. */
export function typeArgumentsOf(program: Program, type: ts.Type): readonly ts.Type[] {
  if (!isReference(program, type)) return [];
  const checker = program.checker();
  const count = checker.getTypeArguments(program.targetOf(type) as ts.TypeReference).length;
  return checker.getTypeArguments(type).slice(0, count);
}

export function elementTypeOf(program: Program, list: ts.Type): ts.Type | undefined {
  return program.indexesOf(list).find(({ key }) => key.flags & program.TypeFlags.Number)?.value;
}

export function signaturesOf(program: Program, type: ts.Type, about: 'call' | 'construct'): readonly ts.Signature[] {
  const { Call, Construct } = program.SignatureKind;
  return program.checker().getSignaturesOfType(type, about === 'call' ? Call : Construct);
}

export function isCallable(program: Program, type: ts.Type): boolean {
  if (!isObjectType(program, type)) return false;
  if (signaturesOf(program, type, 'call').length + signaturesOf(program, type, 'construct').length > 0) return true;
  return isStandardType(program, type, 'Function');
}

/** Whether ECMAScript's own library declares it. */
export function isStandard(program: Program, symbol: ts.Symbol | undefined): boolean {
  return symbol !== undefined && program.homesOf(symbol).some((file) => STANDARD_LIBRARY.test(file));
}

export function isStandardType(program: Program, type: ts.Type, name: string): boolean {
  const symbol = type.getSymbol();
  return symbol?.name === name && isStandard(program, symbol);
}

export function resolveAlias(program: Program, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & program.SymbolFlags.Alias ? program.checker().getAliasedSymbol(symbol) : symbol;
}

/** The name that the compiler keeps for a property whose key is a symbol: `iterator` in `__@iterator@12`. */
export function symbolKeyOf({ escapedName }: ts.Symbol): string | undefined {
  return /^__@(.*)@\d+$/.exec(String(escapedName))?.[1];
}

export function labelOf(property: ts.Symbol): string {
  const key = symbolKeyOf(property);
  return key === undefined ? property.name : `[${key in Symbol ? 'Symbol.' : ''}${key}]`;
}
