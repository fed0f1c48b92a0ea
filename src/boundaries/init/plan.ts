// What `init` has to mark so that today's imports pass.

import { ContractError } from '../../base/contract-error.ts';
import { once } from '../../base/once.ts';
import { isDeclarationFile } from '../../source/source-file.ts';
import { assertHasSources, type Codebase, crossed, filesOf, readCodebase } from '../codebase.ts';
import { openingOf, routeOf } from '../judge/visibility.ts';
import { isStar } from '../scan/exported-names.ts';
import type { Position } from '../scan/scan.ts';
import { isIndex } from '../tree/path-patterns.ts';
import { folderOf } from '../tree/tree.ts';

export interface Marks {
  boundary: boolean;
  publicModule: boolean;
  names: Set<string>;
  /** Imports of what can hold no marker, such as a style sheet or a generated file. */
  ignored: Position[];
}

export function planMarks(root: string, exclude: readonly string[]): { codebase: Codebase; marks: Map<string, Marks> } {
  const toMark: () => Set<string> = once(() => unmarkedIndexes(codebase));
  const codebase = readCodebase(root, { exclude, assumeBoundary: (name) => toMark().has(name) });
  assertHasSources(codebase);
  for (const name of codebase.sources) {
    const { problem } = codebase.scanOf(name);
    if (problem)
      throw new ContractError(
        `Nothing was written, since this file cannot be read: ${problem.cause}.`,
        codebase.placeOf(name, problem),
      );
  }

  const marks = new Map<string, Marks>();
  const marksOf = (name: string): Marks => {
    const found = marks.get(name) ?? { boundary: false, publicModule: false, names: new Set(), ignored: [] };
    marks.set(name, found);
    return found;
  };
  for (const index of toMark()) marksOf(index).boundary = true;

  const editable = new Set(codebase.sources);
  for (const importer of codebase.sources) {
    for (const found of codebase.scanOf(importer).imports) {
      for (const target of found.ignoredBy ? [] : filesOf(codebase, importer, found)) {
        if (!crossed(codebase, importer, target)) continue;
        // An allowlist that refuses this importer is somebody's decision, and stays.
        const closed = (found.names ?? [undefined]).filter((name) => !openingOf(codebase, target, name));
        if (closed.length === 0) continue;
        if (editable.has(target)) for (const name of closed) markName(codebase, target, name, editable, marksOf);
        else if (marksOf(importer).ignored.at(-1) !== found) marksOf(importer).ignored.push(found);
      }
    }
  }
  return { codebase, marks };
}

/** One index file for each folder that is no boundary yet, the source before its `.d.ts`. */
function unmarkedIndexes({ sources, scanOf }: Codebase): Set<string> {
  // An Astro or MDX index is a page, and no way into its folder.
  const indexes = sources.filter((name) => isIndex(name) && !/\.(?:astro|mdx)$/.test(name));
  const done = new Set(indexes.filter((name) => scanOf(name).boundary).map(folderOf));
  const preferredLast = [...indexes].sort((a, b) => Number(isDeclarationFile(b)) - Number(isDeclarationFile(a)));
  return new Set(
    new Map(preferredLast.filter((name) => !done.has(folderOf(name))).map((name) => [folderOf(name), name])).values(),
  );
}

/** A name is marked in the first file that spells it out, since a marked `export *` would open others too. */
function markName(
  codebase: Codebase,
  target: string,
  name: string | undefined,
  editable: Set<string>,
  marksOf: (file: string) => Marks,
): void {
  const route = name === undefined ? undefined : routeOf(codebase, target, name);
  const step =
    route?.find(({ file, exported }) => editable.has(file) && !isStar(exported.name)) ??
    route?.findLast(({ file }) => editable.has(file));
  if (step) marksOf(step.file).names.add(step.exported.name);
  else if (name === undefined) marksOf(target).publicModule = true;
  else marksOf(target).names.add(name);
}
