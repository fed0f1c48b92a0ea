import { ContractError } from '../src/base/contract-error.ts';
import { isPathOrUrl, type PathOrUrl } from '../src/base/paths.ts';
import type { LoadOptions } from '../src/engine/options.ts';
import type { Run } from '../src/runtimes/runs.ts';
import { parseWanted, type Wanted } from '../src/runtimes/wanted.ts';

export interface MatcherOptions extends LoadOptions {
  /** Loads the module in these runtimes and checks it there: `bun`, `node@22`, the path of a binary, or `all`. */
  on?: PathOrUrl | readonly PathOrUrl[] | undefined;
}

export const MATCHER_OPTIONS: readonly string[] = ['on', 'timeout'];

/** What `on` asks for, if it is given. */
export function wantedBy({ on, instances, host }: MatcherOptions): Wanted[] | undefined {
  if (on === undefined) return undefined;
  const values = [on].flat();
  if (values.length === 0 || !values.every(isPathOrUrl))
    throw new ContractError("Option `on` must be a runtime such as 'bun', 'node@22' or 'all', or a list of those.");
  if (instances)
    throw new ContractError('Option `instances` cannot reach another runtime. With `on`, use `new` in the contract.');
  if (host?.interpreter !== undefined || host?.version !== undefined)
    throw new ContractError(
      'With `on` the runtime is a real one, so `host` cannot give its `interpreter` or `version`.',
    );
  return values.map((value) => parseWanted(value, 'Option `on`'));
}

/** How `describeContract` hands its baseline to the matcher, which may be from another copy of the package. */
export const SIFT: unique symbol = Symbol.for('spymodel.sift');

export interface Sifting {
  [SIFT]?: ((runs: Run[]) => Run[]) | undefined;
}
