import { isBuiltin } from 'node:module';
import path from 'node:path';
import type { NapiResolveOptions, ResolveResult } from 'oxc-resolver';
import { oxcResolver } from '../dependencies.ts';
import { once } from '../once.ts';
import { SCRIPT_EXTENSIONS } from './source-file.ts';

export interface Resolver {
  /** The real path of the file that `specifier` names in `importer`. */
  resolve(importer: string, specifier: string, by?: 'import' | 'require'): string | undefined;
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

/** A resolver remembers the file system, so each check makes its own. */
export function createResolver(): Resolver {
  const base = once(() => new (oxcResolver().ResolverFactory)({ tsconfig: 'auto' }));
  const factories = new Map<string, ReturnType<typeof base>>();

  function attempt(importer: string, specifier: string, by: string): ResolveResult {
    const isJavaScript = /\.[cm]?jsx?$/.test(importer);
    const key = `${by} ${isJavaScript}`;
    const options = { ...(isJavaScript ? JAVASCRIPT_FIRST : TYPESCRIPT_FIRST), conditionNames: ['node', by] };
    const factory = factories.get(key) ?? base().cloneWithOptions({ ...options, tsconfig: 'auto' });
    factories.set(key, factory);
    const result = factory.resolveFileSync(importer, specifier);
    // A tsconfig that cannot be loaded must not hide a file that needs none.
    return result.path ? result : factory.sync(path.dirname(importer), specifier);
  }

  return {
    resolve(importer, specifier, by = 'import') {
      if (isBuiltin(specifier)) return undefined;
      return attempt(importer, withoutQuery(specifier), by).path;
    },
  };
}

export function withoutQuery(specifier: string): string {
  return specifier.replace(/\?.*$/s, '');
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:[/\\]|$)/.test(specifier);
}
