// From the syntax of a type to its tree.
import type {
  ClassElement,
  ParamPattern,
  TSSignature,
  TSTupleElement,
  TSType,
  TSTypeAnnotation,
  TSTypeParameterDeclaration,
} from 'oxc-parser';
import { memberType, partsOf } from '../types/members.ts';
import {
  ANY,
  type FunctionType,
  intersectionOf,
  isKeyword,
  keyword,
  type LookUp,
  type OtherType,
  type Type,
  type TypeSlot,
  unionOf,
} from '../types/type.ts';
import { settled } from './circles.ts';
import { dottedName, literalOf, memberKeyOf, parametersOf, partsOfParameter, stringOf } from './syntax.ts';

/** What the names in a type mean. A contract's types have none. */
export interface Names {
  lookUp: LookUp;
  /** The names that `import('specifier').…` reaches. */
  inModule(specifier: string): LookUp;
  /** The type of `typeof name`. */
  typeOf(name: string): Type | undefined;
  /** The names inside a generic signature. */
  within(parameters: TSTypeParameterDeclaration): Names;
}

export interface TypeContext {
  /** The text that the nodes' offsets point into. */
  text: string;
  names?: Names | undefined;
}

const KEY = unionOf(['string', 'number', 'symbol'].map(keyword));

export function typeFromSyntax(node: TSType, context: TypeContext): Type {
  const convert = (part: TSType): Type => typeFromSyntax(part, context);
  const other = (bound?: Type): OtherType => otherType(node, context, bound);
  switch (node.type) {
    case 'TSParenthesizedType':
      return convert(node.typeAnnotation);
    case 'TSLiteralType': {
      const value = literalOf(node.literal)?.value as string | number | boolean | bigint | undefined;
      return value === undefined ? other(keyword('string')) : { kind: 'literal', value };
    }
    case 'TSTemplateLiteralType':
      return other(keyword('string'));
    case 'TSUnionType':
      return unionOf(node.types.map(convert));
    case 'TSIntersectionType':
      return { kind: 'intersection', members: node.types.map(convert) };
    case 'TSArrayType':
      return { kind: 'array', element: convert(node.elementType) };
    case 'TSTypeOperator':
      if (node.operator === 'readonly') return convert(node.typeAnnotation);
      return other(node.operator === 'keyof' ? KEY : keyword('symbol'));
    case 'TSTupleType':
      return { kind: 'tuple', elements: node.elementTypes.map((element) => tupleSlot(element, context)) };
    case 'TSTypeLiteral':
      return typeOfMembers(node.members, context);
    case 'TSFunctionType':
      return functionType(node, context);
    case 'TSConstructorType':
      return other({ kind: 'named', name: 'Function', arguments: [] });
    case 'TSMappedType':
    case 'TSThisType':
      return other(keyword('object'));
    case 'TSTypePredicate': {
      const proves = annotated(node.typeAnnotation, context);
      return {
        ...other(keyword(node.asserts ? 'void' : 'boolean')),
        proves: node.typeAnnotation ? proves : keyword('unknown'),
      };
    }
    case 'TSTypeQuery':
      return { ...other(), follow: settled(() => context.names?.typeOf(dottedName(node.exprName) ?? ''), undefined) };
    case 'TSIndexedAccessType':
      return {
        ...other(),
        follow: settled(() => indexed(convert(node.objectType), convert(node.indexType)), undefined),
      };
    case 'TSConditionalType':
      return other(unionOf([node.trueType, node.falseType].map(convert)));
    case 'TSTypeReference':
    case 'TSImportType': {
      const isImport = node.type === 'TSImportType';
      const name = dottedName(isImport ? node.qualifier : node.typeName);
      const lookUp = isImport ? context.names?.inModule(stringOf(node.source) ?? '') : context.names?.lookUp;
      return name ? namedType(name, node.typeArguments?.params.map(convert) ?? [], lookUp) : other();
    }
    default: {
      const name = /^TS(\w+)Keyword$/.exec(node.type)?.[1];
      return name ? keyword(name.toLowerCase()) : other();
    }
  }
}

export function namedType(name: string, typeArguments: Type[], lookUp: LookUp | undefined): Type {
  const [first, second] = typeArguments;
  if ((name === 'Array' || name === 'ReadonlyArray') && first) return { kind: 'array', element: first };
  if (name === 'Record' && first && second) return { kind: 'record', key: first, value: second };
  return { kind: 'named', name, arguments: typeArguments, lookUp };
}

function indexed(object: Type, index: Type): Type | undefined {
  if (index.kind === 'literal') return memberType(object, String(index.value));
  return isKeyword(index, 'number') && partsOf(object)[0]?.kind === 'array' ? memberType(object, '0') : undefined;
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

interface SignatureNode {
  params: ParamPattern[];
  returnType?: TSTypeAnnotation | null | undefined;
  typeParameters?: TSTypeParameterDeclaration | null | undefined;
}

export function functionType({ params, returnType, typeParameters }: SignatureNode, outer: TypeContext): FunctionType {
  const context = typeParameters ? { ...outer, names: outer.names?.within(typeParameters) } : outer;
  const parameters = parametersOf({ params }).map((parameter): TypeSlot => {
    const { target, initial, annotation } = partsOfParameter(parameter);
    return {
      type: annotated(annotation, context),
      optional: initial !== undefined || ('optional' in target && Boolean(target.optional)),
      rest: parameter.type === 'RestElement',
      name: target.type === 'Identifier' ? target.name : undefined,
    };
  });
  const returns = annotated(returnType, context);
  return { kind: 'function', parameters, returns };
}

/** The type of an object literal, an interface or an instance. Calls and indexes stand beside its properties. */
export function typeOfMembers(members: readonly (TSSignature | ClassElement)[], context: TypeContext): Type {
  const properties = new Map<string, TypeSlot>();
  const others: Type[] = [];
  for (const member of members) {
    if (member.type === 'TSCallSignatureDeclaration') others.push(functionType(member, context));
    else if (member.type === 'TSIndexSignature') {
      const key = annotated(member.parameters[0]?.typeAnnotation, context);
      others.push({ kind: 'record', key, value: annotated(member.typeAnnotation, context) });
    } else {
      const name = 'key' in member ? memberKeyOf(member) : undefined;
      if (name === undefined || !('key' in member)) {
        const bound =
          member.type === 'TSConstructSignatureDeclaration' ? namedType('Function', [], undefined) : undefined;
        others.push(otherType(member, context, bound));
        continue;
      }
      const slot = withMember(properties.get(name), member, context);
      if (slot) properties.set(name, slot);
    }
  }
  return intersectionOf(
    properties.size > 0 || others.length === 0 ? [{ kind: 'object', properties }, ...others] : others,
  );
}

/** A method that is declared again gains an overload. */
function withMember(
  earlier: TypeSlot | undefined,
  member: Extract<TSSignature | ClassElement, { key: unknown }>,
  context: TypeContext,
): TypeSlot | undefined {
  const slot = (type: Type): TypeSlot => ({ type, optional: Boolean(member.optional), rest: false });
  if (!('kind' in member)) return slot(annotated(member.typeAnnotation, context));
  const signature = 'value' in member ? member.value : member;
  const method = functionType(signature, context);
  if (member.kind === 'get') return slot(method.returns);
  if (member.kind === 'set') return earlier ?? slot(method.parameters[0]?.type ?? ANY);
  if (!earlier) return slot(method);
  const isImplementation = 'body' in signature && signature.body;
  return isImplementation ? earlier : slot(intersectionOf([...partsOf(earlier.type), method]));
}

const SPELLING = new Set(['start', 'end', 'raw']);

function otherType(node: { start: number; end: number }, { text }: TypeContext, bound: Type | undefined): OtherType {
  const tree = JSON.stringify(node, (key, value: unknown) => {
    if (SPELLING.has(key)) return undefined;
    return typeof value === 'bigint' ? `${value}n` : value;
  });
  return { kind: 'other', text: text.slice(node.start, node.end).replace(/\s+/g, ' '), tree, bound };
}
