import { once } from '../base/once.ts';
import { type Branch, type Contract, lineageOf, type ModuleRules } from '../contract/contract.ts';
import { within } from '../contract/origin.ts';
import type { Host } from '../reflect/host.ts';
import type { Finding } from '../violations/finding.ts';
import { type Breach, type Context, closest, findingsOf, toFinding } from './context.ts';
import { checkHost } from './deployments.ts';
import { commentedOut } from './entries.ts';
import { checkFilename, checkModule, fitsFilename, moduleSite } from './module.ts';
import { checkPortability } from './portability.ts';

/** How much of a contract to check: all of it, `deployments` with their `modules`, the host alone, or `portable` alone. */
export type Extent = 'all' | 'deployments' | 'host' | 'portable';

/** Everything in which a module or its host departs from a contract, in the contract's order. */
export function findBreaches(contract: Contract, host: Host, extent: Extent, context: Context): Finding[] {
  const lineage = extent === 'portable' ? [] : lineageOf(contract);
  const findings = findingsOf(lineage.map((current) => checkOne(current, host, extent, context)));
  // These are not merged, since two files may lack one feature.
  return extent === 'host' ? findings : [...findings, ...checkPortability(contract, context).map(toFinding)];
}

function checkOne(contract: Contract, host: Host, extent: Extent, context: Context): Breach[] {
  const { fitting, breaches } = checkHost(contract.deployments, host, context);
  if (extent === 'host') return breaches;
  const inherited = once(() => lineageOf(contract).map(({ module }) => module));
  const onRuntime = closest(fitting.map((branch) => checkRuntimeModules(branch, inherited, context)));
  const commented = commentedOut(contract.module.origin, moduleSite(context));
  if (extent === 'deployments') return [...commented, ...breaches, ...onRuntime];
  const alsoListed = () => [...inherited(), ...fitting.flatMap((branch) => applicable(branch, context))];
  return [...commented, ...checkModule([contract.module], alsoListed, context), ...breaches, ...onRuntime];
}

function applicable({ modules }: Branch, context: Context): ModuleRules[] {
  // One whose glob takes too long applies, and then says so.
  return modules.filter(
    ({ filename }) => filename === undefined || fitsFilename(context.module.file() ?? '?', filename, context) !== false,
  );
}

function checkRuntimeModules(branch: Branch, inherited: () => ModuleRules[], context: Context): Breach[] {
  const named = branch.modules.filter(({ filename }) => filename !== undefined);
  const applying = applicable(branch, context);
  const [first] = named;
  // Without the file's name there is no telling whether a named entry applies.
  if (first && (applying.length === 0 || context.module.file() === undefined)) {
    const globs = named.flatMap(({ filename }) => filename ?? []);
    return checkFilename(globs, moduleSite(context, 'filename'), within(first.origin, 'filename'), context);
  }
  return checkModule(applying, () => [...inherited(), ...applying], context);
}
