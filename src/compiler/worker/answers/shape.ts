// What of a type can be seen on a live value. A cast fools the compiler, and not this.
import type ts from 'typescript';
import type { Form, Member, Shape } from '../../questions.ts';
import type { Program } from '../compilers/compiler.ts';
import {
  elementTypeOf,
  isCallable,
  isList,
  isObjectType,
  isOptional,
  membersOf,
  primitiveKindOf,
  symbolKeyOf,
} from '../kinds.ts';

const MAX_DEPTH = 4;

export function shapeOf(program: Program, type: ts.Type, depth = 0): Shape {
  return membersOf(program, type).map((member) => formOf(program, member, depth));
}

function formOf(program: Program, type: ts.Type, depth: number): Form {
  const { TypeFlags, SymbolFlags } = program;
  if (type.flags & TypeFlags.Null) return { kind: 'literal', value: null };
  // The members of a numeric enum may be added up, as flags are.
  if (
    type.flags & TypeFlags.StringLiteral ||
    (type.flags & TypeFlags.NumberLiteral && !(type.flags & TypeFlags.EnumLike))
  ) {
    return { kind: 'literal', value: (type as ts.StringLiteralType).value };
  }
  if (type.flags & TypeFlags.BooleanLiteral) {
    return { kind: 'literal', value: program.checker().typeToString(type) === 'true' };
  }
  const typeOf = primitiveKindOf(program, type);
  if (typeOf) return { kind: 'primitive', typeOf };
  if (!isObjectType(program, type) || depth > MAX_DEPTH) return { kind: 'anything' };

  const element = isList(program, type) && elementTypeOf(program, type);
  if (element) return { kind: 'array', element: shapeOf(program, element, depth + 1) };
  // Classes often declare members that exist only for the compiler.
  const isOpaque = depth > 0 && ((type.getSymbol()?.flags ?? 0) & (SymbolFlags.Class | SymbolFlags.Variable)) !== 0;
  const properties = isOpaque ? [] : program.checker().getPropertiesOfType(type);
  return {
    kind: 'object',
    isCallable: isCallable(program, type),
    members: properties.flatMap((property) => memberOf(program, property, depth) ?? []),
  };
}

function memberOf(program: Program, property: ts.Symbol, depth: number): Member | undefined {
  const optional = isOptional(program, property);
  const key = symbolKeyOf(property);
  if ((optional && depth > 1) || (key !== undefined && !(key in Symbol)) || isPrivate(program, property))
    return undefined;
  const shape = shapeOf(program, program.checker().getTypeOfSymbol(property), depth + (optional ? 2 : 1));
  return { name: key ?? property.name, isSymbol: key !== undefined, optional, shape };
}

function isPrivate(program: Program, property: ts.Symbol): boolean {
  const { PrivateKeyword, ProtectedKeyword } = program.SyntaxKind;
  const { modifiers } = (program.declarationsOf(property)[0] ?? {}) as Partial<ts.PropertyDeclaration>;
  return (
    String(property.escapedName).startsWith('__#') ||
    modifiers?.some(({ kind }) => kind === PrivateKeyword || kind === ProtectedKeyword) === true
  );
}
