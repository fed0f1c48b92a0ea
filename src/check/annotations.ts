// The annotation of a variable or attribute: the live value decides where it can, and else the declared type.
import type { Annotation, ValueEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import type { Callable } from '../reflect/live.ts';
import { signaturesOf } from '../reflect/signatures.ts';
import { typeOfSignature } from '../source/declarations/signature.ts';
import { type FunctionType, membersOf, type Type, UNDEFINED, unionOf } from '../types/type.ts';
import { any } from '../types/verdict.ts';
import { verbatim } from '../violations/finding.ts';
import { type Breach, breach, type Context, type Site } from './context.ts';
import { liveFits, type Surroundings } from './live-type.ts';
import { requiredValueLine, valueLine } from './sketch.ts';
import { fitsBySyntax, misfit, typeFit } from './type-fit.ts';

export function checkAnnotation(
  entry: ValueEntry,
  value: unknown,
  site: Site,
  context: Context,
  prefix: string,
): Breach[] {
  const { annotation } = entry;
  if (!annotation) return [];
  const { isClassName } = context.module;
  const typesOf = (member: Callable, path: string[]): FunctionType[] =>
    signaturesOf(
      member,
      path.reduce((owner, key) => owner?.member?.(key), site.declaration()),
    ).overloads.map(typeOfSignature);
  const functionFits: Surroundings['functionFits'] = (member, type, path) => {
    const verdicts = typesOf(member, path).map((own) => fitsBySyntax(own, type, context));
    return verdicts.length > 0 ? any(verdicts) : undefined;
  };

  const verdict = liveFits(value, annotation.type, { isClassName, functionFits });
  if (verdict) return [];
  const isFunctionAsked =
    typeof value === 'function' && membersOf(annotation.type).some(({ kind }) => kind === 'function');
  const ownType = isFunctionAsked ? typesOf(value as Callable, [])[0] : undefined;
  if (ownType) return checkDeclaredType(ownType, entry, annotation, site, context, prefix);
  if (verdict === undefined) {
    // The live value is one member of a union, and rules others out.
    const members = membersOf(site.declaration()?.type ?? unionOf([]));
    const possible = members.filter((member) => liveFits(value, member, () => false) !== false);
    const declared = members.length > 0 ? unionOf(possible.length > 0 ? possible : members) : undefined;
    return checkDeclaredType(declared, entry, annotation, site, context, prefix);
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

/** Holds the type that the source declares for a variable or attribute to its annotation. */
export function checkDeclaredType(
  declared: Type | undefined,
  entry: ValueEntry,
  annotation: Annotation,
  site: Site,
  context: Context,
  prefix = '',
): Breach[] {
  const required = entry.optional ? { ...annotation, type: unionOf([annotation.type, UNDEFINED]) } : annotation;
  const fit = typeFit(declared, required, { site, slot: 'value', isBelieved: true }, context);
  if (fit.verdict) return [];
  const lines = {
    contract: requiredValueLine(site, entry, context, prefix),
    module: valueLine(site, { type: fit.actual }, prefix),
  };
  return misfit(fit, ['declared-type', 'unknown-type'], site, within(entry.origin, 'annotation'), context, { lines });
}
