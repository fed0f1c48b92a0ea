// Installed packages, and the hosts that they shut out.
import fs from 'node:fs';
import path from 'node:path';
import { semver } from '../base/dependencies.ts';
import { oncePerKey } from '../base/once.ts';
import { isFile, upFrom } from '../base/paths.ts';
import { readText } from '../base/read-text.ts';
import { releasesOf } from './releases.ts';
import { NONE, type Releases, RUNTIMES } from './table.ts';

export interface Package {
  file: string;
  name: string | undefined;
  /** Empty if the file cannot be read; `problem` then says why. */
  fields: Record<string, unknown>;
  problem?: string;
}

/** The packages of one check. */
export interface Packages {
  /** The package that holds a file. A package.json that only sets up a folder within one is passed over. */
  holding(file: string): Package | undefined;
  /** The package that a name means in a folder. */
  installed(name: string, from: string): Package | undefined;
  /** The installed packages without which one does not install. */
  neededBy(dependent: Package): Package[];
}

const kept = new Map<string, { text: string; found: Package }>();

function readPackage(file: string): Package {
  const read = readText(file, 4);
  if ('problem' in read) return { file, name: undefined, fields: {}, problem: read.problem };
  const previous = kept.get(file);
  if (previous?.text === read.text) return previous.found;
  try {
    const fields = { ...JSON.parse(read.text) };
    const found = { file, name: typeof fields.name === 'string' ? fields.name : undefined, fields };
    kept.set(file, { text: read.text, found });
    return found;
  } catch {
    return { file, name: undefined, fields: {}, problem: 'it is not valid JSON' };
  }
}

const INSTALLED = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/])/;

export function createPackages(): Packages {
  const packageIn = oncePerKey((folder: string): Package | undefined => {
    const file = path.join(folder, 'package.json');
    return isFile(file) ? readPackage(file) : undefined;
  });

  const around = oncePerKey((folder: string): Package | undefined => {
    const found = packageIn(folder);
    if (found?.name !== undefined || path.dirname(folder) === folder) return found;
    return around(path.dirname(folder)) ?? found;
  });

  const modulesIn = oncePerKey((folder: string): string | undefined => realPathOf(path.join(folder, 'node_modules')));

  const installedAt = oncePerKey((folder: string): Package | undefined => {
    const real = realPathOf(folder);
    return real === undefined ? undefined : packageIn(real);
  });

  function installed(name: string, from: string): Package | undefined {
    for (const folder of upFrom(from)) {
      const modules = modulesIn(folder);
      const found = modules && installedAt(path.join(modules, name));
      if (found) return found;
    }
    return undefined;
  }

  return {
    installed,
    holding(file) {
      const root = INSTALLED.exec(file)?.[0];
      return (root === undefined ? undefined : packageIn(root)) ?? around(path.dirname(file));
    },
    neededBy: oncePerKey((dependent: Package) =>
      Object.keys(recordIn(dependent, 'dependencies'))
        .filter((name) => !isOptionalFor(dependent, name))
        .flatMap((name) => installed(name, path.dirname(dependent.file)) ?? []),
    ),
  };
}

/** A linked package finds its own dependencies from where it really is. Nothing if there is no such folder. */
function realPathOf(folder: string): string | undefined {
  try {
    const stats = fs.lstatSync(folder, { throwIfNoEntry: false });
    return stats?.isSymbolicLink() ? fs.realpathSync.native(folder) : stats && folder;
  } catch {
    return undefined;
  }
}

function recordIn({ fields }: Package, key: string): Record<string, unknown> {
  const value = fields[key];
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

export function isOptionalFor(dependent: Package, name: string): boolean {
  return Object.hasOwn(recordIn(dependent, 'optionalDependencies'), name);
}

/** What `engines` asks of each runtime that it names, and the releases that this leaves out. */
export function enginesOf(found: Package): { demand: string; shutOut: Releases }[] {
  const engines = recordIn(found, 'engines');
  return RUNTIMES.flatMap((runtime) => {
    const range = engines[runtime];
    if (typeof range !== 'string' || !isRange(range)) return [];
    const shutOut = releasesOf(runtime) & ~releasesOf(runtime, range);
    return shutOut === NONE ? [] : { demand: `${runtime} ${range}`, shutOut };
  });
}

const isRange = oncePerKey((text: string): boolean => semver().validRange(text, { loose: true }) !== null);

/** The list in `os`, `cpu` or `libc`, and which of `names` it leaves out. `!name` denies one, as it does for npm. */
export function shutOutBy(found: Package, key: string, names: string[]): { list: string[]; shutOut: string[] } {
  const list = [found.fields[key]].flat().filter((item) => typeof item === 'string');
  const allowed = list.filter((item) => !item.startsWith('!') && item !== 'any');
  const shutOut = names.filter((name) => list.includes(`!${name}`) || (allowed.length > 0 && !allowed.includes(name)));
  return { list, shutOut };
}
