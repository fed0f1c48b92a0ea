import { type Branch, type Contract, lineageOf, type ModuleRules } from '../contract/contract.ts';
import { descriptionAt, within } from '../contract/origin.ts';
import type { Host } from '../reflect/host.ts';
import type { Finding } from '../violations/finding.ts';
import { type Breach, type Context, closest } from './context.ts';
import { checkHost } from './deployments.ts';
import { checkFilename, checkModule, fitsFilename, moduleSite } from './module.ts';

/** How much of a contract to check: all of it, `deployments` with their `modules`, or the host alone. */
export type Extent = 'all' | 'deployments' | 'host';

/** Everything in which a module or its host departs from a contract, in the contract's order. */
export function findBreaches(contract: Contract, host: Host, extent: Extent, context: Context): Finding[] {
  const findings = new Map<string, Finding>();
  for (const current of lineageOf(contract)) {
    const breaches = checkOne(current, host, extent, context).sort((a, b) => a.origin.order - b.origin.order);
    for (const { origin, ...finding } of breaches) {
      // Two contracts, or two entries, may demand the same thing.
      const { scope, reason, path, subject, detail, expected } = finding;
      const key = JSON.stringify([scope, reason, path, subject, detail, expected?.text]);
      if (!findings.has(key))
        findings.set(key, { ...finding, rule: origin.place?.(), description: descriptionAt(origin) });
    }
  }
  return [...findings.values()];
}

function checkOne(contract: Contract, host: Host, extent: Extent, context: Context): Breach[] {
  const { fitting, breaches } = checkHost(contract.deployments, host, context);
  if (extent === 'host') return breaches;
  const inherited = lineageOf(contract).map(({ module }) => module);
  const onRuntime = closest(fitting.map((branch) => checkRuntimeModules(branch, inherited, context)));
  if (extent === 'deployments') return [...breaches, ...onRuntime];
  const alsoListed = [...inherited, ...fitting.flatMap((branch) => applicable(branch, context))];
  return [...checkModule(contract.module, alsoListed, context), ...breaches, ...onRuntime];
}

function applicable({ modules }: Branch, { module }: Context): ModuleRules[] {
  return modules.filter(({ filename }) => filename === undefined || fitsFilename(module.file() ?? '?', filename));
}

function checkRuntimeModules(branch: Branch, inherited: ModuleRules[], context: Context): Breach[] {
  const named = branch.modules.filter(({ filename }) => filename !== undefined);
  const applying = applicable(branch, context);
  const [first] = named;
  // Without the file's name there is no telling whether a named entry applies.
  if (first && (applying.length === 0 || context.module.file() === undefined)) {
    const globs = named.flatMap(({ filename }) => filename ?? []);
    return checkFilename(globs, moduleSite(context, 'filename'), within(first.origin, 'filename'), context);
  }
  return applying.flatMap((rules) => checkModule(rules, [...inherited, ...applying], context));
}
