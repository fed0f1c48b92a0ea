import { ContractError } from '../base/contract-error.ts';
import { createLog } from '../base/log.ts';
import { loadContract } from '../contract/load.ts';
import { matrixOf } from '../generate/matrix.ts';
import { printableJson } from '../text/printable.ts';
import { atMost, type Command, defineCommand } from './command.ts';

const HELP = `Usage: spymodel matrix [contract]

Prints a GitHub Actions strategy.matrix, as one line of JSON, with a job for each host in the
deployments of a contract (default: spymodel.yml). Each job has os, arch, interpreter and version.
Hosts for which GitHub has no runner are named on standard error.

Example:
  echo "matrix=$(spymodel matrix spymodel.yml)" >> "$GITHUB_OUTPUT"`;

export const command: Command = defineCommand(HELP, {}, ({ positionals }) => {
  const [file = 'spymodel.yml'] = atMost(1, positionals);
  const { jobs, unavailable } = matrixOf(loadContract(file, [process.cwd()]));
  for (const host of unavailable) createLog().warning?.(`No GitHub-hosted runner for ${host}`);
  if (jobs.length === 0) throw new ContractError('The matrix would be empty: none of these hosts has a runner.');
  console.log(printableJson({ include: jobs }, 0));
  return 0;
});
