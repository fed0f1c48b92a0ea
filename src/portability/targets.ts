// The hosts that a contract allows, as `portable` needs them.
import { semver } from '../base/dependencies.ts';
import { oncePerKey } from '../base/once.ts';
import { type Branch, type Contract, lineageOf } from '../contract/contract.ts';
import { hostNames } from '../contract/host-names.ts';
import type { Origin } from '../contract/origin.ts';
import { verbatim } from '../violations/finding.ts';
import type { Problem } from './problem.ts';
import { isCovered, releasesOf, versionsOf } from './releases.ts';
import { ALL, NONE, type Releases } from './table.ts';

/** Hosts that every contract of a lineage allows. A list that is left out fits any name. */
export interface Target {
  interpreter: string[] | undefined;
  os: string[] | undefined;
  arch: string[] | undefined;
  libc: string[] | undefined;
  /** A version must satisfy them all. */
  ranges: string[];
  origin: Origin | undefined;
}

const ANY: Target = {
  interpreter: undefined,
  os: undefined,
  arch: undefined,
  libc: undefined,
  ranges: [],
  origin: undefined,
};

/** A host has to fit a branch of each contract in the lineage, so an heir narrows what its bases list. */
export function targetsOf(contract: Contract, isForModule: (branch: Branch) => boolean): Target[] {
  return lineageOf(contract)
    .filter(({ deployments }) => deployments.length > 0)
    .reduce(
      (targets, { deployments }) =>
        deployments.filter(isForModule).flatMap((branch) => targets.flatMap((target) => narrowed(target, branch))),
      [ANY],
    );
}

function narrowed(target: Target, branch: Branch): Target[] {
  const both = (key: 'interpreter' | 'os' | 'arch' | 'libc'): string[] | undefined =>
    branch[key]?.names.filter((name) => target[key]?.includes(name) ?? true) ?? target[key];
  const lists = { interpreter: both('interpreter'), os: both('os'), arch: both('arch'), libc: both('libc') };
  if (Object.values(lists).some((names) => names?.length === 0)) return [];
  const ranges = branch.version ? [...target.ranges, branch.version.range] : target.ranges;
  const origin = branch.version?.origin ?? branch.interpreter?.origin ?? target.origin ?? branch.os?.origin;
  return [{ ...lists, ranges, origin }];
}

/** A version without an interpreter means Node, as it does in a CI matrix. ImportSpy's interpreters run no JavaScript. */
function interpretersOf({ interpreter, ranges }: Target): string[] {
  return interpreter?.filter((name) => hostNames.interpreter.known.includes(name)) ?? (ranges[0] ? ['node'] : []);
}

export function releasesIn(target: Target): Releases {
  return interpretersOf(target)
    .filter(isCovered)
    .map((runtime) => ['*', ...target.ranges].reduce((found, range) => found & releasesOf(runtime, range), ALL))
    .reduce((all, releases) => all | releases, NONE);
}

const lowestIn = oncePerKey((range: string) => semver().minVersion(range));

/** The hosts of which the table knows nothing. */
export function uncovered(targets: Target[], portable: Origin): Problem[] {
  const problems = targets.flatMap((target): Problem[] => {
    const at = { scope: 'feature', origin: target.origin ?? portable } as const;
    if (!target.interpreter && target.ranges.length === 0) return [{ ...at, reason: 'no-runtime', path: '' }];
    return interpretersOf(target).flatMap((name) => {
      if (!isCovered(name)) return { ...at, reason: 'unknown-runtime', path: name };
      const versions = versionsOf(name);
      const [oldest = '', newest] = [versions[0], versions.at(-1)];
      const outside = (reason: Problem['reason'], range = '*'): Problem => ({
        ...at,
        reason,
        path: name,
        expected: verbatim(`${name} ${range}`),
        actual: verbatim(`${name} ${oldest} to ${newest}`),
        detail: oldest,
      });
      if (target.ranges.every((range) => semver().lt(lowestIn(range) ?? oldest, `${oldest}-0`)))
        return outside('below-table', target.ranges.at(-1));
      const unknown = target.ranges.find((range) => releasesOf(name, range) === NONE);
      return unknown === undefined ? [] : outside('beyond-table', unknown);
    });
  });
  const isEmpty = problems.length === 0 && targets.every((target) => releasesIn(target) === NONE);
  if (isEmpty) return [{ scope: 'feature', reason: 'no-runtime', path: '', origin: portable }];
  return [...new Map(problems.map((problem) => [`${problem.reason} ${problem.path}`, problem])).values()];
}
