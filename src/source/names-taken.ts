// Which names are taken from a module that a call loads. With no answer, it is taken whole.
import type { Node } from 'oxc-parser';
import { keyOf, unwrap, walk } from './syntax.ts';

/** If `node` takes names from the value of another node: that other node, and the names. */
export function namesTakenAt(node: Node): [from: Node, names: string[] | undefined] | undefined {
  switch (node.type) {
    case 'VariableDeclarator':
      return node.init ? [unwrap(node.init), destructured(node.id)] : undefined;
    case 'AssignmentExpression':
      return [unwrap(node.right), destructured(node.left)];
    case 'MemberExpression': {
      // `require('x').a` and `(await import('x')).a` take one name, as destructuring does.
      const name = keyOf(node);
      const isPromise = node.object.type === 'ImportExpression' || (name === 'then' && isCall(node.object));
      return name === undefined || isPromise ? undefined : [unwrap(node.object), [name]];
    }
    case 'CallExpression': {
      const { callee, arguments: given } = node;
      if (callee.type !== 'MemberExpression' || keyOf(callee) !== 'then' || !isCall(callee.object)) return undefined;
      return [callee.object, given[0] && takenByCallback(given[0])];
    }
    default:
      return undefined;
  }
}

const isCall = ({ type }: Node): boolean => type === 'ImportExpression' || type === 'CallExpression';

function destructured(pattern: Node | undefined): string[] | undefined {
  if (pattern?.type !== 'ObjectPattern' || pattern.properties.length === 0) return undefined;
  const names = pattern.properties.map((property) => (property.type === 'Property' ? keyOf(property) : undefined));
  return names.every((name) => name !== undefined) ? names : undefined;
}

/** `({ a }) => …`, or `(m) => m.a` where `m` is used in no other way. */
function takenByCallback(callback: Node): string[] | undefined {
  if (callback.type !== 'ArrowFunctionExpression' && callback.type !== 'FunctionExpression') return undefined;
  const [parameter] = callback.params;
  if (parameter?.type !== 'Identifier' || !callback.body) return destructured(parameter);
  const uses: (string[] | undefined)[] = [];
  walk(callback.body, (node, parent) => {
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return;
    if ((node.name !== parameter.name && node.name !== 'arguments') || isKey(node, parent)) return;
    if (parent?.type === 'JSXMemberExpression') uses.push([parent.property.name]);
    else if (node.type === 'Identifier') {
      const [from, names] = (parent && namesTakenAt(parent)) ?? [];
      uses.push(from === node && node.name === parameter.name ? names : undefined);
    }
  });
  return uses.length > 0 && uses.every((names) => names !== undefined) ? uses.flat() : undefined;
}

function isKey(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === 'JSXMemberExpression') return parent.property === node;
  if (parent?.type === 'MemberExpression') return parent.property === node && !parent.computed;
  return parent?.type === 'Property' && parent.key === node && !parent.computed && !parent.shorthand;
}
