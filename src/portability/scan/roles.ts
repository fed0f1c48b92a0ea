// What the code around an expression does with it.
import type { Node } from 'oxc-parser';
import { calleeName, isFunction, keyOf, stringOf, unwrap, walk } from '../../source/syntax.ts';
import { table } from '../table.ts';
import { isNullish, memberOf, type Paths } from './paths.ts';
import type { Tree } from './tree.ts';

/** `define` supplies a thing. `name` only takes it as the key of a new member, which is harmless without it. */
export type Role = 'typeof' | 'test' | 'define' | 'name' | 'call' | 'read';

const ASKS_IF_PRESENT = /^(?:Boolean|is(?:Function|Callable|Native|Defined|Undefined|Nil))$/;
const ASKS_FOR_KEY = /^(?:has|hasOwn|hasOwnProperty|getOwnPropertyDescriptor)$/;

/** The expression with the casts and `await` around it, or the `(() => …)()` of a bundler, and what holds that. */
function outermost(expression: Node, tree: Tree): [Node, Node | undefined] {
  const parent = tree.parentOf(expression);
  if (parent && unwrap(parent) === unwrap(expression)) return outermost(parent, tree);
  const call = parent?.type === 'ArrowFunctionExpression' && parent.body === expression && tree.parentOf(parent);
  return call && call.type === 'CallExpression' && call.callee === parent
    ? outermost(call, tree)
    : [expression, parent];
}

/** Where the variable is read that takes a value, a destructured property or a function. None if it is exported. */
export function mentionsOf(value: Node, tree: Tree): Node[] {
  const [node, parent] = outermost(value, tree);
  if (parent?.type === 'LogicalExpression' || parent?.type === 'ConditionalExpression') return mentionsOf(parent, tree);
  const name = variableFor(node, parent);
  const binding = name?.type === 'Identifier' ? tree.bindingOf(name) : undefined;
  return binding && !binding.isExported
    ? tree.referencesTo(binding).filter((other) => roleOf(other, tree) !== 'define')
    : [];
}

function variableFor(node: Node, parent: Node | undefined): Node | null | undefined {
  if (node.type === 'FunctionDeclaration') return node.id;
  if (node.type === 'Property') return node.value;
  if (parent?.type === 'VariableDeclarator') return parent.id;
  return parent?.type === 'AssignmentExpression' ? parent.left : undefined;
}

export function roleOf(expression: Node, tree: Tree): Role {
  const [node, parent] = outermost(expression, tree);
  // Whoever reads `a?.b` is ready for `undefined`.
  if (expression.type === 'MemberExpression' && tree.parentOf(expression)?.type === 'ChainExpression') return 'test';
  switch (parent?.type) {
    case 'UnaryExpression':
      if (parent.operator === 'typeof') return 'typeof';
      return parent.operator === '!' || parent.operator === 'delete' ? 'test' : 'read';
    case 'IfStatement':
    case 'ConditionalExpression':
      return parent.test === node ? 'test' : 'read';
    case 'LogicalExpression':
      return parent.left === node || ['test', 'typeof'].includes(roleOf(parent, tree)) ? 'test' : 'read';
    case 'BinaryExpression':
      return /^[!=]=/.test(parent.operator) && [parent.left, parent.right].some(isNullish) ? 'test' : 'read';
    case 'AssignmentExpression':
      return parent.left === node ? 'define' : 'read';
    case 'MemberExpression':
      if (parent.object !== node) return roleOf(parent, tree) === 'define' ? 'name' : 'read';
      if (parent.optional) return 'test';
      return /^(?:call|apply|bind)$/.test(keyOf(parent) ?? '') ? 'call' : 'read';
    case 'CallExpression':
      if (parent.callee === node) return parent.optional ? 'test' : 'call';
      return ASKS_IF_PRESENT.test(calleeName(parent.callee) ?? '') ? 'test' : 'read';
    default:
      return parent && 'key' in parent && parent.key === node ? 'name' : 'read';
  }
}

/** The path that `'b' in a` or `Object.hasOwn(a, 'b')` asks for. */
export function keyAskedFor(node: Node, paths: Paths): string | undefined {
  if (node.type === 'BinaryExpression') return node.operator === 'in' ? keyIn(node.right, node.left, paths) : undefined;
  if (node.type !== 'CallExpression') return undefined;
  const { callee, arguments: given } = node;
  const receiver = callee.type === 'MemberExpression' ? callee.object : undefined;
  const name = calleeName(calleeName(callee) === 'call' && receiver ? receiver : callee) ?? '';
  if (!ASKS_FOR_KEY.test(name)) return undefined;
  return given.length > 1 ? keyIn(given[0], given[1], paths) : keyIn(receiver, given[0], paths);
}

/** The path that `Object.defineProperty(a, 'b', …)` supplies. */
export function keyDefined(node: Node, paths: Paths): string | undefined {
  const isDefinition = node.type === 'CallExpression' && calleeName(node.callee) === 'defineProperty';
  return isDefinition ? keyIn(node.arguments[0], node.arguments[1], paths) : undefined;
}

function keyIn(holder: Node | undefined, key: Node | undefined, paths: Paths): string | undefined {
  const name = stringOf(key);
  return holder && name ? (table().distinctive.get(name) ?? memberOf(paths.of(holder), name)) : undefined;
}

/** What becomes of an error that a node throws: a `catch` may look at it, or carry on as if it had been expected. */
export function errorFrom(node: Node, tree: Tree): 'thrown' | 'caught' | 'expected' {
  if (node.type === 'ImportExpression' && hasRejectionHandler(node, tree)) return 'caught';
  // A `try` does not catch the rejection of a promise that nothing awaits.
  if (node.type === 'ImportExpression' && !isAwaited(node, tree)) return 'thrown';
  for (let inner = node, outer = tree.parentOf(node); outer && !isFunction(outer); outer = tree.parentOf(outer)) {
    if (outer.type === 'TryStatement' && outer.block === inner && outer.handler)
      return dropsError(outer.handler) ? 'expected' : 'caught';
    inner = outer;
  }
  return 'thrown';
}

function isAwaited(node: Node, tree: Tree): boolean {
  let outer = tree.parentOf(node);
  while (outer && !/^(?:Await|Yield)Expression$|Statement$/.test(outer.type)) outer = tree.parentOf(outer);
  return outer?.type.endsWith('Expression') ?? false;
}

function hasRejectionHandler(promise: Node, tree: Tree): boolean {
  const member = tree.parentOf(promise);
  const call = member && tree.parentOf(member);
  if (member?.type !== 'MemberExpression' || call?.type !== 'CallExpression') return false;
  return keyOf(member) === 'catch' || call.arguments.length > 1 || hasRejectionHandler(call, tree);
}

function dropsError({ param, body }: Node & { type: 'CatchClause' }): boolean {
  const name = param?.type === 'Identifier' ? param.name : undefined;
  let isDropped = !param || name !== undefined;
  walk(body, (node) => {
    if (node.type === 'ThrowStatement' || (node.type === 'Identifier' && node.name === name)) isDropped = false;
  });
  return isDropped;
}
