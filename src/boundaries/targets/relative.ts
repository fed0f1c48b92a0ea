import path from 'node:path';
import { statOf } from '../../base/paths.ts';
import { isDeclarationFile } from '../../source/source-file.ts';
import { folderOf } from '../tree/tree.ts';
import { usesSvelteKit } from './aliases.ts';
import type { Lookup, Request } from './lookup.ts';
import { isInstalled } from './packages.ts';
import type { Target } from './target.ts';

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
    const isBeside = (): boolean =>
      found.isMiscased || found.file.startsWith(path.dirname(path.join(folder, specifier)) + path.sep);
    // Only a tsconfig's `rootDirs` leads a relative path to another folder.
    const isGenerated =
      isDeclarationFile(target.name) && !tree.has(target.name) && (!isBeside() || ROUTE_TYPES.test(specifier));
    return isGenerated && resolver.tsconfigOf(file)?.rootDirs.length ? undefined : target;
  }

  const name = path.posix.join(folderOf(importer), specifier);
  if (isInstalled(name)) return { kind: 'package', specifier: name.replace(/^.*node_modules\//, '') };
  const isYetToBeGenerated =
    ROUTE_TYPES.test(specifier) &&
    (usesSvelteKit(lookup.packages, folder) || resolver.tsconfigOf(file)?.rootDirs.some((other) => !statOf(other)));
  return isYetToBeGenerated ? undefined : { kind: 'unresolved', name };
}
