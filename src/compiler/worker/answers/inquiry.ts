// What the answering of any question needs.
import type ts from 'typescript';
import type { Fit, Mistake, Subject, Vocabulary, Wanted } from '../../questions.ts';
import type { Route } from '../../route.ts';
import { print } from '../print.ts';
import type { Compilation, Session } from '../programs/session.ts';
import { doubt, type Outcome } from '../relate/outcome.ts';
import { createRelation, type Pair } from '../relate/relate.ts';
import type { Found } from '../relate/written.ts';
import { follow, type Reached } from './follow.ts';

export interface Inquiry {
  session: Session;
  compilation: Compilation;
  subject: Subject;
  vocabulary: Vocabulary;
}

export const LOST: Fit = { verdict: undefined, where: '', doubt: { kind: 'lost' } };

export function reach({ compilation, subject }: Inquiry, route: Route): Reached[] {
  return follow(compilation.program, compilation.typeOfModule(subject.file), subject, route);
}

/** Without `types`, an annotation's names need not be defined anywhere, so one that is not found is no mistake. */
export function mistakeIn({ compilation, session, vocabulary }: Inquiry, wanted: Wanted): Mistake | undefined {
  const { lostSpecifier } = session.probe;
  if (lostSpecifier !== undefined) return { at: { specifier: lostSpecifier }, cause: { kind: 'no-module' } };
  const read = compilation.read(wanted);
  const mustExist = wanted.exact || vocabulary.specifiers.length > 0;
  return 'kind' in read && mustExist ? { at: { type: wanted }, cause: read } : undefined;
}

export function compare(inquiry: Inquiry, found: Found, wanted: Wanted, flow: Pair['flow']): Fit {
  const read = inquiry.compilation.read(wanted);
  const outcome =
    'kind' in read
      ? doubt({ kind: 'unknown-name', name: read.kind === 'no-name' ? read.name : wanted.text })
      : relate(inquiry, { found, wanted: read.type, flow }, wanted.exact);
  return toFit(inquiry, outcome, found.type);
}

export function relate({ compilation, session, subject }: Inquiry, pair: Pair, exact: boolean): Outcome {
  const { program } = compilation;
  return createRelation({ program, exact, probeFile: session.probe.file, moduleFile: subject.file }).relate(pair);
}

export function toFit({ compilation: { program } }: Inquiry, outcome: Outcome, type: ts.Type): Fit {
  const found = print(program, type);
  if (outcome.verdict) return { verdict: true, found };
  const where = outcome.where.join('');
  if (outcome.verdict === undefined) return { verdict: undefined, found, where, doubt: outcome.doubt };
  const { member, source, target } = outcome;
  const fault = member
    ? { kind: member.kind, member: member.name, source: print(program, source) }
    : { kind: 'unassignable' as const, source: print(program, source), target: print(program, target) };
  return { verdict: false, found, where, fault };
}

/** The value is one of several things, and there is no telling which. They must agree. */
export function agreed(fits: Fit[]): Fit {
  const [first] = fits;
  if (first && fits.every(({ verdict }) => verdict === first.verdict)) return first;
  return fits.find(({ verdict }) => verdict === undefined) ?? LOST;
}
