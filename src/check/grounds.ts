// The compiler's answers as reasons from the catalogue.
import type { Doubt, Failure, Fit } from '../compiler/questions.ts';
import type { Reason } from '../violations/catalogue.ts';
import { because, toHaveCompiler } from '../violations/wording/compiler.ts';

/** A reason, and the `detail` that goes with it. */
export interface Grounds {
  reason: Reason;
  detail?: string | undefined;
}

/** What is wrong with a type that does not fit. */
export function faultOf({ where, fault }: Fit & { verdict: false }): string {
  return fault.kind === 'unassignable'
    ? because.unassignable(where, fault.source, fault.target)
    : because[fault.kind](where, fault.member);
}

export function groundsOfDoubt(doubt: Doubt, where: string): Grounds {
  switch (doubt.kind) {
    case 'any':
      return { reason: 'any-type', detail: because.any(where) };
    case 'unresolved':
      return { reason: 'unresolved-type', detail: because.unresolved(where, doubt.name) };
    case 'unknown-name':
      return { reason: 'undefined-name', detail: doubt.name };
    case 'widened':
      return { reason: 'widened-type', detail: because.widened(where) };
    case 'generic':
      return { reason: 'open-type' };
    case 'too-large':
      return { reason: 'large-type' };
    case 'contradicted':
      return { reason: 'other-code' };
    case 'lost':
      return { reason: 'untraced-type' };
  }
}

/** What to install, where the project has no compiler that can be asked. */
export function adviceFor(failure: Failure): string | undefined {
  if (failure.kind === 'unsupported') return toHaveCompiler.unsupported(failure.version);
  if (failure.kind === 'needs-node') return toHaveCompiler.needsNode(failure.version, failure.runtime);
  return failure.kind === 'absent' ? toHaveCompiler.absent : undefined;
}

export function groundsOfFailure(failure: Failure): Grounds {
  if (failure.kind === 'crashed') return { reason: 'compiler-failed', detail: because.crashed(failure.message) };
  if (failure.kind === 'timed-out') return { reason: 'compiler-failed', detail: because.late(failure.seconds) };
  return { reason: 'no-compiler', detail: adviceFor(failure) };
}
