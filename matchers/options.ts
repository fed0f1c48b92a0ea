import type { PathOrUrl } from '../src/base/paths.ts';
import type { LoadOptions } from '../src/engine/options.ts';
import type { Run } from '../src/runtimes/runs.ts';

export interface MatcherOptions extends LoadOptions {
  /** Loads the module in these runtimes and checks it there: `bun`, `node@22`, the path of a binary, or `all`. */
  on?: PathOrUrl | readonly PathOrUrl[] | undefined;
}

export const MATCHER_OPTIONS: readonly string[] = ['on', 'timeout'];

/** How `describeContract` hands its baseline to the matcher, which may be from another copy of the package. */
export const SIFT: unique symbol = Symbol.for('spymodel.sift');

export interface Sifting {
  [SIFT]?: ((runs: Run[]) => Run[]) | undefined;
}
