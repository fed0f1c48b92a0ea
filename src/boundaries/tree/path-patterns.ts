// The ways in which a rule or a flag names files from the app root.

import path from 'node:path';
import { globTest, isGlob } from '../../base/globs.ts';
import { once } from '../../base/once.ts';
import { isJavaScript } from '../../source/resolve.ts';
import { contains, isSource } from './tree.ts';

export type NameTest = (name: string) => boolean;

export const withoutExtension = (name: string): string =>
  name.replace(/(?:\.d)?\.(?:[cm]?[jt]sx?|vue|svelte|astro|mdx)$/, '');

/** React Native's suffixes, the most general first. */
export const PLATFORMS: readonly string[] = ['native', 'ios', 'android', 'web', 'windows', 'macos'];
const PLATFORM = new RegExp(`\\.(${PLATFORMS.join('|')})(?=\\.[^./]+$)`);
const INDEX = new RegExp(`(?:^|/)index\\.(?:(?:d|${PLATFORMS.join('|')})\\.)?[^./]+$`);

export const platformOf = (name: string): string | undefined => PLATFORM.exec(name)?.[1];
export const isIndex = (name: string): boolean => INDEX.test(name) && isSource(name);

export const isNegated = (written: string): boolean => /^!(?!\()/.test(written);

export function normalized(written: string): string {
  const clean = path.posix.normalize(written.normalize().replaceAll('\\', '/')).replace(/\/$/, '');
  return clean === '.' ? '' : clean;
}

/**
 * A file, with or without its extension, or a folder; or a glob for those. Only whole segments match.
 * What lies in a folder matches too, unless `inside` is false.
 */
export function pathTest(written: string, root: string, { inside = true } = {}): NameTest {
  const entry = normalized(written);
  // Imports say `.js` for a `.ts` file, so a rule may too.
  const stem = isJavaScript(entry) ? withoutExtension(entry) : entry;
  const glob = isGlob(entry, root) ? once(() => globTest(entry, root, { inside })) : undefined;
  // Every match starts with the folders before the first wildcard, and most names are refused on that alone.
  const fixed = glob ? (/^[^*?[{(!]*\//.exec(entry)?.[0].slice(0, -1) ?? '') : '';
  const isFile = (name: string): boolean =>
    [name, name.replace(PLATFORM, '')].map(withoutExtension).some((bare) => bare === entry || bare === stem);
  return (raw) => {
    const name = raw.normalize();
    if (name.startsWith(stem) && ((inside ? contains(entry, name) : name === entry) || isFile(name))) return true;
    return glob !== undefined && name.startsWith(fixed) && (glob()(name) || glob()(withoutExtension(name)));
  };
}

/** Whether any of the paths names a file, and none of those that start with `!`. */
export function exclusionTest(paths: readonly string[], root: string): (name: string, isFolder: boolean) => boolean {
  const [named = [], spared = []] = [false, true].map((negated) =>
    paths.filter((entry) => isNegated(entry) === negated).map((entry) => pathTest(entry.slice(Number(negated)), root)),
  );
  // A folder is left out whole, unless something in it may be spared.
  return (name, isFolder) =>
    named.some((test) => test(name)) && (isFolder ? spared.length === 0 : !spared.some((test) => test(name)));
}

export function regexParts(entry: string): [source: string, flags: string] | undefined {
  const [, source, flags = ''] = /^\/(.+)\/([a-z]*)$/.exec(entry) ?? [];
  return source === undefined ? undefined : [source, flags];
}

/** An entry of an `@allowlist`, which may be a regular expression too. */
export function allowlistTest(entry: string, root: string): NameTest {
  const parts = regexParts(entry);
  if (!parts) return pathTest(entry, root);
  const pattern = new RegExp(...parts);
  return (name) => name.search(pattern) >= 0 || withoutExtension(name).search(pattern) >= 0;
}
