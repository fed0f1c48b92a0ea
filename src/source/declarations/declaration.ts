import type { Place } from '../../text/place.ts';
import type { Type } from '../../types/type.ts';

/** What the source says about one value. Its parts are functions, so only what is asked for gets read. */
export interface Declaration {
  place?: Place | undefined;
  /** An `arrow` is any function that `new` refuses: a method, or an async or generator function too. */
  form?: 'class' | 'function' | 'arrow' | undefined;
  /** A class's own name. */
  name?: string | undefined;
  type?: Type | undefined;
  decorators?: string[] | undefined;
  /** A class member that is declared `private` or `protected`. */
  isPrivate?: boolean | undefined;
  /** The value, if it is written out as a literal. */
  literal?(): { value: unknown } | undefined;
  /** Set on what a class gives to each instance, with its value if that is a literal. */
  field?: { literal: { value: unknown } | undefined } | undefined;
  /** One for each overload. A class gives those of its constructor. */
  signatures?(): Signature[];
  member?(key: string): Declaration | undefined;
  /** The fields of an instance, without inherited ones. */
  fieldNames?(): string[];
  instance?(): Declaration | undefined;
  parent?(): Declaration | undefined;
  /** A type that a module or namespace exports. */
  typeNamed?(name: string): Declaration | undefined;
  /** What a call would give, read from the function's `return`. */
  result?(callArguments: LazyDeclaration[], depth: number): Declaration | undefined;
}

export type LazyDeclaration = () => Declaration | undefined;

export interface Signature {
  parameters: Parameter[];
  returns: Type | undefined;
  /** Unknown where there is only a type and no body. */
  async: boolean | undefined;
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

type JoinSignatures = (written: Signature[], typed: Signature[]) => Signature[];

/** Overloads and declaration files state the signatures; the body adds its defaults and `async`. */
export const typesLead: JoinSignatures = (written, typed) => {
  const [body] = written;
  if (!body || typed.length === 0) return body ? written : typed;
  return typed.map((signature) => ({
    returns: signature.returns,
    async: body.async,
    parameters: signature.parameters.map((parameter, index) => {
      const inBody = body.parameters[index];
      if (!inBody || inBody.rest !== parameter.rest) return parameter;
      const names = inBody.names.length > 0 ? [...new Set([...parameter.names, ...inBody.names])] : [];
      return { ...parameter, names, default: inBody.default, optional: parameter.optional || inBody.optional };
    }),
  }));
};

/** In `const f: Handler = (a) => …` the body states the signature; the annotation adds the types left out. */
export const bodyLeads: JoinSignatures = (written, typed) => {
  if (written.length === 0 || typed.length === 0) return written.length > 0 ? written : typed;
  return written.flatMap((body) =>
    typed.map((signature) => ({
      ...body,
      returns: body.returns ?? signature.returns,
      parameters: body.parameters.map((parameter, index) => {
        const inType = signature.parameters[index];
        if (inType?.rest !== parameter.rest) return parameter;
        return { ...parameter, type: parameter.type ?? inType.type, optional: parameter.optional || inType.optional };
      }),
    })),
  );
};

const firstOnly: JoinSignatures = (written, typed) => (written.length > 0 ? written : typed);

/** Two accounts of one value as one. Where both speak, the first is believed. */
export function layered(
  first: Declaration | undefined,
  second: Declaration | undefined,
  join: JoinSignatures = firstOnly,
): Declaration | undefined {
  if (!first || !second) return first ?? second;
  return {
    ...second,
    ...first,
    place: first.place ?? second.place,
    type: first.type ?? second.type,
    signatures: () => join(first.signatures?.() ?? [], second.signatures?.() ?? []),
    member: (key) => layered(first.member?.(key), second.member?.(key), join),
    instance: () => layered(first.instance?.(), second.instance?.(), join),
    typeNamed: (name) => first.typeNamed?.(name) ?? second.typeNamed?.(name),
  };
}

/** The member of the last source that has one, as with spreads and `Object.assign`. */
export function lastMember(sources: readonly LazyDeclaration[], key: string): Declaration | undefined {
  for (const source of [...sources].reverse()) {
    const member = source()?.member?.(key);
    if (member) return member;
  }
  return undefined;
}

/** Source may refer to itself in circles. A question asked while it is being answered has no answer. */
export function acyclic<T>(answer: (key: string) => T | undefined): (key: string) => T | undefined {
  const asked = new Set<string>();
  return (key) => {
    if (asked.has(key)) return undefined;
    asked.add(key);
    try {
      return answer(key);
    } finally {
      asked.delete(key);
    }
  };
}

/** Computes a declaration once, and ends circles as `acyclic` does. */
export function lazy(compute: LazyDeclaration): LazyDeclaration {
  let result: { value: Declaration | undefined } | undefined;
  return () => {
    if (!result) {
      result = { value: undefined };
      result.value = compute();
    }
    return result.value;
  };
}
