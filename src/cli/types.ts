import { createLog } from '../base/log.ts';
import { loadContract } from '../contract/load.ts';
import { typesOf } from '../generate/types.ts';
import { atMost, type Command, defineCommand } from './command.ts';

const HELP = `Usage: spymodel types [options] [contract]

Prints a TypeScript interface, Contract, for a contract (default: spymodel.yml).

Options:
  --import SPECIFIER  the module that exports the types which the contract names,
                      if it has no \`types\`; with neither they become any

Example:
  spymodel types spymodel.yml --import ./host.js > contract.d.ts`;

export const command: Command = defineCommand(HELP, { import: { type: 'string' } }, ({ values, positionals }) => {
  const [file = 'spymodel.yml'] = atMost(1, positionals);
  const { code, untyped } = typesOf(loadContract(file, [process.cwd()]), values.import);
  if (untyped.length > 0)
    createLog().warning?.(
      `Written as any: ${untyped.join(', ')}. Say with \`types\` or --import which module exports them.`,
    );
  process.stdout.write(code);
  return 0;
});
