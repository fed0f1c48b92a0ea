// The modules of the key `types`, as a generated file imports them.
import path from 'node:path';
import type { TypeScope } from '../contract/type-scope.ts';
import { createProject } from '../source/project.ts';
import { createResolver, isRelative } from '../source/resolve.ts';
import { relativePath } from '../text/place.ts';

/** The specifier, from the working directory, of the first module of `types` that is seen to export a name. */
export function homeIn({ types, folders }: TypeScope, name: string): string | undefined {
  const folder = folders.find((known) => typeof known === 'string') ?? process.cwd();
  const exportsName = ({ specifier }: { specifier: string }): boolean => {
    const file = createResolver().resolve(path.join(folder, 'index.js'), specifier);
    const namespace = file === undefined ? undefined : createProject().moduleOf(file)?.namespace;
    return namespace?.typeNamed?.(name, []) !== undefined;
  };
  const specifier = ((types.length > 1 ? types.find(exportsName) : undefined) ?? types[0])?.specifier;
  if (specifier === undefined || !isRelative(specifier)) return specifier;
  const relative = relativePath(path.resolve(folder, specifier)).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js');
  return isRelative(relative) ? relative : `./${relative}`;
}
