import { ContractError } from '../base/contract-error.ts';
import { commonContract } from '../generate/common-contract.ts';
import { toYaml } from '../generate/to-yaml.ts';
import { toViolation } from '../violations/word.ts';
import { type Command, defineCommand } from './command.ts';
import { modulesIn, parseTimeout } from './module-arguments.ts';
import { runJobs } from './run-jobs.ts';

const HELP = `Usage: spymodel infer [options] <module or glob>...

Prints a contract that all of these modules satisfy. This runs their top-level code.

Options:
  --exact            record every literal value, and allow no exports but those seen
  --timeout SECONDS  how long a module may take to load (default: 30)

Example:
  spymodel infer "plugins/*/index.ts" > spymodel.yml`;

const OPTIONS = { exact: { type: 'boolean', default: false }, timeout: { type: 'string', default: '30' } } as const;

export const command: Command = defineCommand(HELP, OPTIONS, async ({ values, positionals }) => {
  const files = modulesIn(positionals);
  const outcomes = await runJobs(
    files.map((file) => ({ task: 'describe', file })),
    parseTimeout(values.timeout),
    (text) => text,
  );
  const shapes = outcomes.flatMap((outcome, index) => {
    // A contract from the other modules would claim to describe this one too.
    if ('failure' in outcome)
      throw new ContractError(toViolation({ scope: 'module', path: '', ...outcome.failure }).message, {
        file: files[index] ?? '',
      });
    return 'shape' in outcome ? outcome.shape : [];
  });
  process.stdout.write(toYaml(commonContract(shapes, values.exact)));
  return 0;
});
