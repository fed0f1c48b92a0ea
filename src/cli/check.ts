import { groupsOf } from '../base/groups.ts';
import { createLog, type Log } from '../base/log.ts';
import { type Baseline, readBaseline, updateBaseline } from '../baseline/baseline.ts';
import { labelOf } from '../runtimes/choose.ts';
import { siftRuns, worstRuns } from '../runtimes/known-violations.ts';
import { acrossRuntimes, type Run, withHostsJoined } from '../runtimes/runs.ts';
import { parseWanted } from '../runtimes/wanted.ts';
import { relativePath } from '../text/place.ts';
import { plural } from '../text/printable.ts';
import { formatDetails, formatViolations } from '../violations/pretty.ts';
import type { Violation } from '../violations/violation.ts';
import { BASELINE_OPTIONS, parseBaseline, reportUpdate } from './baseline-options.ts';
import { checkModules } from './check-modules.ts';
import { type Command, defineCommand } from './command.ts';
import { formatGrid } from './grid.ts';
import { LOADING_HELP, LOADING_OPTIONS, parseLoading } from './loading.ts';
import { modulesIn } from './module-arguments.ts';
import { type Format, parseFormat, printVerdict } from './output.ts';

const HELP = `Usage: spymodel [options] <module, package or glob>...

Checks modules against a contract. This runs their top-level code: it is no sandbox.

Options:
  -s, --spymodel FILE    the contract (default: spymodel.yml, here or beside the module)
  -l, --log-level LEVEL  DEBUG, INFO, WARNING (default) or ERROR; DEBUG traces each requirement
      --format FORMAT    pretty (default), json, github or sarif
      --on RUNTIME       check it in bun, node@22, the path of a binary, or all; may be repeated
${LOADING_HELP}
      --baseline FILE    pass the violations that this file lists
      --update-baseline  list today's violations in that file
  -v, --version          print the version
  -h, --help             print this help, or that of a command

Commands:
  infer       write a contract that some modules satisfy
  types       write a TypeScript interface for a contract
  matrix      write a GitHub Actions matrix for a contract's deployments
  boundaries  check, show or set up import boundaries

Exit code: 0 if all hold, 1 for violations, 2 for bad usage or a bad contract.

Example:
  spymodel -s spymodel.yml "plugins/*/index.ts"`;

const OPTIONS = {
  spymodel: { type: 'string', short: 's', default: 'spymodel.yml' },
  'log-level': { type: 'string', short: 'l', default: 'WARNING' },
  format: { type: 'string', default: 'pretty' },
  on: { type: 'string', multiple: true, default: [] as string[] },
  ...LOADING_OPTIONS,
  ...BASELINE_OPTIONS,
} as const;

export const command: Command = defineCommand(HELP, OPTIONS, async ({ values, positionals }) => {
  const [format, log, baseline] = [parseFormat(values.format), createLog(values['log-level']), parseBaseline(values)];
  const known = baseline?.update === false ? readBaseline(baseline.file) : undefined;
  const { runs, absent, warnings } = await checkModules({
    on: values.on.map((value) => parseWanted(value, '--on')),
    loading: parseLoading(values),
    files: modulesIn(positionals),
    contract: values.spymodel,
    logLevel: values['log-level'],
  });
  for (const warning of warnings) log.warning?.(warning);

  if (baseline?.update) reportUpdate(baseline.file, updateBaseline(baseline.file, worstRuns(runs)));
  const passed = runs.map((run) => ({ ...run, violations: [] }));
  return report(baseline?.update ? passed : known ? withoutKnown(runs, known, log) : runs, absent, format, log);
});

function withoutKnown(runs: Run[], baseline: Baseline, log: Log): Run[] {
  const sifted = siftRuns(baseline, runs);
  for (const warning of [...sifted.warnings, ...sifted.orphans()]) log.warning?.(warning);
  return sifted.runs;
}

function report(runs: Run[], absent: Violation[], format: Format, log: Log): number {
  const modules = [...groupsOf(runs, ({ file }) => file)].map(([file, own]) => {
    const violations = acrossRuntimes(own);
    log.info?.(`${relativePath(file)}: ${plural(violations.length, 'violation')}`);
    return { file, contract: own[0]?.contract, runs: own, violations, shown: withHostsJoined(violations) };
  });
  const failed = modules.filter(({ violations }) => violations.length > 0);
  const count = failed.reduce((sum, { shown }) => sum + shown.length, 0);
  const labels = [...new Set(runs.flatMap(({ runtime }) => (runtime ? labelOf(runtime) : [])))];

  const checked = `${plural(modules.length, 'module')} checked${labels.length > 0 ? ` on ${labels.join(', ')}` : ''}`;
  const verdicts = [
    ...(count > 0 ? [`${plural(count, 'violation')} in ${failed.length}`] : []),
    ...(absent.length > 0 ? [`${plural(absent.length, 'runtime')} missing`] : []),
  ];
  const summary = `${checked}: ${verdicts.join(', and ') || 'no violations'}`;
  // The other formats have no place for the runtimes on which all is well.
  if (format !== 'pretty' && labels.length > 0) console.error(summary);

  const all = failed.flatMap(({ file, violations }) => violations.map((violation) => ({ ...violation, module: file })));
  return printVerdict(format, [...all, ...absent], (color) =>
    [
      ...failed.map(({ file, contract, shown }) => formatViolations(shown, { module: file, contract, color })),
      formatDetails(absent, color),
      summary,
      labels.length > 1 ? formatGrid(modules, labels) : '',
    ]
      .filter(Boolean)
      .join('\n\n'),
  );
}
