// Small questions about one node of a syntax tree.
import type {
  ArrowFunctionExpression,
  Node,
  ParamPattern,
  Function as PlainFunction,
  TSTypeAnnotation,
} from 'oxc-parser';
import { oxcParser } from '../base/dependencies.ts';
import { quote } from '../text/quote.ts';

export type FunctionNode = PlainFunction | ArrowFunctionExpression;

/** The expression inside `as`, `satisfies`, `!` and `await`. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
    case 'ChainExpression':
      return unwrap(node.expression);
    case 'AwaitExpression':
      return unwrap(node.argument);
    default:
      return node;
  }
}

/** The text of a string literal, or of a template without substitutions. */
export function stringOf(node: Node | null | undefined): string | undefined {
  const inner = node && unwrap(node);
  if (inner?.type === 'Literal') return typeof inner.value === 'string' ? inner.value : undefined;
  if (inner?.type !== 'TemplateLiteral' || inner.expressions.length > 0) return undefined;
  return inner.quasis[0]?.value.cooked ?? undefined;
}

export type Keyed = { computed: boolean } & ({ key: Node } | { property: Node });

/** The name of a property, a class member or a member expression, unless it is computed or `#private`. */
export function keyOf(node: Keyed): string | undefined {
  const key = 'key' in node ? node.key : node.property;
  if (key.type === 'Identifier') return node.computed ? undefined : key.name;
  return key.type === 'Literal' ? String(key.value) : stringOf(key);
}

/** `[Symbol.iterator]` or `[Symbol.for('x')]`: the name under which a symbol's member is asked for. */
export function symbolNameOf(node: Node): string | undefined {
  const registered = node.type === 'CallExpression' && dottedName(node.callee) === 'Symbol.for' && node.arguments[0];
  const description = registered ? stringOf(registered) : undefined;
  if (description !== undefined) return `[Symbol.for(${quote(description)})]`;
  return /^Symbol\.\w+$/.test(dottedName(node) ?? '') ? `[${dottedName(node)}]` : undefined;
}

/** As `keyOf`, with the names of symbols and `#private` members too. */
export function memberKeyOf(node: Keyed): string | undefined {
  const key = 'key' in node ? node.key : node.property;
  return key.type === 'PrivateIdentifier' ? `#${key.name}` : (keyOf(node) ?? symbolNameOf(unwrap(key)));
}

/** Without TypeScript's `this`, which takes no argument. */
export function parametersOf({ params }: { params: ParamPattern[] }): ParamPattern[] {
  return params.filter((parameter) => !('name' in parameter && parameter.name === 'this'));
}

export function partsOfParameter(pattern: ParamPattern): {
  target: Node;
  initial: Node | undefined;
  annotation: TSTypeAnnotation | null | undefined;
} {
  if (pattern.type === 'TSParameterProperty') return partsOfParameter(pattern.parameter);
  const target =
    pattern.type === 'AssignmentPattern' ? pattern.left : pattern.type === 'RestElement' ? pattern.argument : pattern;
  const initial = pattern.type === 'AssignmentPattern' ? pattern.right : undefined;
  return { target, initial, annotation: pattern.typeAnnotation ?? target.typeAnnotation };
}

/** What a pattern binds or assigns to: the `a` and `b.c` of `{ a, x: [b.c = 1] }`. */
export function targetsOf(pattern: Node | null | undefined): Node[] {
  switch (pattern?.type) {
    case undefined:
      return [];
    case 'TSParameterProperty':
      return targetsOf(pattern.parameter);
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'RestElement':
      return targetsOf(pattern.argument);
    case 'Property':
      return targetsOf(pattern.value);
    case 'ArrayPattern':
      return pattern.elements.flatMap(targetsOf);
    case 'ObjectPattern':
      return pattern.properties.flatMap(targetsOf);
    default:
      return pattern ? [unwrap(pattern)] : [];
  }
}

/** An import or export name, which may be written as a string. */
export function nameOf(node: Node): string {
  return node.type === 'Identifier' ? node.name : (stringOf(node) ?? '');
}

/** `a.b.c`, in an expression or in a type. */
export function dottedName(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Identifier') return node.name;
  if (node?.type === 'TSQualifiedName') return joined(dottedName(node.left), node.right.name);
  if (node?.type === 'MemberExpression') return joined(dottedName(node.object), keyOf(node));
  return undefined;
}

const joined = (left?: string, right?: string): string | undefined => left && right && `${left}.${right}`;

/** The function that is called: `helpers.f` in `(0, helpers.f)`. */
export function calleeOf({ callee }: { callee: Node }): Node {
  return unwrap(callee.type === 'SequenceExpression' ? (callee.expressions.at(-1) as Node) : callee);
}

/** The last name in a callee: `freeze` in `Object.freeze`, `f` in `(0, helpers.f)`. */
export function calleeName(callee: Node): string | undefined {
  if (callee.type === 'SequenceExpression') return calleeName(callee.expressions.at(-1) as Node);
  if (callee.type === 'MemberExpression') return keyOf(callee);
  return callee.type === 'Identifier' ? callee.name : undefined;
}

/** The specifier of `import('x')` or `require('x')`. */
export function loadedSpecifier(node: Node): string | undefined {
  if (node.type === 'ImportExpression') return stringOf(node.source);
  return node.type === 'CallExpression' && dottedName(node.callee) === 'require'
    ? stringOf(node.arguments[0])
    : undefined;
}

const CONSTANTS = new Map<string, unknown>([
  ['undefined', undefined],
  ['NaN', Number.NaN],
  ['Infinity', Number.POSITIVE_INFINITY],
]);

/** The value of an expression that is made of literals alone. */
export function literalOf(expression: Node): { value: unknown } | undefined {
  const node = unwrap(expression);
  switch (node.type) {
    case 'Literal':
      return { value: node.value };
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? { value: stringOf(node) } : undefined;
    case 'Identifier':
      return CONSTANTS.has(node.name) ? { value: CONSTANTS.get(node.name) } : undefined;
    // Coverage tools put a counter before each value.
    case 'SequenceExpression':
      return literalOf(node.expressions.at(-1) as Node);
    case 'UnaryExpression': {
      const operand = literalOf(node.argument)?.value;
      if (typeof operand !== 'number' && typeof operand !== 'bigint') return undefined;
      if (node.operator === '-') return { value: -operand };
      if (node.operator === '!') return { value: !operand };
      if (node.operator === 'void') return { value: undefined };
      return node.operator === '+' ? { value: operand } : undefined;
    }
    case 'ArrayExpression': {
      const elements = node.elements.map((element) => element && literalOf(element));
      return elements.every(Boolean) ? { value: elements.map((element) => element?.value) } : undefined;
    }
    case 'ObjectExpression': {
      const entries: [string, unknown][] = [];
      for (const property of node.properties) {
        const key = property.type === 'Property' ? keyOf(property) : undefined;
        const literal = property.type === 'Property' ? literalOf(property.value) : undefined;
        if (key === undefined || !literal) return undefined;
        entries.push([key, literal.value]);
      }
      return { value: Object.fromEntries(entries) };
    }
    default:
      return undefined;
  }
}

/** Visits `root` and all below it in source order. Returning `false` skips a node's children. */
export function walk(root: Node, visit: (node: Node, parent: Node | undefined) => unknown): void {
  const { visitorKeys } = oxcParser();
  // A stack of our own, since a long chain of operators is deeper than the call stack allows.
  const pending: [Node, Node | undefined][] = [[root, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, parent] = next;
    if (visit(node, parent) === false) continue;
    const keys = visitorKeys[node.type] ?? [];
    for (let key = keys.length - 1; key >= 0; key--) {
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[keys[key] as string];
      const items = Array.isArray(child) ? child : [child];
      for (let index = items.length - 1; index >= 0; index--) {
        const item = items[index];
        if (item) pending.push([item, node]);
      }
    }
  }
}

export function isFunction(node: Node): node is FunctionNode {
  return /^(?:FunctionDeclaration|FunctionExpression|ArrowFunctionExpression)$/.test(node.type);
}
