// The standard functions, and compilers' helpers, that add members or decorators to an object.
import type { CallExpression, Node } from 'oxc-parser';
import { calleeName, dottedName, stringOf, symbolNameOf } from '../syntax.ts';
import { type Context, referenceAt, targetAt } from './assignments.ts';
import { type Declaration, type LazyDeclaration, lazy, memberOf, UNKNOWN } from './declaration.ts';
import { withDecorators } from './decorators.ts';
import { declarationOf } from './expressions.ts';
import { copiedFrom } from './history.ts';
import type { Scope } from './scope.ts';
import { assign, memberSlot, type Reference, referenceTo, type Thing } from './slots.ts';

const DECORATES = /^_+(?:ts_)?decorate(?:Class)?$/;

export function applyHelper(call: CallExpression, context: Context): void {
  if (followsHelper(call, context)) context.scope.followed.add(call);
}

function followsHelper(call: CallExpression, { scope, isCertain }: Context): boolean {
  const [first, second, third] = call.arguments;
  if (!first || !second) return false;
  const thingAt = (node: Node): Thing | undefined => targetAt(node, scope)?.slot.reference.thing;
  const evaluate = (node: Node): LazyDeclaration => lazy(() => declarationOf(node, scope));
  const gotten = (getter: Declaration | undefined) => getter && (getter.result?.([], scope.depth) ?? UNKNOWN);
  const name = calleeName(call.callee);

  if (first.type === 'ArrayExpression' && third) {
    const [owner, key] = [thingAt(second), stringOf(third)];
    const isDecoration = DECORATES.test(name ?? '') || dottedName(second)?.endsWith('.prototype');
    if (!owner || key === undefined || !isDecoration) return false;
    decorate(memberSlot(owner, key).reference.thing, call, scope);
    return true;
  }
  const thing = thingAt(name === '__exportStar' ? second : first);
  if (!thing) return false;
  switch (name) {
    case 'assign':
      if (isCertain)
        thing.copies.push(...call.arguments.slice(1).map((source) => lazy(() => copiedFrom(source, scope))));
      return isCertain;
    case '__exportStar':
      thing.fallbacks.push(evaluate(first));
      return true;
    case '__export': {
      const getters = evaluate(second);
      thing.copies.push(() => ({ member: (key) => gotten(getters().member?.(key)) }));
      return true;
    }
    case 'inherits':
    case '_inherits':
    case '__extends': {
      const parent = evaluate(second);
      memberSlot(thing, 'prototype').reference.thing.fallbacks.push(() => memberOf(parent(), 'prototype'));
      thing.additions.push((declaration) => ({ ...declaration, parent }));
      return true;
    }
    case 'defineProperty': {
      const key = stringOf(second) ?? symbolNameOf(second);
      if (key === undefined || !third) return false;
      const part = (name: string): Declaration | undefined => declarationOf(third, scope).member?.(name);
      const slot = memberSlot(thing, key);
      const before = slot.reference;
      // A descriptor with neither only changes how the member may be used.
      assign(
        slot,
        referenceTo(() => part('value') ?? gotten(part('get')) ?? before.read()),
        thing,
        isCertain,
      );
      return true;
    }
    default:
      return false;
  }
}

/** The class in `Service = __decorate([…], Service)`, under whatever name a minifier left the helper. */
export function decoratedBy(value: Node, target: Node, scope: Scope): Reference | undefined {
  if (value.type !== 'CallExpression' || value.arguments.length !== 2) return undefined;
  const [list, decorated] = value.arguments;
  const isRebound = dottedName(decorated) === dottedName(target);
  if (list?.type !== 'ArrayExpression' || !(DECORATES.test(calleeName(value.callee) ?? '') || isRebound))
    return undefined;
  const reference = referenceAt(decorated, scope);
  if (reference) decorate(reference.thing, value, scope);
  if (reference) scope.followed.add(value);
  return reference;
}

function decorate(thing: Thing, call: CallExpression, scope: Scope): void {
  const [list] = call.arguments;
  const decorators = list?.type === 'ArrayExpression' ? list.elements.flatMap((element) => element ?? []) : [];
  const isMinified = !DECORATES.test(calleeName(call.callee) ?? '');
  thing.additions.push((declaration) => withDecorators(declaration, decorators, scope, isMinified));
}
