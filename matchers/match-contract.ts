import { ContractError } from '../src/base/contract-error.ts';
import { isPathOrUrl } from '../src/base/paths.ts';
import type { Extent } from '../src/check/contract.ts';
import { type Contract, lineageOf } from '../src/contract/contract.ts';
import type { ContractInput } from '../src/contract/load.ts';
import { checkFile, type Importer } from '../src/engine/check-file.ts';
import { check, findContract, findModuleFile, type Report, reflect, type Setting } from '../src/engine/engine.ts';
import { assertCheckOptions, type LoadOptions } from '../src/engine/options.ts';
import { callersOf, isInPackage } from '../src/reflect/stack.ts';
import { awaitedResult, contractResult, type MatcherContext, type MatcherResult } from './result.ts';
import { rerunWhenEdited } from './watch.ts';

export type ContractMatcher = (
  this: MatcherContext,
  received: unknown,
  contract: ContractInput,
  options?: LoadOptions,
) => MatcherResult | Promise<MatcherResult>;

/** A matcher that checks this much of a contract, and loads a path with `importer`. */
export function contractMatcher(extent: Extent, importer: Importer): ContractMatcher {
  return function matcher(received, input, options) {
    assertCheckOptions(options, ['timeout']);
    const stack = callersOf(matcher);
    const callers = () => stack().filter(({ file }) => !isInPackage(file));
    const setting: Setting = { file: () => this.testPath ?? callers()[0]?.file, callers };

    const conclude = (report: Report): MatcherResult => {
      if (report.dependencies?.length) rerunWhenEdited(setting.file(), report.dependencies);
      return contractResult(this, report);
    };

    if (!isPathOrUrl(received)) {
      const module = reflect(received, options?.source, setting);
      const contract = contractFor(input, extent, setting, module.file);
      return conclude(check(module, contract, extent, options));
    }
    const file = findModuleFile(received, setting);
    rerunWhenEdited(this.testPath, [file]);
    const contract = contractFor(input, extent, setting, () => file);
    return awaitedResult(async () => conclude((await checkFile(file, importer, contract, extent, options)).report));
  };
}

function contractFor(
  input: ContractInput,
  extent: Extent,
  setting: Setting,
  moduleFile: () => string | undefined,
): Contract {
  let contract: Contract;
  try {
    contract = findContract(input, setting, moduleFile);
  } catch (error) {
    if (error instanceof ContractError) rerunWhenEdited(setting.file(), [error.file]);
    throw error;
  }
  const lineage = lineageOf(contract);
  rerunWhenEdited(
    setting.file(),
    lineage.map(({ file }) => file),
  );
  if (extent === 'all' || lineage.some(({ deployments }) => deployments.length > 0)) return contract;
  const cause =
    '`toRunOnRuntime` checks `deployments`, and this contract has none. Add them, or use `toSatisfyContract`.';
  throw new ContractError(cause, contract.file === undefined ? undefined : { file: contract.file });
}
