// The annotation of a variable or attribute: the live value decides where it can, and else the declared type.
import type { Annotation, ValueEntry } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import { declaredFits } from '../types/compare.ts';
import { membersOf, printType, type Type } from '../types/type.ts';
import { any, type Verdict } from '../types/verdict.ts';
import { verbatim } from '../violations/finding.ts';
import { type Breach, breach, type Context, type Site, undeclared } from './context.ts';
import { liveFits } from './live-type.ts';
import { requiredValueLine, valueLine } from './sketch.ts';

export function checkAnnotation(
  entry: ValueEntry,
  value: unknown,
  site: Site,
  context: Context,
  prefix: string,
): Breach[] {
  const { annotation } = entry;
  if (!annotation) return [];
  const verdict = liveFits(value, annotation.type, context.module.isClassName);
  if (verdict) return [];
  if (verdict === undefined) return checkDeclaredType(entry, annotation, site, context, prefix, fitsOneMember);
  const actual = context.show(value);
  const lines = {
    contract: requiredValueLine(site, entry, context, prefix),
    module: valueLine(site, { value: actual.text }, prefix),
  };
  return [
    breach(site, 'type', within(entry.origin, 'annotation'), { expected: verbatim(annotation.written), actual, lines }),
  ];
}

/** A live value is one member of a union, so its declared type need only be that member. */
function fitsOneMember(declared: Type, required: Type): Verdict {
  return any([required, ...membersOf(required)].map((member) => declaredFits(declared, member)));
}

/** Holds the type that the source declares for a variable or attribute to its annotation. */
export function checkDeclaredType(
  entry: ValueEntry,
  annotation: Annotation,
  site: Site,
  context: Context,
  prefix: string,
  fits: (declared: Type, required: Type) => Verdict,
): Breach[] {
  const declared = site.declaration()?.type;
  const verdict = declared && fits(declared, annotation.type);
  if (verdict) return [];
  const [origin, expected] = [within(entry.origin, 'annotation'), verbatim(annotation.written)];
  const actual = declared && verbatim(printType(declared));
  const lines = {
    contract: requiredValueLine(site, entry, context, prefix),
    module: valueLine(site, { type: actual?.text }, prefix),
  };
  const facts = { expected, actual, lines };
  return [
    verdict === false
      ? breach(site, 'declared-type', origin, facts)
      : undeclared(site, 'unknown-type', origin, context, facts),
  ];
}
