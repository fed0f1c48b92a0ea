// The keys of a module. src/check/module.ts checks them.
import type { ModuleRules } from '../contract.ts';
import type { ImportsDefinition, ModuleDefinition } from '../definition.ts';
import { type Form, glob, type Key, type Keys, key, list, listKey, map, range } from '../forms.ts';
import { anyOfKey, description } from './entry.ts';
import { memberKeys } from './members.ts';
import { typeKeys } from './values.ts';

export interface ImportRules {
  allow: readonly string[] | undefined;
  deny: readonly string[];
}

const imports: Form<ImportsDefinition, ImportRules | undefined> = map(
  'imports',
  {
    allow: key(list(glob), 'Globs for the only specifiers that may be imported.'),
    deny: listKey(list(glob), 'Globs for specifiers that may not be imported.'),
  },
  (rules) => (rules.allow || rules.deny.length > 0 ? rules : undefined),
);

export interface FileKeys {
  /** The file's base name, or a glob for it. */
  filename: string;
  /** A semver range. */
  version: string | number;
  imports: ImportsDefinition;
}

export const fileKeys = {
  filename: key(
    glob,
    "The file's base name, or a glob for it. With no extension, any JavaScript or TypeScript one fits.",
  ),
  version: key(range, 'A semver range for the exported version, or else that of the nearest package.json.'),
  imports: key(imports, "Limits on what the module's file imports."),
} satisfies Keys<FileKeys>;

const alternatives: Key<readonly ModuleDefinition[], ModuleRules[]> = anyOfKey(
  () => moduleForm,
  () => moduleKeys,
);

export const moduleKeys = { description, ...fileKeys, ...typeKeys, ...memberKeys, any_of: alternatives };

export const moduleForm: Form<ModuleDefinition, ModuleRules> = map('module', moduleKeys, (rules, origin) => ({
  ...rules,
  origin,
}));
