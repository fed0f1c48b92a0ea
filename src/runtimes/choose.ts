import path from 'node:path';
import { semver } from '../base/dependencies.ts';
import { isFile } from '../base/paths.ts';
import { type Contract, lineageOf } from '../contract/contract.ts';
import { checkHostOnly } from '../engine/engine.ts';
import type { HostOverrides } from '../reflect/host.ts';
import { alternatives } from '../text/printable.ts';
import type { Finding } from '../violations/finding.ts';
import type { Runtime, RuntimeName } from '../worker/command-line.ts';
import { installedRuntimes, runtimeAt } from './installed.ts';
import { NAMES, type Wanted } from './wanted.ts';

export interface Choice {
  runtimes: Runtime[];
  /** A finding for each runtime that was asked for and cannot be used. */
  absent: Finding[];
  /** What `all` leaves out though the contract allows it. */
  warnings: string[];
}

/** The oldest that run spymodel's engine. Bun 1.1 crashes in the parser, or sends what Node cannot read. */
const OLDEST: Record<RuntimeName, string> = { node: '18.20.0', bun: '1.2.0', deno: '2.0.0' };

export const labelOf = ({ name, version }: Runtime): string => `${name} ${version}`;
const runsEngine = ({ name, version }: Runtime): boolean => semver().gte(version, OLDEST[name]);

/** Binaries and packages are looked for from each of `folders`. */
export async function chooseRuntimes(
  wanted: readonly Wanted[],
  contract: Contract,
  folders: readonly string[],
  host?: HostOverrides,
): Promise<Choice> {
  const isAllowed = ({ name, version }: Runtime): boolean =>
    checkHostOnly(undefined, contract, { host: { ...host, interpreter: name, version } }).violations.every(
      ({ scope }) => scope !== 'runtime',
    );

  async function choose(one: Wanted): Promise<Choice> {
    if (one === 'all') {
      const installed = await Promise.all(NAMES.map((name) => installedRuntimes(name, folders)));
      return allOf(
        installed.flatMap((runtimes) => runtimes.filter(isAllowed).sort(byVersion)),
        contract,
      );
    }
    if ('binary' in one) {
      const file = folders.map((folder) => path.resolve(folder, one.binary)).find(isFile);
      const runtime = file === undefined ? undefined : await runtimeAt(file);
      return runtime ? just(runtime) : none({ reason: 'no-binary', subject: one.binary, detail: file && 'exists' });
    }
    const installed = await installedRuntimes(one.name, folders);
    const fitting = installed.filter(({ version }) => semver().satisfies(version, one.range ?? '*'));
    const usable = fitting.filter(runsEngine);
    const runtime = usable.find(isAllowed) ?? usable[0] ?? fitting[0];
    const subject = one.range === undefined ? one.name : `${one.name}@${one.range}`;
    const detail = installed.map(({ version }) => version).join(', ');
    return runtime ? just(runtime) : none({ reason: 'not-installed', subject, detail });
  }

  const choices = await Promise.all(wanted.map(choose));
  const distinct = <T>(items: T[], keyOf: (item: T) => string): T[] => [
    ...new Map(items.map((item) => [keyOf(item), item])).values(),
  ];
  return {
    runtimes: distinct(
      choices.flatMap(({ runtimes }) => runtimes),
      labelOf,
    ),
    absent: distinct(
      choices.flatMap(({ absent }) => absent),
      JSON.stringify,
    ),
    warnings: distinct(
      choices.flatMap(({ warnings }) => warnings),
      String,
    ),
  };
}

const byVersion = (a: Runtime, b: Runtime): number => semver().compare(a.version, b.version);

function none(finding: Pick<Finding, 'reason' | 'subject' | 'detail'>): Choice {
  return { runtimes: [], absent: [{ scope: 'runtime', path: '', ...finding }], warnings: [] };
}

function just(runtime: Runtime): Choice {
  if (runsEngine(runtime)) return { runtimes: [runtime], absent: [], warnings: [] };
  return none({ reason: 'old-runtime', subject: labelOf(runtime), detail: `${runtime.name} ${OLDEST[runtime.name]}` });
}

function allOf(allowed: Runtime[], contract: Contract): Choice {
  const runtimes = allowed.filter(runsEngine);
  const listed = NAMES.filter((name) =>
    lineageOf(contract).some(({ deployments }) =>
      deployments.some(({ interpreter }) => interpreter?.names.includes(name)),
    ),
  );
  if (runtimes.length === 0)
    return none({ reason: 'no-allowed-runtime', subject: alternatives(listed.length > 0 ? listed : NAMES) });
  const warnings = [
    ...listed
      .filter((name) => !allowed.some((runtime) => runtime.name === name))
      .map((name) => `Not run on ${name}: no version that the contract allows is installed.`),
    ...allowed
      .filter((runtime) => !runsEngine(runtime))
      .map((runtime) => `Not run on ${labelOf(runtime)}: it is too old for spymodel.`),
  ];
  return { runtimes, absent: [], warnings };
}
