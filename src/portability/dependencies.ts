// Holds the packages that a module imports, and all that they need, to the hosts of its contract.
import { basename, dirname } from 'node:path';
import { alternatives } from '../text/printable.ts';
import { type Finding, verbatim } from '../violations/finding.ts';
import type { Graph } from './graph.ts';
import { enginesOf, type Package, type Packages, shutOutBy } from './packages.ts';
import { inWords, rangesWithout } from './releases.ts';
import type { Reach } from './scan/reach.ts';
import { NONE, type Releases } from './table.ts';
import { releasesIn, type Target } from './targets.ts';

/** Each field of a package.json, with the part of a host that it limits and what that means where it is left open. */
const MACHINE_FIELDS = [
  { field: 'os', part: 'os', open: ['linux', 'darwin', 'win32'] },
  { field: 'cpu', part: 'arch', open: ['x64', 'arm64'] },
  { field: 'libc', part: 'libc', open: [] },
] as const;

type Conflict = Pick<Finding, 'reason' | 'expected' | 'actual' | 'detail'>;

export function unfitDependencies(
  { imported }: Graph,
  targets: Target[],
  allowed: Releases,
  packages: Packages,
): Finding[] {
  const findings = new Map<string, Finding>();
  const seen = new Set<string>();
  const pending = imported.map((direct) => ({ ...direct, through: [] as string[] }));
  for (const { found, load, reach, through } of pending) {
    const key = `${found.file} ${reach.isSystemSpecific} ${reach.releases.toString(32)}`;
    if (seen.has(key)) continue;
    seen.add(key);
    const path = found.name ?? basename(dirname(found.file));
    for (const conflict of conflictsOf(found, reach, targets, allowed)) {
      const id = `${found.file} ${conflict.expected?.text}`;
      const finding: Finding = {
        scope: 'dependency',
        path,
        subject: through.join(' > '),
        location: load.place,
        ...conflict,
      };
      if (!findings.has(id)) findings.set(id, finding);
    }
    // What a package shuts out itself is not told again of all that it brings.
    const releases = enginesOf(found).reduce((left, { shutOut }) => left & ~shutOut, reach.releases);
    for (const needed of packages.neededBy(found))
      pending.push({ found: needed, load, reach: { ...reach, releases }, through: [...through, path] });
  }
  return [...findings.values()];
}

function conflictsOf(found: Package, reach: Reach, targets: Target[], allowed: Releases): Conflict[] {
  if (found.problem) return [{ reason: 'unread-package', detail: found.problem }];
  const byEngines = enginesOf(found)
    .filter(({ shutOut }) => (shutOut & reach.releases) !== NONE)
    .map(
      ({ demand, shutOut }): Conflict => ({
        reason: 'unfit-package',
        expected: verbatim(demand),
        actual: verbatim(inWords(shutOut & reach.releases)),
        detail: rangesWithout(shutOut, allowed),
      }),
    );
  const limited = reach.isSystemSpecific ? [] : MACHINE_FIELDS.filter(({ field }) => found.fields[field] !== undefined);
  const byMachine = limited.flatMap(({ field, part, open }): Conflict[] => {
    const reached = targets.filter(
      (target) => releasesIn(target) === NONE || (releasesIn(target) & reach.releases) !== NONE,
    );
    const { list, shutOut } = shutOutBy(found, field, [...new Set(reached.flatMap((target) => target[part] ?? open))]);
    if (shutOut.length === 0) return [];
    return [
      {
        reason: 'unfit-package',
        expected: verbatim(`${field} ${alternatives(list)}`),
        actual: verbatim(shutOut.join(', ')),
      },
    ];
  });
  return [...byEngines, ...byMachine];
}
