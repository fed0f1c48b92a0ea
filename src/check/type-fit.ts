// Every comparison of a module's type with an annotation passes through here. Syntax decides where it can, and the
// project's compiler where it cannot.
import type { Fit as Answer, Position as Offset } from '../compiler/questions.ts';
import type { Annotation, SignatureEntry } from '../contract/contract.ts';
import type { Origin } from '../contract/origin.ts';
import { signaturesOf } from '../reflect/signatures.ts';
import type { Signature } from '../source/declarations/signature.ts';
import { type Comparison, declaredAccepts, declaredFits } from '../types/compare.ts';
import { orAbsent } from '../types/compare-shapes.ts';
import { isKeyword, printType, type Type } from '../types/type.ts';
import type { Verdict } from '../types/verdict.ts';
import type { Reason } from '../violations/catalogue.ts';
import { verbatim } from '../violations/finding.ts';
import { type Asked, askCompiler, kindOfValue, wantedOf } from './compiler.ts';
import { type Breach, breach, type Context, type Facts, type Site, undeclared } from './context.ts';
import { comparisonFor } from './contract-names.ts';
import { adviceFor, faultOf, type Grounds, groundsOfDoubt, groundsOfFailure } from './grounds.ts';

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

/** A variable or an attribute. */
export interface Value extends Subject {
  slot: 'value';
  isOptional: boolean;
  /** Absent where only the source shows it. */
  live?: { value: unknown } | undefined;
  /** Where the live value is a function that the source shows. */
  node?: Offset | undefined;
}

/** Whose type it is: that of a value, of a function's result, or of the parameter that takes an argument. */
export type Position = Value | (Overload & { slot: 'result' }) | (Overload & { slot: number; isOptional: boolean });

export interface Fit {
  verdict: Verdict;
  expected: string;
  actual: string | undefined;
  /** Set where the usual reason for the verdict does not say it. */
  grounds?: Grounds | undefined;
  /** What would let a compiler settle it. */
  advice?: string | undefined;
}

export function typeFit(declared: Type | undefined, annotation: Annotation, position: Position, context: Context): Fit {
  const comparison = comparisonFor(annotation.scope, context);
  const verdict = declared && bySyntax(declared, annotation.type, position, comparison);
  const fit = { verdict, expected: annotation.written, actual: declared && !verdict ? printType(declared) : undefined };
  if (verdict) return fit;
  // The compiler reads the same source, so it would be just as wrong.
  if (!position.isBelieved) return verdict === false ? fit : { ...fit, grounds: { reason: 'other-code' } };
  if (isKeyword(declared, 'any')) return { ...fit, grounds: groundsOfDoubt({ kind: 'any' }, '') };
  const doubting = { ...comparison, doubtNames: true };
  const isCertain = declared && verdict === false && bySyntax(declared, annotation.type, position, doubting) === false;
  return isCertain ? fit : byCompiler(fit, annotation, position, context);
}

function bySyntax(declared: Type, required: Type, position: Position, comparison: Comparison): Verdict {
  if (position.slot === 'result') return declaredFits(declared, required, comparison);
  const optional = position.isOptional;
  return position.slot === 'value'
    ? declaredFits(declared, orAbsent({ type: required, optional }), comparison)
    : declaredAccepts(orAbsent({ type: declared, optional }), required, comparison);
}

/** `fit` is what was found without it, which stands unless the compiler knows better. */
export function byCompiler(fit: Fit, annotation: Annotation, position: Position, context: Context): Fit {
  const asked = ask(annotation, position, context);
  if (!asked) return fit;
  if ('failure' in asked) {
    const advice = adviceFor(asked.failure);
    return advice ? { ...fit, advice } : { ...fit, verdict: undefined, grounds: groundsOfFailure(asked.failure) };
  }

  const { answer } = asked;
  if (answer.verdict) return { ...fit, verdict: true };
  if (answer.verdict === false) {
    const reason = typeof position.slot === 'number' ? 'inferred-argument' : 'inferred-type';
    const saysMore = answer.where !== '' || answer.fault.kind !== 'unassignable';
    const actual = (fit.verdict === false && fit.actual) || answer.found;
    return { ...fit, verdict: false, actual, grounds: { reason, detail: saysMore ? faultOf(answer) : undefined } };
  }
  const { doubt, where, found } = answer;
  const knowsLess = doubt.kind === 'lost' || (fit.verdict === false && !['any', 'unresolved'].includes(doubt.kind));
  // What has no type at all is `any` to the compiler, and is better reported as undeclared.
  if (knowsLess || (doubt.kind === 'any' && where === '' && found === 'any')) return fit;
  return { ...fit, verdict: undefined, actual: found, grounds: groundsOfDoubt(doubt, where) };
}

function ask(annotation: Annotation, position: Position, context: Context): Asked<Answer> | undefined {
  const { site } = position;
  if (position.slot === 'value') {
    const { live, isOptional, node } = position;
    const kind = live ? kindOfValue(live.value) : isOptional ? 'present' : undefined;
    const question = { about: 'value', route: site.route, type: wantedOf(annotation), kind, written: node } as const;
    return askCompiler(question, annotation.scope, context);
  }

  // One question serves every slot, and type parameters are filled from all the arguments.
  const { entry, signature, overload, slot } = position;
  const wanted = (each: Annotation | undefined) => each && wantedOf(each);
  const asked = askCompiler(
    {
      about: site.scope === 'method' && site.name === 'constructor' ? 'construct' : 'call',
      route: site.route,
      parameters: entry.arguments.map((argument) => wanted(argument.annotation)),
      result: wanted(entry.return_annotation),
      overload: signaturesOf(undefined, site.declaration()).overloads.length > 1 ? overload : undefined,
      written: signature.node,
      isAsync: signature.async,
    },
    annotation.scope,
    context,
  );
  if (!asked || 'failure' in asked) return asked;
  const answer = slot === 'result' ? asked.answer.result : asked.answer.parameters[slot];
  return answer && { answer };
}

/** The breach, if there is one, under the first reason for a mismatch and the second for what cannot be told. */
export function misfit(
  { verdict, expected, actual, grounds, advice }: Fit,
  [mismatch, unknown]: [Reason, Reason],
  site: Site,
  origin: Origin,
  context: Context,
  more: Facts,
): Breach[] {
  if (verdict) return [];
  const facts = {
    ...more,
    expected: verbatim(expected),
    actual: actual === undefined ? undefined : verbatim(actual),
    detail: grounds?.detail,
    advice,
  };
  if (verdict === false) return [breach(site, grounds?.reason ?? mismatch, origin, facts)];
  return [undeclared(site, grounds?.reason ?? unknown, origin, context, facts)];
}
