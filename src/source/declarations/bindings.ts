// Finds the names that a list of statements declares.
import type {
  ImportDeclaration,
  Node,
  TSGlobalDeclaration,
  TSModuleDeclaration,
  VariableDeclaration,
} from 'oxc-parser';
import { once } from '../../base/once.ts';
import { calleeName, dottedName, type FunctionNode, nameOf, stringOf, symbolNameOf, targetsOf } from '../syntax.ts';
import { applyEffects, type Context, referenceGiven } from './assignments.ts';
import { classDeclaration } from './classes.ts';
import {
  type Declaration,
  EMPTY,
  extended,
  type LazyDeclaration,
  lazy,
  memberOf,
  named,
  oneOf,
  UNKNOWN,
} from './declaration.ts';
import { bindTypes, enumMemberOf, findType, importedType } from './definitions.ts';
import { doubtTheRest } from './doubts.ts';
import { declarationOf } from './expressions.ts';
import { functionDeclaration } from './functions.ts';
import { childScope, findValue, keyIn, placeIn, type Scope } from './scope.ts';
import { assign, referenceTo, type Slot, slotOf } from './slots.ts';
import { withAnnotation } from './typed.ts';

/** The name under which `export default function () {}` is bound. */
export const DEFAULT_BINDING = '*default*';

/** Follows the statements of a file, a namespace or a function. */
export function bindBody(body: Node, scope: Scope, isCertain = true): void {
  if ('body' in body && Array.isArray(body.body)) bindStatements(body.body, scope, isCertain);
  else applyEffects(body, { scope, docAt: body.start, isCertain });
  doubtTheRest(body, scope);
}

export function bindStatements(statements: readonly Node[], scope: Scope, isCertain: boolean): void {
  const unwrapped = statements.map((statement) => ({ node: withoutExport(statement), docAt: statement.start }));
  const overloads = new Map<string, { node: FunctionNode; docAt: number }[]>();
  for (const { node, docAt } of unwrapped) {
    if (node.type === 'ImportDeclaration') bindImport(node, scope);
    if (node.type !== 'FunctionDeclaration' && node.type !== 'TSDeclareFunction') continue;
    const name = node.id?.name ?? DEFAULT_BINDING;
    const group = overloads.get(name) ?? [];
    overloads.set(name, group);
    group.push({ node, docAt });
  }
  for (const [name, group] of overloads)
    scope.values.set(
      name,
      slotOf(() => functionDeclaration(group, scope)),
    );
  bindTypes(
    unwrapped.map(({ node }) => node),
    scope,
  );
  for (const { node, docAt } of unwrapped) bindStatement(node, { scope, docAt, isCertain });
  // A namespace merges with whatever has its name, wherever that stands.
  for (const { node } of unwrapped) if (node.type === 'TSModuleDeclaration') bindNamespace(node, scope);
}

export function withoutExport(statement: Node): Node {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

function bindStatement(node: Node, context: Context): void {
  const { scope } = context;
  switch (node.type) {
    case 'TSImportEqualsDeclaration': {
      const reference = node.moduleReference;
      const isModule = reference.type === 'TSExternalModuleReference';
      const [first = '', ...keys] = isModule ? [] : (dottedName(reference)?.split('.') ?? []);
      const value = (): Declaration =>
        isModule
          ? (scope.moduleAt(reference.expression.value, 'require')?.required() ?? UNKNOWN)
          : keys.reduce(memberOf, findValue(scope, first));
      scope.values.set(node.id.name, slotOf(value));
      break;
    }
    case 'VariableDeclaration':
      bindVariables(node, context);
      break;
    case 'ClassDeclaration':
      scope.values.set(
        node.id?.name ?? DEFAULT_BINDING,
        slotOf(() => classDeclaration(node, scope)),
      );
      break;
    case 'TSEnumDeclaration':
      scope.values.set(
        node.id.name,
        slotOf(() => ({ place: placeIn(scope, node.id), typeNamed: enumMemberOf(node, scope) })),
      );
      break;
    default:
      applyEffects(node, context);
  }
}

function bindImport({ specifiers, source }: ImportDeclaration, scope: Scope): void {
  const namespace: LazyDeclaration = () => scope.moduleAt(source.value)?.namespace ?? UNKNOWN;
  for (const specifier of specifiers) {
    const local = specifier.local.name;
    if (specifier.type === 'ImportNamespaceSpecifier') {
      scope.values.set(local, slotOf(namespace));
      continue;
    }
    const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
    // A default export that has no name of its own, or a minified one, is known by what its importers call it.
    const withLocalName = (option: Declaration): Declaration =>
      name === 'default' && option.written && (option.written.name?.length ?? 0) <= 2 ? named(option, local) : option;
    scope.values.set(
      local,
      slotOf(() => extended(memberOf(namespace(), name), withLocalName)),
    );
    scope.types.set(local, (typeArguments) => importedType(namespace(), name, typeArguments));
  }
}

function bindVariables({ declarations, kind, declare }: VariableDeclaration, context: Context): void {
  const { scope, docAt } = context;
  let home = scope;
  while (kind === 'var' && home.kind === 'block' && home.parent) home = home.parent;
  for (const { id, init } of declarations) {
    if (id.type !== 'Identifier') {
      bindPattern(
        id,
        lazy(() => (init ? declarationOf(init, scope) : UNKNOWN)),
        home,
      );
      continue;
    }
    const redeclared = kind === 'var' ? home.values.get(id.name) : undefined;
    const annotate = (value: Declaration): Declaration => withAnnotation(value, id.typeAnnotation, scope, docAt);
    const blank = (): Declaration => annotate({ ...(declare ? UNKNOWN : EMPTY), place: placeIn(scope, id) });
    const slot: Slot = redeclared ?? { reference: referenceTo(blank), annotate };
    const value = init && referenceGiven(id, init, context);
    if (value) assign(slot, value, undefined, context.isCertain || !redeclared);
    if (init && kind === 'const') slot.key = constantKey(id.name, init);
    home.values.set(id.name, slot);
  }
}

function constantKey(name: string, value: Node): string | undefined {
  const isOwnSymbol = value.type === 'CallExpression' && calleeName(value.callee) === 'Symbol';
  return isOwnSymbol ? `[${name}]` : (stringOf(value) ?? symbolNameOf(value));
}

/** Binds each name in a pattern, so that it at least hides an outer name. */
export function bindPattern(pattern: Node | null, value: LazyDeclaration, scope: Scope): void {
  switch (pattern?.type) {
    case 'Identifier': {
      const place = (): Declaration['place'] => value().place ?? placeIn(scope, pattern);
      scope.values.set(
        pattern.name,
        slotOf(() => ({ ...value(), place: place() })),
      );
      break;
    }
    case 'AssignmentPattern': {
      const withDefault = (): Declaration =>
        value().mayBeAbsent ? oneOf(declarationOf(pattern.right, scope), value()) : value();
      bindPattern(pattern.left, lazy(withDefault), scope);
      break;
    }
    case 'ObjectPattern': {
      const keys = pattern.properties.flatMap((property) =>
        property.type === 'Property' ? [keyIn(property, scope)] : [],
      );
      const rest = (): Declaration => ({ member: (key) => (keys.includes(key) ? undefined : value().member?.(key)) });
      pattern.properties.forEach((property, index) => {
        const key = keys[index];
        const member = (): Declaration =>
          key === undefined ? UNKNOWN : named(value().member?.(key) ?? { mayBeAbsent: true }, key);
        if (property.type === 'Property') bindPattern(property.value, lazy(member), scope);
        else bindPattern(property.argument, keys.includes(undefined) ? () => UNKNOWN : rest, scope);
      });
      break;
    }
    default:
      for (const target of targetsOf(pattern))
        if (target.type === 'Identifier') bindPattern(target, () => UNKNOWN, scope);
  }
}

function bindNamespace({ id, body, kind }: TSModuleDeclaration | TSGlobalDeclaration, scope: Scope): void {
  if (kind === 'global' && body) bindTypes(body.body.map(withoutExport), scope);
  const [name, ...nested] = dottedName(id)?.split('.') ?? [];
  if (kind === 'global' || name === undefined || !body) return;
  const inner = once(() => {
    const own = childScope(scope, 'call');
    bindBody(body, own);
    return own;
  });
  const innermost: Declaration = {
    place: placeIn(scope, id),
    member: (key) => (inner().values.has(key) ? findValue(inner(), key) : undefined),
    typeNamed: (key, typeArguments) => (inner().types.has(key) ? findType(inner(), key, typeArguments) : undefined),
  };
  const namespace = nested.reduceRight<Declaration>(
    (member, key) => ({ place: member.place, member: (asked) => (asked === key ? member : undefined) }),
    innermost,
  );
  const merged = scope.values.get(name)?.reference.thing;
  if (merged) merged.additions.push((declaration) => mergedWith(declaration, namespace));
  else
    scope.values.set(
      name,
      slotOf(() => namespace),
    );
}

function mergedWith(first: Declaration, second: Declaration): Declaration {
  return {
    ...first,
    member(key) {
      const [earlier, later] = [first.member?.(key), second.member?.(key)];
      return earlier && later && !earlier.unknown ? mergedWith(earlier, later) : (later ?? earlier);
    },
    typeNamed: (...name) => first.typeNamed?.(...name) ?? second.typeNamed?.(...name),
  };
}
