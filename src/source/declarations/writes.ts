// Finds all that a body may write to, in loops and nested functions too, without asking whether that ever runs.
import type { CallExpression, Node } from 'oxc-parser';
import { calleeOf, dottedName, isFunction, memberKeyOf, stringOf, targetsOf, unwrap, walk } from '../syntax.ts';

/** A variable of the body or from around it, and the keys below that. A computed key is `undefined`. */
export interface Path {
  root: string;
  keys: (string | undefined)[];
}

export interface Write extends Path {
  node: Node;
  /** What is assigned, where that is written out. */
  value?: Node | undefined;
  /** Set where the path is only passed to a function, which may write to its members. */
  passed?: { callee: Node; index: number };
}

/** The names that a nested block or function declares, each with the path that it merely renames. */
interface Locals {
  node: Node;
  names: Map<string, Path | undefined>;
  outer: Locals | undefined;
}

const OPENS_SCOPE = /^(?:BlockStatement|StaticBlock|TSModuleBlock|For\w*Statement|SwitchStatement|CatchClause)$/;
const SETS_ONE = /^(?:Object\.defineProperty|Reflect\.(?:set|defineProperty))$/;
const MOVES_ELEMENTS = /^(?:shift|unshift|splice|reverse|sort|fill)$/;
const SETS_MANY = /^Object\.(?:assign|defineProperties)$/;

const found = new WeakMap<Node, Write[]>();

export function writesIn(body: Node): Write[] {
  const writes = found.get(body) ?? findWrites(body);
  found.set(body, writes);
  return writes;
}

function findWrites(body: Node): Write[] {
  const candidates: { write: Write; locals: Locals }[] = [];
  let locals: Locals = { node: body, names: new Map(), outer: undefined };
  walk(body, (node, parent) => {
    while (locals.outer && node.start >= locals.node.end) locals = locals.outer;
    declare(node, parent, locals);
    if (node !== body && (isFunction(node) || OPENS_SCOPE.test(node.type))) {
      locals = { node, names: new Map(), outer: locals };
      const parameters = isFunction(node) ? node.params : node.type === 'CatchClause' ? [node.param] : [];
      for (const target of parameters.flatMap(targetsOf)) locals.names.set(dottedName(target) ?? '', undefined);
    }
    for (const write of writesAt(node)) candidates.push({ write, locals });
    return node.type !== 'TSTypeAnnotation';
  });
  // Declarations are hoisted, so what a name means is known only now.
  return candidates.flatMap(({ write, locals }) => {
    const path = outermost(write, locals, write.keys.length > 0 || write.passed !== undefined);
    const callee = write.passed && pathOf(write.passed.callee);
    return path && (!write.passed || (callee && outermost(callee, locals, false))) ? { ...write, ...path } : [];
  });
}

function declare(node: Node, parent: Node | undefined, locals: Locals): void {
  if ((node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') && node.id) {
    locals.names.set(node.id.name, undefined);
  }
  if (node.type !== 'VariableDeclarator') return;
  let owner = locals;
  while (parent?.type === 'VariableDeclaration' && parent.kind === 'var' && owner.outer && !isFunction(owner.node)) {
    owner = owner.outer;
  }
  const alias = node.id.type === 'Identifier' && node.init ? pathOf(node.init) : undefined;
  for (const target of targetsOf(node.id)) owner.names.set(dottedName(target) ?? '', alias);
}

/** The path in the names of the body itself, or nothing if it is local to something nested. */
function outermost({ root, keys }: Path, innermost: Locals, followsAliases: boolean): Path | undefined {
  let path = { root, keys };
  for (let locals: Locals | undefined = innermost; locals; locals = locals.outer) {
    const alias = followsAliases ? locals.names.get(path.root) : undefined;
    if (alias) path = { root: alias.root, keys: [...alias.keys, ...path.keys] };
    if (locals.outer && locals.names.has(path.root)) return undefined;
  }
  return path;
}

export function pathOf(expression: Node): Path | undefined {
  const keys: Path['keys'] = [];
  let node = unwrap(expression);
  for (; node.type === 'MemberExpression'; node = unwrap(node.object)) keys.push(memberKeyOf(node));
  const root = node.type === 'ThisExpression' ? 'this' : node.type === 'Identifier' ? node.name : undefined;
  return root === undefined ? undefined : { root, keys: keys.reverse() };
}

/** What this one node writes to. */
export function writesAt(node: Node): Write[] {
  const to = (pattern: Node, value?: Node): Write[] =>
    targetsOf(pattern).flatMap((target) => {
      const path = pathOf(target);
      return path ? { ...path, node, value: target === unwrap(pattern) ? value : undefined } : [];
    });
  switch (node.type) {
    case 'AssignmentExpression':
      return to(node.left, /^(?:\?\?|\|\||&&)?=$/.test(node.operator) ? node.right : undefined);
    case 'UpdateExpression':
      return to(node.argument);
    case 'UnaryExpression':
      return node.operator === 'delete' ? to(node.argument) : [];
    case 'ForInStatement':
    case 'ForOfStatement':
      return to(node.left);
    case 'CallExpression':
      return writesByCall(node);
    default:
      return [];
  }
}

function writesByCall(node: CallExpression): Write[] {
  const callee = calleeOf(node);
  const name =
    callee.type === 'MemberExpression' && callee.object.type === 'Identifier' ? (dottedName(callee) ?? '') : '';
  const [first, second, ...others] = node.arguments;
  const list =
    callee.type === 'MemberExpression' && MOVES_ELEMENTS.test(memberKeyOf(callee) ?? '') && pathOf(callee.object);
  if (list) return [{ ...list, keys: [...list.keys, undefined], node }];
  if (!SETS_ONE.test(name) && !SETS_MANY.test(name)) {
    return node.arguments.flatMap((argument, index) => {
      const path = pathOf(argument);
      return path ? { ...path, node, passed: { callee, index } } : [];
    });
  }
  const path = first && pathOf(first);
  if (!path || !second) return [];
  const member = (key: string | undefined, value?: Node): Write => ({
    ...path,
    keys: [...path.keys, key],
    node,
    value,
  });
  if (SETS_ONE.test(name)) return name !== 'Reflect.set' && onlySetsFlags(others[0]) ? [] : [member(stringOf(second))];
  return [second, ...others].flatMap((source) => {
    if (source.type !== 'ObjectExpression') return member(undefined);
    return source.properties.map((property) =>
      property.type === 'Property'
        ? member(memberKeyOf(property), name === 'Object.assign' ? property.value : undefined)
        : member(undefined),
    );
  });
}

/** `{ enumerable: true }` leaves a member's value as it is. */
function onlySetsFlags(descriptor: Node | undefined): boolean {
  const isFlag = (property: Node): boolean => property.type === 'Property' && /able$/.test(memberKeyOf(property) ?? '');
  return descriptor?.type === 'ObjectExpression' && descriptor.properties.every(isFlag);
}

/** Whether some function in this text assigns to `this.key`. */
export function assignsToThis(text: string, key: string): boolean {
  const after = text.split(`this.${key}`).slice(1);
  return after.some((rest) => /^\s*(?:\?\?|\|\|)?=(?!=)/.test(rest));
}
