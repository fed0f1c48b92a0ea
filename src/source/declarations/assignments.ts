// Follows what statements assign. CommonJS, UMD and ES5 classes declare everything this way.
import type { AssignmentExpression, CallExpression, Node } from 'oxc-parser';
import { calleeName, dottedName, isFunction, keyOf, literalOf, stringOf, unwrap } from '../syntax.ts';
import { bindPattern, bindStatements } from './bindings.ts';
import { type LazyDeclaration, lazy } from './declaration.ts';
import { declarationOf, namedValue } from './expressions.ts';
import { childScope, findSlot, memberSlot, type Scope, type Slot, slotOf } from './scope.ts';
import { withAnnotation } from './typed.ts';

const MAX_WRAPPERS = 8;

interface Context {
  scope: Scope;
  docAt: number;
  /** Whether the statement might not run. */
  conditional: boolean;
}

export function applyEffects(node: Node, scope: Scope, docAt: number): void {
  apply(node, { scope, docAt, conditional: false });
}

function apply(node: Node | null, context: Context): void {
  const maybe = { ...context, conditional: true };
  switch (node?.type) {
    case 'ExpressionStatement':
      apply(node.expression, { ...context, docAt: node.start });
      break;
    case 'BlockStatement':
      for (const statement of node.body) apply(statement, context);
      break;
    case 'TryStatement':
      apply(node.block, context);
      apply(node.handler?.body ?? null, maybe);
      break;
    case 'IfStatement':
    case 'ConditionalExpression':
      apply(node.consequent, maybe);
      apply(node.alternate, maybe);
      break;
    case 'LogicalExpression':
      // `0 && (module.exports = {…})` is a hint for Node's lexer, and never runs.
      if (!literalOf(node.left)) apply(node.right, maybe);
      break;
    case 'SequenceExpression':
      for (const expression of node.expressions) apply(expression, context);
      break;
    case 'UnaryExpression':
      apply(node.argument, context);
      break;
    case 'AssignmentExpression':
      applyAssignment(node, context);
      break;
    case 'TSExportAssignment':
      assign(findSlot(context.scope, 'exports'), () => declarationOf(node.expression, context.scope), context);
      break;
    case 'CallExpression':
      if (!applyWrapper(node, context)) applyHelper(node, context);
  }
}

function assign(slot: Slot | undefined, value: LazyDeclaration, { conditional }: Context): void {
  if (!slot) return;
  // Only running the code would tell which of two branches wins.
  slot.value = conditional && slot.value ? () => undefined : lazy(value);
  slot.members.clear();
  slot.mixins.length = 0;
}

function applyAssignment(assignment: AssignmentExpression, context: Context): void {
  const { scope, docAt } = context;
  const targets: Node[] = [];
  let value: Node = assignment;
  for (; value.type === 'AssignmentExpression' && value.operator === '='; value = value.right) targets.push(value.left);
  // Compilers announce exports with `void 0`, and rebind a class to its decorated self.
  const isDecoration = value.type === 'CallExpression' && /^_+decorate/.test(calleeName(value.callee) ?? '');
  if (isDecoration || (value.type === 'UnaryExpression' && value.operator === 'void')) return;

  const slots = new Map(targets.map((target) => [slotAt(target, scope), target]));
  if (slots.has(slotAt(value, scope))) slots.delete(slotAt(value, scope));
  for (const [slot, target] of slots) {
    const name = target.type === 'MemberExpression' ? target.property : target;
    assign(slot, () => withAnnotation(namedValue(name, value, scope, docAt), undefined, scope, docAt), context);
  }
}

function slotAt(expression: Node | undefined, scope: Scope): Slot | undefined {
  const node = expression && unwrap(expression);
  if (node?.type === 'Identifier') return findSlot(scope, node.name);
  if (node?.type !== 'MemberExpression') return undefined;
  const [owner, key] = [slotAt(node.object, scope), keyOf(node)];
  return owner && key !== undefined ? memberSlot(owner, key) : undefined;
}

/** The slot that a variable merely renames, as in `var app = module.exports = {}` or `var proto = A.prototype`. */
export function aliasedSlot(init: Node, scope: Scope): Slot | undefined {
  if (init.type === 'AssignmentExpression') return slotAt(init.left, scope);
  return /^(?:module\.)?exports$|\.prototype$/.test(dottedName(init) ?? '') ? slotAt(init, scope) : undefined;
}

/** Runs through `(function (a) {…})(x)`, and through the call of a factory that was passed to one. */
function applyWrapper(call: CallExpression, { scope }: Context): boolean {
  const viaCall = call.callee.type === 'MemberExpression' && keyOf(call.callee) === 'call';
  const callee = viaCall && call.callee.type === 'MemberExpression' ? call.callee.object : call.callee;
  const wrapper = isFunction(callee) ? { node: callee, scope } : slotAt(callee, scope)?.factory;
  if (!wrapper || !('params' in wrapper.node) || !('body' in wrapper.node) || scope.depth >= MAX_WRAPPERS) return false;

  const inner = childScope(wrapper.scope, scope.depth + 1);
  wrapper.node.params.forEach((parameter, index) => {
    const argument = call.arguments[viaCall ? index + 1 : index];
    if (parameter.type !== 'Identifier' || !argument) {
      bindPattern(parameter, () => undefined, inner);
      return;
    }
    const slot = passedSlot(argument, scope) ?? slotOf(lazy(() => declarationOf(argument, scope)));
    if (isFunction(argument)) slot.factory = { node: argument, scope };
    inner.values.set(parameter.name, slot);
  });
  const { body } = wrapper.node;
  if (body) bindStatements(body.type === 'BlockStatement' ? body.body : [body], inner);
  return true;
}

function passedSlot(argument: Node, scope: Scope): Slot | undefined {
  if (argument.type === 'LogicalExpression') return passedSlot(argument.left, scope);
  if (argument.type !== 'ConditionalExpression') return slotAt(argument, scope);
  return passedSlot(argument.consequent, scope) ?? passedSlot(argument.alternate, scope);
}

/** The standard functions, and compilers' helpers, that add members to an object. */
function applyHelper(call: CallExpression, context: Context): void {
  const { scope } = context;
  const [first, second, third] = call.arguments;
  const evaluate = (node: Node): LazyDeclaration => lazy(() => declarationOf(node, scope));
  if (!first || !second) return;
  switch (calleeName(call.callee)) {
    case 'assign':
      slotAt(first, scope)?.mixins.push(...call.arguments.slice(1).map(evaluate));
      break;
    case '__exportStar':
      slotAt(second, scope)?.mixins.push(evaluate(first));
      break;
    case '__export':
      slotAt(first, scope)?.mixins.push(() => ({
        member: (key) => declarationOf(second, scope)?.member?.(key)?.result?.([], scope.depth),
      }));
      break;
    case 'inherits':
    case '__extends': {
      const child = slotAt(first, scope);
      if (child) memberSlot(child, 'prototype').mixins.push(() => declarationOf(second, scope)?.instance?.());
      break;
    }
    case 'defineProperty': {
      const [owner, key] = [slotAt(first, scope), stringOf(second)];
      if (!owner || key === undefined || !third) break;
      const part = (name: string) => declarationOf(third, scope)?.member?.(name);
      assign(memberSlot(owner, key), () => part('value') ?? part('get')?.result?.([], scope.depth) ?? {}, context);
    }
  }
}
