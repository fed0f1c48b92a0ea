// The files of its own package that a module loads, and the other packages that those import.
import path from 'node:path';
import { isRelative } from '../source/resolve.ts';
import { isComponent, isDeclarationFile, SCRIPT_EXTENSIONS, type Unreadable } from '../source/source-file.ts';
import { relativePath } from '../text/place.ts';
import { type Finding, verbatim } from '../violations/finding.ts';
import { destinationsFrom } from './destinations.ts';
import { isOptionalFor, type Package, type Packages } from './packages.ts';
import { EVERYWHERE, either, isSame, type Reach, within } from './scan/reach.ts';
import type { Load, Scan } from './scan/scan.ts';
import { NONE, type Releases } from './table.ts';

export interface Graph {
  /** The module first. */
  files: Map<string, { scan: Scan; reach: Reach }>;
  imported: { found: Package; load: Load; reach: Reach }[];
  /** What is wrong with the imports themselves, and the files that cannot be read. */
  findings: Finding[];
}

/** A package's name does not start so. Left unresolved, such a specifier hides code of the module's own package. */
const OWN_ALIAS = /^(?:@\/|[~#$])/;
const isScript = (file: string): boolean =>
  (SCRIPT_EXTENSIONS.includes(path.extname(file)) && !isDeclarationFile(file)) || isComponent(file);

export function graphOf(
  entry: string,
  allowed: Releases,
  scanOf: (file: string) => Scan | Unreadable,
  packages: Packages,
): Graph {
  const destinationsOf = destinationsFrom(entry, packages);
  const own = packages.holding(entry);
  const files: Graph['files'] = new Map();
  const imported: Graph['imported'] = [];
  const findings = new Map<string, Finding>();
  const pending: [string, Reach][] = /\.(?:json|node)$/.test(entry)
    ? []
    : [[entry, { ...EVERYWHERE, releases: allowed }]];

  function follow(importer: string, load: Load, reach: Reach): void {
    const { specifier, form, place } = load;
    const report = (reason: Finding['reason'], facts?: Partial<Finding>): void => {
      const key = `${importer} ${specifier}`;
      if (!load.isIgnored && !findings.has(key))
        findings.set(key, { scope: 'import', reason, path: specifier, location: place, ...facts });
    };
    if (form === 'computed') report('unfollowed-import', { detail: 'is computed' });
    const destinations = form === 'computed' ? [] : destinationsOf(importer, load);
    if (destinations.length === 0 && form === 'statement' && (isRelative(specifier) || OWN_ALIAS.test(specifier)))
      report('unfollowed-import', { detail: 'does not resolve' });

    for (const { file, isMiscased, releases, other } of destinations) {
      if (isMiscased) report('miscased-path', { actual: verbatim(relativePath(file, path.dirname(importer))) });
      const narrowed = within(reach, { ...EVERYWHERE, releases });
      if (!other) {
        if (isScript(file) && load.error !== 'expected') pending.push([file, narrowed]);
      } else if (load.error === 'thrown' && !load.isIgnored) {
        const isOptional = form === 'call' && own && isOptionalFor(own, other.name ?? '');
        if (!isOptional) imported.push({ found: other, load, reach: narrowed });
      }
    }
  }

  // A file is visited again if another path reaches it on more hosts.
  for (const [file, arriving] of pending) {
    const before = files.get(file);
    const reach = before ? either(before.reach, arriving) : arriving;
    if (before && isSame(before.reach, reach)) continue;
    const scan = before?.scan ?? scanOf(file);
    if ('problem' in scan) {
      const facts = { path: relativePath(file), detail: scan.problem, location: scan.place };
      findings.set(file, { scope: 'feature', reason: 'unscanned-file', ...facts });
      continue;
    }
    files.set(file, { scan, reach });
    for (const load of scan.loads) {
      const inner = within(reach, load.reach);
      if (inner.releases !== NONE || allowed === NONE) follow(file, load, inner);
    }
  }
  return { files, imported, findings: [...findings.values()] };
}
