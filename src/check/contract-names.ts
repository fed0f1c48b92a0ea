// What the type names of a contract mean to syntax: with `types`, what those files export, and nothing else.
import path from 'node:path';
import { oncePerKey } from '../base/once.ts';
import type { TypeScope } from '../contract/type-scope.ts';
import { createResolver } from '../source/resolve.ts';
import type { Comparison } from '../types/compare.ts';
import { isSameDefinition, namesIn } from '../types/compare-names.ts';
import type { LookUp } from '../types/type.ts';
import type { Context } from './context.ts';

const known = new WeakMap<Context['module'], (scope: TypeScope) => Comparison>();

export function comparisonFor(scope: TypeScope, context: Context): Comparison {
  const { module } = context;
  if (scope.types.length === 0) return { lookUp: module.lookUp };
  const comparisons = known.get(module) ?? oncePerKey((each) => ({ lookUp: exportsOf(each, context), byHome: true }));
  known.set(module, comparisons);
  return comparisons(scope);
}

function exportsOf(scope: TypeScope, { module, dependsOn }: Context): LookUp {
  const [resolver, importer] = [createResolver(), path.join(folderOf(scope), 'index.ts')];
  const files = scope.types.flatMap(({ specifier }) => resolver.resolve(importer, specifier) ?? []);
  for (const file of files) dependsOn(file);
  return (...name) => files.map((file) => module.exportedBy(file)(...name)).find((definition) => definition?.home);
}

/** A contract that is an object has several folders in which its paths may start. */
export function folderOf({ folders, types }: TypeScope): string {
  const all = folders.flatMap((folder) => (typeof folder === 'function' ? folder() : folder) ?? []);
  const hasTypes = (folder: string): boolean =>
    types.every(({ specifier }) => createResolver().resolve(path.join(folder, 'index.ts'), specifier));
  return (all.length > 1 && all.find(hasTypes)) || (all[0] ?? process.cwd());
}

/** Whether the module has a type of its own under a name that the annotation takes from `types`. */
export function isShadowed({ written, scope }: { written: string; scope: TypeScope }, context: Context): boolean {
  if (scope.types.length === 0) return false;
  return namesIn(written).some((name) => {
    const [hosts, own] = [comparisonFor(scope, context).lookUp?.(name, []), context.module.lookUp(name, [])];
    return hosts && own && !isSameDefinition(hosts, own);
  });
}
