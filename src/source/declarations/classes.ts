import type { Class, ClassElement, Decorator, MethodDefinition, PropertyDefinition } from 'oxc-parser';
import { once } from '../../base/once.ts';
import { dottedName, keyOf, literalOf } from '../syntax.ts';
import { acyclic, type Declaration, lazy, type Signature } from './declaration.ts';
import { declarationOf, namedValue } from './expressions.ts';
import { assignedFields, instanceWith, type Members } from './fields.ts';
import { functionDeclaration, parameterOf } from './functions.ts';
import { placeIn, type Scope } from './scope.ts';
import { annotatedType, jsDocIn, withAnnotation } from './typed.ts';

const NO_PARAMETERS: Signature = { parameters: [], returns: undefined, async: false };

export function classDeclaration(node: Class, scope: Scope): Declaration {
  const elements = node.body.body;
  const parent = lazy(() => (node.superClass ? declarationOf(node.superClass, scope) : undefined));
  const constructors = elements.filter(isMethod).filter(({ kind }) => kind === 'constructor');
  const statics = once(() => membersOf(elements, true, scope));
  const inheritedSignatures = acyclic(() => parent()?.signatures?.());
  return {
    place: placeIn(scope, node.id ?? node),
    form: 'class',
    name: node.id?.name,
    decorators: decoratorNames(node.decorators),
    parent,
    member: acyclic((key) => statics().get(key)?.() ?? parent()?.member?.(key)),
    signatures: () => {
      if (constructors.length > 0) return methodDeclaration(constructors, scope).signatures?.() ?? [];
      return node.superClass ? (inheritedSignatures('constructor') ?? []) : [NO_PARAMETERS];
    },
    instance: once(() => {
      const body = constructors.at(-1)?.value;
      const declared = new Map([...membersOf(elements, false, scope), ...parameterProperties(body, scope)]);
      return instanceWith(assignedFields(body?.body, scope, declared), () => parent()?.instance?.());
    }),
  };
}

function isMethod(element: ClassElement): element is MethodDefinition {
  return element.type === 'MethodDefinition';
}

function membersOf(elements: ClassElement[], isStatic: boolean, scope: Scope): Members {
  const members: Members = new Map();
  const methods = new Map<string, MethodDefinition[]>();
  for (const element of elements) {
    const key = 'key' in element && element.static === isStatic ? keyOf(element) : undefined;
    if (key === undefined) continue;
    if (isMethod(element)) methods.set(key, [...(methods.get(key) ?? []), element]);
    // An abstract property is a demand on subclasses, and gives an instance nothing.
    else if (element.type === 'PropertyDefinition' || element.type === 'AccessorProperty') {
      members.set(
        key,
        lazy(() => propertyDeclaration(element as PropertyDefinition, scope)),
      );
    }
  }
  for (const [key, group] of methods) {
    const isAccessor = group.some(({ kind }) => kind === 'get' || kind === 'set');
    members.set(
      key,
      lazy(() => (isAccessor ? accessorDeclaration(group, scope) : methodDeclaration(group, scope))),
    );
  }
  return members;
}

function methodDeclaration(overloads: MethodDefinition[], scope: Scope): Declaration {
  const method = overloads.at(-1) as MethodDefinition;
  return {
    ...functionDeclaration(
      overloads.map(({ value, start }) => ({ node: value, docAt: start })),
      scope,
    ),
    form: 'arrow',
    ...modifiersOf(method, scope),
  };
}

function accessorDeclaration(accessors: MethodDefinition[], scope: Scope): Declaration {
  const accessor = accessors.find(({ kind }) => kind === 'get') ?? (accessors[0] as MethodDefinition);
  const { value, start } = accessor;
  const [parameter] = value.params;
  const doc = jsDocIn(scope, start);
  return {
    ...modifiersOf(accessor, scope),
    type:
      (parameter ? parameterOf(parameter, scope).type : annotatedType(value.returnType, scope)) ??
      doc?.type ??
      doc?.returns,
    field: { literal: undefined },
  };
}

function propertyDeclaration(property: PropertyDefinition, scope: Scope): Declaration {
  const { key, value, typeAnnotation, start } = property;
  return {
    ...withAnnotation(value ? namedValue(key, value, scope, start) : {}, typeAnnotation, scope, start),
    ...modifiersOf(property, scope),
    field: { literal: value ? literalOf(value) : undefined },
  };
}

function parameterProperties(body: MethodDefinition['value'] | undefined, scope: Scope): Members {
  const members: Members = new Map();
  for (const parameter of body?.params ?? []) {
    if (parameter.type !== 'TSParameterProperty') continue;
    const { names, type, place } = parameterOf(parameter, scope);
    for (const name of names)
      members.set(name, () => ({ place, type, isPrivate: isPrivate(parameter), field: { literal: undefined } }));
  }
  return members;
}

function modifiersOf(member: MethodDefinition | PropertyDefinition, scope: Scope): Declaration {
  return {
    place: placeIn(scope, member.key),
    decorators: decoratorNames(member.decorators),
    isPrivate: isPrivate(member),
  };
}

function isPrivate({ accessibility }: { accessibility?: string | null }): boolean {
  return accessibility === 'private' || accessibility === 'protected';
}

function decoratorNames(decorators: Decorator[] | undefined): string[] {
  return (decorators ?? []).flatMap(
    ({ expression }) => dottedName(expression.type === 'CallExpression' ? expression.callee : expression) ?? [],
  );
}
