import { locateBaseline } from '../baseline/baseline.ts';
import { relativePath } from '../text/place.ts';
import { plural, printable } from '../text/printable.ts';
import { usageError } from './command.ts';

export const BASELINE_OPTIONS = { baseline: { type: 'string' }, 'update-baseline': { type: 'boolean' } } as const;

/** The baseline that the flags name, if any, and whether it is to be written. */
export function parseBaseline(values: {
  baseline?: string | undefined;
  'update-baseline'?: boolean | undefined;
}): { file: string; update: boolean } | undefined {
  const { baseline, 'update-baseline': update = false } = values;
  if (baseline === '' || (update && baseline === undefined))
    throw usageError('--baseline takes the file to use, as in `--baseline known.json --update-baseline`.');
  return baseline === undefined ? undefined : { file: locateBaseline(baseline), update };
}

/** Says what `--update-baseline` wrote. Standard output is for the verdict alone. */
export function reportUpdate(file: string, count: number): void {
  console.error(printable(`${relativePath(file)} now lists ${plural(count, 'violation')}`));
}
