import type { Node, ParamPattern } from 'oxc-parser';
import { once } from '../../base/once.ts';
import { settledPerKey } from '../circles.ts';
import { type JsDoc, jsDocOverloadsAt } from '../jsdoc.ts';
import { type FunctionNode, isFunction, literalOf, parametersOf, partsOfParameter, walk } from '../syntax.ts';
import { bindBody, bindPattern } from './bindings.ts';
import { type Declaration, EMPTY, either, type LazyDeclaration, UNKNOWN } from './declaration.ts';
import { namesIn, withTypeParameters } from './definitions.ts';
import { writesToParameter } from './doubts.ts';
import { declarationOf } from './expressions.ts';
import { stepsOf } from './flow.ts';
import { forwardedTo } from './forwarding.ts';
import { childScope, placeIn, type Scope, textOf } from './scope.ts';
import type { Parameter, Signature } from './signature.ts';
import { annotatedType, jsDocIn, withType } from './typed.ts';

export interface Overload {
  node: FunctionNode;
  docAt: number;
}

const MAX_CALL_DEPTH = 6;

/** A function from its overloads, of which the last has the body, if there is one. */
export function functionDeclaration(overloads: Overload[], scope: Scope): Declaration {
  const { node, docAt } = overloads.at(-1) as Overload;
  const { body } = node;
  const docOf = (overload: Overload): JsDoc | undefined =>
    jsDocIn(scope, overload.node.start) ?? jsDocIn(scope, overload.docAt);
  const isArrow = node.type === 'ArrowFunctionExpression' || node.async || node.generator;
  const head: Declaration = {
    place: placeIn(scope, node.id ?? node),
    form: isArrow ? 'arrow' : 'function',
    names: node.id ? [node.id.name] : [],
    overloads: once(() => [
      ...overloads.filter((each) => !each.node.body).map((each) => signatureOf(each.node, scope, docOf(each))),
      ...jsDocOverloadsAt(scope.source, docAt, () => namesIn(scope)).map(signatureOfDoc),
    ]),
  };
  if (!body) return head;

  const inside = once(() => scopeOfCall(node, [], scope, scope.depth));
  const writes = parametersOf(node).map((parameter) => {
    const { target } = partsOfParameter(parameter);
    return settledPerKey(
      (key) => target.type === 'Identifier' && writesToParameter(target.name, key, body, inside()),
      false,
    );
  });
  const declaration: Declaration = {
    ...head,
    code: {
      node,
      text: textOf(scope, node),
      signature: once(() => ({
        ...signatureOf(node, scope, docOf({ node, docAt })),
        async: node.async,
        node: scope.onDisk ? { file: scope.source.file, start: node.start } : undefined,
      })),
      forwardsTo: once(() => {
        const callee = forwardedTo(node);
        return callee && declarationOf(callee, inside());
      }),
    },
    prototype: () => EMPTY,
    steps: once(() => stepsOf(body, inside())),
    writesTo: (index, key) => writes[index]?.(key) ?? false,
    result(callArguments, depth) {
      if (node.generator || depth >= MAX_CALL_DEPTH || --scope.budget.calls < 0) return UNKNOWN;
      return resultOf(body, scopeOfCall(node, callArguments, scope, depth + 1));
    },
  };
  // On an expression, `@type` belongs to the variable or property that it is given to.
  return node.type === 'FunctionDeclaration' ? withType(declaration, docOf({ node, docAt })?.type) : declaration;
}

function signatureOf(node: FunctionNode, outer: Scope, doc: JsDoc | undefined): Signature {
  const scope = withTypeParameters(outer, node.typeParameters, 'parameter');
  const parameters = parametersOf(node)
    .map((parameter) => parameterOf(parameter, scope))
    .map((parameter, index) => {
      const documented = doc?.parameters.find(({ name }) => parameter.names.includes(name));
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

function signatureOfDoc({ parameters, returns }: JsDoc): Signature {
  return {
    parameters: parameters.map(({ name, ...parameter }) => ({
      ...parameter,
      names: [name],
      default: undefined,
      place: undefined,
    })),
    returns,
    async: undefined,
  };
}

export function parameterOf(pattern: ParamPattern, scope: Scope): Parameter {
  const { target, initial, annotation } = partsOfParameter(pattern);
  return {
    names: target.type === 'Identifier' ? [target.name] : [],
    type: annotatedType(annotation, scope),
    optional: initial !== undefined || ('optional' in target && Boolean(target.optional)),
    rest: pattern.type === 'RestElement',
    default: initial && { text: textOf(scope, initial), literal: literalOf(initial) },
    place: placeIn(scope, target),
  };
}

/** The function's parameters and variables, after its statements. An argument that is left out is unknown. */
function scopeOfCall(node: FunctionNode, callArguments: LazyDeclaration[], outer: Scope, depth: number): Scope {
  const scope = childScope(withTypeParameters(outer, node.typeParameters, 'unfilled'), 'call', depth);
  for (const [index, parameter] of parametersOf(node).entries()) {
    bindPattern(parameter, callArguments[index] ?? (() => UNKNOWN), scope);
  }
  if (node.body) bindBody(node.body, scope);
  return scope;
}

function resultOf(body: Node, scope: Scope): Declaration {
  if (body.type !== 'BlockStatement') return declarationOf(body, scope);
  const results: Declaration[] = [];
  walk(body, (node) => {
    if (node.type === 'ReturnStatement')
      results.push(node.argument ? declarationOf(node.argument, scope, node.start) : EMPTY);
    return !isFunction(node) && !node.type.endsWith('Expression');
  });
  return either(results) ?? EMPTY;
}
