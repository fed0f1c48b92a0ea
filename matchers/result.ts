import { ContractError } from '../src/base/contract-error.ts';
import { satisfied } from '../src/engine/check-contract.ts';
import type { Report } from '../src/engine/engine.ts';
import { printable } from '../src/text/printable.ts';

/** The part of a matcher's `this` that Vitest, Jest and Bun share. */
export interface MatcherContext {
  isNot?: boolean | undefined;
  testPath?: string | undefined;
  // biome-ignore lint/suspicious/noExplicitAny: each runner types its utilities differently
  utils?: any;
}

/** It has no `actual` and `expected`, from which Vitest would draw a second diff. */
export interface MatcherResult {
  pass: boolean;
  message(): string;
}

/** Follows the runner, which knows about the terminal, `--color` and `NO_COLOR`. */
function usesColor({ utils }: MatcherContext): boolean {
  return String(utils?.EXPECTED_COLOR?.('x') ?? 'x') !== 'x';
}

export function resultOf(
  context: MatcherContext,
  report: Pick<Report, 'violations' | 'format'>,
  holds: () => string,
): MatcherResult {
  const { violations } = report;
  if (violations.length === 0) return { pass: true, message: () => printable(`${holds()}, and was expected not to`) };
  const format = (): string => report.format(usesColor(context));
  // Not knowing is no proof of a breach, so it fails under `.not` as well.
  if (context.isNot && violations.every(({ category }) => category === 'unverifiable')) {
    return {
      pass: true,
      message: () => `Expected a violation, and found only what cannot be verified.\n\n${format()}`,
    };
  }
  return { pass: false, message: format };
}

/**
 * A result that the runner has to wait for. An asymmetric matcher does not: it reads `pass` from the promise,
 * and under `not` it would take the missing answer for a pass.
 */
export function awaitedResult(find: () => Promise<MatcherResult>): Promise<MatcherResult> {
  let isRefused = false;
  const result = Promise.resolve().then(() => (isRefused ? { pass: false, message: () => '' } : find()));
  return Object.defineProperty(result, 'pass', {
    get() {
      isRefused = true;
      throw new ContractError(
        'An asymmetric matcher cannot wait for a module to load. Give it the module, or use `await expect(path)`.',
      );
    },
  });
}

export function contractResult(
  context: MatcherContext,
  report: Pick<Report, 'violations' | 'names' | 'format'>,
): MatcherResult {
  return resultOf(context, report, () => satisfied(report));
}
