// Passes the violations that a team already has, and fails new ones. It serves boundaries and contracts alike.
import fs from 'node:fs';
import path from 'node:path';
import { ContractError } from '../base/contract-error.ts';
import { oncePerKey } from '../base/once.ts';
import { isPathOrUrl, type PathOrUrl, statOf, toPath } from '../base/paths.ts';
import { relativePath } from '../text/place.ts';
import { plural } from '../text/printable.ts';
import type { Violation } from '../violations/violation.ts';
import { type Entry, keyOf, readEntries, tally, writeEntries } from './entries.ts';

/** What tells one violation from another when lines move and wording changes. */
export type Listable = Pick<Violation, 'code' | 'path' | 'target'>;

/**
 * What files are held to. One baseline can serve several. A contract that was given as an object has no file.
 * A runtime that was asked for by `on` has entries of its own.
 */
export type Check = 'boundaries' | { contract: string | undefined; runtime?: string | undefined };

/** All that one check found in one importer or module, which may be nothing. */
export interface Checked<T extends Listable = Listable> {
  check: Check;
  file: string;
  violations: readonly T[];
}

export interface Baseline {
  /** The violations that are not listed, and a warning for each entry that is mended. It keeps no state. */
  sift<T extends Listable>(checked: Checked<T>): { violations: T[]; warnings: string[] };
  /** A warning for each of a check's entries whose file no longer exists. */
  orphans(check: Check): string[];
}

/** The absolute path of the option `baseline`: in the first of `folders` that has it, or else in the first. */
export function locateBaseline(option: PathOrUrl, folders: readonly string[] = [process.cwd()]): string {
  if (!isPathOrUrl(option) || option === '') throw new ContractError('Option `baseline` must be a path or a file URL.');
  const candidates = folders.map((folder) => path.resolve(folder, toPath(option)));
  return candidates.find((file) => statOf(file)) ?? candidates[0] ?? path.resolve(toPath(option));
}

/** Throws `ContractError` if the file is missing or damaged. */
export function readBaseline(file: string): Baseline {
  const entries = readEntries(file);
  const { nameOf, checkName, entryOf, exists } = namingFor(file);
  const byFile = oncePerKey((_name: string): Entry[] => []);
  for (const entry of entries) byFile(entry.file.normalize()).push(entry);

  // The CLI writes baselines and knows contracts by their files, so one without a file takes the entries of any.
  const isOf = (check: Check, entry: Entry): boolean =>
    check !== 'boundaries' && check.contract === undefined
      ? entry.check !== 'boundaries' && / on (node|bun|deno)$/.exec(entry.check)?.[1] === check.runtime
      : entry.check.normalize() === checkName(check);
  const mended = ({ file: name, code, path: subject }: Entry, count: number): string =>
    `${relativePath(file)}: ${plural(count, 'violation')} \`${`${code} ${subject}`.trim()}\` in ${name} ${count === 1 ? 'is' : 'are'} mended. Update the baseline with \`--update-baseline\`.`;

  return {
    sift(checked) {
      const listed = byFile(nameOf(checked.file)).filter((entry) => isOf(checked.check, entry));
      if (listed.length === 0) return { violations: [...checked.violations], warnings: [] };
      const left = new Map(
        tally(listed.map((entry) => ({ ...entry, check: checkName(checked.check) }))).map((entry) => [
          keyOf(entry),
          entry,
        ]),
      );
      const violations = checked.violations.filter((violation) => {
        const entry = left.get(keyOf(entryOf(checked, violation)));
        return !entry || entry.count-- <= 0;
      });
      const warnings = [...left.values()].filter(({ count }) => count > 0).map((entry) => mended(entry, entry.count));
      return { violations, warnings };
    },
    orphans: (check) =>
      entries.filter((entry) => isOf(check, entry) && !exists(entry.file)).map((entry) => mended(entry, entry.count)),
  };
}

/**
 * Lists what was found, in place of what these checks had listed for these files and for files that are gone.
 * All else is kept, so a damaged file is refused. Gives the number of violations that the baseline now passes.
 */
export function updateBaseline(file: string, results: readonly Checked[]): number {
  const previous = statOf(file) ? readEntries(file) : [];
  const { nameOf, checkName, entryOf, exists } = namingFor(file);
  const filesOf = new Map(results.map(({ check }) => [checkName(check), new Set<string>()]));
  for (const checked of results) filesOf.get(checkName(checked.check))?.add(nameOf(checked.file));
  const entries = [
    ...previous.filter((entry) => {
      const checked = filesOf.get(entry.check.normalize());
      return !checked || (!checked.has(entry.file.normalize()) && exists(entry.file));
    }),
    ...results.flatMap((checked) => checked.violations.map((violation) => entryOf(checked, violation))),
  ];
  writeEntries(file, entries);
  return entries.reduce((sum, { count }) => sum + count, 0);
}

interface Naming {
  nameOf(file: string): string;
  checkName(check: Check): string;
  entryOf(checked: Checked, violation: Listable): Entry;
  exists(name: string): boolean;
}

/** Names that are the same on every machine, wherever the check is started. */
function namingFor(baseline: string): Naming {
  const folder = path.dirname(baseline);
  const real = statOf(folder) ? fs.realpathSync.native(folder) : folder;
  const nameOf = oncePerKey((file: string): string => {
    // A file may come by its real path or by a link to the project, and the right way to it is the shorter.
    const [direct, linked] = [relativePath(file, real), relativePath(file, folder)];
    // Where a package lies, and under which version's name, is the package manager's choice.
    return (linked.length < direct.length ? linked : direct).replace(/^.*\/(?=node_modules\/)/, '').normalize();
  });
  const checkName = (check: Check): string =>
    check === 'boundaries'
      ? check
      : (check.contract === undefined ? 'contract' : nameOf(check.contract)) +
        (check.runtime ? ` on ${check.runtime}` : '');
  return {
    nameOf,
    checkName,
    entryOf: ({ check, file }, { code, path: subject, target }) => ({
      check: checkName(check),
      file: nameOf(file),
      code,
      path: subject,
      ...(target !== undefined && { target: nameOf(target) }),
      count: 1,
    }),
    exists: oncePerKey(
      (name) =>
        name.startsWith('node_modules/') ||
        [name, name.normalize('NFD')].some((spelling) => statOf(path.resolve(real, spelling))),
    ),
  };
}
