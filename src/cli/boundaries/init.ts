import { createLog } from '../../base/log.ts';
import { writeAtomically } from '../../base/write-atomically.ts';
import { runBoundaryCheck } from '../../boundaries/check.ts';
import { type Edit, planInit } from '../../boundaries/init/init.ts';
import { relativePath } from '../../text/place.ts';
import { cut, plural, printable } from '../../text/printable.ts';
import { atMost, type Command, defineCommand } from '../command.ts';
import { TREE_HELP, TREE_OPTIONS } from './tree-options.ts';

const HELP = `Usage: spymodel boundaries init [options]

Marks each folder that has an index file as a boundary, and marks public what is imported across
those boundaries today. It only inserts comments.

Options:
${TREE_HELP}
  --dry-run          list the changes, and write nothing

Example:
  spymodel boundaries init --app-root src --dry-run`;

export const command: Command = defineCommand(
  HELP,
  { ...TREE_OPTIONS, 'dry-run': { type: 'boolean' } },
  ({ values, positionals }) => {
    atMost(0, positionals);
    const { 'app-root': root, 'dry-run': isDryRun, exclude } = values;
    const edits = planInit(root, exclude);
    for (const edit of edits) {
      if (!isDryRun) writeAtomically(edit.file, edit.content);
      console.log(printable(`${relativePath(edit.file)}: ${describe(edit)}`));
    }
    console.log(`${plural(edits.length, 'file')} ${isDryRun ? 'would change' : 'changed'}`);

    const remaining = isDryRun ? 0 : runBoundaryCheck(root, { exclude }).violations.length;
    if (remaining > 0) {
      createLog().warning?.(
        `${plural(remaining, 'violation')} of existing rules, or of imports that do not resolve, cannot be marked away. See \`spymodel boundaries check\`.`,
      );
    }
    return 0;
  },
);

function describe({ marks: { boundary, publicModule, names, ignored } }: Edit): string {
  const parts = [
    boundary && '@boundary',
    publicModule ? '@publicModule' : names.size > 0 && `@public ${cut([...names].join(', '), 80)}`,
    ignored.length > 0 && `${plural(ignored.length, 'import')} exempted`,
  ];
  return parts.filter(Boolean).join('; ');
}
