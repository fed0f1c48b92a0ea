import { labelOf } from '../runtimes/choose.ts';
import type { Run } from '../runtimes/runs.ts';
import { relativePath } from '../text/place.ts';
import { plural, printable } from '../text/printable.ts';
import type { Violation } from '../violations/violation.ts';

/** Modules by runtimes. A dash is a runtime that the module's contract does not allow. */
export function formatGrid(rows: readonly { file: string; runs: Run[] }[], runtimes: readonly string[]): string {
  const table = [
    ['', ...runtimes],
    ...rows.map(({ file, runs }) => [
      printable(relativePath(file)),
      ...runtimes.map((label) => cell(runs.find(({ runtime }) => runtime && labelOf(runtime) === label)?.violations)),
    ]),
  ];
  const widths = ['', ...runtimes].map((_, column) =>
    table.reduce((most, row) => Math.max(most, row[column]?.length ?? 0), 0),
  );
  return table
    .map((row) =>
      row
        .map((text, column) => text.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

function cell(violations: Violation[] | undefined): string {
  if (!violations) return '-';
  if (violations.length === 0) return 'ok';
  return violations.every(({ category }) => category === 'unverifiable')
    ? 'unverifiable'
    : plural(violations.length, 'violation');
}
