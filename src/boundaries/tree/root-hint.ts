import { relativePath } from '../../text/place.ts';
import { pathTest } from './path-patterns.ts';
import { foldersOf, type Tree } from './tree.ts';

/** A sentence for a path in the file `name` that names nothing, if it would from a folder around that file. */
export function rootHint(entry: string, name: string, tree: Tree): string {
  const spellings = [entry, entry.replaceAll('.', '/')];
  const root = foldersOf(name).find((folder) =>
    spellings.some((spelling) => tree.names.some(pathTest(`${folder}/${spelling}`, tree.root))),
  );
  return root === undefined
    ? ''
    : ` It does under ${root}: is \`--app-root ${relativePath(tree.fileOf(root))}\` missing?`;
}
