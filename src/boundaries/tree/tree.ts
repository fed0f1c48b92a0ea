// The files under an app root. A file's name is its path from that root, with forward slashes.
import fs from 'node:fs';
import path from 'node:path';
import { ContractError } from '../../base/contract-error.ts';
import { withSlashes } from '../../base/globs.ts';
import { once, oncePerKey } from '../../base/once.ts';
import { statOf } from '../../base/paths.ts';
import { COMPONENT_EXTENSIONS } from '../../source/components.ts';
import { SCRIPT_EXTENSIONS } from '../../source/source-file.ts';
import { relativePath } from '../../text/place.ts';
import { type Ignores, ignoresAbove, withIgnoresOf } from './gitignore.ts';

export interface Tree {
  root: string;
  /** Every file that is not ignored or excluded, sorted. */
  names: string[];
  /** Whether it is among `names`. */
  has(name: string): boolean;
  /** What is excluded or ignored, which a rule may name too. An ignored folder stands for what it holds. */
  unlisted(): string[];
  /** Whether a symbolic link brings files in from outside the root. */
  hasLinks: boolean;
  /** Whether Git ignores a file, which need not exist. */
  isIgnored(name: string): boolean;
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
/** The folders that hold a file, the outermost first. */
export const foldersOf = (name: string): string[] =>
  folderOf(name) === '' ? [] : [...foldersOf(folderOf(name)), folderOf(name)];
export const childOf = (folder: string, entry: string): string => (folder === '' ? entry : `${folder}/${entry}`);
export const contains = (folder: string, name: string): boolean =>
  folder === '' ? !isOutside(name) : name === folder || name.startsWith(`${folder}/`);

/** The real path of a folder that must exist. */
export function realRoot(folder: string): string {
  if (!statOf(folder)?.isDirectory()) throw new ContractError('The app root is not a folder.', { file: folder });
  return fs.realpathSync.native(folder);
}

/** `root` is a real path. */
export function readTree(root: string, isExcluded: (name: string, isFolder: boolean) => boolean): Tree {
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

  const ignoresIn: (folder: string) => Ignores = oncePerKey((current) => {
    const inherited = current === '' ? ignoresAbove(root) : ignoresIn(folderOf(current));
    const hasOwn = entriesOf(current).some(({ name }) => name === '.gitignore');
    return hasOwn ? withIgnoresOf(current, fileOf(current), inherited) : inherited;
  });

  function isIgnored(name: string, isFolder = false): boolean {
    if (name === '' || isOutside(name)) return false;
    return isIgnored(folderOf(name), true) || ignoresIn(folderOf(name))(name, isFolder);
  }

  const [excluded, ignored]: [string[], string[]] = [[], []];
  function visit(current: string, found: string[]): void {
    const ignores = ignoresIn(current);
    for (const entry of entriesOf(current)) {
      const name = childOf(current, entry.name);
      if (entry.name === 'node_modules' || entry.name === '.git') continue;
      if (found === names && isExcluded(name, entry.isDirectory())) excluded.push(name);
      else if (ignores(name, entry.isDirectory())) ignored.push(name);
      else {
        const kind = found === names && entry.isSymbolicLink() ? follow(name) : entry;
        if (kind?.isDirectory()) visit(name, found);
        else if (kind?.isFile()) found.push(name);
      }
    }
  }
  visit('', names);

  const unlisted = once(() => {
    const inside: string[] = [];
    for (const name of excluded) visit(name, inside);
    return [...excluded, ...inside, ...ignored];
  });

  function nameOf(file: string): string {
    if (file === root) return '';
    if (file.startsWith(prefix)) return withSlashes(file.slice(prefix.length));
    for (const [real, name] of links) {
      if (file === real || file.startsWith(real + path.sep)) return name + withSlashes(file.slice(real.length));
    }
    return relativePath(file, root);
  }
  const realFileOf = (name: string): string =>
    links.size > 0 && statOf(fileOf(name)) ? fs.realpathSync.native(fileOf(name)) : fileOf(name);
  const listed = once(() => new Set(names));
  return {
    root,
    names: names.sort(),
    has: (name) => listed().has(name),
    unlisted,
    hasLinks: links.size > 0,
    isIgnored,
    fileOf,
    realFileOf,
    nameOf,
    entriesOf,
  };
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
