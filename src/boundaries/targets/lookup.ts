// All that is asked on the way from a specifier to its target. Each part reads the disk only when it is first needed.
import path from 'node:path';
import { anyCaseResolver, type Meant } from '../../source/letter-case.ts';
import { createResolver, isRelative, type Resolver } from '../../source/resolve.ts';
import type { Scan } from '../scan/scan.ts';
import type { Tree } from '../tree/tree.ts';
import { type AliasMap, createAliases } from './aliases.ts';
import { createAmbient } from './ambient.ts';
import { createTracer, type SourceOf } from './build-output.ts';
import { type Configs, createConfigs } from './configs.ts';
import { createPackages, isInstalled, type Packages } from './packages.ts';
import { platformFileAt } from './platform-files.ts';
import type { FileTarget } from './target.ts';

export interface Settings {
  tree: Tree;
  scanOf(name: string): Scan;
  /** From spymodel.boundaries.yml. */
  aliases: AliasMap;
  isVirtual(specifier: string): boolean;
}

export interface Request {
  importer: string;
  /** The importer's real path, and its folder. */
  file: string;
  folder: string;
  specifier: string;
  by: 'import' | 'require';
}

export interface Lookup extends Settings {
  resolver: Resolver;
  configs: Configs;
  packages: Packages;
  sourceOf: SourceOf;
  configAliases(folder: string, specifier: string): string[];
  isAmbient(folder: string, specifier: string): boolean;
  /** The file that a specifier or an absolute path means, in any letter case and for any platform. */
  find(request: Request, written?: string): Meant | undefined;
  /** Nothing for a file of an installed package. */
  localTarget(found: Meant | string): FileTarget | undefined;
}

export function createLookup(settings: Settings): Lookup {
  const { tree, scanOf } = settings;
  const plain = createResolver();
  const configs = createConfigs(plain);
  const resolver = sparing(plain, configs);
  const inAnyCase = anyCaseResolver(resolver);
  const packages = createPackages(configs);

  function find({ importer, file, specifier, by }: Request, written = specifier): Meant | undefined {
    const resolved = resolver.resolve(file, written, by);
    // The tree has each name as the disk spells it.
    if (resolved !== undefined && (tree.has(tree.nameOf(resolved)) || isInstalled(resolved)))
      return { file: resolved, isMiscased: false };
    if (resolved === undefined) {
      for (const candidate of resolver.pathsOf(file, written)) {
        const variant = platformFileAt(tree, candidate, importer);
        if (variant !== undefined) return { file: tree.realFileOf(variant), isMiscased: false };
      }
    }
    return inAnyCase(file, written, by);
  }

  return {
    ...settings,
    resolver,
    configs,
    packages,
    sourceOf: createTracer(tree, configs, (file) => resolver.resolve(path.join(tree.root, 'index.ts'), file)),
    configAliases: createAliases(configs, packages),
    isAmbient: createAmbient(tree, scanOf, { configs, resolver }),
    find,
    localTarget(found) {
      const name = tree.nameOf(typeof found === 'string' ? found : found.file);
      if (isInstalled(name)) return undefined;
      return typeof found !== 'string' && found.isMiscased
        ? { kind: 'file', name, isMiscased: true }
        : { kind: 'file', name };
    },
  };
}

/** Where there is no tsconfig, the native resolver is not asked for one, and may never have to load. */
function sparing(resolver: Resolver, { tsconfigsAbove }: Configs): Resolver {
  const hasTsconfig = (file: string): boolean => tsconfigsAbove(path.dirname(file)).length > 0;
  return {
    ...resolver,
    tsconfigOf: (file) => (hasTsconfig(file) ? resolver.tsconfigOf(file) : undefined),
    pathsOf: (file, specifier) =>
      hasTsconfig(file) || isRelative(specifier) || path.isAbsolute(specifier) ? resolver.pathsOf(file, specifier) : [],
  };
}
