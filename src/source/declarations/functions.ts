import type {
  ArrowFunctionExpression,
  Function as FunctionNode,
  Node,
  ParamPattern,
  TSTypeAnnotation,
} from 'oxc-parser';
import { once } from '../../base/once.ts';
import type { JsDoc } from '../jsdoc.ts';
import { isFunction, literalOf, walk } from '../syntax.ts';
import { bindPattern, bindStatements } from './bindings.ts';
import { type Declaration, type LazyDeclaration, type Parameter, type Signature, typesLead } from './declaration.ts';
import { declarationOf } from './expressions.ts';
import { assignedFields, instanceWith } from './fields.ts';
import { childScope, placeIn, type Scope } from './scope.ts';
import { annotatedType, jsDocIn } from './typed.ts';

export interface Overload {
  node: FunctionNode | ArrowFunctionExpression;
  docAt: number;
}

const MAX_CALL_DEPTH = 6;

/** A function from its overloads, of which the last has the body, if there is one. */
export function functionDeclaration(overloads: Overload[], scope: Scope): Declaration {
  const { node } = overloads.at(-1) as Overload;
  const isArrow = node.type === 'ArrowFunctionExpression' || node.async || node.generator;
  return {
    place: placeIn(scope, node.id ?? node),
    form: isArrow ? 'arrow' : 'function',
    signatures: once(() => {
      const signatures = (withBody: boolean): Signature[] =>
        overloads
          .filter((overload) => Boolean(overload.node.body) === withBody)
          .map(({ node, docAt }) => ({
            ...signatureOf(node, scope, jsDocIn(scope, node.start) ?? jsDocIn(scope, docAt)),
            async: withBody ? node.async : undefined,
          }));
      return typesLead(signatures(true), signatures(false));
    }),
    instance: once(() => instanceWith(assignedFields(node.body, scope), () => undefined)),
    result: (callArguments, depth) =>
      depth < MAX_CALL_DEPTH ? resultOf(node, callArguments, childScope(scope, depth + 1)) : undefined,
  };
}

/** The signature of a function or of a function type. */
export function signatureOf(
  node: { params: ParamPattern[]; returnType?: TSTypeAnnotation | null | undefined },
  scope: Scope,
  doc?: JsDoc,
): Signature {
  const parameters = node.params
    .map((parameter) => parameterOf(parameter, scope))
    .filter(({ names }) => names[0] !== 'this')
    .map((parameter, index) => {
      const documented = doc?.parameters.find(({ name }) => parameter.names.includes(name.replace(/^\.{3}/, '')));
      const { type, optional = false } =
        documented ?? (parameter.names.length ? undefined : doc?.parameters[index]) ?? {};
      return {
        ...parameter,
        type: parameter.type ?? type,
        optional: parameter.optional || (optional && !parameter.type),
      };
    });
  return { parameters, returns: annotatedType(node.returnType, scope) ?? doc?.returns, async: undefined };
}

export function parameterOf(pattern: ParamPattern, scope: Scope): Parameter {
  if (pattern.type === 'TSParameterProperty') return parameterOf(pattern.parameter, scope);
  const initializer = pattern.type === 'AssignmentPattern' ? pattern.right : undefined;
  const target =
    pattern.type === 'AssignmentPattern' ? pattern.left : pattern.type === 'RestElement' ? pattern.argument : pattern;
  return {
    names: target.type === 'Identifier' ? [target.name] : [],
    type: annotatedType(pattern.typeAnnotation ?? target.typeAnnotation, scope),
    optional: initializer !== undefined || Boolean(target.optional),
    rest: pattern.type === 'RestElement',
    default: initializer && {
      text: scope.source.text.slice(initializer.start, initializer.end),
      literal: literalOf(initializer),
    },
    place: placeIn(scope, target),
  };
}

function resultOf(
  { params, body }: Overload['node'],
  callArguments: LazyDeclaration[],
  scope: Scope,
): Declaration | undefined {
  params.forEach((parameter, index) => {
    bindPattern(parameter, callArguments[index] ?? (() => undefined), scope);
  });
  if (body?.type !== 'BlockStatement') return body ? declarationOf(body, scope) : undefined;

  const returns: (Node & { type: 'ReturnStatement' })[] = [];
  walk(body, (node) => {
    if (node.type === 'ReturnStatement') returns.push(node);
    return !isFunction(node) && !node.type.endsWith('Expression');
  });
  const [only] = returns;
  if (returns.length !== 1 || !only?.argument || !body.body.includes(only)) return undefined;
  bindStatements(body.body, scope);
  return declarationOf(only.argument, scope, only.start);
}
