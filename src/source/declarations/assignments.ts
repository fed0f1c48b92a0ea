// Follows what statements assign. CommonJS, UMD and ES5 classes declare everything this way.
import type { AssignmentExpression, CallExpression, Node } from 'oxc-parser';
import { calleeOf, dottedName, isFunction, keyOf, literalOf, unwrap } from '../syntax.ts';
import { bindBody, bindPattern, bindStatements } from './bindings.ts';
import { memberOf, named, UNKNOWN } from './declaration.ts';
import { declarationOf, namedValue } from './expressions.ts';
import { applyHelper, decoratedBy } from './helpers.ts';
import { childScope, keyIn, type Scope, writableSlot } from './scope.ts';
import { assign, memberSlot, type Reference, referenceTo, type Slot, type Thing, viewOf } from './slots.ts';
import { withDocumentedType } from './typed.ts';

const MAX_WRAPPERS = 8;
const MAX_PATH = 20;

export interface Context {
  scope: Scope;
  /** The offset before which a JSDoc comment would stand. */
  docAt: number;
  /** Whether the statement is sure to run. */
  isCertain: boolean;
}

export function applyEffects(node: Node | null | undefined, context: Context): void {
  const maybe = { ...context, isCertain: false };
  switch (node?.type) {
    case 'ExpressionStatement':
      applyEffects(node.expression, { ...context, docAt: node.start });
      break;
    case 'BlockStatement':
      bindStatements(node.body, childScope(context.scope, 'block'), context.isCertain);
      break;
    case 'TryStatement':
      applyEffects(node.block, node.handler ? maybe : context);
      applyEffects(node.handler?.body, maybe);
      break;
    case 'IfStatement':
    case 'ConditionalExpression':
      // A chain of `else if` may be longer than the call stack allows.
      for (let branch: Node | null = node; branch; branch = 'alternate' in branch ? branch.alternate : null) {
        applyEffects('alternate' in branch ? branch.consequent : branch, maybe);
      }
      break;
    case 'LogicalExpression':
      // `0 && (module.exports = {…})` is a hint for Node's lexer, and never runs.
      if (node.operator === '&&' && literalOf(node.left)?.value === 0) context.scope.followed.add(node.right);
      else applyEffects(node.right, maybe);
      break;
    case 'SequenceExpression':
      for (const expression of node.expressions) applyEffects(expression, context);
      break;
    case 'UnaryExpression':
      applyEffects(node.argument, context);
      break;
    case 'AssignmentExpression':
      applyAssignment(node, context);
      break;
    case 'TSExportAssignment': {
      const module = writableSlot(context.scope, 'module')?.reference.thing;
      if (module) assign(memberSlot(module, 'exports'), referenceGiven(node, node.expression, context), module, true);
      break;
    }
    case 'CallExpression':
      if (!applyWrapper(node, context)) applyHelper(node, context);
  }
}

export interface Target {
  slot: Slot;
  owner?: Thing;
  key?: string;
}

export function targetAt(expression: Node | undefined, scope: Scope, depth = 0): Target | undefined {
  const node = expression && unwrap(expression);
  const variable = node?.type === 'Identifier' ? writableSlot(scope, node.name) : undefined;
  if (variable) return { slot: variable };
  if (node?.type !== 'MemberExpression' || depth > MAX_PATH) return undefined;
  const [owner, key] = [targetAt(node.object, scope, depth + 1)?.slot.reference.thing, keyIn(node, scope)];
  return owner && key !== undefined ? { slot: memberSlot(owner, key), owner, key } : undefined;
}

/** The thing that a name or path holds at this point, whatever is assigned to it later. */
export function referenceAt(node: Node | undefined, scope: Scope): Reference | undefined {
  // A cast would be lost.
  const target = node && unwrap(node) === node ? targetAt(node, scope) : undefined;
  const held = target?.slot.reference;
  if (!target?.key || !held || node?.type !== 'MemberExpression') return held;
  const [owner, key] = [referenceAt(node.object, scope), target.key];
  // Through its owner a member gets that one's types.
  return viewOf(held, (member) => (owner && target.slot.reference === held ? memberOf(owner.read(), key) : member));
}

/** What is given to `name`: the thing that `value` refers to, or a new one. */
export function referenceGiven(name: Node, value: Node, context: Context): Reference {
  const { scope, docAt } = context;
  const assigned = value.type === 'AssignmentExpression' ? applyAssignment(value, context) : undefined;
  const reference = assigned ?? referenceAt(value, scope) ?? decoratedBy(value, name, scope);
  if (!reference) return referenceTo(() => withDocumentedType(namedValue(name, value, scope, docAt), scope, docAt));
  return viewOf(reference, (declaration) => withDocumentedType(declaration, scope, docAt));
}

function applyAssignment(node: AssignmentExpression, context: Context): Reference | undefined {
  const { scope } = context;
  if (!/^(?:\?\?|\|\||&&)?=$/.test(node.operator)) return undefined;
  const target = targetAt(node.left, scope);
  if (isAnnouncement(node)) {
    for (let link: Node = node; link.type === 'AssignmentExpression'; link = link.right) scope.followed.add(link);
    return undefined;
  }
  const value = referenceGiven(
    node.left.type === 'MemberExpression' ? node.left.property : node.left,
    node.right,
    context,
  );
  if (!target) return value;
  const { slot, owner, key } = target;
  scope.followed.add(node);
  if (key !== undefined) value.thing.additions.push((declaration) => named(declaration, key));
  slot.history ??= [];
  slot.history.push({ until: node.end, reference: slot.reference });
  assign(slot, value, owner, context.isCertain && node.operator === '=');
  return slot.reference;
}

/** Compilers announce exports with `exports.a = exports.b = void 0`. */
function isAnnouncement(assignment: AssignmentExpression): boolean {
  let value: Node = assignment;
  while (value.type === 'AssignmentExpression') value = value.right;
  return value.type === 'UnaryExpression' && value.operator === 'void';
}

/** Runs through `(function (a) {…})(x)`, and through the call of a factory that was passed to one. */
function applyWrapper(call: CallExpression, context: Context): boolean {
  const { scope } = context;
  const receiver = call.callee.type === 'MemberExpression' && keyOf(call.callee) === 'call' && call.callee.object;
  const callee = receiver || calleeOf(call);
  const wrapper = isFunction(callee) ? { node: callee, scope } : writableSlot(scope, dottedName(callee) ?? '')?.factory;
  if (!wrapper || !isFunction(wrapper.node) || !wrapper.node.body || scope.depth >= MAX_WRAPPERS) return false;
  if (--scope.budget.calls < 0) return false;

  const inner = childScope(wrapper.scope, 'function', scope.depth + 1);
  wrapper.node.params.forEach((parameter, index) => {
    const argument = call.arguments[receiver ? index + 1 : index];
    if (parameter.type !== 'Identifier' || !argument) {
      bindPattern(parameter, () => UNKNOWN, inner);
      return;
    }
    const reference = passed(argument, context) ?? referenceTo(() => declarationOf(argument, scope));
    const factory = isFunction(argument) && { factory: { node: argument, scope } };
    inner.values.set(parameter.name, { reference, assignedAfter: 0, ...factory });
  });
  scope.followed.add(call);
  bindBody(wrapper.node.body, inner, context.isCertain);
  return true;
}

/** The object that `exports`, `root ? exports : {}` or a compiled namespace's `N || (exports.N = N = {})` passes. */
function passed(argument: Node, context: Context): Reference | undefined {
  const { scope } = context;
  if (argument.type === 'ConditionalExpression') {
    return passed(argument.consequent, context) ?? passed(argument.alternate, context);
  }
  if (argument.type !== 'LogicalExpression') return referenceAt(argument, scope);
  const target = targetAt(argument.left, scope);
  if (target && target.slot.assignedAfter === undefined) applyEffects(argument.right, context);
  else scope.followed.add(argument.right);
  return referenceAt(argument.left, scope);
}
