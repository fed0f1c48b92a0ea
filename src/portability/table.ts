// What each release of each runtime lacks. `npm run table` writes the file; docs/portability.md says how.
import { once, oncePerKey } from '../base/once.ts';

export const RUNTIMES = ['node', 'bun', 'deno'] as const;
export type Runtime = (typeof RUNTIMES)[number];

/** A set of releases, with one bit for each in the order of `Table.releases`. */
export type Releases = bigint;
export const NONE: Releases = 0n;
export const ALL: Releases = -1n;

/** The table as it is committed. Lists are words with spaces between them. */
export interface TableFile {
  sources: string;
  releases: Record<Runtime, string>;
  /** The built-in modules that can be named without `node:`. */
  unprefixed: string;
  /** The globals that every release has. */
  everywhere: string;
  /** The globals of browsers that no release has. */
  browserOnly: string;
  /** The methods that are known by their name alone. */
  distinctive: string;
  /**
   * From releases, as in `node 18.0.0-21.7.3,23.0.0 bun 1.1.0`, to the paths that they lack. A member counts only where
   * its holder exists. `node:fs#glob` is a name for `import`, and is listed where it differs from `node:fs.glob`.
   * `Math.a|b` is short for `Math.a` and `Math.b`.
   */
  lacking: Record<string, string[]>;
}

export interface Table {
  releases: { runtime: Runtime; version: string }[];
  unprefixed: Set<string>;
  everywhere: Set<string>;
  browserOnly: Set<string>;
  /** From a method's name to its path. */
  distinctive: Map<string, string>;
  /** From the last name of a path to the paths that end in it. */
  endingIn: Map<string, string[]>;
  /** Nothing for a path on which all releases agree. */
  lacking(path: string): Releases | undefined;
}

export const table: () => Table = once(() => readTable(require('./runtime-table.json')));

export function readTable(file: TableFile): Table {
  const releases = RUNTIMES.flatMap((runtime) =>
    file.releases[runtime].split(' ').map((version) => ({ runtime, version })),
  );
  const bits = new Map(releases.map(({ runtime, version }, index) => [`${runtime} ${version}`, 1n << BigInt(index)]));

  const releasesIn = oncePerKey((written: string): Releases => {
    let found = NONE;
    for (const [, runtime, spans = ''] of written.matchAll(/(\w+) (\S+)/g)) {
      for (const span of spans.split(',')) {
        const [first = NONE, last = first] = span.split('-').map((version) => bits.get(`${runtime} ${version}`));
        found |= (last << 1n) - first;
      }
    }
    return found;
  });

  const lackedBy = new Map<string, string>();
  const endingIn = new Map<string, string[]>();
  for (const [written, groups] of Object.entries(file.lacking)) {
    for (const group of groups) {
      const holder = group.slice(0, group.length - lastName(group).length);
      for (const name of lastName(group).split('|')) {
        lackedBy.set(holder + name, written);
        if (!endingIn.get(name)?.push(holder + name)) endingIn.set(name, [holder + name]);
      }
    }
  }

  return {
    releases,
    unprefixed: new Set(file.unprefixed.split(' ')),
    everywhere: new Set(file.everywhere.split(' ')),
    browserOnly: new Set(file.browserOnly.split(' ')),
    distinctive: new Map(file.distinctive.split(' ').map((path) => [lastName(path), path])),
    endingIn,
    lacking(path) {
      const written = lackedBy.get(path) ?? lackedBy.get(path.replace('#', '.'));
      return written === undefined ? undefined : releasesIn(written);
    },
  };
}

export function lastName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('.'), path.lastIndexOf('#')) + 1);
}

/** `a`, `a.b` and `a.b.c` for `a.b.c`. */
export function prefixesOf(path: string): string[] {
  return [...[...path.matchAll(/[.#]/g)].map(({ index }) => path.slice(0, index)), path];
}

/** The releases that lack a path or any of its holders. */
export function lackingAnyOf(path: string): Releases {
  return prefixesOf(path).reduce((found, prefix) => found | (table().lacking(prefix) ?? NONE), NONE);
}

/** The table's name for the built-in module that a specifier means, on any runtime. */
export function builtinNamed(specifier: string): string | undefined {
  if (/^(?:node:|bun:|bun$)/.test(specifier)) return specifier;
  return table().unprefixed.has(specifier) ? `node:${specifier}` : undefined;
}
