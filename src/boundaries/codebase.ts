// The tree with its scans and its rules: one reading that check, show and init share.
import { oncePerKey } from '../base/once.ts';
import type { Place } from '../text/place.ts';
import { EMBARGO_FILE, type Embargo, readEmbargo } from './rules/embargo.ts';
import { type Position, type Scan, scanFile } from './scan/scan.ts';
import { createTargets, type TargetOf } from './targets/targets.ts';
import { pathTest } from './tree/path-patterns.ts';
import { childOf, contains, folderOf, isOutside, isSource, readTree, type Tree } from './tree/tree.ts';

export interface Boundary {
  /** The folder that it guards, or the one file. */
  name: string;
  place: Place;
}

export interface Codebase {
  tree: Tree;
  /** The source files that are not ignored or excluded. */
  sources: string[];
  scanOf(name: string): Scan;
  targetOf: TargetOf;
  placeOf(name: string, position: Position): Place;
  /** The nearest boundary around a file. */
  boundaryOf(name: string): Boundary | undefined;
  /** The nearest config at or above a file. */
  embargoOf(name: string): Embargo | undefined;
}

export interface CodebaseOptions {
  exclude?: readonly string[] | undefined;
  scan?: ((file: string) => Scan) | undefined;
  /** Takes these files for marked, as `init` is about to mark them. */
  assumeBoundary?: ((name: string) => boolean) | undefined;
}

export const isIndex = (name: string): boolean => /(?:^|\/)index\.(?:d\.)?[^./]+$/.test(name) && isSource(name);

export function readCodebase(
  root: string,
  { exclude = [], scan = scanFile, assumeBoundary }: CodebaseOptions = {},
): Codebase {
  const exclusions = exclude.map(pathTest);
  const tree = readTree(root, (name) => exclusions.some((test) => test(name)));
  const scanOf = oncePerKey((name: string): Scan => (isSource(name) ? scan(tree.fileOf(name)) : { imports: [] }));
  const placeOf = (name: string, { line, column }: Position): Place => ({ file: tree.fileOf(name), line, column });

  function markedIn(file: string, guarded: string): Boundary | undefined {
    const position = scanOf(file).boundary ?? (assumeBoundary?.(file) ? { line: 1, column: 1 } : undefined);
    return position && { name: guarded, place: placeOf(file, position) };
  }

  /** The first answer on the way from a file's folder up to the root. Rules in ignored folders count too. */
  function nearest<T>(find: (folder: string, entries: string[]) => T | undefined): (name: string) => T | undefined {
    const from: (folder: string) => T | undefined = oncePerKey(
      (folder) =>
        find(
          folder,
          tree.entriesOf(folder).map(({ name }) => childOf(folder, name)),
        ) ?? (folder === '' ? undefined : from(folderOf(folder))),
    );
    return oncePerKey((name) => (isOutside(name) ? undefined : from(folderOf(name))));
  }
  const folderBoundary = nearest((folder, entries) =>
    entries
      .filter(isIndex)
      .map((index) => markedIn(index, folder))
      .find(Boolean),
  );

  return {
    tree,
    sources: tree.names.filter(isSource),
    scanOf,
    placeOf,
    targetOf: createTargets(tree),
    boundaryOf: oncePerKey(
      (name) => (isOutside(name) || isIndex(name) ? undefined : markedIn(name, name)) ?? folderBoundary(name),
    ),
    embargoOf: nearest((folder, entries) =>
      entries.includes(childOf(folder, EMBARGO_FILE)) ? readEmbargo(childOf(folder, EMBARGO_FILE), tree) : undefined,
    ),
  };
}

/** The boundary that an import has to cross, if it crosses one. */
export function crossed({ boundaryOf }: Codebase, importer: string, target: string): Boundary | undefined {
  const boundary = boundaryOf(target);
  return boundary && !contains(boundary.name, importer) ? boundary : undefined;
}

export function embargoFiles({ tree }: Codebase): string[] {
  return tree.names.filter((name) => name === EMBARGO_FILE || name.endsWith(`/${EMBARGO_FILE}`));
}
