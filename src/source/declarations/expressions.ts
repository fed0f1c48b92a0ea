// Follows an expression to where its value is written, without running anything.
import type { CallExpression, Node, ObjectExpression } from 'oxc-parser';
import { calleeName, dottedName, keyOf, literalOf, loadedSpecifier, unwrap } from '../syntax.ts';
import { classDeclaration } from './classes.ts';
import { bodyLeads, type Declaration, type LazyDeclaration, lastMember, layered, lazy } from './declaration.ts';
import { functionDeclaration } from './functions.ts';
import { findValue, placeIn, type Scope } from './scope.ts';
import { typeDeclaration, withAnnotation } from './typed.ts';

/** `docAt` is the offset before which a JSDoc comment for the value would stand. */
export function declarationOf(node: Node, scope: Scope, docAt: number = node.start): Declaration | undefined {
  switch (node.type) {
    case 'Identifier':
      return findValue(scope, node.name);
    case 'MemberExpression': {
      const [owner, key] = [declarationOf(node.object, scope), keyOf(node)];
      if (key === undefined) return undefined;
      return key === 'prototype' ? owner?.instance?.() : owner?.member?.(key);
    }
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return functionDeclaration([{ node, docAt }], scope);
    case 'ClassExpression':
      return classDeclaration(node, scope);
    case 'ObjectExpression':
      return objectDeclaration(node, scope);
    case 'ArrayExpression':
      return {
        member: (key) => {
          const element = node.elements[Number(key)];
          if (!element || node.elements.some((item) => item?.type === 'SpreadElement')) return undefined;
          return namedValue(element, element, scope, element.start);
        },
      };
    case 'NewExpression':
      return declarationOf(node.callee, scope)?.instance?.();
    case 'CallExpression':
      return callDeclaration(node, scope, docAt);
    case 'ImportExpression':
      return scope.moduleAt(loadedSpecifier(node) ?? '')?.namespace;
    case 'AssignmentExpression':
      return declarationOf(node.right, scope, docAt);
    case 'SequenceExpression':
      return declarationOf(node.expressions.at(-1) as Node, scope, docAt);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion': {
      const value = declarationOf(node.expression, scope, docAt);
      const typed = typeDeclaration(node.typeAnnotation, scope);
      if (typed.type?.kind === 'named' && typed.type.name === 'const') return value;
      return { ...layered(value, typed, bodyLeads), type: typed.type };
    }
    default:
      return unwrap(node) === node ? undefined : declarationOf(unwrap(node), scope, docAt);
  }
}

/** A value that is given a name. It is placed at that name, unless it only refers to one declared elsewhere. */
export function namedValue(name: { start: number }, value: Node, scope: Scope, docAt: number): Declaration {
  const declaration = declarationOf(value, scope, docAt);
  const inner = unwrap(value);
  const isReference = dottedName(inner) !== undefined || loadedSpecifier(inner) !== undefined;
  return {
    literal: () => literalOf(value),
    ...declaration,
    place: (isReference ? declaration?.place : undefined) ?? placeIn(scope, name),
  };
}

function objectDeclaration(object: ObjectExpression, scope: Scope): Declaration {
  const spreads: { index: number; source: LazyDeclaration }[] = [];
  const indexByKey = new Map<string | undefined, number>();
  object.properties.forEach((property, index) => {
    if (property.type === 'Property') indexByKey.set(keyOf(property), index);
    else spreads.push({ index, source: lazy(() => declarationOf(property.argument, scope)) });
  });
  return {
    place: placeIn(scope, object),
    member(key) {
      const index = indexByKey.get(key) ?? -1;
      const spread = lastMember(
        spreads.filter((item) => item.index > index).map((item) => item.source),
        key,
      );
      const property = object.properties[index];
      if (spread || property?.type !== 'Property') return spread;
      if (property.kind !== 'init') return { place: placeIn(scope, property.key) };
      const value = namedValue(property.key, property.value, scope, property.start);
      return withAnnotation(property.method ? { ...value, form: 'arrow' } : value, undefined, scope, property.start);
    },
  };
}

const MERGES = /^(?:assign|__assign|_extends|__spread(?:Values|Props))$/;
const RETURNS_ITS_ARGUMENT = /^(?:freeze|seal|preventExtensions|create)$/;
const TO_NAMESPACE = /^(?:__import(?:Default|Star)|_interopRequire(?:Default|Wildcard)|__toESM)$/;

function callDeclaration(call: CallExpression, scope: Scope, docAt: number): Declaration | undefined {
  const specifier = loadedSpecifier(call);
  if (specifier !== undefined) return scope.moduleAt(specifier, 'require')?.required();

  const name = calleeName(call.callee) ?? '';
  const isStandard = dottedName(call.callee) === `Object.${name}`;
  const values = call.arguments.map((argument, index) =>
    lazy(() => declarationOf(argument, scope, index ? argument.start : docAt)),
  );
  const first = call.arguments[0];
  if (MERGES.test(name) && (isStandard || name !== 'assign')) {
    return { ...values[0]?.(), member: (key) => lastMember(values, key) };
  }
  if (isStandard && RETURNS_ITS_ARGUMENT.test(name)) return values[0]?.();
  if (TO_NAMESPACE.test(name) && first) return scope.moduleAt(loadedSpecifier(first) ?? '', 'require')?.namespace;
  if (name === '__toCommonJS')
    return layered(values[0]?.(), { member: (key) => (key === '__esModule' ? {} : undefined) });

  const receiver = call.callee.type === 'MemberExpression' ? call.callee.object : undefined;
  if (name === 'bind' && receiver && call.arguments.length === 1) return declarationOf(receiver, scope, docAt);
  const viaCall = name === 'call' ? receiver : undefined;
  const callee = declarationOf(viaCall ?? call.callee, scope);
  const returned = callee?.result?.(viaCall ? values.slice(1) : values, scope.depth);

  // A wrapper such as `definePlugin({ … })` is taken to hand its object on. Code in this file is believed first.
  const literal = values.find((_, index) => isObjectLiteral(call.arguments[index] as Node, scope))?.();
  if (!literal) return returned;
  const isLocal = callee?.place?.file === scope.source.file;
  const sources = isLocal ? [() => literal, () => returned] : [() => returned, () => literal];
  return { ...returned, type: undefined, member: (key) => lastMember(sources, key) };
}

function isObjectLiteral(argument: Node, scope: Scope): boolean {
  const node = unwrap(argument);
  if (node.type !== 'Identifier') return node.type === 'ObjectExpression';
  const declaration = declarationOf(node, scope);
  return declaration?.member !== undefined && declaration.form === undefined;
}
