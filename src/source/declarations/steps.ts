// The things that a constructor or method can do to `this`.
import type { CallExpression, Node } from 'oxc-parser';
import { calleeName, calleeOf, dottedName, literalOf, stringOf, unwrap } from '../syntax.ts';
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
  | { kind: 'change'; key: string; inside: boolean; isDeleted?: boolean }
  /** `Object.assign(this, source)` */
  | { kind: 'copy'; source: LazyDeclaration }
  /** `this.key()`, or `super.key()` */
  | { kind: 'call'; key: string; isInherited: boolean }
  /** `Parent.call(this)`, or a `#private` method */
  | { kind: 'borrow'; callee: LazyDeclaration }
  /** Code that is not followed gets hold of `this`. It is seen to write to a member, or only not known not to. It
   * `replaces` the instance if the constructor returns an object of its own. */
  | { kind: 'doubt'; replaces?: boolean; writes(key: string): boolean | undefined }
);

export interface SetStep {
  kind: 'set';
  key: string;
  declaration: LazyDeclaration;
  literal: { value: unknown } | undefined;
  /** A field is defined, where an assignment may go to a setter. */
  defines: boolean;
}

// Compilers' helpers that take `this` and give it nothing.
const INERT =
  /^_*(?:class_?[cC]all_?[cC]heck|assert_?[tT]his\w*|call_?[sS]uper|possible_?[cC]onstructor\w*|(?:class)?_?[pP]rivate\w+|runInitializers|awaiter|async)$/;
const DEFINES = /^_+(?:define_?[pP]roperty|publicField)$/;

export const LOST: Step = { kind: 'doubt', always: false, writes: () => true };

type IsSelf = (name: string | undefined) => boolean;

/** What this one node does. */
export function stepsAt(node: Node, isSelf: IsSelf, scope: Scope, docAt: number): Step[] {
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
    return [
      {
        kind: 'change',
        key,
        inside: keys.length > 1,
        isDeleted: keys.length === 1 && node.type === 'UnaryExpression',
        always: true,
      },
    ];
  if (value && keepsMember(value, key)) return [];
  const replaces = node.type !== 'AssignmentExpression' || node.operator === '=';
  const step = setStep(key, member?.property ?? node, replaces ? value : undefined, scope, docAt);
  return [{ ...step, always: !(value && mayKeepMember(value, key)) }];
}

function setStep(key: string, name: Node, value: Node | undefined, scope: Scope, docAt: number): Step & SetStep {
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
