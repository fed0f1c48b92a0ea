// What the names of types mean.
import type {
  Class,
  Node,
  TSEnumDeclaration,
  TSInterfaceDeclaration,
  TSTypeAliasDeclaration,
  TSTypeParameterDeclaration,
  TSTypeParameterInstantiation,
} from 'oxc-parser';
import { once } from '../../base/once.ts';
import { type Definition, intersectionOf, keyword, type LookUp, type Type, unionOf } from '../../types/type.ts';
import { shallow } from '../circles.ts';
import { jsDocTypesOf } from '../jsdoc-types.ts';
import { dottedName, nameOf, stringOf } from '../syntax.ts';
import { type Names, namedType, type TypeContext, typeFromSyntax, typeOfMembers } from '../type-syntax.ts';
import { DEFAULT_BINDING } from './bindings.ts';
import { type Declaration, memberOf, UNKNOWN } from './declaration.ts';
import { childScope, findSlot, findValue, type Scope } from './scope.ts';
import { typeOfSignature } from './signature.ts';

export function namesIn(scope: Scope): Names {
  const namespaceAt = (specifier: string): Declaration => scope.moduleAt(specifier)?.namespace ?? UNKNOWN;
  return {
    lookUp: (name, typeArguments) => findType(scope, name, typeArguments),
    inModule: (specifier) => (name, typeArguments) => importedType(namespaceAt(specifier), name, typeArguments),
    typeOf(dotted) {
      const [first = '', ...keys] = dotted.split('.');
      return typeOfValue(keys.reduce(memberOf, findValue(scope, first)));
    },
    within: (parameters) => namesIn(withTypeParameters(scope, parameters, 'parameter')),
  };
}

export const typeContextOf = (scope: Scope): TypeContext => ({ text: scope.source.text, names: namesIn(scope) });

function typeOfValue({ type, code, overloads, form }: Declaration): Type | undefined {
  const stated = overloads?.() ?? [];
  const signatures = form === 'class' ? [] : stated.length > 0 || !code ? stated : [code.signature()];
  if (type || signatures.length === 0) return type;
  return intersectionOf(signatures.map(typeOfSignature));
}

/** Looks up `Name` or `some.namespace.Name`. Nothing is found for a global. */
export function findType(scope: Scope, dotted: string, typeArguments: Type[] = []): Definition | undefined {
  const [first = '', ...path] = dotted.split('.');
  if (path.length > 0 && findSlot(scope, first))
    return importedType(findValue(scope, first), path.join('.'), typeArguments);
  let home = scope;
  while (!home.types.has(dotted) && home.parent) home = home.parent;
  const define = home.types.get(dotted) ?? jsDocTypesOf(home.source, dotted, namesIn(home));
  return shallow(() => define?.(typeArguments), undefined);
}

/** A type of a module or namespace. One that cannot be found there is still known by the name that was asked for. */
export function importedType(namespace: Declaration, dotted: string, typeArguments: Type[]): Definition {
  const path = dotted.split('.');
  const name = path.pop() ?? '';
  const found = path.reduce(memberOf, namespace).typeNamed?.(name, typeArguments);
  return { form: 'unknown', type: undefined, ...found, names: [name, ...(found?.names ?? [])] };
}

/** A scope in which type parameters stand for these arguments. */
export function withTypeParameters(
  scope: Scope,
  declared: TSTypeParameterDeclaration | null | undefined,
  given: Type[] | 'parameter' | 'unfilled',
): Scope {
  if (!declared) return scope;
  const inner = childScope(scope, 'block');
  declared.params.forEach(({ name: { name }, constraint, default: fallback }, index) => {
    const read = (node: typeof constraint): Type | undefined =>
      node ? typeFromSyntax(node, typeContextOf(inner)) : undefined;
    const define = once((): Definition => {
      const type = Array.isArray(given) ? (given[index] ?? read(fallback)) : undefined;
      if (type) return { form: 'alias', names: [], type };
      return { form: given === 'parameter' ? given : 'unfilled', names: [], type: read(constraint) };
    });
    inner.types.set(name, define);
  });
  return inner;
}

export function typeArgumentsOf(node: TSTypeParameterInstantiation | null | undefined, scope: Scope): Type[] {
  return node?.params.map((argument) => typeFromSyntax(argument, typeContextOf(scope))) ?? [];
}

type TypeNode = Class | TSInterfaceDeclaration | TSTypeAliasDeclaration | TSEnumDeclaration;

/** Interfaces of one name merge, with each other and with a class. */
export function bindTypes(statements: readonly Node[], scope: Scope): void {
  const groups = new Map<string, TypeNode[]>();
  for (const node of statements) {
    if (!/^(?:Class|TSInterface|TSTypeAlias|TSEnum)Declaration$/.test(node.type)) continue;
    const name = (node as TypeNode).id?.name ?? DEFAULT_BINDING;
    groups.set(name, [...(groups.get(name) ?? []), node as TypeNode]);
  }
  for (const [name, group] of groups) {
    const bare = once(() => definitionOf(name, group, [], scope));
    scope.types.set(name, (typeArguments) =>
      typeArguments.length > 0 ? definitionOf(name, group, typeArguments, scope) : bare(),
    );
  }
}

function definitionOf(name: string, group: TypeNode[], typeArguments: Type[], outer: Scope): Definition {
  const [first] = group as [TypeNode];
  const scope = withTypeParameters(outer, 'typeParameters' in first ? first.typeParameters : undefined, typeArguments);
  const context = typeContextOf(scope);
  const common = {
    names: [name],
    lookUp: namesIn(outer).lookUp,
    home: { file: scope.source.file, offset: first.start },
  };
  if (first.type === 'TSTypeAliasDeclaration')
    return { ...common, form: 'alias', type: typeFromSyntax(first.typeAnnotation, context) };
  if (first.type === 'TSEnumDeclaration')
    return { ...common, form: 'enum', type: unionOf(first.body.members.map(valueOfMember)) };

  const shapes = group.filter((node) => node.type !== 'TSTypeAliasDeclaration' && node.type !== 'TSEnumDeclaration');
  const members = shapes
    .flatMap<Parameters<typeof typeOfMembers>[0][number]>(({ body }) => body.body)
    .filter(isOfInstances);
  const bases = shapes
    .flatMap(heritageOf)
    .map(({ expression, typeArguments }) =>
      namedType(dottedName(expression) ?? '', typeArgumentsOf(typeArguments, scope), context.names?.lookUp),
    );
  const form = shapes.every(({ type }) => type === 'TSInterfaceDeclaration') ? 'interface' : 'class';
  return { ...common, form, type: typeOfMembers(members, context), bases };
}

function isOfInstances(member: Node): boolean {
  const isConstructor = 'kind' in member && member.kind === 'constructor';
  return !isConstructor && member.type !== 'StaticBlock' && !('static' in member && member.static);
}

function heritageOf(
  node: Class | TSInterfaceDeclaration,
): { expression: Node; typeArguments?: TSTypeParameterInstantiation | null | undefined }[] {
  if (node.type === 'TSInterfaceDeclaration') return node.extends;
  const parent = node.superClass ? [{ expression: node.superClass, typeArguments: node.superTypeArguments }] : [];
  return [...parent, ...(node.implements ?? [])];
}

function valueOfMember({ initializer }: TSEnumDeclaration['body']['members'][number]): Type {
  const value = stringOf(initializer);
  return value === undefined ? keyword('number') : { kind: 'literal', value };
}

/** The types `Level.Low` and `Level.High` of an enum. */
export function enumMemberOf(node: TSEnumDeclaration, scope: Scope): LookUp {
  return (name) => {
    const member = node.body.members.find(({ id }) => nameOf(id) === name);
    const bases = [namedType(node.id.name, [], namesIn(scope).lookUp)];
    return member && { form: 'enum', names: [name], type: valueOfMember(member), bases };
  };
}
