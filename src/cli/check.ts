import path from 'node:path';
import { createLog } from '../base/log.ts';
import { oncePerKey } from '../base/once.ts';
import { loadContract } from '../contract/load.ts';
import { unloadable } from '../engine/engine.ts';
import { secretsOf } from '../engine/secrets.ts';
import { relativePath } from '../text/place.ts';
import { plural } from '../text/printable.ts';
import { formatViolations } from '../violations/pretty.ts';
import { redactor } from '../violations/secrets.ts';
import { type Command, defineCommand } from './command.ts';
import { modulesIn, parseTimeout } from './module-arguments.ts';
import { parseFormat, printVerdict } from './output.ts';
import { runJobs } from './run-jobs.ts';

const HELP = `Usage: spymodel [options] <module or glob>...

Checks modules against a contract. This runs their top-level code: it is no sandbox.

Options:
  -s, --spymodel FILE    the contract (default: spymodel.yml, here or beside the module)
  -l, --log-level LEVEL  DEBUG, INFO, WARNING (default) or ERROR; DEBUG traces each requirement
      --format FORMAT    pretty (default), json, github or sarif
      --timeout SECONDS  how long a module may take to load (default: 30)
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
  timeout: { type: 'string', default: '30' },
} as const;

export const command: Command = defineCommand(HELP, OPTIONS, async ({ values, positionals }) => {
  const [format, timeout, log] = [
    parseFormat(values.format),
    parseTimeout(values.timeout),
    createLog(values['log-level']),
  ];
  const contractIn = oncePerKey((folder: string) => loadContract(values.spymodel, [process.cwd(), folder]));
  const modules = modulesIn(positionals).map((file) => ({ file, contract: contractIn(path.dirname(file)) }));
  const redact = redactor([...new Set(modules.flatMap(({ file, contract }) => secretsOf(contract, () => file)))]);

  const outcomes = await runJobs(
    modules.map(({ file, contract }) => ({
      task: 'check',
      file,
      contract: contract.file ?? '',
      logLevel: values['log-level'],
    })),
    timeout,
    redact,
  );
  const results = modules.map(({ file, contract }, index) => {
    const outcome = outcomes[index];
    if (!outcome || 'shape' in outcome) throw new Error(`No verdict on ${file}`);
    const { violations } = 'failure' in outcome ? unloadable(file, outcome.failure, contract) : outcome;
    log.info?.(`${relativePath(file)}: ${plural(violations.length, 'violation')}`);
    return { module: file, contract: contract.file, violations };
  });

  const failed = results.filter(({ violations }) => violations.length > 0);
  const all = failed.flatMap(({ module, violations }) => violations.map((violation) => ({ ...violation, module })));
  const summary = `${plural(modules.length, 'module')} checked: ${failed.length === 0 ? 'no violations' : `${plural(all.length, 'violation')} in ${failed.length}`}`;
  return printVerdict(format, all, (color) =>
    [...failed.map(({ violations, ...names }) => formatViolations(violations, { ...names, color })), summary].join(
      '\n\n',
    ),
  );
});
