import path from 'node:path';
import { statOf } from '../../base/paths.ts';
import { isDeclarationFile } from '../../source/source-file.ts';
import { folderOf, isOutside } from '../tree/tree.ts';
import { usesSvelteKit } from './aliases.ts';
import type { Lookup, Request } from './lookup.ts';
import { isInstalled } from './packages.ts';
import type { FileTarget, Target } from './target.ts';

/** What SvelteKit and React Router call the types that they generate for a route. */
const ROUTE_TYPES = /(?:^|\/)(?:\$types(?:\.js|\.d\.ts)?$|\+types\/)/;

export function relativeTarget(request: Request, lookup: Lookup): Target | undefined {
  const { importer, file, folder, specifier } = request;
  const { tree, resolver } = lookup;
  if (lookup.isVirtual(specifier)) return undefined;
  const found = lookup.find(request);
  if (found) {
    const target = lookup.localTarget(found);
    if (!target) return { kind: 'package', specifier: tree.nameOf(found.file).replace(/^.*node_modules\//, '') };
    return isGenerated(target, request, lookup) ? undefined : target;
  }

  const name = path.posix.join(folderOf(importer), specifier);
  if (isInstalled(name)) return { kind: 'package', specifier: name.replace(/^.*node_modules\//, '') };
  const isYetToBeGenerated =
    ROUTE_TYPES.test(specifier) &&
    (usesSvelteKit(lookup.packages, folder) || resolver.tsconfigOf(file)?.rootDirs.some((other) => !statOf(other)));
  return isYetToBeGenerated ? undefined : { kind: 'unresolved', name };
}

/** Ignored types that a tsconfig's `rootDirs` lays beside the importer. */
function isGenerated({ name, isMiscased }: FileTarget, request: Request, { tree, resolver }: Lookup): boolean {
  const { importer, file, specifier } = request;
  if (isMiscased || tree.has(name) || !resolver.tsconfigOf(file)?.rootDirs.length) return false;
  const isBeside = name.startsWith(path.posix.join(folderOf(importer), specifier).replace(/\.[cm]?jsx?$/, ''));
  // Git is not asked about what lies outside the root.
  return !isBeside && (isOutside(name) ? isDeclarationFile(name) || ROUTE_TYPES.test(specifier) : tree.isIgnored(name));
}
