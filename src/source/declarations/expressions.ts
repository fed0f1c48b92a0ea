// Follows an expression to where its value is written, without running anything.
import type { ArrayExpression, Node, ObjectExpression, ObjectPropertyKind } from 'oxc-parser';
import { shallow } from '../circles.ts';
import { dottedName, literalOf, loadedSpecifier, unwrap } from '../syntax.ts';
import { typeFromSyntax } from '../type-syntax.ts';
import { callDeclaration, presumed } from './calls.ts';
import { classDeclaration, instantiated } from './classes.ts';
import {
  type Declaration,
  EMPTY,
  extended,
  holding,
  type LazyDeclaration,
  lastMember,
  lazy,
  lazyMembers,
  memberOf,
  named,
  oneOf,
  UNKNOWN,
} from './declaration.ts';
import { typeArgumentsOf, typeContextOf } from './definitions.ts';
import { functionDeclaration } from './functions.ts';
import { copiedFrom, formerValue } from './history.ts';
import { instanceOf } from './instances.ts';
import { findValue, keyIn, placeIn, type Scope, textOf } from './scope.ts';
import { withDocumentedType, withType } from './typed.ts';
import { assignsToThis } from './writes.ts';

/** `docAt` is the offset before which a JSDoc comment for the value would stand. */
export function declarationOf(node: Node, scope: Scope, docAt: number = node.start): Declaration {
  return shallow(() => follow(node, scope, docAt), UNKNOWN);
}

function follow(node: Node, scope: Scope, docAt: number): Declaration {
  const part = (inner: Node): Declaration => declarationOf(inner, scope, docAt);
  switch (node.type) {
    case 'Literal':
    case 'TemplateLiteral':
    case 'UnaryExpression':
    case 'BinaryExpression':
      return EMPTY;
    case 'Identifier':
      return node.name === 'undefined' ? EMPTY : (formerValue(node, scope) ?? findValue(scope, node.name));
    case 'MemberExpression': {
      const key = keyIn(node, scope);
      return key === undefined
        ? UNKNOWN
        : (formerValue(node, scope) ?? memberOf(declarationOf(node.object, scope), key));
    }
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return functionDeclaration([{ node, docAt }], scope);
    case 'ClassExpression':
      return classDeclaration(node, scope);
    case 'ObjectExpression':
      return objectDeclaration(node, scope);
    case 'ArrayExpression':
      return arrayDeclaration(node, scope);
    case 'NewExpression': {
      const [target] = node.arguments;
      if (dottedName(node.callee) === 'Proxy' && target) return presumed(part(target));
      const made = declarationOf(node.callee, scope);
      // Without type arguments the compiler infers them, which syntax cannot.
      return instanceOf(node.typeArguments ? instantiated(made, typeArgumentsOf(node.typeArguments, scope)) : made);
    }
    case 'CallExpression':
      return callDeclaration(node, scope, docAt, false);
    case 'AwaitExpression':
      return node.argument.type === 'CallExpression'
        ? callDeclaration(node.argument, scope, docAt, true)
        : part(node.argument);
    case 'ImportExpression':
      return scope.moduleAt(loadedSpecifier(node) ?? '')?.namespace ?? UNKNOWN;
    case 'AssignmentExpression':
      return node.operator === '=' ? part(node.right) : UNKNOWN;
    case 'SequenceExpression':
      return part(node.expressions.at(-1) as Node);
    case 'ConditionalExpression':
      return oneOf(part(node.consequent), part(node.alternate));
    case 'LogicalExpression':
      return oneOf(node.operator === '&&' ? EMPTY : part(node.left), part(node.right));
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion': {
      const type = typeFromSyntax(node.typeAnnotation, typeContextOf(scope));
      return withType(part(node.expression), type.kind === 'named' && type.name === 'const' ? undefined : type);
    }
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
      return part(node.expression);
    default:
      return UNKNOWN;
  }
}

/** A value that is given a name. It is placed at that name, unless it only refers to one declared elsewhere. */
export function namedValue(name: Node, value: Node | undefined, scope: Scope, docAt: number): Declaration {
  const inner = value && unwrap(value);
  const isReference = inner !== undefined && (dottedName(inner) !== undefined || loadedSpecifier(inner) !== undefined);
  const declaration = extended(value ? declarationOf(value, scope, docAt) : UNKNOWN, (option) => ({
    ...option,
    place: (isReference ? option.place : undefined) ?? placeIn(scope, name),
    ...(value && !isReference && { literal: () => literalOf(value) }),
  }));
  const given = !isReference && name.type === 'Identifier' ? named(declaration, name.name) : declaration;
  return { ...given, mayBeAbsent: false };
}

function objectDeclaration(object: ObjectExpression, scope: Scope): Declaration {
  const written = new Map<string, { index: number; source: LazyDeclaration }>();
  const spreads: { index: number; source: LazyDeclaration }[] = [];
  object.properties.forEach((property, index) => {
    const key = property.type === 'Property' ? keyIn(property, scope) : undefined;
    if (property.type !== 'Property') spreads.push({ index, source: lazy(() => copiedFrom(property.argument, scope)) });
    else if (key === undefined) spreads.push({ index, source: () => UNKNOWN });
    else written.set(key, { index, source: holding(key, () => propertyDeclaration(property, scope)) });
  });
  return {
    place: placeIn(scope, object),
    member: lazyMembers((key) => {
      const own = written.get(key);
      const later = spreads.filter(({ index }) => index > (own?.index ?? -1));
      const member = lastMember(
        [own ?? [], later].flat().map(({ source }) => source),
        key,
      );
      return member && assignsToThis(textOf(scope, object), key)
        ? { ...oneOf(member, UNKNOWN), mayBeAbsent: member.mayBeAbsent }
        : member;
    }),
  };
}

function propertyDeclaration(property: ObjectPropertyKind & { type: 'Property' }, scope: Scope): Declaration {
  const value = namedValue(property.key, property.kind === 'init' ? property.value : undefined, scope, property.start);
  return withDocumentedType(property.method ? { ...value, form: 'arrow' } : value, scope, property.start);
}

function arrayDeclaration({ elements }: ArrayExpression, scope: Scope): Declaration {
  const spreadAt = elements.findIndex((element) => element?.type === 'SpreadElement');
  return {
    member: lazyMembers((key) => {
      const element = elements[Number(key)];
      if (spreadAt >= 0 && Number(key) >= spreadAt) return UNKNOWN;
      return element ? namedValue(element, element, scope, element.start) : undefined;
    }),
  };
}
