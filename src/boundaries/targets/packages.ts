// What the package.json files around an importer say of a package's name.
import fs from 'node:fs';
import path from 'node:path';
import { globFiles, globTest } from '../../base/globs.ts';
import { oncePerKey } from '../../base/once.ts';
import { isFile, statOf } from '../../base/paths.ts';
import { readRules } from '../../base/read-text.ts';
import { documentFromYaml } from '../../contract/from-yaml.ts';
import { relativePath } from '../../text/place.ts';
import { type Config, type Configs, childPath, fieldsOf, textsOf, upwards } from './configs.ts';

export interface Packages {
  /** The range by which the nearest package.json that lists a name asks for it. */
  rangeOf(folder: string, name: string): string | undefined;
  /** The real path of a package in the nearest `node_modules` that has it. */
  installedAt(folder: string, name: string): string | undefined;
  /** The manifest of the project's own package of that name, whether or not it is installed. */
  workspaceOf(folder: string, name: string): Config | undefined;
}

const LISTS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

/** `@scope/name` of `@scope/name/file`. */
export const packageNameOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]*/.exec(specifier)?.[0] ?? '';

export const isInstalled = (file: string): boolean => /(?:^|[\\/])node_modules[\\/]/.test(file);

export function createPackages({ read, above }: Configs): Packages {
  function declared(folder: string, name: string): { range: string; by: Config } | undefined {
    for (const manifest of above(folder, 'package.json')) {
      const [range] = LISTS.flatMap((list) => textsOf(fieldsOf(manifest.fields[list])[name]));
      if (range !== undefined) return { range, by: manifest };
    }
    return undefined;
  }

  const exists = oncePerKey((file: string) => statOf(file) !== undefined);
  const stores = upwards((folder) => [childPath(folder, 'node_modules')].find(exists));
  // Folders with the same stores above them get the very same list.
  const installedIn = oncePerKey((folders: string[]) =>
    oncePerKey((name: string) => {
      const link = folders.map((store) => path.join(store, name)).find(exists);
      return link && fs.realpathSync.native(link);
    }),
  );
  const installedAt = (folder: string, name: string): string | undefined => installedIn(stores(folder))(name);

  function membersAt(folder: string): Map<unknown, Config> | undefined {
    const globs = workspaceGlobs(folder, read(childPath(folder, 'package.json')));
    if (globs.length === 0) return undefined;
    const exclusions = globs.filter(isNegated).map((glob) => globTest(glob.slice(1), folder, { inside: true }));
    const manifests = globs
      .filter((glob) => !isNegated(glob))
      .flatMap((glob) => globFiles(path.posix.join(glob, 'package.json'), folder).files.sort())
      .filter((file) => !exclusions.some((excludes) => excludes(relativePath(file, folder))))
      .flatMap((file) => read(fs.realpathSync.native(file)) ?? []);
    // A build may copy a manifest into its output, and the one that is nearer the top is the real one.
    manifests.sort((a, b) => b.folder.length - a.folder.length);
    return new Map(manifests.map((manifest) => [manifest.fields.name, manifest]));
  }
  const monorepos = upwards(membersAt);

  function workspaceOf(folder: string, name: string): Config | undefined {
    const manifestIn = (home: string): Config | undefined => read(path.join(home, 'package.json'));
    const installed = installedAt(folder, name);
    if (installed !== undefined && !isInstalled(installed))
      return manifestIn(installed) ?? { file: path.join(installed, 'package.json'), folder: installed, fields: {} };
    const { range = '', by } = declared(folder, name) ?? {};
    const [, linked] = /^(?:file:|link:|portal:|workspace:(?=\.))(.+)/.exec(range) ?? [];
    if (by && linked) return manifestIn(path.resolve(by.folder, linked));
    // A copy from the registry may share a workspace's name.
    if (installed !== undefined && !range.startsWith('workspace:')) return undefined;
    const [own] = above(folder, 'package.json');
    if (own?.fields.name === name && own.fields.exports !== undefined) return own;
    return monorepos(folder)
      .map((members) => members.get(name))
      .find(Boolean);
  }

  return { rangeOf: (folder, name) => declared(folder, name)?.range, installedAt, workspaceOf };
}

const isNegated = (glob: string): boolean => glob.startsWith('!');

function workspaceGlobs(folder: string, manifest: Config | undefined): string[] {
  const pnpm = childPath(folder, 'pnpm-workspace.yaml');
  const lists = [isFile(pnpm) && documentFromYaml(pnpm, readRules(pnpm)).data, manifest?.fields.workspaces];
  return lists.flatMap((listed) => textsOf(Array.isArray(listed) ? listed : fieldsOf(listed).packages));
}
