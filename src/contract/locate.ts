import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { once } from '../base/once.ts';
import { isFile } from '../base/paths.ts';
import { createResolver, isRelative } from '../source/resolve.ts';

/** A folder in which to look, or a way to find one that costs something and may find none. */
export type Folder = string | undefined | (() => string | undefined);

export type Located = { file: string } | { tried: string[] };

// A suite asks for the same package's contract once for each of its plugins.
const foundInPackages = new Map<string, string>();

/** Looks for a file in each folder in turn, and then as a package specifier. */
export function locate(reference: string, folders: readonly Folder[]): Located {
  if (path.isAbsolute(reference)) return isFile(reference) ? { file: reference } : { tried: [reference] };
  const searched = new Set<string>();
  for (const entry of folders) {
    const folder = typeof entry === 'function' ? entry() : entry;
    if (folder === undefined) continue;
    if (isFile(path.resolve(folder, reference))) return { file: path.resolve(folder, reference) };
    searched.add(folder);
  }
  const tried = [...searched].map((folder) => path.resolve(folder, reference));
  if (isRelative(reference) || reference === '') return { tried };

  // The ready-made contracts are found even where the project has not installed spymodel, as under npx.
  if (reference.startsWith('spymodel/')) searched.add(path.dirname(fileURLToPath(import.meta.url)));
  const resolver = once(createResolver);
  for (const folder of searched) {
    const key = `${folder}\0${reference}`;
    const known = foundInPackages.get(key);
    const file = known && isFile(known) ? known : resolver().resolve(path.join(folder, 'index.js'), reference);
    if (!file) continue;
    foundInPackages.set(key, file);
    return { file };
  }
  return { tried: [...tried, `a package, as \`${reference}\``] };
}

export function notFound(what: string, reference: string, tried: readonly string[]): string {
  return [`Cannot find the ${what} \`${reference}\`. Tried:`, ...tried.map((place) => `  ${place}`)].join('\n');
}
