// What a constructor or method does to `this`, in order.
import type { CallExpression, Node } from 'oxc-parser';
import { shallow } from '../circles.ts';
import {
  calleeName,
  calleeOf,
  dottedName,
  type FunctionNode,
  isFunction,
  literalOf,
  stringOf,
  unwrap,
  walk,
} from '../syntax.ts';
import { type LazyDeclaration, lazy, optionsOf } from './declaration.ts';
import { writesThrough } from './doubts.ts';
import { declarationOf, namedValue } from './expressions.ts';
import { findValue, keyIn, type Scope } from './scope.ts';
import { withDocumentedType } from './typed.ts';
import { pathOf, type Write, writesAt } from './writes.ts';

/** `always` is false for a step in a branch, a loop or a callback. */
export type Step = { always: boolean } & (
  | SetStep
  /** A field without a value. `!` and `declare` promise that it gets one from somewhere; `?` does not. */
  | { kind: 'declare'; key: string; declaration: LazyDeclaration; isPromised: boolean }
  /** A field is changed in a way that is not followed: itself, or only `inside`, which no primitive can be. */
  | { kind: 'change'; key: string; inside: boolean }
  /** `Object.assign(this, source)` */
  | { kind: 'copy'; source: LazyDeclaration }
  /** `this.key()`, or `super.key()` */
  | { kind: 'call'; key: string; isInherited: boolean }
  /** `Parent.call(this)`, or a `#private` method */
  | { kind: 'borrow'; callee: LazyDeclaration }
  /** Code that is not followed gets hold of `this`. It is seen to write to a member, or only not known not to. */
  | { kind: 'doubt'; writes(key: string): boolean | undefined }
);

export interface SetStep {
  kind: 'set';
  key: string;
  declaration: LazyDeclaration;
  literal: { value: unknown } | undefined;
  /** A field is defined, where an assignment may go to a setter. */
  defines: boolean;
}

interface Reader {
  scope: Scope;
  /** `this`, and the variables that hold it. */
  selves: Set<string>;
}

// Compilers' helpers that take `this` and give it nothing.
const INERT =
  /^_*(?:class_?[cC]all_?[cC]heck|assert_?[tT]his\w*|call_?[sS]uper|possible_?[cC]onstructor\w*|(?:class)?_?[pP]rivate\w+|runInitializers|awaiter|async)$/;
const DEFINES = /^_+(?:define_?[pP]roperty|publicField)$/;

/** `scope` holds the function's parameters and variables. */
export function stepsOf(body: FunctionNode['body'] | Node, scope: Scope): Step[] {
  return body ? stepsIn(body, { scope, selves: new Set(['this']) }, body.start) : [];
}

const sometimes = (steps: Step[]): Step[] => steps.map((step) => ({ ...step, always: false }));

function stepsIn(node: Node | null | undefined, reader: Reader, docAt: number): Step[] {
  switch (node?.type) {
    case undefined:
      return [];
    case 'BlockStatement': {
      const exit = node.body.findIndex(mayLeaveEarly);
      return node.body.flatMap((statement, index) => {
        const steps = stepsIn(statement, reader, statement.start);
        return exit >= 0 && index > exit ? sometimes(steps) : steps;
      });
    }
    case 'IfStatement':
    case 'ConditionalExpression':
      return shallow(
        () => [...stepsIn(node.test, reader, docAt), ...branches(node.consequent, node.alternate, reader)],
        [LOST],
      );
    case 'TryStatement':
      return [
        ...branches(node.block, node.handler?.body ?? node.block, reader),
        ...stepsIn(node.finalizer, reader, docAt),
      ];
    default:
      return node ? stepsInExpressions(node, reader, docAt) : [];
  }
}

const LOST: Step = { kind: 'doubt', always: false, writes: () => true };

/** `if (…) return;` skips the rest. `return new Class()` runs it after all, and a `throw` leaves no instance. */
function mayLeaveEarly(statement: Node): boolean {
  const last = statement.type === 'IfStatement' && lastStatement(statement.consequent);
  return Boolean(last && last.type === 'ReturnStatement' && last.argument?.type !== 'NewExpression');
}

const lastStatement = (node: Node): Node | undefined => (node.type === 'BlockStatement' ? node.body.at(-1) : node);

/** What both branches set is there for sure, though its value is not known. */
function branches(first: Node, second: Node | null, reader: Reader): Step[] {
  const [left, right] = [stepsIn(first, reader, first.start), stepsIn(second, reader, second?.start ?? 0)];
  const throws = (node: Node | null): boolean => node !== null && lastStatement(node)?.type === 'ThrowStatement';
  if (first === second || throws(second)) return left;
  if (throws(first)) return right;
  const sets = (steps: Step[]): (Step & SetStep)[] =>
    steps.flatMap((step) => (step.kind === 'set' && step.always ? step : []));
  const inBoth = sets(left).filter(({ key }) => sets(right).some((other) => other.key === key));
  return [...inBoth, ...sometimes([...left, ...right])];
}

const MAY_NOT_RUN = /^(?:Logical|Conditional|Chain)Expression$|^(?:Switch|While|DoWhile|For\w*)Statement$|Function/;

function stepsInExpressions(root: Node, reader: Reader, docAt: number): Step[] {
  const steps: { end: number; step: Step }[] = [];
  let [uncertainUntil, foreignUntil] = [-1, -1];
  walk(root, (node, parent) => {
    // A callback may run at once. Any other function runs when the instance is used.
    if (node.type === 'ClassBody' || (isFunction(node) && parent?.type !== 'CallExpression')) return false;
    if (MAY_NOT_RUN.test(node.type)) uncertainUntil = Math.max(uncertainUntil, node.end);
    const isBound = parent?.type === 'CallExpression' && parent.arguments.some(({ type }) => type === 'ThisExpression');
    if (node.type === 'FunctionExpression' && !isBound) foreignUntil = Math.max(foreignUntil, node.end);
    const isSelf = (name: string | undefined): boolean =>
      name === 'this' ? node.start >= foreignUntil : reader.selves.has(name ?? '');
    noteSelf(node, reader);
    const found = stepsAt(node, isSelf, reader.scope, docAt);
    for (const step of node.start < uncertainUntil ? sometimes(found) : found) steps.push({ end: node.end, step });
    return true;
  });
  // What is inside an expression happens before the expression itself.
  return steps.sort((a, b) => a.end - b.end).map(({ step }) => step);
}

/** `const self = this`, and the `_this` into which compilers put what a parent's constructor gives. */
function noteSelf(node: Node, { selves }: Reader): void {
  const [target, value] =
    node.type === 'VariableDeclarator'
      ? [node.id, node.init]
      : node.type === 'AssignmentExpression'
        ? [node.left, node.right]
        : [];
  if (target?.type !== 'Identifier') return;
  if ((value && unwrap(value).type === 'ThisExpression') || /^_this\d*$/.test(target.name)) selves.add(target.name);
}

type IsSelf = (name: string | undefined) => boolean;

function stepsAt(node: Node, isSelf: IsSelf, scope: Scope, docAt: number): Step[] {
  const byCall = node.type === 'CallExpression' ? stepsOfCall(node, isSelf, scope, docAt) : undefined;
  if (byCall) return byCall;
  return writesAt(node).flatMap((write) => (isSelf(write.root) ? stepOfWrite(write, scope, docAt) : []));
}

function stepOfWrite({ node, keys, value, passed }: Write, scope: Scope, docAt: number): Step[] {
  if (keys.length === 0) return passed ? [handedOver(passed, scope)] : [];
  const target = node.type === 'AssignmentExpression' ? unwrap(node.left) : undefined;
  const member = keys.length === 1 && target?.type === 'MemberExpression' ? target : undefined;
  const key = member ? keyIn(member, scope) : keys[0];
  if (key === undefined) return keys.length === 1 && !passed ? [LOST] : [];
  if (passed) return [];
  if (keys.length > 1 || node.type === 'UpdateExpression' || node.type === 'UnaryExpression')
    return [{ kind: 'change', key, inside: keys.length > 1, always: true }];
  if (value && keepsMember(value, key)) return [];
  const replaces = node.type !== 'AssignmentExpression' || node.operator === '=';
  const step = setStep(key, member?.property ?? node, replaces ? value : undefined, scope, docAt);
  return [{ ...step, always: !(value && mayKeepMember(value, key)) }];
}

export function setStep(key: string, name: Node, value: Node | undefined, scope: Scope, docAt: number): Step & SetStep {
  const declaration = lazy(() => withDocumentedType(namedValue(name, value, scope, docAt), scope, docAt));
  return { kind: 'set', key, declaration, literal: value && literalOf(value), always: true, defines: false };
}

const isOwn = (node: Node, key: string): boolean => pathOf(node)?.keys.join() === key;

/** `this.run = this.run.bind(this)` leaves `run` the method that it was. */
function keepsMember(value: Node, key: string): boolean {
  const callee = value.type === 'CallExpression' && calleeOf(value);
  return callee && callee.type === 'MemberExpression' && calleeName(callee) === 'bind' && isOwn(callee.object, key);
}

/** `this.run = options.run ?? this.run` */
function mayKeepMember(value: Node, key: string): boolean {
  return (
    value.type === 'LogicalExpression' &&
    [value.left, value.right].some((side) => pathOf(side)?.root === 'this' && isOwn(side, key))
  );
}

function handedOver(passed: NonNullable<Write['passed']>, scope: Scope): Step {
  const writes = writesThrough(passed, scope);
  const isFollowed = (): boolean => optionsOf(declarationOf(passed.callee, scope)).every(({ code }) => code);
  return { kind: 'doubt', always: false, writes: (key) => writes(key) || (isFollowed() ? false : undefined) };
}

/** Nothing for a call that needs no more than what `writesAt` says of it. */
function stepsOfCall(call: CallExpression, isSelf: IsSelf, scope: Scope, docAt: number): Step[] | undefined {
  const callee = calleeOf(call);
  const name = calleeName(callee) ?? '';
  const [first, second, third] = call.arguments;
  const onSelf = (node: Node | undefined): boolean => {
    const path = node && pathOf(node);
    return path?.keys.length === 0 && isSelf(path.root);
  };

  if (onSelf(first)) {
    const key = stringOf(second);
    if (
      INERT.test(name) ||
      name === 'bind' ||
      /^(?:Object\.(?:freeze|seal|keys|[gs]etPrototypeOf)|Error\.captureStackTrace)$/.test(dottedName(callee) ?? '')
    )
      return [];
    if (DEFINES.test(name) && second && key !== undefined) {
      return third && !isNothing(third) ? [{ ...setStep(key, second, third, scope, docAt), defines: true }] : [];
    }
    if (dottedName(callee) === 'Object.assign')
      return call.arguments.slice(1).flatMap((source) => copied(source, scope, docAt));
    if (/^(?:call|apply)$/.test(name) && callee.type === 'MemberExpression') {
      return [{ kind: 'borrow', callee: lazy(() => declarationOf(callee.object, scope)), always: true }];
    }
  }
  if (callee.type !== 'MemberExpression') return undefined;
  const key = keyIn(callee, scope);
  const isInherited = callee.object.type === 'Super';
  if (isInherited || onSelf(callee.object)) {
    if (key === undefined) return [{ kind: 'doubt', always: false, writes: () => undefined }];
    if (key.startsWith('#')) return [{ kind: 'borrow', callee: () => findValue(scope, key), always: true }];
    return [{ kind: 'call', key, isInherited, always: true }];
  }
  // `this.items.push(1)`
  const path = pathOf(callee);
  const changed = isSelf(path?.root) && name !== 'bind' ? path?.keys[0] : undefined;
  return changed === undefined ? undefined : [{ kind: 'change', key: changed, inside: true, always: true }];
}

const isNothing = (node: Node): boolean => literalOf(node) !== undefined && literalOf(node)?.value === undefined;

function copied(source: Node, scope: Scope, docAt: number): Step[] {
  const whole = (node: Node): Step => ({ kind: 'copy', source: lazy(() => declarationOf(node, scope)), always: true });
  if (source.type !== 'ObjectExpression') return [whole(source)];
  return source.properties.map((property) => {
    if (property.type !== 'Property') return whole(property.argument);
    const key = keyIn(property, scope);
    return key === undefined ? LOST : setStep(key, property.key, property.value, scope, docAt);
  });
}
