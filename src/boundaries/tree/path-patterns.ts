// The ways in which a rule or a flag names files from the app root.

import path from 'node:path';
import { picomatch } from '../../base/dependencies.ts';
import { once } from '../../base/once.ts';
import { isJavaScript } from '../../source/resolve.ts';
import { contains } from './tree.ts';

export type NameTest = (name: string) => boolean;

export const withoutExtension = (name: string): string => name.replace(/(?:\.d)?\.(?:[cm]?[jt]sx?|vue|svelte)$/, '');

export function normalized(written: string): string {
  const clean = path.posix.normalize(written.normalize().replaceAll('\\', '/')).replace(/\/$/, '');
  return clean === '.' ? '' : clean;
}

/** A file, with or without its extension, or a folder; or a glob for those. Only whole segments match. */
export function pathTest(written: string): NameTest {
  const entry = normalized(written);
  // Imports say `.js` for a `.ts` file, so a rule may too.
  const stem = isJavaScript(entry) ? withoutExtension(entry) : entry;
  const glob = /[*?[{(!]/.test(entry)
    ? once(() => picomatch()([entry, `${entry}/**`], { dot: true, nonegate: true }))
    : undefined;
  return (raw) => {
    const name = raw.normalize();
    if (name.startsWith(stem) && (contains(entry, name) || [entry, stem].includes(withoutExtension(name)))) return true;
    return glob !== undefined && (glob()(name) || glob()(withoutExtension(name)));
  };
}

export function regexParts(entry: string): [source: string, flags: string] | undefined {
  const [, source, flags = ''] = /^\/(.+)\/([a-z]*)$/.exec(entry) ?? [];
  return source === undefined ? undefined : [source, flags];
}

/** An entry of an `@allowlist`, which may be a regular expression too. */
export function allowlistTest(entry: string): NameTest {
  const parts = regexParts(entry);
  if (!parts) return pathTest(entry);
  const pattern = new RegExp(...parts);
  return (name) => name.search(pattern) >= 0 || withoutExtension(name).search(pattern) >= 0;
}
