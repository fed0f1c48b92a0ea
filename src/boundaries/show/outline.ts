// What `show` tells of a codebase, as data.

import { oncePerKey } from '../../base/once.ts';
import { sortedByKey } from '../../base/sorted.ts';
import { type Codebase, embargoFiles, filesOf } from '../codebase.ts';
import type { RuleDefinition } from '../rules/definition.ts';
import type { Embargo } from '../rules/embargo.ts';
import { isStar } from '../scan/exported-names.ts';
import { contains, folderOf } from '../tree/tree.ts';

export interface Outline {
  boundaries: OutlinedBoundary[];
  /** Each `__embargo__.json`, by its folder. */
  embargoes: ({ path: string } & Partial<Record<keyof Embargo, string[]>>)[];
  /** Those of spymodel.boundaries.yml as they are written, if it has any. */
  rules?: RuleDefinition[];
  /** Which boundary, folder with a config, or match of a rule imports which. `.` is all that lies in none. */
  imports: { from: string; to: string; count: number }[];
}

export interface OutlinedBoundary {
  path: string;
  public: PublicMember[];
}

export interface PublicMember {
  file: string;
  /** `*` for the whole file, or `* from ./x` for a marked `export *`. */
  name: string;
  allowlist?: string[] | undefined;
}

export function outlineOf(codebase: Codebase): Outline {
  const boundaries = new Map<string, PublicMember[]>();
  const imports = new Map<string, Outline['imports'][number]>();
  const homeOf = (name: string): string => codebase.boundaryOf(name)?.name || '.';
  const rules = codebase.rules();
  const embargoed = embargoFiles(codebase).map(folderOf);
  /** The nearest of a file's boundary, its folder with a config, and the matches of rules that hold it. */
  const unitOf = oncePerKey((name: string): string => {
    const around = [
      codebase.boundaryOf(name)?.name ?? '',
      ...embargoed.filter((folder) => contains(folder, name)),
      ...rules.map((rule) => rule.unitOf?.(name) ?? ''),
    ];
    return around.reduce((deepest, folder) => (folder.length > deepest.length ? folder : deepest)) || '.';
  });

  for (const file of codebase.sources) {
    const scan = codebase.scanOf(file);
    if (codebase.boundaryOf(file)) {
      const members = boundaries.get(homeOf(file)) ?? [];
      boundaries.set(homeOf(file), members);
      if (scan.publicModule) members.push({ file, name: '*', allowlist: scan.publicModule.allowlist });
      for (const { name, grant } of scan.exports ?? []) {
        if (grant)
          members.push({ file, name: isStar(name) ? name.replace(' ', ' from ') : name, allowlist: grant.allowlist });
      }
    }
    for (const target of scan.imports.flatMap((found) => filesOf(codebase, file, found))) {
      const [from, to] = [unitOf(file), unitOf(target)];
      if (from === to || to === '.') continue;
      imports.set(`${from}\0${to}`, { from, to, count: (imports.get(`${from}\0${to}`)?.count ?? 0) + 1 });
    }
  }
  return {
    boundaries: sortedByKey(boundaries).map(([path, members]) => ({ path, public: members })),
    embargoes: embargoFiles(codebase).map((file) => {
      const lists = Object.entries(codebase.embargoOf(file) ?? {}).map(([key, { written }]) => [key, written]);
      return { path: folderOf(file) || '.', ...Object.fromEntries(lists) };
    }),
    ...(rules.length > 0 && { rules: rules.map(({ definition }) => definition) }),
    imports: sortedByKey(imports).map(([, edge]) => edge),
  };
}
