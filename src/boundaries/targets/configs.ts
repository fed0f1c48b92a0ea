// What the resolver does not tell of a project's configs. Other tools own these files, so they are read leniently.
import path from 'node:path';
import { jsoncParser } from '../../base/dependencies.ts';
import { oncePerKey } from '../../base/once.ts';
import { isFile } from '../../base/paths.ts';
import { isRelative, type Resolver } from '../../source/resolve.ts';
import { textOrNothing } from '../../source/source-file.ts';
import { placesIn } from '../../text/place.ts';
import type { MissingConfig } from './target.ts';

export type Fields = Record<string, unknown>;

export interface Config {
  file: string;
  folder: string;
  fields: Fields;
}

export interface Configs {
  /** The JSON file at a path, in which comments are allowed. One that cannot be parsed has no fields. */
  read(file: string): Config | undefined;
  /** The files of this name at and above a folder, the nearest first. */
  above(folder: string, name: string): Config[];
  /** A tsconfig, then those that it extends, in the order in which they are asked for a setting. */
  chainOf(config: Config): Config[];
  /** The nearest tsconfig or jsconfig, then those that it extends or refers to. */
  tsconfigsAbove(folder: string): Config[];
  missingAbove(folder: string): MissingConfig | undefined;
}

export const fieldsOf = (value: unknown): Fields => (typeof value === 'object' && value ? (value as Fields) : {});
export const textsOf = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');

/** For a folder, what `find` gives there and in each folder above it. Each folder is asked once. */
export function upwards<T>(find: (folder: string) => T | undefined): (folder: string) => T[] {
  const from: (folder: string) => T[] = oncePerKey((folder) => {
    const [own, parent] = [find(folder), path.dirname(folder)];
    const above = parent === folder ? [] : from(parent);
    return own === undefined ? above : [own, ...above];
  });
  return from;
}

/** `path.join` for one plain name, at a fraction of its cost. */
export const childPath = (folder: string, name: string): string =>
  folder.endsWith(path.sep) ? folder + name : folder + path.sep + name;

export function createConfigs(resolver: Resolver): Configs {
  const read = oncePerKey((file: string): Config | undefined => {
    const text = isFile(file) ? textOrNothing(file) : undefined;
    return text === undefined ? undefined : { file, folder: path.dirname(file), fields: fieldsOf(parse(text)) };
  });
  const named = oncePerKey((name: string) => upwards((folder) => read(childPath(folder, name))));
  const above = (folder: string, name: string): Config[] => named(name)(folder);

  function linked(from: Config, written: string): Config | undefined {
    for (const spelling of [written, `${written}.json`, `${written}/tsconfig.json`]) {
      const beside = path.resolve(from.folder, spelling);
      const file = isRelative(written) || isFile(beside) ? beside : resolver.resolve(from.file, spelling);
      if (file?.endsWith('.json') && read(file)) return read(file);
    }
    return undefined;
  }

  function reached(start: Config, linksOf: (config: Config) => string[]): Config[] {
    const all = new Set([start]);
    for (const config of all) for (const written of linksOf(config)) all.add(linked(config, written) ?? config);
    return [...all];
  }

  const tsconfigsAbove = oncePerKey((folder: string) => {
    const nearest = ['tsconfig.json', 'jsconfig.json'].flatMap((name) => above(folder, name).slice(0, 1));
    const [start] = nearest.sort((a, b) => b.folder.length - a.folder.length);
    return start ? reached(start, basesAndReferences) : [];
  });
  const missingIn = oncePerKey((config: Config): MissingConfig | undefined => {
    const written = basesAndReferences(config).find((link) => !linked(config, link));
    if (written === undefined) return undefined;
    const text = textOrNothing(config.file) ?? '';
    return { written, place: placesIn(config.file, text)(Math.max(0, text.indexOf(JSON.stringify(written)))) };
  });

  return {
    read,
    above,
    chainOf: (config) => reached(config, bases),
    tsconfigsAbove,
    missingAbove: (folder) => tsconfigsAbove(folder).map(missingIn).find(Boolean),
  };
}

const bases = ({ fields }: Config): string[] => textsOf(fields.extends).reverse();

function basesAndReferences(config: Config): string[] {
  const references = [config.fields.references].flat().flatMap((reference) => textsOf(fieldsOf(reference).path));
  return [...bases(config), ...references];
}

/** A path among the `compilerOptions` of the first config of a chain that sets it, from that config's folder. */
export function pathOption(chain: readonly Config[], option: string): string | undefined {
  for (const { folder, fields } of chain) {
    const [value] = textsOf(fieldsOf(fields.compilerOptions)[option]);
    if (value !== undefined)
      return path.resolve(
        folder,
        value.replace(/^\$\{configDir\}/, () => chain[0]?.folder ?? ''),
      );
  }
  return undefined;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    try {
      return jsoncParser().parse(text);
    } catch {
      // It nests too deeply for the parser.
      return undefined;
    }
  }
}
