// The tree with its scans and its rules: one reading that check, show and init share.
import path from 'node:path';
import { ContractError } from '../base/contract-error.ts';
import { once, oncePerKey } from '../base/once.ts';
import { type Place, relativePath } from '../text/place.ts';
import { compileRules } from './rules/compile.ts';
import { EMBARGO_FILE, type Embargo, readEmbargo } from './rules/embargo.ts';
import type { Edge, Rule } from './rules/rule.ts';
import { findRulesFile, type RulesFile } from './rules/rules-file.ts';
import { aliasesOf, specifierTest } from './rules/specifiers.ts';
import type { ScanCache } from './scan/cache.ts';
import { type Position, type Scan, scanFile } from './scan/scan.ts';
import { createTargets, type TargetsOf } from './targets/targets.ts';
import { exclusionTest, isIndex } from './tree/path-patterns.ts';
import { childOf, contains, folderOf, isOutside, isSource, readTree, realRoot, type Tree } from './tree/tree.ts';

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
  targetsOf: TargetsOf;
  placeOf(name: string, position: Position): Place;
  /** The nearest boundary around a file. */
  boundaryOf(name: string): Boundary | undefined;
  /** The nearest config at or above a file. */
  embargoOf(name: string): Embargo | undefined;
  rulesFile?: RulesFile;
  /** A file of rules above the app root, which does not apply. */
  passedOver?: string;
  rules(): Rule[];
}

export interface CodebaseOptions {
  exclude?: readonly string[] | undefined;
  cache?: ScanCache | undefined;
  /** Hears how many source files and rules there are, before any source is read. */
  onListed?: ((fileCount: number, ruleCount: number) => void) | undefined;
  /** Scans any number of these files at once, where that is faster than one by one. */
  scanAhead?: ((files: string[]) => Map<string, Scan>) | undefined;
  /** Takes these files for marked, as `init` is about to mark them. */
  assumeBoundary?: ((name: string) => boolean) | undefined;
}

export function readCodebase(
  folder: string,
  { exclude = [], cache, onListed, scanAhead, assumeBoundary }: CodebaseOptions = {},
): Codebase {
  const appRoot = realRoot(folder);
  const found = findRulesFile(appRoot);
  const { rulesFile } = found;
  const { root = appRoot, definition = {} } = rulesFile ?? {};
  // Where the file's `root` lies below the app root, a flag may give its glob from either.
  const fromAppRoot = root === appRoot ? [] : exclude.map((glob) => relativePath(path.join(appRoot, glob), root));
  const tree = readTree(root, exclusionTest([...[definition.exclude ?? []].flat(), ...exclude, ...fromAppRoot], root));
  const sources = tree.names.filter(isSource);
  onListed?.(sources.length, definition.rules?.length ?? 0);
  const ahead = once(() => scanAhead?.(sources.map(tree.fileOf).filter((file) => !cache?.get(file))));
  const scanOf = oncePerKey((name: string): Scan => {
    if (!isSource(name)) return { imports: [] };
    const file = tree.fileOf(name);
    const cached = cache?.get(file);
    if (cached) return cached;
    const scan = ahead()?.get(file) ?? scanFile(file);
    cache?.set(file, scan);
    return scan;
  });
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

  const virtual = [definition.virtual ?? []].flat().map(specifierTest);
  const targetsOf = createTargets({
    tree,
    scanOf,
    aliases: rulesFile ? aliasesOf(rulesFile, tree) : {},
    isVirtual: (specifier) => virtual.some((names) => names(specifier)),
  });
  const edgesOf = (importer: string): Edge[] =>
    scanOf(importer).imports.flatMap((scanned) =>
      targetsOf(importer, scanned).flatMap((target) =>
        target.kind === 'file' ? { importer, found: scanned, target } : [],
      ),
    );
  const edges = once(() => sources.flatMap(edgesOf));

  return {
    ...found,
    tree,
    sources,
    rules: once(() => (rulesFile ? compileRules(rulesFile, tree, edges) : [])),
    scanOf,
    placeOf,
    targetsOf,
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

export function assertHasSources({ sources, tree }: Codebase): void {
  if (sources.length === 0) throw new ContractError(`There is no source file under ${tree.root}.`);
}

/** The local files that an import names. */
export function filesOf({ targetsOf }: Codebase, ...asked: Parameters<TargetsOf>): string[] {
  return targetsOf(...asked).flatMap((target) => (target.kind === 'file' ? target.name : []));
}

export function embargoFiles({ tree }: Codebase): string[] {
  return tree.names.filter((name) => name === EMBARGO_FILE || name.endsWith(`/${EMBARGO_FILE}`));
}
