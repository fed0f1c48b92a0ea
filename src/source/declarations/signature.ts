// A function's signature: what its code says, and what types add to that.
import type { Place } from '../../text/place.ts';
import { slotAt } from '../../types/members.ts';
import { ANY, type FunctionType, type Type } from '../../types/type.ts';
import type { FunctionNode } from '../syntax.ts';
import type { Declaration } from './declaration.ts';

/** A function that has a body. */
export interface Code {
  node: FunctionNode;
  text: string;
  /** With the types that stand on the function itself. */
  signature(): Signature;
  /** For a wrapper that only hands its arguments on, the function that gets them. */
  forwardsTo(): Declaration | undefined;
}

export interface Signature {
  parameters: Parameter[];
  returns: Type | undefined;
  /** Unknown where there is only a type and no body. */
  async: boolean | undefined;
  /** Where the function with the body starts. */
  node?: { file: string; start: number } | undefined;
}

export interface Parameter {
  /** None if it is destructured; two if an overload and the body name it differently. */
  names: string[];
  type: Type | undefined;
  optional: boolean;
  rest: boolean;
  default: { text: string; literal: { value: unknown } | undefined } | undefined;
  place: Place | undefined;
}

export const ANY_MORE: Parameter = {
  names: [],
  type: undefined,
  optional: false,
  rest: true,
  default: undefined,
  place: undefined,
};

export function signatureOfType({ parameters, returns }: FunctionType): Signature {
  return {
    parameters: parameters.map(({ name, ...slot }) => ({
      ...slot,
      names: name === undefined ? [] : [name],
      default: undefined,
      place: undefined,
    })),
    returns,
    async: undefined,
  };
}

/** What is not declared is `any`. */
export function typeOfSignature({ parameters, returns, async }: Signature): FunctionType {
  return {
    kind: 'function',
    parameters: parameters.map(({ names: [name], type = ANY, optional, rest }) => ({ name, type, optional, rest })),
    returns: returns ?? (async ? { kind: 'named', name: 'Promise', arguments: [ANY] } : ANY),
  };
}

/**
 * Overloads and declaration files give the types, and say what is optional. The body says which parameters there
 * are, unless it `mayTakeMore` than it names.
 */
export function withOverloads(body: Signature, overloads: Signature[], mayTakeMore: boolean): Signature[] {
  const isOpen = mayTakeMore || body.parameters.some(({ rest }) => rest);
  const mostTyped = Math.max(...overloads.map(({ parameters }) => parameters.length));
  const undeclared = body.parameters.slice(mostTyped).filter(({ rest }) => !rest);
  return overloads.map(({ parameters, returns }) => {
    const typed = (isOpen ? parameters : parameters.slice(0, body.parameters.length)).map((parameter, index) => {
      const inBody = body.parameters[index];
      if (!inBody || inBody.rest !== parameter.rest) return parameter;
      const names = inBody.names.length > 0 ? [...new Set([...parameter.names, ...inBody.names])] : [];
      const place = parameter.place ?? inBody.place;
      return { ...parameter, names, place, default: inBody.default, optional: parameter.optional || inBody.optional };
    });
    const isLongest = parameters.length === mostTyped && !parameters.some(({ rest }) => rest);
    return { ...body, returns, parameters: isLongest ? [...typed, ...undeclared] : typed };
  });
}

/** In `const f: Handler = (a) => …` the body states the signature, and the annotation adds the types left out. */
export function inContext(body: Signature, context: Signature[]): Signature[] {
  return context.map((signature) => ({
    ...body,
    returns: body.returns ?? signature.returns,
    parameters: body.parameters.flatMap((parameter, index) => {
      if (parameter.rest)
        return parameter.type || index >= signature.parameters.length ? parameter : restIn(signature, index);
      const given = slotAt(signature.parameters, index);
      const optional = parameter.optional || Boolean(given?.slot.optional);
      return { ...parameter, type: parameter.type ?? given?.type, optional };
    }),
  }));
}

/** An untyped `...rest` takes what the annotation passes from there on, under any names. */
function restIn({ parameters }: Signature, index: number): Parameter[] {
  const passed = parameters.slice(index).map((parameter) => ({ ...parameter, names: [], optional: true }));
  return passed.some(({ rest }) => rest) ? passed : [...passed, ANY_MORE];
}
