import path from 'node:path';
import { ContractError } from '../src/base/contract-error.ts';
import { isPathOrUrl, statOf, toPath } from '../src/base/paths.ts';
import { locateBaseline } from '../src/baseline/baseline.ts';
import { type BoundaryOptions, checkBoundaries } from '../src/boundaries/check.ts';
import { relativePath } from '../src/text/place.ts';
import { printable } from '../src/text/printable.ts';
import { formatViolations } from '../src/violations/pretty.ts';
import { type MatcherContext, type MatcherResult, resultOf } from './result.ts';

export function toRespectBoundaries(this: MatcherContext, received: unknown, options?: BoundaryOptions): MatcherResult {
  if (!isPathOrUrl(received)) throw new ContractError("`toRespectBoundaries` takes a folder, as in `expect('src')`.");
  const starts = [process.cwd(), ...(this.testPath ? [path.dirname(this.testPath)] : [])];
  const folders = starts.map((start) => path.resolve(start, toPath(received)));
  const root = folders.find((folder) => statOf(folder)?.isDirectory()) ?? toPath(received);
  const located =
    options?.baseline === undefined ? options : { ...options, baseline: locateBaseline(options.baseline, starts) };

  const { violations, warnings = [] } = checkBoundaries(root, located);
  for (const warning of warnings) console.warn(printable(warning));
  const format = (color?: boolean): string => formatViolations(violations, { color });
  return resultOf(this, { violations, format }, () => `${relativePath(root)} respects its boundaries`);
}
