// Aliases that the resolver does not know, since they stand in no tsconfig that governs the importer.
import path from 'node:path';
import { oncePerKey } from '../../base/once.ts';
import { isRelative, mapped } from '../../source/resolve.ts';
import { type Config, type Configs, fieldsOf, pathOption, textsOf } from './configs.ts';
import type { Packages } from './packages.ts';

/** Patterns as in a tsconfig's `paths`. Each leads to absolute paths, or to a package by a specifier with a scheme. */
export type AliasMap = Record<string, string[]>;

/** Where the configs around a folder send a specifier. */
export function createAliases(configs: Configs, packages: Packages): (folder: string, specifier: string) => string[] {
  const baseAliases = oncePerKey((config: Config): AliasMap => {
    const chain = configs.chainOf(config);
    const owner = chain.find(({ fields }) => fieldsOf(fields.compilerOptions).paths) ?? config;
    const start = pathOption(chain, 'baseUrl') ?? owner.folder;
    return mapEntries(fieldsOf(owner.fields.compilerOptions).paths, (key, target) => [
      key,
      path.resolve(start, target),
    ]);
  });

  const denoAliases = oncePerKey((config: Config): AliasMap => {
    const [importMap] = textsOf(config.fields.importMap);
    const { folder, fields } = (importMap && configs.read(path.resolve(config.folder, importMap))) || config;
    const starred = (text: string): string => (text.endsWith('/') ? `${text}*` : text);
    const own = mapEntries(fields.imports, (key, target) => [
      starred(key),
      isRelative(target) ? path.resolve(folder, starred(target)) : starred(target),
    ]);
    // The files of a package come with its name.
    const within = mapEntries(fields.imports, (key, target) =>
      /^(?:npm|jsr):.*[^/]$/.test(target) ? [`${key}/*`, `${target}/*`] : undefined,
    );
    return { ...within, ...own };
  });

  /** What Vite and SvelteKit provide with no config. */
  function conventions(folder: string): AliasMap {
    const [manifest] = configs.above(folder, 'package.json');
    if (!manifest) return {};
    const at = (name: string): string => path.join(manifest.folder, name);
    return {
      '/*': [at('*'), at('public/*')],
      ...(usesSvelteKit(packages, folder) && { $lib: [at('src/lib')], '$lib/*': [at('src/lib/*')] }),
    };
  }

  const mapsFor = oncePerKey((folder: string): AliasMap[] => [
    ...['deno.json', 'deno.jsonc']
      .flatMap((name) => configs.above(folder, name))
      .sort((a, b) => b.folder.length - a.folder.length)
      .map(denoAliases),
    ...configs.above(folder, 'tsconfig.base.json').slice(0, 1).map(baseAliases),
    conventions(folder),
  ]);

  return (folder, specifier) =>
    mapsFor(folder)
      .map((map) => mapped(map, specifier))
      .find((targets) => targets.length > 0) ?? [];
}

export const usesSvelteKit = (packages: Packages, folder: string): boolean =>
  packages.rangeOf(folder, '@sveltejs/kit') !== undefined;

function mapEntries(map: unknown, convert: (key: string, target: string) => [string, string] | undefined): AliasMap {
  const aliases: AliasMap = Object.create(null);
  for (const [written, targets] of Object.entries(fieldsOf(map))) {
    // `*` takes every package's name too, so it does not show that a specifier is an alias.
    for (const target of written === '*' ? [] : textsOf(targets)) {
      const [key, converted] = convert(written, target) ?? [];
      if (key !== undefined && converted !== undefined) aliases[key] = [...(aliases[key] ?? []), converted];
    }
  }
  return aliases;
}
