// What a call gives.
import type { CallExpression, Node } from 'oxc-parser';
import { awaitedType, callsOf } from '../../types/members.ts';
import type { Type } from '../../types/type.ts';
import { calleeName, calleeOf, dottedName, loadedSpecifier, unwrap } from '../syntax.ts';
import {
  type Declaration,
  EMPTY,
  extended,
  holding,
  type LazyDeclaration,
  lastMember,
  lazy,
  lazyMembers,
  optionsOf,
  UNKNOWN,
} from './declaration.ts';
import { declarationOf } from './expressions.ts';
import { copiedFrom } from './history.ts';
import type { Scope } from './scope.ts';
import { withType } from './typed.ts';

const MERGES = /^(?:Object\.assign|(?:\w+\.)?(?:__assign|_extends|__spread(?:Values|Props)|_object_?[sS]pread\w*))$/;
const RETURNS_ITS_ARGUMENT = /^Object\.(?:freeze|seal|preventExtensions|create)$/;
const TO_NAMESPACE = /^(?:__import(?:Default|Star)|_interopRequire(?:Default|Wildcard)|__toESM)$/;

export function callDeclaration(call: CallExpression, scope: Scope, docAt: number, isAwaited: boolean): Declaration {
  const values = call.arguments.map((argument, index) =>
    lazy(() => declarationOf(argument, scope, index ? argument.start : docAt)),
  );
  const byHelper = resultOfHelper(call, values, scope);
  if (byHelper) return byHelper;

  const callee = calleeOf(call);
  const [name, receiver] = [calleeName(callee), callee.type === 'MemberExpression' ? callee.object : undefined];
  if (name === 'bind' && receiver) return values.length === 1 ? declarationOf(receiver, scope, docAt) : UNKNOWN;
  const viaCall = name === 'call' ? receiver : undefined;
  const called = declarationOf(viaCall ?? callee, scope);
  // A spread moves each argument after it to an unknown position.
  const spreadAt = call.arguments.findIndex(({ type }) => type === 'SpreadElement');
  const passed = values.slice(viaCall ? 1 : 0, spreadAt < 0 ? undefined : spreadAt);
  const returned = called.result?.(passed, scope.depth) ?? UNKNOWN;

  const wrapped = values.find((value, index) => isWrappable(call.arguments[index] as Node, value))?.();
  if (!wrapped) return withReturnType(returned, called, isAwaited);
  if (optionsOf(wrapped).some(({ form }) => form)) return saysLittle(returned) ? presumed(wrapped) : returned;
  return extended(returned, (option) => ({
    ...option,
    member: lazyMembers((key) => {
      const [given, member] = [wrapped.member?.(key), option.member?.(key)];
      return given && (!member || saysLittle(member))
        ? { ...presumed(given), mayBeAbsent: member?.mayBeAbsent }
        : member;
    }),
  }));
}

/** What the contract's `call` gives: what the function's code returns, with the type that it declares. */
export function returnedBy(declaration: Declaration | undefined): Declaration {
  return declaration ? withReturnType(declaration.result?.([], 0) ?? UNKNOWN, declaration, true) : UNKNOWN;
}

function withReturnType(returned: Declaration, called: Declaration, isAwaited: boolean): Declaration {
  const overloads = (called.typings ?? called).overloads?.() ?? [];
  const stated: (Type | undefined)[] =
    overloads.length > 0
      ? overloads.map(({ returns }) => returns)
      : [called.code?.signature().returns ?? (called.type && callsOf(called.type)[0]?.returns)];
  const [type] = stated;
  // Which overload a call takes is the compiler's business.
  return stated.length === 1 && type ? withType(returned, isAwaited ? awaitedType(type) : type) : returned;
}

/** A wrapper such as `definePlugin({ … })` or `memoize(fn)` is taken to hand on what it got, if the live value agrees. */
export function presumed(declaration: Declaration): Declaration {
  return extended(declaration, (option) => ({
    ...option,
    presumed: true,
    literal: undefined,
    // A minified decorator looks like any other call.
    isDecoratedWith: (name) => option.isDecoratedWith?.(name) || undefined,
    member: lazyMembers((key) => {
      const member = option.member?.(key);
      return member ? { ...member, presumed: true } : UNKNOWN;
    }),
  }));
}

/** Whether it is unknown, or only a wrapper round something unknown. */
function saysLittle(declaration: Declaration): boolean {
  return optionsOf(declaration).every(
    (option) => option === EMPTY || option.unknown || option.code?.forwardsTo()?.unknown,
  );
}

function isWrappable(argument: Node, value: LazyDeclaration): boolean {
  const { type } = unwrap(argument);
  if (/^(?:Object|Class|Function|ArrowFunction)Expression$/.test(type)) return true;
  const mayRefer = /^(?:Identifier|(?:Member|Call|Assignment)Expression)$/.test(type);
  return mayRefer && optionsOf(value()).some(({ unknown, member, form }) => !unknown && (member || form));
}

function resultOfHelper(call: CallExpression, values: LazyDeclaration[], scope: Scope): Declaration | undefined {
  const specifier = loadedSpecifier(call);
  if (specifier !== undefined) return scope.moduleAt(specifier, 'require')?.required() ?? UNKNOWN;
  const [first] = values;
  const [path = '', name = ''] = [dottedName(calleeOf(call)), calleeName(call.callee)];
  if (!first) return undefined;
  const merged = (sources: LazyDeclaration[]): Declaration =>
    extended(first(), (option) => ({
      ...option,
      literal: undefined,
      member: lazyMembers((key) => lastMember(sources, key)),
    }));

  if (MERGES.test(path))
    return merged([first, ...call.arguments.slice(1).map((source) => lazy(() => copiedFrom(source, scope)))]);
  if (RETURNS_ITS_ARGUMENT.test(path)) return values.length === 1 ? first() : UNKNOWN;
  if (name === '__name') return first();
  if (name === '__toCommonJS') return merged([first, holding('__esModule', () => EMPTY)]);
  const required = TO_NAMESPACE.test(name) ? loadedSpecifier(call.arguments[0] as Node) : undefined;
  return required === undefined ? undefined : (scope.moduleAt(required, 'require')?.namespace ?? UNKNOWN);
}
