import type { ParamPattern, TSSignature, TSTupleElement, TSType, TSTypeAnnotation } from 'oxc-parser';
import { ANY, keyword, type Type, type TypeSlot, unionOf } from '../types/type.ts';
import { dottedName, keyOf, literalOf } from './syntax.ts';

export interface TypeContext {
  /** The text that the nodes' offsets point into. */
  text: string;
  resolve?: (name: string) => Type | undefined;
}

export function typeFromSyntax(node: TSType, context: TypeContext): Type {
  const convert = (part: TSType): Type => typeFromSyntax(part, context);
  switch (node.type) {
    case 'TSParenthesizedType':
      return convert(node.typeAnnotation);
    case 'TSLiteralType': {
      const value = literalOf(node.literal)?.value as string | number | boolean | bigint | undefined;
      return value === undefined ? otherType(node, context) : { kind: 'literal', value };
    }
    case 'TSUnionType':
      return unionOf(node.types.map(convert));
    case 'TSIntersectionType':
      return { kind: 'intersection', members: node.types.map(convert) };
    case 'TSArrayType':
      return { kind: 'array', element: convert(node.elementType) };
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? convert(node.typeAnnotation) : otherType(node, context);
    case 'TSTupleType':
      return { kind: 'tuple', elements: node.elementTypes.map((element) => tupleSlot(element, context)) };
    case 'TSTypeLiteral':
      return objectType(node.members, context) ?? otherType(node, context);
    case 'TSFunctionType':
      return functionType(node, context);
    case 'TSTypeReference':
    case 'TSImportType': {
      const name = dottedName(node.type === 'TSImportType' ? node.qualifier : node.typeName);
      return name ? namedType(name, node.typeArguments?.params.map(convert) ?? [], context) : otherType(node, context);
    }
    default: {
      const name = /^TS(\w+)Keyword$/.exec(node.type)?.[1];
      return name ? keyword(name.toLowerCase()) : otherType(node, context);
    }
  }
}

function namedType(name: string, typeArguments: Type[], context: TypeContext): Type {
  const [first, second] = typeArguments;
  if ((name === 'Array' || name === 'ReadonlyArray') && first) return { kind: 'array', element: first };
  if (name === 'Record' && first && second) return { kind: 'record', key: first, value: second };
  return { kind: 'named', name, arguments: typeArguments, resolve: () => context.resolve?.(name) };
}

function annotated(annotation: TSTypeAnnotation | null | undefined, context: TypeContext): Type {
  return annotation ? typeFromSyntax(annotation.typeAnnotation, context) : ANY;
}

function tupleSlot(element: TSTupleElement, context: TypeContext): TypeSlot {
  switch (element.type) {
    case 'TSOptionalType':
      return { ...tupleSlot(element.typeAnnotation, context), optional: true };
    case 'TSRestType':
      return { ...tupleSlot(element.typeAnnotation, context), rest: true };
    case 'TSNamedTupleMember':
      return { ...tupleSlot(element.elementType, context), optional: element.optional };
    default:
      return { type: typeFromSyntax(element, context), optional: false, rest: false };
  }
}

function functionType(
  node: { params: ParamPattern[]; returnType: TSTypeAnnotation | null },
  context: TypeContext,
): Type {
  const parameters = node.params.map((parameter) => ({
    type: annotated('typeAnnotation' in parameter ? parameter.typeAnnotation : undefined, context),
    optional: 'optional' in parameter && Boolean(parameter.optional),
    rest: parameter.type === 'RestElement',
  }));
  return { kind: 'function', parameters, returns: annotated(node.returnType, context) };
}

function objectType(members: TSSignature[], context: TypeContext): Type | undefined {
  const [only] = members;
  if (members.length === 1 && only?.type === 'TSIndexSignature') {
    const key = annotated(only.parameters[0]?.typeAnnotation, context);
    return { kind: 'record', key, value: annotated(only.typeAnnotation, context) };
  }
  const properties = new Map<string, TypeSlot>();
  for (const member of members) {
    if (member.type !== 'TSPropertySignature' && member.type !== 'TSMethodSignature') return undefined;
    const name = keyOf(member);
    if (name === undefined) return undefined;
    const type =
      member.type === 'TSMethodSignature' ? functionType(member, context) : annotated(member.typeAnnotation, context);
    properties.set(name, { type, optional: member.optional, rest: false });
  }
  return { kind: 'object', properties };
}

const SPELLING = new Set(['start', 'end', 'raw']);

/** Conditional, mapped and other types have no shape of their own here; equal syntax makes them equal. */
function otherType(node: TSType, { text }: TypeContext): Type {
  const tree = JSON.stringify(node, (key, value: unknown) => {
    if (SPELLING.has(key)) return undefined;
    return typeof value === 'bigint' ? `${value}n` : value;
  });
  return { kind: 'other', text: text.slice(node.start, node.end).replace(/\s+/g, ' '), tree };
}
