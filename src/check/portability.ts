// The key `portable`.
import { type Branch, type Contract, lineageOf } from '../contract/contract.ts';
import { findUnportable } from '../portability/portability.ts';
import { targetsOf, uncovered } from '../portability/targets.ts';
import { type Breach, type Context, withoutSource } from './context.ts';
import { fitsFilename, moduleSite } from './module.ts';

/** Checks the source against the hosts of the whole lineage at once, whichever host this is. */
export function checkPortability(contract: Contract, context: Context): Breach[] {
  const asked = lineageOf(contract).flatMap(({ portable }) => portable ?? []);
  const origin = asked.at(-1)?.origin;
  if (!origin) return [];
  context.trace?.('feature', '', origin);
  const file = context.module.file();
  if (file === undefined || context.module.text() === undefined)
    return [withoutSource(moduleSite(context, 'feature'), origin, context)];

  // A runtime whose `modules` all name other files is no host of this one.
  const isForModule = ({ modules }: Branch): boolean =>
    modules.length === 0 ||
    modules.some(({ filename }) => filename === undefined || fitsFilename(file, filename, context) !== false);
  const targets = targetsOf(contract, isForModule);
  const { findings, files } = findUnportable(file, targets, {
    assume: asked.flatMap(({ assume }) => assume),
    dependencies: asked.flatMap(({ dependencies }) => dependencies ?? []).at(-1) ?? true,
  });
  for (const read of files) context.dependsOn(read);
  return [...uncovered(targets, origin), ...findings.map((finding) => ({ ...finding, origin }))];
}
