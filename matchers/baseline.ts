// The option `baseline` of `describeContract`.
import { once, oncePerKey } from '../src/base/once.ts';
import { readBaseline } from '../src/baseline/baseline.ts';
import { siftRuns } from '../src/runtimes/known-violations.ts';
import type { Run } from '../src/runtimes/runs.ts';
import { printable } from '../src/text/printable.ts';
import { rerunWhenEdited } from './watch.ts';

/** Takes out the violations that the file lists. It is read by the first test, so that a bad one fails as a test. */
export function sifterFor(file: string, testFile: string | undefined): (runs: Run[]) => Run[] {
  const baseline = once(() => {
    rerunWhenEdited(testFile, [file]);
    return readBaseline(file);
  });
  const warnOnce = oncePerKey((warning: string) => console.warn(printable(warning)));
  const searched = new Set<string | undefined>();
  return (runs) => {
    const sifted = siftRuns(baseline(), runs);
    const contract = runs[0]?.contract;
    for (const warning of [...sifted.warnings, ...(searched.has(contract) ? [] : sifted.orphans())]) warnOnce(warning);
    searched.add(contract);
    return sifted.runs;
  };
}
