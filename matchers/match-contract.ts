import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ContractError } from '../src/base/contract-error.ts';
import { once } from '../src/base/once.ts';
import { isPathOrUrl } from '../src/base/paths.ts';
import type { Extent } from '../src/check/contract.ts';
import { type Contract, lineageOf } from '../src/contract/contract.ts';
import type { ContractInput } from '../src/contract/load.ts';
import { checkFile, type Importer } from '../src/engine/check-file.ts';
import { check, findContract, findModuleFile, type Report, reflect, type Setting } from '../src/engine/engine.ts';
import { assertCheckOptions } from '../src/engine/options.ts';
import { callersOf, isInPackage } from '../src/reflect/stack.ts';
import { acrossRuntimes, type Run, withHostsJoined } from '../src/runtimes/runs.ts';
import { formatViolations } from '../src/violations/pretty.ts';
import type { Reports } from './on-runtimes.ts';
import { MATCHER_OPTIONS, type MatcherOptions, SIFT, type Sifting, wantedBy } from './options.ts';
import { awaitedResult, contractResult, type MatcherContext, type MatcherResult } from './result.ts';
import { rerunWhenEdited } from './watch.ts';

export type ContractMatcher = (
  this: MatcherContext,
  received: unknown,
  contract: ContractInput,
  options?: MatcherOptions,
) => MatcherResult | Promise<MatcherResult>;

// A linked spymodel is in no `node_modules`, and the Jest entry stands between a test and its matcher.
const ownFolder = once(() => path.dirname(fileURLToPath(import.meta.url)));

/** A matcher that checks this much of a contract, and loads a path with `importer`. */
export function contractMatcher(extent: Extent, importer: Importer): ContractMatcher {
  return function matcher(received, input, options: MatcherOptions & Sifting = {}) {
    assertCheckOptions(options, MATCHER_OPTIONS);
    const wanted = wantedBy(options);
    const stack = callersOf(matcher);
    const callers = () => stack().filter(({ file }) => !isInPackage(file) && path.dirname(file) !== ownFolder());
    const setting: Setting = { file: () => this.testPath ?? callers()[0]?.file, callers };
    const watch = ({ dependencies }: Report): void => {
      if (dependencies.length > 0) rerunWhenEdited(setting.file(), dependencies);
    };

    if (!isPathOrUrl(received)) {
      if (wanted) throw new ContractError(ON_NEEDS_PATH);
      const module = reflect(received, options.source, setting);
      const report = check(module, contractFor(input, extent, setting, module.file), extent, options);
      watch(report);
      return contractResult(this, report);
    }
    const file = findModuleFile(received, setting);
    rerunWhenEdited(this.testPath, [file]);
    // Under `on` there is always something to check: that the module loads.
    const contract = contractFor(input, wanted ? 'all' : extent, setting, () => file);

    const load = async (): Promise<Reports> => {
      if (!wanted) return { reports: [await checkFile(file, importer, contract, extent, options)], absent: [] };
      const { checkOnRuntimes } = await import('./on-runtimes.ts');
      return checkOnRuntimes(wanted, { file, contract, extent }, input, options, setting);
    };
    return awaitedResult(async () => {
      const { reports, absent } = await load();
      const runs = reports.map(({ runtime, report }): Run => {
        watch(report);
        return { file, contract: contract.file, runtime, violations: report.violations };
      });
      const violations = withHostsJoined([...acrossRuntimes(options[SIFT]?.(runs) ?? runs), ...absent]);
      const names = reports[0]?.report.names ?? (() => ({ module: file, contract: contract.file }));
      return contractResult(this, {
        violations,
        names,
        format: (color) => formatViolations(violations, { ...names(), color }),
      });
    });
  };
}

const ON_NEEDS_PATH =
  "Option `on` loads the module in another runtime, so it needs the module's path: `await expect('./plugin')`.";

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
