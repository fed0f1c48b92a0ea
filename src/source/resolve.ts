import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { NapiResolveOptions, ResolverFactory, TsconfigResult } from 'oxc-resolver';
import { ContractError } from '../base/contract-error.ts';
import { oxcResolver } from '../base/dependencies.ts';
import { once, oncePerKey } from '../base/once.ts';
import { SCRIPT_EXTENSIONS } from './source-file.ts';

export interface Resolver {
  /** The real path of the file that `specifier` names in `importer`. */
  resolve(importer: string, specifier: string, by?: 'import' | 'require'): string | undefined;
  /** The tsconfig that governs a file. Throws `ContractError` if it is malformed. */
  tsconfigOf(file: string): Tsconfig | undefined;
  /** The declarations that `/// <reference types>` names. */
  typesOf(importer: string, name: string): string | undefined;
  /** Where a path or a tsconfig's alias points, whether or not a file is there. */
  pathsOf(importer: string, specifier: string): string[];
}

const TYPESCRIPT_FIRST: NapiResolveOptions = {
  extensions: [...SCRIPT_EXTENSIONS, '.d.ts', '.json', '.vue', '.svelte'],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx', '.d.ts'],
    '.jsx': ['.tsx', '.jsx'],
    '.mjs': ['.mts', '.mjs', '.d.mts'],
    '.cjs': ['.cts', '.cjs', '.d.cts'],
  },
};

// JavaScript means the file that it names, even where a package ships TypeScript beside it.
const JAVASCRIPT_FIRST: NapiResolveOptions = {
  extensions: ['.js', '.jsx', '.mjs', '.cjs', '.ts', '.tsx', '.mts', '.cts', '.json', '.d.ts', '.vue', '.svelte'],
  extensionAlias: {
    '.js': ['.js', '.ts', '.tsx', '.jsx', '.d.ts'],
    '.jsx': ['.jsx', '.tsx'],
    '.mjs': ['.mjs', '.mts', '.d.mts'],
    '.cjs': ['.cjs', '.cts', '.d.cts'],
  },
};

const CONDITIONS = {
  import: ['node', 'import'],
  require: ['node', 'require'],
  // For a package that offers nothing to Node: a workspace that is not built, or one with only types.
  fallback: ['source', 'development', 'types', 'import', 'require', 'browser', 'module'],
};

export interface Tsconfig {
  file: string;
  baseUrl: string | undefined;
  /** The keys of `paths`, each with its targets as absolute paths. */
  paths: Record<string, string[]>;
  rootDirs: string[];
}

/** A resolver remembers the file system, so each check makes its own. */
export function createResolver(): Resolver {
  const base = once(() => new (oxcResolver().ResolverFactory)({ tsconfig: 'auto' }));
  const factories = new Map<string, ResolverFactory>();

  const tsconfigOf = oncePerKey((file: string): Tsconfig | undefined => {
    // Outside the `try`: a resolver that does not load is no fault of the tsconfig.
    const factory = base();
    let found: TsconfigResult | null;
    try {
      found = factory.findTsconfigSync(file);
    } catch (error) {
      throw new ContractError(`The tsconfig for this file cannot be read: ${(error as Error).message}`, { file });
    }
    const { baseUrl, paths = {}, rootDirs = [] } = found?.tsconfig.compilerOptions ?? {};
    return found?.tsconfigFilePaths[0] ? { file: found.tsconfigFilePaths[0], baseUrl, paths, rootDirs } : undefined;
  });

  function factoryFor(importer: string, conditions: keyof typeof CONDITIONS): ResolverFactory {
    const key = `${isJavaScript(importer)} ${conditions}`;
    const factory =
      factories.get(key) ??
      base().cloneWithOptions({
        ...(isJavaScript(importer) ? JAVASCRIPT_FIRST : TYPESCRIPT_FIRST),
        conditionNames: CONDITIONS[conditions],
        tsconfig: 'auto',
      });
    factories.set(key, factory);
    return factory;
  }

  function resolve(importer: string, written: string, by: 'import' | 'require' = 'import'): string | undefined {
    if (isBuiltin(written)) return undefined;
    const specifier = withoutQuery(written);
    const factory = factoryFor(importer, by);
    // The second way needs no tsconfig, so a broken one cannot hide a file.
    const found =
      factory.resolveFileSync(importer, specifier).path ?? factory.sync(path.dirname(importer), specifier).path;
    return (
      found ??
      (isRelative(specifier) ? undefined : factoryFor(importer, 'fallback').resolveFileSync(importer, specifier).path)
    );
  }

  function pathsOf(importer: string, specifier: string): string[] {
    if (isRelative(specifier) || path.isAbsolute(specifier)) return [path.resolve(path.dirname(importer), specifier)];
    const { paths = {}, baseUrl } = tsconfigOf(importer) ?? {};
    return [...mapped(paths, specifier), ...(baseUrl === undefined ? [] : [path.join(baseUrl, specifier)])];
  }

  const typesOf = (importer: string, name: string): string | undefined => base().resolveDtsSync(importer, name).path;

  return { resolve, tsconfigOf, typesOf, pathsOf };
}

/** The names of files that the last segment of a path may mean, in the order in which the resolver tries them. */
export function spellingsOf(name: string, fromJavaScript: boolean): string[] {
  const { extensions = [], extensionAlias = {} } = fromJavaScript ? JAVASCRIPT_FIRST : TYPESCRIPT_FIRST;
  const dot = name.lastIndexOf('.');
  const aliases = dot > 0 ? extensionAlias[name.slice(dot)] : undefined;
  if (aliases) return aliases.map((extension) => name.slice(0, dot) + extension);
  return [name, ...extensions.map((extension) => name + extension)];
}

/** What a map such as a tsconfig's `paths` makes of a specifier: by its exact key, or else by its longest pattern. */
export function mapped(map: Record<string, readonly string[]>, specifier: string): string[] {
  if (Object.hasOwn(map, specifier)) return [...(map[specifier] ?? [])];
  let best = { length: -1, targets: [] as string[] };
  for (const [pattern, targets] of Object.entries(map)) {
    const [before = '', after] = pattern.split('*');
    if (after === undefined || before.length <= best.length || !specifier.startsWith(before)) continue;
    const rest = specifier.slice(before.length);
    if (!rest.endsWith(after)) continue;
    const star = rest.slice(0, rest.length - after.length);
    best = { length: before.length, targets: targets.map((target) => target.replaceAll('*', () => star)) };
  }
  return best.targets;
}

export function withoutQuery(specifier: string): string {
  return specifier.replace(/\?.*$/s, '');
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:[/\\]|$)/.test(specifier);
}

export function isJavaScript(file: string): boolean {
  return /\.[cm]?jsx?$/.test(file);
}
