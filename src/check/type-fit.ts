// Every comparison of a declared type with an annotation passes through here.
import type { Annotation, SignatureEntry } from '../contract/contract.ts';
import type { Origin } from '../contract/origin.ts';
import type { Signature } from '../source/declarations/signature.ts';
import { declaredAccepts, declaredFits } from '../types/compare.ts';
import { orAbsent } from '../types/compare-shapes.ts';
import { printType, type Type } from '../types/type.ts';
import type { Verdict } from '../types/verdict.ts';
import type { Reason } from '../violations/catalogue.ts';
import { verbatim } from '../violations/finding.ts';
import { type Breach, breach, type Context, type Facts, type Site, undeclared } from './context.ts';

interface Subject {
  site: Site;
  /** False where the source does not show the live function. */
  isBelieved: boolean;
}

/** One signature of a function, with the entry that it is held to. */
export interface Overload extends Subject {
  entry: SignatureEntry;
  signature: Signature;
  overload: number;
}

/** Whose type it is: that of a value, of a function's result, or of the parameter that takes an argument. */
export type Position =
  (Subject & { slot: 'value' }) | (Overload & { slot: 'result' }) | (Overload & { slot: number; isOptional: boolean });

export interface Fit {
  verdict: Verdict;
  expected: string;
  actual: string | undefined;
  isBelieved: boolean;
}

export function typeFit(declared: Type | undefined, annotation: Annotation, position: Position, context: Context): Fit {
  const comparison = { lookUp: context.module.lookUp };
  const verdict =
    declared &&
    ('isOptional' in position
      ? declaredAccepts(orAbsent({ type: declared, optional: position.isOptional }), annotation.type, comparison)
      : declaredFits(declared, annotation.type, comparison));
  const actual = declared && !verdict ? printType(declared) : undefined;
  return { verdict, expected: annotation.written, actual, isBelieved: position.isBelieved };
}

/** For a function that stands inside a value, and so has no site of its own. */
export function fitsBySyntax(declared: Type, required: Type, { module }: Context): Verdict {
  return declaredFits(declared, required, { lookUp: module.lookUp });
}

/** The breach, if there is one, under the first reason for a mismatch and the second for what cannot be told. */
export function misfit(
  { verdict, expected, actual, isBelieved }: Fit,
  [mismatch, unknown]: [Reason, Reason],
  site: Site,
  origin: Origin,
  context: Context,
  more: Facts,
): Breach[] {
  if (verdict) return [];
  const facts = { ...more, expected: verbatim(expected), actual: actual === undefined ? undefined : verbatim(actual) };
  if (verdict === false) return [breach(site, mismatch, origin, facts)];
  return [undeclared(site, isBelieved ? unknown : 'other-code', origin, context, facts)];
}
