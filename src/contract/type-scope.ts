import type { Annotation } from './keys/values.ts';
import type { Folder } from './locate.ts';
import type { Origin } from './origin.ts';

/** Where the type names of one contract come from. A contract that extends it has a scope of its own. */
export interface TypeScope {
  /** Where relative paths start: the contract's folder, or for an object those in which a contract is looked for. */
  folders: readonly Folder[];
  /** The key `types`. */
  types: { specifier: string; origin: Origin }[];
  /** Every annotation of the contract, so that a compiler can be asked about all of them at once. */
  annotations: Annotation[];
}

const scopes = new WeakMap<Origin, TypeScope>();

export function typeScopeAt(origin: Origin): TypeScope {
  if (origin.parent) return typeScopeAt(origin.parent);
  const scope = scopes.get(origin) ?? { folders: [], types: [], annotations: [] };
  scopes.set(origin, scope);
  return scope;
}
