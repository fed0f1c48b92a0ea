import { didYouMean, lookalike } from '../../text/nearest.ts';
import { type Command, defineCommand, usageError } from '../command.ts';

const HELP = `Usage: spymodel boundaries check|show|init [options]

Holds imports to spymodel.boundaries.yml, @boundary markers and __embargo__.json files.
No project code runs.

Commands:
  check  report the imports that break a rule
  show   print the boundaries and what they make public
  init   mark each folder with an index file, and what is imported from it today

Example:
  spymodel boundaries check --app-root src`;

const COMMANDS = new Map<string, () => Promise<{ command: Command }>>([
  ['check', () => import('./check.ts')],
  ['show', () => import('./show.ts')],
  ['init', () => import('./init.ts')],
]);

const withoutCommand = defineCommand(HELP, {}, ({ positionals: [name] }) => {
  const advice = didYouMean(name && lookalike(name, [...COMMANDS.keys()]));
  throw usageError(`\`boundaries\` takes check, show or init.${advice}`);
});

export const command: Command = async (args) => {
  const load = COMMANDS.get(args[0] ?? '');
  return load ? (await load()).command(args.slice(1)) : withoutCommand(args.slice(0, 1));
};
