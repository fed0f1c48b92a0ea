// Tells a wrapper that only hands its arguments on from a function that uses them.
import type { CallExpression, Node } from 'oxc-parser';
import {
  calleeName,
  calleeOf,
  dottedName,
  type FunctionNode,
  isFunction,
  parametersOf,
  partsOfParameter,
  unwrap,
  walk,
} from '../syntax.ts';

/** What `(...args) => inner(...args)`, or `function () { return inner.apply(this, arguments); }`, calls. */
export function forwardedTo(wrapper: FunctionNode): Node | undefined {
  const { body } = wrapper;
  const [first, ...others] = parametersOf(wrapper);
  if (!body || others.length > 0 || (first && first.type !== 'RestElement')) return undefined;
  const rest = first && dottedName(partsOfParameter(first).target);
  // Compiled to ES5, a rest parameter is an array of that name which is filled from `arguments`.
  const lists = new Set(rest ? [rest] : ['arguments']);
  let forward: { callee: Node; isDropped: boolean } | undefined;
  let [isChanged, returnsOther] = [false, false];

  walk(body, (node, parent) => {
    if (node.type === 'AssignmentExpression') {
      const list = dottedName(node.left.type === 'MemberExpression' ? node.left.object : node.left) ?? '';
      const isCopy = !rest && node.right.type === 'MemberExpression' && dottedName(node.right.object) === 'arguments';
      if (isCopy) lists.add(list);
      else isChanged ||= lists.has(list);
    }
    if (node.type === 'ReturnStatement' && node.argument && forward?.isDropped) returnsOther = true;
    if (node.type === 'CallExpression') {
      const [list = '', method = ''] = dottedName(node.callee)?.split('.') ?? [];
      isChanged ||= lists.has(list) && /^(?:push|pop|shift|unshift|splice|reverse|sort)$/.test(method);
      const callee = receiverOfAll(node, lists);
      if (callee && !dottedName(callee)?.startsWith('console.'))
        forward = { callee, isDropped: parent?.type === 'ExpressionStatement' };
    }
    return !isFunction(node) || rest !== undefined || node.type === 'ArrowFunctionExpression';
  });
  return isChanged || (returnsOther && forward?.isDropped) ? undefined : forward?.callee;
}

/** The function that a call gives one whole list to, and nothing else. */
function receiverOfAll(call: CallExpression, lists: Set<string>): Node | undefined {
  const callee = calleeOf(call);
  const last = call.arguments.at(-1);
  const isSpread = last?.type === 'SpreadElement';
  if (!last || !lists.has(dottedName(unwrap(isSpread ? last.argument : last)) ?? '')) return undefined;
  if (isSpread && call.arguments.length === 1) return callee;
  if (dottedName(callee) === 'Reflect.apply') return call.arguments[0];
  const isIndirect = call.arguments.length === 2 && calleeName(callee) === (isSpread ? 'call' : 'apply');
  return isIndirect && callee.type === 'MemberExpression' ? callee.object : undefined;
}
