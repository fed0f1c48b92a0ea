// What a constructor gives to each instance.
import type { Node } from 'oxc-parser';
import { calleeName, isFunction, keyOf, literalOf, stringOf, walk } from '../syntax.ts';
import { acyclic, type Declaration, type LazyDeclaration, lazy } from './declaration.ts';
import { namedValue } from './expressions.ts';
import type { Scope } from './scope.ts';
import { withAnnotation } from './typed.ts';

export type Members = Map<string, LazyDeclaration>;

/** An instance with these members, and behind them those that it inherits. */
export function instanceWith(members: Members, inherited: LazyDeclaration): Declaration {
  return {
    fieldNames: () => [...members].filter(([, member]) => member()?.field).map(([name]) => name),
    member: acyclic((key) => {
      const own = members.get(key)?.();
      if (!own) return inherited()?.member?.(key);
      return own.field && !own.type ? { ...own, type: inherited()?.member?.(key)?.type } : own;
    }),
  };
}

/** The fields that `body` assigns to `this`, added to those that the class declares. */
export function assignedFields(body: Node | null | undefined, scope: Scope, declared: Members = new Map()): Members {
  const members = new Map(declared);
  for (const statement of body?.type === 'BlockStatement' ? body.body : []) {
    walk(statement, (node, parent) => {
      // Only an arrow function shares `this`, and nothing says when that one runs.
      if (isFunction(node) || node.type === 'ClassBody') return false;
      const isCertain =
        statement.type === 'ExpressionStatement' && (parent === statement || parent?.type === 'SequenceExpression');
      for (const { key, name, value, replaces } of assignmentsIn(node)) {
        const earlier = members.get(key);
        const field = { literal: isCertain && replaces ? literalOf(value) : undefined };
        members.set(
          key,
          lazy(() => {
            const assigned = withAnnotation(
              namedValue(name, value, scope, statement.start),
              undefined,
              scope,
              statement.start,
            );
            const { type = assigned.type, place = assigned.place, signatures, isPrivate } = earlier?.() ?? {};
            return { ...(signatures && { signatures }), ...assigned, type, place, isPrivate, field };
          }),
        );
      }
      return true;
    });
  }
  return members;
}

interface FieldAssignment {
  key: string;
  name: Node;
  value: Node;
  /** False for `+=`, `??=` and the like. */
  replaces: boolean;
}

// Compilers copy `this` to `_this` in constructors that call a parent.
const isThis = (node: Node | undefined): boolean =>
  node?.type === 'ThisExpression' || (node?.type === 'Identifier' && /^_this\d*$/.test(node.name));

function assignmentsIn(node: Node): FieldAssignment[] {
  if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression' && isThis(node.left.object)) {
    const key = keyOf(node.left);
    if (key === undefined || bindsMethod(node.right, key)) return [];
    return [{ key, name: node.left.property, value: node.right, replaces: node.operator === '=' }];
  }
  if (node.type !== 'CallExpression' || !isThis(node.arguments[0])) return [];
  const [, second, third] = node.arguments;
  const helper = calleeName(node.callee) ?? '';
  const key = stringOf(second);
  if (/defineProperty|publicField/.test(helper) && second && key !== undefined) {
    return [{ key, name: second, value: third ?? node, replaces: helper !== 'defineProperty' }];
  }
  if (helper !== 'assign' || second?.type !== 'ObjectExpression') return [];
  return second.properties.flatMap((property) => {
    const name = property.type === 'Property' ? keyOf(property) : undefined;
    if (property.type !== 'Property' || name === undefined) return [];
    return { key: name, name: property.key, value: property.value, replaces: true };
  });
}

/** `this.run = this.run.bind(this)` leaves `run` the method that it was. */
function bindsMethod(value: Node, key: string): boolean {
  if (value.type !== 'CallExpression' || value.callee.type !== 'MemberExpression') return false;
  const { object } = value.callee;
  return keyOf(value.callee) === 'bind' && object.type === 'MemberExpression' && keyOf(object) === key;
}
