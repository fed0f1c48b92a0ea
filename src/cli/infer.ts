import { createLog } from '../base/log.ts';
import { contractFor } from '../generate/infer/families.ts';
import type { ModuleShape } from '../generate/infer/shape.ts';
import { toYaml } from '../generate/to-yaml.ts';
import { relativePath } from '../text/place.ts';
import { toViolation } from '../violations/word.ts';
import { type Command, defineCommand } from './command.ts';
import { describeModules, LOADING_HELP, LOADING_OPTIONS, parseLoading } from './loading.ts';
import { modulesIn } from './module-arguments.ts';

const HELP = `Usage: spymodel infer [options] <module, package or glob>...

Prints a contract that these modules satisfy, and names any that it leaves out. This runs their top-level code.

Options:
      --exact            record every literal value, and allow no exports but those seen
${LOADING_HELP}

Exit code: 0, or 1 if a module does not load.

Example:
  spymodel infer "plugins/*/index.ts" > spymodel.yml`;

const OPTIONS = { exact: { type: 'boolean', default: false }, ...LOADING_OPTIONS } as const;

export const command: Command = defineCommand(HELP, OPTIONS, async ({ values, positionals }) => {
  const files = modulesIn(positionals);
  const outcomes = await describeModules(files, parseLoading(values));
  const log = createLog();
  const shapes = outcomes.flatMap((outcome, index) => {
    if ('shape' in outcome) return outcome.shape;
    const cause = toViolation({ scope: 'module', path: '', ...outcome.failure }).message;
    log.error?.(`${relativePath(files[index] ?? '')} is left out. ${cause}`);
    return [];
  });
  if (shapes.length === 0) return 1;

  const { contract, odd, lacking } = contractFor(shapes, { exact: values.exact, mayLeaveOut: true });
  const namesOf = (modules: ModuleShape[]): string => modules.map(({ file = '' }) => relativePath(file)).join(', ');
  if (odd.length > 0) log.warning?.(`Left out, as unlike the others: ${namesOf(odd)}`);
  for (const { path, modules } of lacking)
    log.warning?.(`\`${path}\` is not demanded, since only these lack it: ${namesOf(modules)}`);
  process.stdout.write(toYaml(contract));
  return shapes.length < files.length ? 1 : 0;
});
