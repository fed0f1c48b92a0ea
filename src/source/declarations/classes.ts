import type { Class, ClassElement, MethodDefinition, PropertyDefinition } from 'oxc-parser';
import { once } from '../../base/once.ts';
import type { Type } from '../../types/type.ts';
import { literalOf, unwrap } from '../syntax.ts';
import { type Declaration, extended, type FindMember, lazy, lazyMembers, memberOf, UNKNOWN } from './declaration.ts';
import { withDecorators } from './decorators.ts';
import { typeArgumentsOf, withTypeParameters } from './definitions.ts';
import { declarationOf, namedValue } from './expressions.ts';
import { stepsOf } from './flow.ts';
import { functionDeclaration, parameterOf } from './functions.ts';
import { childScope, keyIn, placeIn, type Scope, textOf } from './scope.ts';
import { slotOf } from './slots.ts';
import type { Step } from './steps.ts';
import { annotatedType, jsDocIn, withAnnotation, withType } from './typed.ts';

export function classDeclaration(node: Class, outer: Scope, typeArguments?: Type[]): Declaration {
  const scope = childScope(withTypeParameters(outer, node.typeParameters, typeArguments ?? 'unfilled'), 'block');
  const elements = node.body.body;
  const { superClass } = node;
  const parent = superClass
    ? lazy(() => instantiated(declarationOf(superClass, outer), typeArgumentsOf(node.superTypeArguments, scope)))
    : undefined;
  const methods = once(() => membersOf(elements, false, scope));
  const statics = once(() => membersOf(elements, true, scope));
  const constructors = elements.filter(isMethod).filter(({ kind }) => kind === 'constructor');
  const construct = constructors.length > 0 ? methodDeclaration(constructors, scope) : undefined;
  for (const element of elements.filter(isMethod)) {
    const key = element.key.type === 'PrivateIdentifier' ? `#${element.key.name}` : undefined;
    if (key)
      scope.values.set(
        key,
        slotOf(() => methods()(key) ?? UNKNOWN),
      );
  }

  const declaration: Declaration = {
    place: placeIn(scope, node.id ?? node),
    form: 'class',
    names: node.id ? [node.id.name] : [],
    written: { name: node.id?.name, text: textOf(scope, node) },
    code: construct?.code,
    overloads: () => construct?.overloads?.() ?? [],
    parent: () => parent?.(),
    member: lazyMembers((key) => statics()(key) ?? parent?.().member?.(key)),
    prototype: once(() => ({
      member: lazyMembers((key) => methods()(key) ?? (parent && memberOf(parent(), 'prototype').member?.(key))),
    })),
    steps: once(() => [
      ...elements.flatMap((element) => (isField(element) && !element.static ? fieldSteps(element, scope) : [])),
      ...parameterProperties(constructors.at(-1), scope),
      ...(construct?.steps?.() ?? []),
      ...returnSteps(constructors.at(-1)),
    ]),
    ...(node.typeParameters && { withTypeArguments: (given: Type[]) => classDeclaration(node, outer, given) }),
  };
  return withDecorators(
    declaration,
    node.decorators.map(({ expression }) => expression),
    outer,
  );
}

/** A generic class with its type parameters filled: by these arguments, or else by their defaults. */
export function instantiated(declaration: Declaration, typeArguments: Type[]): Declaration {
  return extended(declaration, (option) => {
    const filled = option.withTypeArguments?.(typeArguments);
    return filled ? { ...filled, names: option.names } : option;
  });
}

const isMethod = (element: ClassElement): element is MethodDefinition => element.type === 'MethodDefinition';

/** An abstract property is a demand on subclasses, and gives an instance nothing. */
const isField = (element: ClassElement): element is PropertyDefinition =>
  element.type === 'PropertyDefinition' || element.type === 'AccessorProperty';

/** A constructor may return another object than the one that it was given. */
function returnSteps(method: MethodDefinition | undefined): Step[] {
  const last = method?.value.body?.body.at(-1);
  const returned = last?.type === 'ReturnStatement' && last.argument ? unwrap(last.argument) : undefined;
  if (!returned || returned.type === 'ThisExpression') return [];
  // `new Proxy(this, …)` and its kin stand for the instance.
  const wraps = 'arguments' in returned && returned.arguments.some(({ type }) => type === 'ThisExpression');
  return [{ kind: 'doubt', always: false, replaces: !wraps, writes: () => true }];
}

/** The methods and accessors of one side, and the static fields. */
function membersOf(elements: ClassElement[], isStatic: boolean, scope: Scope): FindMember {
  const groups = new Map<string | undefined, (MethodDefinition | PropertyDefinition)[]>();
  for (const element of elements) {
    if (!(isMethod(element) || (isStatic && isField(element))) || element.static !== isStatic) continue;
    const key = keyIn(element, scope);
    groups.set(key, [...(groups.get(key) ?? []), element]);
  }
  return lazyMembers((key) => {
    const group = groups.get(key) ?? [];
    const [field, methods] = [group.findLast(isField), group.filter(isMethod)];
    if (field) return fieldDeclaration(field, scope);
    if (methods.some(({ kind }) => kind === 'get' || kind === 'set')) return accessorDeclaration(methods, scope);
    if (methods.length > 0) return methodDeclaration(methods, scope);
    return groups.has(undefined) ? UNKNOWN : undefined;
  });
}

function methodDeclaration(overloads: MethodDefinition[], scope: Scope): Declaration {
  const method = functionDeclaration(
    overloads.map(({ value, start }) => ({ node: value, docAt: start })),
    scope,
  );
  return withModifiers({ ...method, form: 'arrow' }, overloads.at(-1) as MethodDefinition, scope);
}

function accessorDeclaration(accessors: MethodDefinition[], scope: Scope): Declaration {
  const accessor = accessors.find(({ kind }) => kind === 'get') ?? (accessors[0] as MethodDefinition);
  const { value, start } = accessor;
  const [parameter] = value.params;
  const doc = jsDocIn(scope, start);
  const stated = parameter ? parameterOf(parameter, scope).type : annotatedType(value.returnType, scope);
  return withModifiers(withType(UNKNOWN, stated ?? doc?.type ?? doc?.returns), accessor, scope);
}

function fieldDeclaration(field: PropertyDefinition, scope: Scope): Declaration {
  const { key, value, typeAnnotation, start } = field;
  const assigned = namedValue(key, value ?? undefined, scope, start);
  return withModifiers(withAnnotation(assigned, typeAnnotation, scope, start), field, scope);
}

function fieldSteps(field: PropertyDefinition, scope: Scope): Step[] {
  const key = keyIn(field, scope);
  const { value } = field;
  if (key === undefined) return [{ kind: 'doubt', always: false, writes: () => undefined }];
  const common = { key, declaration: lazy(() => fieldDeclaration(field, scope)), always: true };
  if (!value) return [{ ...common, kind: 'declare', isPromised: !field.optional && Boolean(field.typeAnnotation) }];
  return [...stepsOf(value, scope), { ...common, kind: 'set', literal: literalOf(value), defines: true }];
}

function parameterProperties(method: MethodDefinition | undefined, scope: Scope): Step[] {
  return (method?.value.params ?? []).flatMap((parameter) => {
    if (parameter.type !== 'TSParameterProperty') return [];
    const { names, type, place } = parameterOf(parameter, scope);
    const declaration = lazy(() => ({ ...withType(UNKNOWN, type), place, isPrivate: isPrivate(parameter) }));
    return names.map(
      (key): Step => ({ kind: 'set', key, declaration, literal: undefined, always: true, defines: true }),
    );
  });
}

function withModifiers(value: Declaration, member: MethodDefinition | PropertyDefinition, scope: Scope): Declaration {
  const decorators = member.decorators.map(({ expression }) => expression);
  const modifiers = { place: placeIn(scope, member.key), isPrivate: isPrivate(member) };
  return {
    ...extended(value, (option) => withDecorators({ ...option, ...modifiers }, decorators, scope)),
    mayBeAbsent: false,
  };
}

function isPrivate({ accessibility }: { accessibility?: string | null }): boolean {
  return accessibility === 'private' || accessibility === 'protected';
}
