import type { Place } from '../../text/place.ts';
import type { LookUp, Type } from '../../types/type.ts';
import type { Verdict } from '../../types/verdict.ts';
import { settled, settledPerKey } from '../circles.ts';
import type { Code, Signature } from './signature.ts';
import type { Step } from './steps.ts';

/**
 * What the source says about one value. Its parts are functions, so only what is asked for gets read.
 * Where a declaration is due, `undefined` means that nothing is there, and `UNKNOWN` that there is no telling.
 */
export interface Declaration {
  /** The code could not be followed to it. It may still have a type. */
  unknown?: boolean | undefined;
  /** It is one of these, and only the live value can tell which. */
  options?: Declaration[] | undefined;
  /** A member that its owner may lack. */
  mayBeAbsent?: boolean | undefined;
  /** It went into a call that could not be followed, and is only taken to have come out again. */
  presumed?: boolean | undefined;
  place?: Place | undefined;
  /** The names that it is declared, exported or imported under. */
  names?: string[] | undefined;
  /** A class member that is declared `private` or `protected`. */
  isPrivate?: boolean | undefined;
  /** As they are written. */
  decorators?: string[] | undefined;
  isDecoratedWith?(name: string): Verdict;
  /** The value, if it is written out as a literal. */
  literal?(): { value: unknown } | undefined;
  member?(key: string): Declaration | undefined;

  /** An `arrow` is any function that `new` refuses: a method, or an async or generator function too. */
  form?: 'class' | 'function' | 'arrow' | undefined;
  /** A function with its body, or a class's constructor. */
  code?: Code | undefined;
  /** What a call would give, read from the function's `return`. */
  result?(callArguments: LazyDeclaration[], depth: number): Declaration;
  /** Whether a call may write to this member of the argument at `index`. */
  writesTo?(index: number, key: string): boolean;

  /** A class as it is written, with its own name. */
  written?: { name: string | undefined; text: string } | undefined;
  prototype?(): Declaration;
  parent?(): Declaration | undefined;
  /** What a function does to `this`, or a class to each instance. */
  steps?(): Step[];
  withTypeArguments?(typeArguments: Type[]): Declaration;

  // Types say nothing of what exists.
  type?: Type | undefined;
  /** The signatures that stand without a body, or in JSDoc's `@overload`. */
  overloads?(): Signature[];
  /** The same value in a .d.ts file. */
  typings?: Declaration | undefined;
  /** The types that a module or namespace exports. */
  typeNamed?: LookUp | undefined;
}

export type LazyDeclaration = () => Declaration;
export type FindMember = (key: string) => Declaration | undefined;

export const UNKNOWN: Declaration = {
  unknown: true,
  mayBeAbsent: true,
  member: () => UNKNOWN,
  prototype: () => UNKNOWN,
  parent: () => UNKNOWN,
};

/** A primitive, or an object with nothing in it yet. */
export const EMPTY: Declaration = {};

export const lazy = (compute: LazyDeclaration): LazyDeclaration => settled(compute, UNKNOWN);
export const lazyMembers = (find: FindMember): FindMember => settledPerKey(find, UNKNOWN);

export function optionsOf(declaration: Declaration | undefined): Declaration[] {
  return declaration?.options ?? (declaration ? [declaration] : []);
}

/** Whether the source spells it out somewhere, and does not merely leave room for it. */
export function isWritten(declaration: Declaration | undefined): boolean {
  return optionsOf(declaration).some(({ unknown, place }) => !unknown || place !== undefined);
}

const MAX_OPTIONS = 12;

/** One of several. A candidate that is `undefined` leaves the result possibly absent. */
export function either(candidates: (Declaration | undefined)[]): Declaration | undefined {
  const distinct = new Map(candidates.flatMap(optionsOf).map((option) => [identityOf(option), option]));
  const options = [...distinct.values()];
  const [only] = options;
  const mayBeAbsent = candidates.some((candidate) => !candidate || candidate.mayBeAbsent);
  if (options.length <= 1) return only && { ...only, mayBeAbsent };
  if (options.length > MAX_OPTIONS) return UNKNOWN;
  const agreed = <Key extends keyof Declaration>(key: Key): Declaration[Key] | undefined =>
    options.every((option) => option[key] === only?.[key]) ? only?.[key] : undefined;
  const among = (part: (option: Declaration) => Declaration | undefined): Declaration =>
    either(options.map(part)) ?? UNKNOWN;
  return {
    options,
    mayBeAbsent,
    place: options.findLast(({ place }) => place)?.place,
    form: agreed('form'),
    type: agreed('type'),
    typings: agreed('typings'),
    member: lazyMembers((key) => either(options.map((option) => option.member?.(key)))),
    prototype: lazy(() => among((option) => option.prototype?.())),
    result: (...call) => among((option) => option.result?.(...call) ?? UNKNOWN),
    typeNamed: (...name) => options.map((option) => option.typeNamed?.(...name)).find(Boolean),
  };
}

function identityOf(option: Declaration): object {
  return option.code ?? (option.unknown ? (option.type ?? option.typings ?? UNKNOWN) : option);
}

export const oneOf = (...candidates: Declaration[]): Declaration => either(candidates) ?? UNKNOWN;

/** Says more about a value, whichever of its options it turns out to be. */
export function extended(declaration: Declaration, extend: (option: Declaration) => Declaration): Declaration {
  const { options, mayBeAbsent } = declaration;
  return { ...(options ? oneOf(...options.map(extend)) : extend(declaration)), mayBeAbsent };
}

export function named(declaration: Declaration, ...names: string[]): Declaration {
  return extended(declaration, (option) => ({ ...option, names: [...(option.names ?? []), ...names] }));
}

/** Reads a member as code does, which takes it to be there. */
export function memberOf(owner: Declaration, key: string): Declaration {
  const member = key === 'prototype' ? owner.prototype?.() : owner.member?.(key);
  return { ...named(member ?? UNKNOWN, key), mayBeAbsent: false };
}

/** The member of the last source that has one, as with spreads and `Object.assign`. */
export function lastMember(sources: readonly (() => Declaration | undefined)[], key: string): Declaration | undefined {
  const candidates: Declaration[] = [];
  for (let index = sources.length - 1; index >= 0; index--) {
    const member = sources[index]?.()?.member?.(key);
    if (member) candidates.unshift(member);
    if (member && !member.mayBeAbsent) return { ...oneOf(...candidates), mayBeAbsent: false };
  }
  return either(candidates);
}

/** An object with this one member, as a source for `lastMember`. */
export function holding(key: string, member: LazyDeclaration): LazyDeclaration {
  return () => ({ member: (name) => (name === key ? { ...member(), mayBeAbsent: false } : undefined) });
}
