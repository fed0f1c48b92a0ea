// The compiler widens `{ enforce: 'pre' }` to `{ enforce: string }` unless it knows what is wanted, and of the
// contract it knows nothing. So a type travels with the expressions that gave it, which can be looked at instead.
import type ts from 'typescript';
import type { Position } from '../../questions.ts';
import { type Program, slashed } from '../compilers/compiler.ts';
import { resolveAlias } from '../kinds.ts';

/** A type of the module. */
export interface Found {
  type: ts.Type;
  /** Every expression that the value may come from, if all are known. */
  nodes?: ts.Node[] | undefined;
  /** The nodes are what an async function returns, so they give what its promise holds. */
  isPromised?: boolean | undefined;
  /** The nodes may give promises of this type, as those that an async function returns may. */
  isAwaited?: boolean | undefined;
  /** The type is that of its one node, as it is written. */
  isLeaf?: boolean | undefined;
  /** What a generator yields, if its type is inferred from that. */
  yields?: ts.Node[] | undefined;
}

const MAX_HOPS = 16;

/** The expressions behind parentheses, conditions and constants. */
export function leavesOf(program: Program, node: ts.Node, hops = 0): ts.Node[] {
  const { SyntaxKind } = program;
  const follow = (next: ts.Node): ts.Node[] => leavesOf(program, next, hops + 1);
  if (hops > MAX_HOPS) return [node];
  if (node.kind === SyntaxKind.ParenthesizedExpression || node.kind === SyntaxKind.SatisfiesExpression) {
    // In JavaScript, parentheses after a `@type` comment are a cast.
    const isCast = /@type\b[^/]*\/\s*$/.test(node.getSourceFile().text.slice(node.pos, node.getStart()));
    return isCast ? [node] : follow((node as ts.ParenthesizedExpression).expression);
  }
  if (node.kind === SyntaxKind.ConditionalExpression) {
    const { whenTrue, whenFalse } = node as ts.ConditionalExpression;
    return [...follow(whenTrue), ...follow(whenFalse)];
  }
  if (node.kind !== SyntaxKind.Identifier) return [node];
  const checker = program.checker();
  const symbol =
    node.parent.kind === SyntaxKind.ShorthandPropertyAssignment
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
  const initializer = symbol && initializerOf(program, symbol);
  return initializer ? follow(initializer) : [node];
}

/** The expressions that give what a promise holds. */
export function promisedBy({ SyntaxKind }: Program, { nodes, isPromised, isLeaf }: Found): ts.Node[] | undefined {
  if (isPromised) return nodes;
  const call = isLeaf ? (nodes?.[0] as ts.CallExpression) : undefined;
  const isResolve = call?.kind === SyntaxKind.CallExpression && call.expression.getText() === 'Promise.resolve';
  return isResolve && call.arguments.length === 1 && !call.typeArguments ? [...call.arguments] : undefined;
}

/** What one object literal gives as a property, whether or not the value is that very literal. */
export function sampleOf(program: Program, property: ts.Symbol): ts.Node | undefined {
  return initializerOf(
    program,
    property,
    program.declarationsOf(property).map(({ parent }) => parent),
  );
}

/** The member of a value. Those of an object literal have their expressions only where the owner has. */
export function memberOf(program: Program, owner: Found, property: ts.Symbol): Found {
  const checker = program.checker();
  const type = checker.getTypeOfSymbol(property);
  const literals = owner.nodes?.flatMap((node) => leavesOf(program, node)) ?? [];
  const isLiteral = ({ kind }: ts.Node): boolean => kind === program.SyntaxKind.ObjectLiteralExpression;
  const initializers =
    literals.length > 0 && literals.every(isLiteral)
      ? literals.map((literal) => {
          const own = checker.getPropertyOfType(checker.getTypeAtLocation(literal), property.name);
          return initializerOf(program, own ?? property, withSpreads(program, literal));
        })
      : [initializerOf(program, property)];
  return { type, nodes: initializers.every(Boolean) ? (initializers as ts.Node[]) : undefined };
}

/** An object literal, and those that are surely spread into it. */
function withSpreads(program: Program, literal: ts.Node): ts.Node[] {
  const literals = new Set([literal]);
  for (const each of literals) {
    for (const property of (each as Partial<ts.ObjectLiteralExpression>).properties ?? []) {
      if (property.kind !== program.SyntaxKind.SpreadAssignment) continue;
      const [only, ...others] = leavesOf(program, property.expression);
      if (only && others.length === 0) literals.add(only);
    }
  }
  return [...literals];
}

/** The expression from which a symbol has both its type and, as far as its file shows, its only value. */
function initializerOf(program: Program, symbol: ts.Symbol, literals: ts.Node[] = []): ts.Node | undefined {
  const { SyntaxKind, NodeFlags } = program;
  const [declaration, ...others] = program.declarationsOf(resolveAlias(program, symbol));
  if (!declaration || others.length > 0 || isAnnotated(declaration)) return undefined;
  const { name, initializer } = declaration as ts.VariableDeclaration;
  switch (declaration.kind) {
    case SyntaxKind.ExportAssignment:
      return (declaration as ts.ExportAssignment).expression;
    case SyntaxKind.BinaryExpression:
      return (declaration as ts.BinaryExpression).right;
    case SyntaxKind.PropertyAccessExpression:
      return (declaration.parent as ts.BinaryExpression).right;
    case SyntaxKind.VariableDeclaration:
      return declaration.parent.flags & NodeFlags.Const && !isChanged(declaration, '', symbol)
        ? initializer
        : undefined;
    case SyntaxKind.PropertyDeclaration:
      return isChanged(declaration, '.', symbol) ? undefined : initializer;
    case SyntaxKind.PropertyAssignment:
    case SyntaxKind.ShorthandPropertyAssignment:
      return literals.includes(declaration.parent) && !isChanged(declaration, '.', symbol)
        ? (initializer ?? name)
        : undefined;
    default:
      return undefined;
  }
}

/** By a type, or by a JSDoc comment before it or before its statement. */
function isAnnotated(declaration: ts.Node): boolean {
  if ((declaration as ts.VariableDeclaration).type) return true;
  const { text } = declaration.getSourceFile();
  const start = declaration.getStart();
  const [comment = '', between = ''] = text.slice(Math.max(0, text.lastIndexOf('/**', start)), start).split('*/', 2);
  return comment.startsWith('/**') && /@(?:type|returns?)\s*\{/.test(comment) && /^[\s\w$.=:]*$/.test(between);
}

const FILLS = String.raw`\.\s*(?:push|unshift|splice|fill)\b|\[[^\]]*\]\s*=(?!=)`;
const ASSIGNS = '[-+*|&?]*=(?!=)';

/** By the name alone, since to err here is only to go by the widened type. */
function isChanged(declaration: ts.Node, prefix: '' | '.', { name }: ts.Symbol): boolean {
  const escaped = `${prefix}${name}`.replace(/\W/g, '\\$&');
  const change = String.raw`${escaped}\s*(?:${prefix ? `${ASSIGNS}|` : ''}${FILLS})|assign\(\s*${escaped}\b`;
  return new RegExp(change).test(declaration.getSourceFile().text);
}

/** What a signature returns. */
export function resultOf(program: Program, signature: ts.Signature): Found {
  const { SyntaxKind } = program;
  const type = program.checker().getReturnTypeOfSignature(signature);
  const declaration = program.declarationOf(signature) as ts.FunctionDeclaration | undefined;
  if (!declaration?.body || isAnnotated(declaration)) return { type };
  if (declaration.asteriskToken)
    return { type, yields: operandsIn(program, declaration.body, SyntaxKind.YieldExpression) };
  const isPromised = declaration.modifiers?.some(({ kind }) => kind === SyntaxKind.AsyncKeyword);
  if (declaration.body.kind !== SyntaxKind.Block) return { type, nodes: [declaration.body], isPromised };
  const nodes = operandsIn(program, declaration.body, SyntaxKind.ReturnStatement);
  return { type, nodes: nodes.length > 0 ? nodes : undefined, isPromised };
}

/** What follows each `return`, or each `yield`, of one function. */
function operandsIn(program: Program, body: ts.Node, kind: ts.SyntaxKind): ts.Node[] {
  const operands: ts.Node[] = [];
  body.forEachChild(function visit(node): void {
    const operand = node.kind === kind && (node as ts.ReturnStatement | ts.YieldExpression).expression;
    if (operand) operands.push(operand);
    else if (!isFunction(program, node)) node.forEachChild(visit);
  });
  return operands;
}

function isFunction({ SyntaxKind }: Program, { kind }: ts.Node): boolean {
  const { ArrowFunction, FunctionExpression, FunctionDeclaration, MethodDeclaration, Constructor } = SyntaxKind;
  const kinds = [ArrowFunction, FunctionExpression, FunctionDeclaration, MethodDeclaration, Constructor];
  return [...kinds, SyntaxKind.GetAccessor, SyntaxKind.SetAccessor].includes(kind);
}

/** The innermost function around a position. */
export function functionAt(program: Program, { file, start }: Position): ts.SignatureDeclaration | undefined {
  let found: ts.Node | undefined;
  program.sourceFile(slashed(file))?.forEachChild(function visit(node): void {
    if (node.pos > start || start >= node.end) return;
    if (isFunction(program, node)) found = node;
    node.forEachChild(visit);
  });
  return found as ts.SignatureDeclaration | undefined;
}
