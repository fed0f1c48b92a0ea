// What comparing two types comes to.
import type ts from 'typescript';
import type { Doubt } from '../../questions.ts';

export type Outcome = {
  /** The compiler says no, but for a reason that does not count here, such as a widened literal. */
  isExcused?: boolean;
} & (
  | { verdict: true }
  | { verdict: undefined; where: string[]; doubt: Doubt }
  | {
      verdict: false;
      where: string[];
      source: ts.Type;
      target: ts.Type;
      member?: { name: string; kind: 'missing' | 'optional' };
    }
);

export const FITS: Outcome = { verdict: true };

export const doubt = (about: Doubt): Outcome => ({ verdict: undefined, where: [], doubt: about });

export const excused = (outcome: Outcome): Outcome => ({ ...outcome, isExcused: true });

/** The outcome of a part, seen from the whole. */
export function at(step: string, outcome: Outcome): Outcome {
  return outcome.verdict ? outcome : { ...outcome, where: [step, ...outcome.where] };
}

/** All must hold. It stops at the first that does not. */
export function worst(outcomes: Iterable<Outcome>): Outcome {
  let result = FITS;
  let isExcused = false;
  for (const outcome of outcomes) {
    if (outcome.verdict === false) return outcome;
    if (result.verdict) result = outcome;
    isExcused ||= outcome.isExcused === true;
  }
  return { ...result, isExcused };
}

/** One must hold. Where none does, it is the one that got furthest, if one did. */
export function best(outcomes: Outcome[], otherwise: Outcome): Outcome {
  const holding = outcomes.find(({ verdict }) => verdict) ?? outcomes.find(({ verdict }) => verdict === undefined);
  if (holding) return holding;
  const depthOf = (outcome: Outcome): number =>
    outcome.verdict === false ? outcome.where.length * 2 + (outcome.member ? 1 : 0) : 0;
  const [first, second] = [...outcomes].sort((a, b) => depthOf(b) - depthOf(a));
  return first && depthOf(first) > (second ? depthOf(second) : 0) ? first : otherwise;
}
