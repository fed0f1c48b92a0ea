// Finds the names that a list of statements declares.
import type { Function as FunctionNode, ImportDeclaration, Node, VariableDeclarator } from 'oxc-parser';
import { keyOf, nameOf } from '../syntax.ts';
import { aliasedSlot, applyEffects } from './assignments.ts';
import { classDeclaration } from './classes.ts';
import { type LazyDeclaration, lazy } from './declaration.ts';
import { declarationOf, namedValue } from './expressions.ts';
import { functionDeclaration } from './functions.ts';
import { childScope, findType, findValue, placeIn, type Scope, slotOf } from './scope.ts';
import { interfaceDeclaration, typeDeclaration, withAnnotation } from './typed.ts';

/** The name under which `export default function () {}` is bound. */
export const DEFAULT_BINDING = '*default*';

export function bindStatements(statements: readonly Node[], scope: Scope): void {
  const unwrapped = statements.map((statement) => ({ node: withoutExport(statement), docAt: statement.start }));
  const overloads = new Map<string, { node: FunctionNode; docAt: number }[]>();
  for (const { node, docAt } of unwrapped) {
    if (node.type !== 'FunctionDeclaration' && node.type !== 'TSDeclareFunction') continue;
    const name = node.id?.name ?? DEFAULT_BINDING;
    overloads.set(name, [...(overloads.get(name) ?? []), { node, docAt }]);
  }
  for (const [name, group] of overloads) scope.values.set(name, slotOf(lazy(() => functionDeclaration(group, scope))));
  for (const { node, docAt } of unwrapped) bindStatement(node, scope, docAt);
}

function withoutExport(statement: Node): Node {
  const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
  return (isExport && statement.declaration) || statement;
}

function bindStatement(node: Node, scope: Scope, docAt: number): void {
  switch (node.type) {
    case 'ImportDeclaration':
      bindImport(node, scope);
      break;
    case 'TSImportEqualsDeclaration': {
      const reference = node.moduleReference;
      if (reference.type !== 'TSExternalModuleReference') break;
      scope.values.set(
        node.id.name,
        slotOf(() => scope.moduleAt(reference.expression.value, 'require')?.required()),
      );
      break;
    }
    case 'VariableDeclaration':
      for (const declarator of node.declarations) bindVariable(declarator, scope, docAt);
      break;
    case 'ClassDeclaration': {
      const name = node.id?.name ?? DEFAULT_BINDING;
      scope.values.set(name, slotOf(lazy(() => classDeclaration(node, scope))));
      scope.types.set(name, () => ({ ...findValue(scope, name)?.instance?.(), form: 'class' }));
      break;
    }
    case 'TSInterfaceDeclaration':
      scope.types.set(
        node.id.name,
        lazy(() => interfaceDeclaration(node, scope)),
      );
      break;
    case 'TSTypeAliasDeclaration':
      scope.types.set(
        node.id.name,
        lazy(() => typeDeclaration(node.typeAnnotation, scope)),
      );
      break;
    case 'TSEnumDeclaration':
      scope.values.set(
        node.id.name,
        slotOf(() => ({ place: placeIn(scope, node.id) })),
      );
      scope.types.set(node.id.name, () => ({ type: { kind: 'other', text: node.id.name, tree: 'enum' } }));
      break;
    case 'TSModuleDeclaration':
      if (node.id.type === 'Identifier' && node.body) bindNamespace(node.id, node.body.body, scope);
      break;
    default:
      applyEffects(node, scope, docAt);
  }
}

function bindImport({ specifiers, source }: ImportDeclaration, scope: Scope): void {
  const namespace: LazyDeclaration = () => scope.moduleAt(source.value)?.namespace;
  for (const specifier of specifiers) {
    if (specifier.type === 'ImportNamespaceSpecifier') {
      scope.values.set(specifier.local.name, slotOf(namespace));
      continue;
    }
    const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default';
    scope.values.set(specifier.local.name, slotOf(lazy(() => namespace()?.member?.(name))));
    scope.types.set(
      specifier.local.name,
      lazy(() => namespace()?.typeNamed?.(name)),
    );
  }
}

function bindVariable({ id, init }: VariableDeclarator, scope: Scope, docAt: number): void {
  if (id.type !== 'Identifier') {
    bindPattern(
      id,
      lazy(() => (init ? declarationOf(init, scope) : undefined)),
      scope,
    );
    return;
  }
  if (init?.type === 'AssignmentExpression') applyEffects(init, scope, docAt);
  const alias = init && aliasedSlot(init, scope);
  if (alias) {
    scope.values.set(id.name, alias);
    return;
  }
  const slot = slotOf(init ? lazy(() => namedValue(id, init, scope, docAt)) : undefined);
  slot.annotate = (value) => withAnnotation(value ?? { place: placeIn(scope, id) }, id.typeAnnotation, scope, docAt);
  scope.values.set(id.name, slot);
}

/** Binds each name in a pattern, so that it at least hides an outer name. */
export function bindPattern(pattern: Node | null, value: LazyDeclaration, scope: Scope): void {
  const unknown: LazyDeclaration = () => undefined;
  switch (pattern?.type) {
    case 'Identifier':
      scope.values.set(pattern.name, slotOf(lazy(() => value() ?? { place: placeIn(scope, pattern) })));
      break;
    case 'AssignmentPattern':
      bindPattern(pattern.left, value, scope);
      break;
    case 'RestElement':
      bindPattern(pattern.argument, unknown, scope);
      break;
    case 'ArrayPattern':
      for (const element of pattern.elements) bindPattern(element, unknown, scope);
      break;
    case 'ObjectPattern':
      for (const property of pattern.properties) {
        const key = property.type === 'Property' ? keyOf(property) : undefined;
        const member: LazyDeclaration = () => (key === undefined ? undefined : value()?.member?.(key));
        if (property.type === 'Property') bindPattern(property.value, member, scope);
        else bindPattern(property.argument, value, scope);
      }
  }
}

/** A namespace merges with a function or class of its name. */
function bindNamespace(id: Node & { name: string }, statements: Node[], scope: Scope): void {
  const namespace = lazy(() => {
    const inner = childScope(scope);
    bindStatements(statements, inner);
    return {
      place: placeIn(scope, id),
      member: (key) => (inner.values.has(key) ? findValue(inner, key) : undefined),
      typeNamed: (name) => (inner.types.has(name) ? findType(inner, name) : undefined),
    };
  });
  const merged = scope.values.get(id.name);
  if (merged) merged.mixins.push(namespace);
  else scope.values.set(id.name, slotOf(namespace));
}
