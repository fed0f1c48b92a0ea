// The annotation of a variable or attribute: the live value decides where it can, and else the declared type.
import type { Annotation, ValueEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import type { Callable } from '../reflect/live.ts';
import { signaturesOf } from '../reflect/signatures.ts';
import { type Signature, typeOfSignature } from '../source/declarations/signature.ts';
import { declaredFits } from '../types/compare.ts';
import { membersOf, type Type, unionOf } from '../types/type.ts';
import { any, type Verdict } from '../types/verdict.ts';
import { verbatim } from '../violations/finding.ts';
import { type Breach, breach, type Context, type Site } from './context.ts';
import { comparisonFor, isShadowed } from './contract-names.ts';
import { liveFits } from './live-type.ts';
import { valueLine } from './sketch.ts';
import { byCompiler, type Fit, misfit, typeFit, type Value } from './type-fit.ts';
import { requiredValueLine } from './values.ts';

export function checkAnnotation(
  entry: ValueEntry,
  value: unknown,
  site: Site,
  context: Context,
  prefix: string,
): Breach[] {
  const { annotation } = entry;
  if (!annotation) return [];
  const position: Value = { slot: 'value', site, isOptional: entry.optional, live: { value }, isBelieved: true };
  const signaturesAt = (member: Callable, path: string[]): Signature[] => {
    const declaration = path.reduce((owner, key) => owner?.member?.(key), site.declaration());
    const { overloads, isBelieved } = signaturesOf(member, declaration);
    position.isBelieved &&= isBelieved;
    return overloads;
  };
  const test = (doubtNames: boolean): Verdict =>
    liveFits(value, annotation.type, {
      isClassName: context.module.isClassName,
      functionFits(member, type, path) {
        const comparison = { ...comparisonFor(annotation.scope, context), doubtNames };
        const verdicts = signaturesAt(member, path).map((own) => declaredFits(typeOfSignature(own), type, comparison));
        return verdicts.length > 0 ? any(verdicts) : undefined;
      },
    });

  // The live value shows only what its class is called.
  const verdict = isShadowed(annotation, context) ? undefined : test(false);
  if (verdict) return [];
  const [signature] = typeof value === 'function' ? signaturesAt(value as Callable, []) : [];
  position.node = signature?.node;
  if (signature && membersOf(annotation.type).some(({ kind }) => kind === 'function'))
    return report(typeFit(typeOfSignature(signature), annotation, position, context), entry, site, context, prefix);
  if (verdict === undefined)
    return report(typeFit(typeLeftBy(value, site), annotation, position, context), entry, site, context, prefix);

  if (position.isBelieved && test(true) === undefined) {
    const fit = byCompiler({ verdict, expected: annotation.written, actual: undefined }, annotation, position, context);
    if (fit.verdict || fit.grounds) return report(fit, entry, site, context, prefix);
  }
  const actual = context.show(value);
  const lines = {
    contract: requiredValueLine(site, entry, context, prefix),
    module: valueLine(site, { value: actual.text }, prefix),
  };
  return [
    breach(site, 'type', within(entry.origin, 'annotation'), { expected: verbatim(annotation.written), actual, lines }),
  ];
}

/** The declared type. The live value is one member of a union, and rules others out. */
function typeLeftBy(value: unknown, site: Site): Type | undefined {
  const members = membersOf(site.declaration()?.type ?? unionOf([]));
  const possible = members.filter((member) => liveFits(value, member, { isClassName: () => false }) !== false);
  return members.length > 0 ? unionOf(possible.length > 0 ? possible : members) : undefined;
}

/** Holds the type of an attribute that only the source shows to its annotation. */
export function checkDeclaredType(
  declared: Type | undefined,
  entry: ValueEntry,
  annotation: Annotation,
  site: Site,
  context: Context,
): Breach[] {
  const position: Value = { slot: 'value', site, isOptional: entry.optional, isBelieved: true };
  return report(typeFit(declared, annotation, position, context), entry, site, context, '');
}

function report(fit: Fit, entry: ValueEntry, site: Site, context: Context, prefix: string): Breach[] {
  if (fit.verdict) return [];
  const lines = {
    contract: requiredValueLine(site, entry, context, prefix),
    module: valueLine(site, { type: fit.actual }, prefix),
  };
  return misfit(fit, ['declared-type', 'unknown-type'], site, within(entry.origin, 'annotation'), context, { lines });
}
