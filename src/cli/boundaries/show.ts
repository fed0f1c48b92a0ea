import { createLog } from '../../base/log.ts';
import { writeAtomically } from '../../base/write-atomically.ts';
import { assertHasRules } from '../../boundaries/check.ts';
import { readCodebase } from '../../boundaries/codebase.ts';
import { outlineOf } from '../../boundaries/show/outline.ts';
import { formatMermaid, formatTree } from '../../boundaries/show/show.ts';
import { toYaml } from '../../generate/to-yaml.ts';
import { formatPlace, relativePath } from '../../text/place.ts';
import { printableJson } from '../../text/printable.ts';
import { atMost, type Command, defineCommand, oneOf } from '../command.ts';
import { TREE_HELP, TREE_OPTIONS } from './tree-options.ts';

const HELP = `Usage: spymodel boundaries show [options]

Prints the rules of spymodel.boundaries.yml, marked [R], the boundaries [B], their public members [P],
and the lists of each __embargo__.json [E].

Options:
${TREE_HELP}
  --format FORMAT    tree (default), json, or mermaid for which boundary imports which
  --write            also save them as boundaries.yaml in the app root

Example:
  spymodel boundaries show --app-root src --format mermaid`;

const OPTIONS = { ...TREE_OPTIONS, format: { type: 'string', default: 'tree' }, write: { type: 'boolean' } } as const;
const FORMATS = { tree: formatTree, json: printableJson, mermaid: formatMermaid };

export const command: Command = defineCommand(HELP, OPTIONS, ({ values, positionals }) => {
  atMost(0, positionals);
  const format = FORMATS[oneOf('--format', values.format, ['tree', 'json', 'mermaid'])];
  const codebase = readCodebase(values['app-root'], { exclude: values.exclude });
  assertHasRules(codebase);
  const log = createLog('INFO');
  for (const name of codebase.sources) {
    const { problem } = codebase.scanOf(name);
    if (problem) log.warning?.(`${formatPlace(codebase.placeOf(name, problem))}: Left out, since ${problem.cause}.`);
  }

  const outline = outlineOf(codebase);
  console.log(format(outline));
  if (values.write) {
    const file = codebase.tree.fileOf('boundaries.yaml');
    // Counts of imports change with every commit, and would bury the changes to the interface.
    const { imports, ...rules } = outline;
    writeAtomically(file, toYaml(rules));
    log.info?.(`Wrote ${relativePath(file)}`);
  }
  return 0;
});
