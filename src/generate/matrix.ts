import { ContractError } from '../base/contract-error.ts';
import { semver } from '../base/dependencies.ts';
import { type Branch, type Contract, type HostChoice, lineageOf } from '../contract/contract.ts';

export interface MatrixJob {
  /** The label of a runner that GitHub hosts. */
  os: string;
  arch: string;
  interpreter: string;
  version: string;
}

// The first architecture of each system is the one to use where the contract names none.
const RUNNERS: Record<string, Record<string, string> | undefined> = {
  linux: { x64: 'ubuntu-latest', arm64: 'ubuntu-24.04-arm' },
  darwin: { arm64: 'macos-latest', x64: 'macos-15-intel' },
  win32: { x64: 'windows-latest', arm64: 'windows-11-arm' },
};
/** What each interpreter's set-up action is asked for where the contract names no version. */
const NEWEST: Record<string, string | undefined> = { node: 'lts/*', bun: 'latest', deno: 'latest' };

/** One host. A part that is left out may be any. */
type Host = Partial<Record<'arch' | 'os' | 'libc' | 'interpreter' | 'version', string | undefined>>;

// The hosts of two contracts multiply. A step is a comparison of two hosts by name; making one costs far more.
const MAX_STEPS = 5_000_000;
const STEPS_FOR_A_HOST = 50;
type Spend = (steps: number) => void;

/** One job for each host that `deployments` allows, and the hosts for which there is no runner. */
export function matrixOf(contract: Contract): { jobs: MatrixJob[]; unavailable: string[] } {
  const at = contract.file === undefined ? undefined : { file: contract.file };
  let steps = 0;
  const spend: Spend = (more) => {
    steps += more;
    if (steps > MAX_STEPS) throw new ContractError('These `deployments` allow too many hosts to list as a matrix.', at);
  };
  const lists = lineageOf(contract)
    .filter(({ deployments }) => deployments.length > 0)
    .map(({ deployments }) => distinct(deployments.flatMap((branch) => hostsOf(branch, spend))));
  if (lists.length === 0) throw new ContractError('This contract has no `deployments` to make a matrix from.', at);
  // Every contract in the lineage must hold, so a host must fit one branch of each.
  const hosts = lists.reduce((allowed, next) => {
    spend(allowed.length * next.length);
    return distinct(allowed.flatMap((a) => next.flatMap((b) => overlap(a, b, spend) ?? [])));
  });
  if (hosts.length === 0) throw new ContractError('No host fits both this contract and those that it extends.', at);

  const jobs = new Map<string, MatrixJob>();
  const unavailable = new Set<string>();
  for (const host of hosts) {
    const found = jobsFor(host);
    for (const job of found) jobs.set(JSON.stringify(job), job);
    if (found.length === 0)
      unavailable.add([host.os, host.libc, host.arch, host.interpreter, host.version].filter(Boolean).join(' '));
  }
  return { jobs: [...jobs.values()], unavailable: [...unavailable] };
}

function distinct(hosts: Host[]): Host[] {
  return [...new Map(hosts.map((host) => [JSON.stringify(host), host])).values()];
}

function hostsOf(branch: Branch, spend: Spend): Host[] {
  const namesOf = (choice: HostChoice | undefined): (string | undefined)[] => choice?.names ?? [undefined];
  const parts = {
    arch: namesOf(branch.arch),
    os: namesOf(branch.os),
    libc: namesOf(branch.libc),
    interpreter: namesOf(branch.interpreter),
    version: branch.version?.range.split('||').map((range) => range.trim()) ?? [undefined],
  };
  spend(Object.values(parts).reduce((count, { length }) => count * length, STEPS_FOR_A_HOST));
  return Object.entries(parts).reduce<Host[]>(
    (hosts, [key, values]) => hosts.flatMap((host) => values.map((value) => ({ ...host, [key]: value }))),
    [{}],
  );
}

function overlap(a: Host, b: Host, spend: Spend): Host | undefined {
  const both: Host = {};
  for (const key of ['arch', 'os', 'libc', 'interpreter'] as const) {
    if (a[key] && b[key] && a[key] !== b[key]) return undefined;
    both[key] = a[key] ?? b[key];
  }
  spend(STEPS_FOR_A_HOST);
  if (!a.version || !b.version || a.version === b.version) return { ...both, version: a.version ?? b.version };
  const { intersects, subset } = semver();
  if (!intersects(a.version, b.version)) return undefined;
  const narrower = subset(a.version, b.version) ? a.version : subset(b.version, a.version) ? b.version : undefined;
  return {
    ...both,
    version: narrower ?? tightest(`${semver().validRange(a.version)} ${semver().validRange(b.version)}`),
  };
}

/** Where each bound on one version cuts. */
const ORDER = ['<', '>=', '<=', '>'];

/** Only the highest lower bound and the lowest upper one, so that equal ranges are equal as text. */
function tightest(range: string): string {
  const bounds = [...(new (semver().Range)(range).set[0] ?? [])].sort(
    (a, b) => a.semver.compare(b.semver) || ORDER.indexOf(a.operator) - ORDER.indexOf(b.operator),
  );
  const on = (side: string) => bounds.filter(({ operator }) => operator.startsWith(side));
  return [on('>').at(-1), on('<')[0]].flatMap((bound) => bound?.value ?? []).join(' ');
}

function jobsFor({ os, libc, arch, interpreter = 'node', version }: Host): MatrixJob[] {
  const newest = NEWEST[interpreter];
  if (!newest || libc === 'musl') return [];
  const systems = (os ? [os] : Object.keys(RUNNERS)).filter((system) => !libc || system === 'linux');
  return systems.flatMap((system) => {
    const runners = RUNNERS[system] ?? {};
    const chosen = arch ?? Object.keys(runners)[0] ?? '';
    const label = runners[chosen];
    return label ? { os: label, arch: chosen, interpreter, version: version ?? newest } : [];
  });
}
