import { type Finding, verbatim } from '../violations/finding.ts';
import type { Graph } from './graph.ts';
import { inWords, rangesWithout, runtimesIn } from './releases.ts';
import { featureKey, type Use } from './scan/scan.ts';
import { NONE, prefixesOf, type Releases } from './table.ts';

/** One finding for each file and feature, at the first use that some allowed release would fail on. */
export function missingFeatures(
  { files }: Graph,
  allowed: Releases,
  assumed: Set<string>,
  supplied: Set<string>,
): Finding[] {
  const isExempt = ({ path, isStatic }: Use): boolean =>
    prefixesOf(path)
      .map(featureKey)
      .some((key) => assumed.has(key)) ||
    (!isStatic && supplied.has(featureKey(path)));

  return [...files.values()].flatMap(({ scan, reach }) => {
    const missing = new Map<string, { first: Use; failing: Releases }>();
    for (const use of scan.uses) {
      const failing = use.lacking & use.reached & reach.releases;
      if (failing === NONE || isExempt(use)) continue;
      const before = missing.get(use.path);
      missing.set(use.path, { first: before?.first ?? use, failing: failing | (before?.failing ?? NONE) });
    }
    // Where a runtime lacks `navigator`, that says enough of `navigator.platform`.
    const isImplied = (path: string, failing: Releases): boolean =>
      prefixesOf(path)
        .slice(0, -1)
        .some((holder) => {
          const told = runtimesIn(missing.get(holder)?.failing ?? NONE);
          return runtimesIn(failing).every((runtime) => told.includes(runtime));
        });
    return [...missing]
      .filter(([path, { failing }]) => !isImplied(path, failing))
      .map(
        ([path, { first, failing }]): Finding => ({
          scope: 'feature',
          reason: 'missing-feature',
          path,
          actual: verbatim(inWords(failing)),
          expected: verbatim(rangesWithout(failing | (first.lacking & ~allowed), allowed)),
          subject: first.isStatic ? 'static' : undefined,
          location: first.place,
        }),
      );
  });
}
