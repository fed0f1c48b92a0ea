// A baseline for contracts. It knows a runtime by its name alone, since machines differ in the versions that they have.
import { groupsOf } from '../base/groups.ts';
import type { Baseline, Check, Checked } from '../baseline/baseline.ts';
import type { Violation } from '../violations/violation.ts';
import type { Run } from './runs.ts';

const checkOf = ({ contract, runtime }: Run): Check => ({ contract, runtime: runtime?.name });

/** For each module and name of a runtime, each kind of violation as often as any one version has it. */
export function worstRuns(runs: readonly Run[]): Checked<Violation>[] {
  const worst = new Map<string, { run: Run; byKind: Map<string, Violation[]> }>();
  for (const run of runs) {
    const key = JSON.stringify([checkOf(run), run.file]);
    const { byKind } = worst.get(key) ?? { byKind: new Map<string, Violation[]>() };
    worst.set(key, { run, byKind });
    for (const [kind, alike] of groupsOf(run.violations, ({ code, path }) => `${code} ${path}`))
      if (alike.length > (byKind.get(kind)?.length ?? 0)) byKind.set(kind, alike);
  }
  return [...worst.values()].map(({ run, byKind }) => ({
    check: checkOf(run),
    file: run.file,
    violations: [...byKind.values()].flat(),
  }));
}

/** The runs without the violations that are listed, and warnings of entries that are mended or whose file is gone. */
export function siftRuns(
  baseline: Baseline,
  runs: readonly Run[],
): { runs: Run[]; warnings: string[]; orphans(): string[] } {
  const checks = new Map(runs.map((run) => [JSON.stringify(checkOf(run)), checkOf(run)]));
  return {
    runs: runs.map((run) => ({ ...run, violations: baseline.sift({ ...run, check: checkOf(run) }).violations })),
    warnings: worstRuns(runs).flatMap((checked) => baseline.sift(checked).warnings),
    orphans: () => [...checks.values()].flatMap(baseline.orphans),
  };
}
