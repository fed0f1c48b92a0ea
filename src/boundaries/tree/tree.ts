// The files under an app root. A file's name is its path from that root, with forward slashes.
import fs from 'node:fs';
import path from 'node:path';
import { ContractError } from '../../base/contract-error.ts';
import { oncePerKey } from '../../base/once.ts';
import { statOf } from '../../base/paths.ts';
import { COMPONENT_EXTENSIONS } from '../../source/components.ts';
import { SCRIPT_EXTENSIONS } from '../../source/source-file.ts';
import { relativePath } from '../../text/place.ts';
import { type Ignores, ignoresAbove, withIgnoresOf } from './gitignore.ts';

export interface Tree {
  root: string;
  /** Every file that is not ignored or excluded, sorted. */
  names: string[];
  fileOf(name: string): string;
  /** As `fileOf`, past any link: imports resolve from there. */
  realFileOf(name: string): string;
  /** The name of a real path. It starts with `../` if the file is outside the root. */
  nameOf(file: string): string;
  /** What a folder holds, whether or not it is ignored. */
  entriesOf(folder: string): fs.Dirent[];
}

const SOURCE_EXTENSIONS = new Set([...SCRIPT_EXTENSIONS, ...COMPONENT_EXTENSIONS]);

export const isSource = (name: string): boolean => SOURCE_EXTENSIONS.has(name.slice(name.lastIndexOf('.')));
export const isOutside = (name: string): boolean => name === '..' || name.startsWith('../') || path.isAbsolute(name);
export const folderOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('/')));
export const childOf = (folder: string, entry: string): string => (folder === '' ? entry : `${folder}/${entry}`);
export const contains = (folder: string, name: string): boolean =>
  folder === '' ? !isOutside(name) : name === folder || name.startsWith(`${folder}/`);

export function readTree(folder: string, isExcluded: (name: string) => boolean): Tree {
  if (!statOf(folder)?.isDirectory()) throw new ContractError('The app root is not a folder.', { file: folder });
  const root = fs.realpathSync.native(folder);
  const prefix = root.endsWith(path.sep) ? root : root + path.sep;
  const fileOf = (name: string): string =>
    path.sep === '/' && name !== '' && !isOutside(name) ? prefix + name : path.resolve(root, name);
  const entriesOf = oncePerKey((name: string) => listFolder(fileOf(name)));
  const names: string[] = [];
  /** Real paths outside the root, each with the name of the link that leads to it. */
  const links = new Map<string, string>();

  /** What a link inside the root leads to is listed under its real name. A link to an ancestor is a loop. */
  function follow(name: string): fs.Stats | undefined {
    const stats = statOf(fileOf(name));
    const real = stats && fs.realpathSync.native(fileOf(name));
    const overlaps = (other: string): boolean =>
      !isOutside(relativePath(real ?? '', other)) || !isOutside(relativePath(other, real));
    if (real === undefined || [root, ...links.keys()].some(overlaps) || /[\\/]node_modules[\\/]/.test(real))
      return undefined;
    links.set(real, name);
    return stats;
  }

  function visit(current: string, inherited: Ignores): void {
    const entries = entriesOf(current);
    const ignores = entries.some(({ name }) => name === '.gitignore')
      ? withIgnoresOf(current, fileOf(current), inherited)
      : inherited;
    for (const entry of entries) {
      const name = childOf(current, entry.name);
      if (
        entry.name === 'node_modules' ||
        entry.name === '.git' ||
        isExcluded(name) ||
        ignores(name, entry.isDirectory())
      )
        continue;
      const kind = entry.isSymbolicLink() ? follow(name) : entry;
      if (kind?.isDirectory()) visit(name, ignores);
      else if (kind?.isFile()) names.push(name);
    }
  }
  visit('', ignoresAbove(root));

  function nameOf(file: string): string {
    if (file.startsWith(prefix)) return file.slice(prefix.length).replaceAll(path.sep, '/');
    for (const [real, name] of links) {
      if (file === real || file.startsWith(real + path.sep))
        return name + file.slice(real.length).replaceAll(path.sep, '/');
    }
    return relativePath(file, root);
  }
  const realFileOf = (name: string): string =>
    links.size > 0 && statOf(fileOf(name)) ? fs.realpathSync.native(fileOf(name)) : fileOf(name);
  return { root, names: names.sort(), fileOf, realFileOf, nameOf, entriesOf };
}

function listFolder(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return [];
    throw new ContractError(`This folder cannot be read: ${message}`, { file: folder });
  }
}
