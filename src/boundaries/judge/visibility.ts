// Which marker, if any, opens a name to the outside.
import { type Codebase, filesOf } from '../codebase.ts';
import { isStar } from '../scan/exported-names.ts';
import type { Grant, ScannedExport } from '../scan/scan.ts';
import { isOutside } from '../tree/tree.ts';

/** One file on the way from where a name is imported to where it is declared. */
export interface Step {
  file: string;
  /** The export that it passes through there, which may be an `export *`. */
  exported: ScannedExport;
}

export interface Opening {
  file: string;
  grant: Grant;
}

/** The file of this tree from which an export is passed on. */
function originOf(codebase: Codebase, file: string, { from }: ScannedExport): string | undefined {
  return from && filesOf(codebase, file, from).find((name) => !isOutside(name));
}

/** These files, and all from which they pass on an export, however indirectly. */
export function reexportedBy(codebase: Codebase, files: readonly string[]): Set<string> {
  const all = new Set(files);
  for (const file of all)
    for (const exported of codebase.scanOf(file).exports ?? []) all.add(originOf(codebase, file, exported) ?? file);
  return all;
}

/** Follows a name through barrels. There is no route if the file does not export it. */
export function routeOf(
  codebase: Codebase,
  file: string,
  name: string,
  seen: Set<string> = new Set(),
): Step[] | undefined {
  const key = `${file}\0${name}`;
  if (seen.has(key) || isOutside(file)) return undefined;
  seen.add(key);
  const { exports = [], own = [] } = codebase.scanOf(file);
  const localTarget = (exported: ScannedExport): string | undefined => originOf(codebase, file, exported);

  const named = exports.find((exported) => exported.name === name);
  if (named) {
    const [target, inner] = [localTarget(named), named.from?.name];
    return [
      { file, exported: named },
      ...((target !== undefined && inner !== undefined && routeOf(codebase, target, inner, seen)) || []),
    ];
  }
  if (own.includes(name)) return [{ file, exported: { name } }];

  const stars = name === 'default' ? [] : exports.filter((exported) => isStar(exported.name));
  for (const exported of stars) {
    const target = localTarget(exported);
    const route = target === undefined ? undefined : routeOf(codebase, target, name, seen);
    if (route) return [{ file, exported }, ...route];
  }
  // What no file of this tree declares can only come from a package.
  const foreign = stars.find((exported) => localTarget(exported) === undefined);
  return foreign && [{ file, exported: foreign }];
}

/** The marker nearest to the importer decides, and one on the name outranks one on a whole file. */
export function openingOf(codebase: Codebase, file: string, name: string | undefined): Opening | undefined {
  const route = (name !== undefined && routeOf(codebase, file, name)) || [];
  const marked = route.find(({ exported }) => exported.grant);
  if (marked?.exported.grant) return { file: marked.file, grant: marked.exported.grant };
  for (const candidate of [file, ...route.map((step) => step.file)]) {
    const grant = codebase.scanOf(candidate).publicModule;
    if (grant) return { file: candidate, grant };
  }
  return undefined;
}

/** The names that a file opens, those that it passes on from other files included. */
export function publicNamesOf(codebase: Codebase, file: string): string[] {
  const seen = new Set<string>();
  const candidates = (current: string): string[] => {
    if (seen.has(current) || isOutside(current)) return [];
    seen.add(current);
    const { exports = [], own = [] } = codebase.scanOf(current);
    const passedOn = (exported: ScannedExport): string[] => {
      if (!isStar(exported.name)) return [exported.name];
      const origin = originOf(codebase, current, exported);
      return origin === undefined ? [] : candidates(origin);
    };
    return [...exports.flatMap(passedOn), ...own];
  };
  return [...new Set(candidates(file))].filter((name) => openingOf(codebase, file, name)).sort();
}
