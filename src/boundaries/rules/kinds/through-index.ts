import { errorAt, within } from '../../../contract/origin.ts';
import { isIndex } from '../../tree/path-patterns.ts';
import { contains, folderOf } from '../../tree/tree.ts';
import type { RuleKind } from '../rule.ts';

/** From outside each folder, only its index is imported. */
export const throughIndex: RuleKind = ({ paths, tree, origin }) => {
  const matches = paths('through_index');
  const foldersAround = (name: string): string[] => matches.unitsOf(name).filter((unit) => unit !== name);
  const guards = (name: string): boolean => foldersAround(name).length > 0;
  if (!tree.names.some(guards) && !tree.unlisted().some(guards)) {
    const cause = '`through_index` takes folders, as in `features/*`, and this names only files.';
    throw errorAt(within(origin, 'through_index'), cause);
  }

  return {
    judge({ importer, found, target }) {
      // A workspace's own name leads to its index, wherever its package.json keeps that.
      if (target.kind !== 'file' || target.workspace === found.specifier) return undefined;
      const folder = foldersAround(target.name).find((unit) => !contains(unit, importer));
      if (folder === undefined || (isIndex(target.name) && folderOf(target.name) === folder)) return undefined;
      return { reason: 'past-index', detail: folder };
    },
    unitOf: (name) => foldersAround(name).at(-1),
  };
};
