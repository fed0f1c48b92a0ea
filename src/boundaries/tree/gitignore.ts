import fs from 'node:fs';
import path from 'node:path';
import { gitignore } from '../../base/dependencies.ts';
import { upFrom } from '../../base/paths.ts';
import { readText } from '../../base/read-text.ts';
import { relativePath } from '../../text/place.ts';

/** Whether Git ignores a name below the app root. */
export type Ignores = (name: string, isFolder: boolean) => boolean;

const NOTHING: Ignores = () => false;

/** Lays one file of patterns over those further out. `toLocal` gives a name's path from that file's folder. */
function layer(file: string, toLocal: (name: string) => string, outer: Ignores): Ignores {
  const read = readText(file, 4);
  if ('problem' in read) return outer;
  const patterns = gitignore()({ ignorecase: false, allowRelativePaths: true }).add(read.text);
  // Whoever names an ignored folder as the root wants it checked.
  if (toLocal('') !== '' && patterns.ignores(toLocal(''))) return outer;
  return (name, isFolder) => {
    const { ignored, unignored } = patterns.test(toLocal(isFolder ? `${name}/` : name));
    return ignored || (!unignored && outer(name, isFolder));
  };
}

export function withIgnoresOf(name: string, folder: string, outer: Ignores): Ignores {
  return layer(path.join(folder, '.gitignore'), (inner) => (name === '' ? inner : inner.slice(name.length + 1)), outer);
}

/** The rules from the top of the repository, or else of the package, down to just above `root`. */
export function ignoresAbove(root: string): Ignores {
  const folders = [...upFrom(root)];
  const topWith = (entry: string): number => folders.findIndex((folder) => fs.existsSync(path.join(folder, entry)));
  const repository = topWith('.git');
  const top = repository >= 0 ? repository : Math.max(0, topWith('package.json'));
  const files = folders.slice(1, top + 1).map((folder) => ({ folder, file: path.join(folder, '.gitignore') }));
  const topFolder = folders[top] ?? root;
  if (repository >= 0) files.push({ folder: topFolder, file: path.join(topFolder, '.git', 'info', 'exclude') });
  return files.reduceRight((outer, { folder, file }) => {
    const prefix = folder === root ? '' : `${relativePath(root, folder)}/`;
    return layer(file, (name) => prefix + name, outer);
  }, NOTHING);
}
