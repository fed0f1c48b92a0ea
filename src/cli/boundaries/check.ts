import { fileURLToPath } from 'node:url';
import { createLog } from '../../base/log.ts';
import { runBoundaryCheck } from '../../boundaries/check.ts';
import { scanOnThreads } from '../../boundaries/scan/threads.ts';
import { plural } from '../../text/printable.ts';
import { formatDetails } from '../../violations/pretty.ts';
import { BASELINE_OPTIONS, parseBaseline, reportUpdate } from '../baseline-options.ts';
import { type Command, defineCommand } from '../command.ts';
import { parseFormat, printVerdict } from '../output.ts';
import { spareOptimizer } from './optimizer.ts';
import { TREE_HELP, TREE_OPTIONS } from './tree-options.ts';

const HELP = `Usage: spymodel boundaries check [options] [paths...]

Reports the imports that break spymodel.boundaries.yml, a marker or an __embargo__.json. Paths, given
from the app root, narrow whose imports are checked; rules are still found everywhere.

Options:
${TREE_HELP}
  --ignore-types     exempt what only types import
  --cache            keep each file's scan under node_modules/.cache
  --baseline FILE    pass the violations that this file lists, and fail on new ones
  --update-baseline  write that file
  --format FORMAT    pretty (default), json, github or sarif

Exit code: 0 if all hold, 1 for violations, 2 for bad usage or a bad rule.

Example:
  spymodel boundaries check --app-root src --exclude "**/*.test.ts"`;

const OPTIONS = {
  ...TREE_OPTIONS,
  ...BASELINE_OPTIONS,
  'ignore-types': { type: 'boolean' },
  cache: { type: 'boolean' },
  format: { type: 'string', default: 'pretty' },
} as const;

export const command: Command = defineCommand(HELP, OPTIONS, ({ values, positionals }) => {
  const format = parseFormat(values.format);
  const baseline = parseBaseline(values);
  const options = {
    paths: positionals,
    exclude: values.exclude,
    ignoreTypes: values['ignore-types'],
    cache: values.cache,
    baseline: baseline?.file,
  };
  const writeBaseline = baseline?.update ?? false;
  const { violations, warnings, fileCount, knownCount } = runBoundaryCheck(values['app-root'], options, {
    writeBaseline,
    onListed: spareOptimizer,
    scanAhead: (files) => scanOnThreads(fileURLToPath(new URL('scan-thread.cjs', import.meta.url)), files),
  });
  const log = createLog();
  for (const warning of warnings) log.warning?.(warning);
  if (baseline?.update) reportUpdate(baseline.file, knownCount);
  const verdict = violations.length === 0 ? 'no violations' : plural(violations.length, 'violation');
  const known = knownCount > 0 ? `, beside ${knownCount} in the baseline` : '';
  const summary = `${plural(fileCount, 'file')} checked: ${verdict}${known}`;
  return printVerdict(format, violations, (color) =>
    [formatDetails(violations, color), summary].filter(Boolean).join('\n\n'),
  );
});
