// A path in the wrong letter case loads on Windows and macOS, and fails on Linux. Here it means one file everywhere.
import fs from 'node:fs';
import path from 'node:path';
import { oncePerKey } from '../base/once.ts';
import { type Resolver, withoutQuery } from './resolve.ts';

export interface Meant {
  /** Spelt as it is on the disk. */
  file: string;
  /** Whether the specifier spells it in another case. */
  isMiscased: boolean;
}

export type ResolveAnyCase = (importer: string, specifier: string, by?: 'import' | 'require') => Meant | undefined;

const fold = (name: string): string => name.normalize().toLowerCase();

/** Resolves as `resolver` does, and relative paths and a tsconfig's aliases in any letter case besides. */
export function anyCaseResolver(resolver: Resolver): ResolveAnyCase {
  const spellingsOf = createSpeller();
  return (importer, specifier, by) => {
    const resolved = resolver.resolve(importer, specifier, by);
    if (resolved !== undefined) {
      const [file = resolved] = spellingsOf(resolved, importer);
      return { file, isMiscased: file.normalize() !== resolved.normalize() };
    }
    for (const written of resolver.pathsOf(importer, withoutQuery(specifier))) {
      for (const spelling of spellingsOf(written, importer)) {
        const file = spelling === written ? undefined : resolver.resolve(importer, spelling, by);
        if (file !== undefined) return { file, isMiscased: spelling.normalize() !== written.normalize() };
      }
    }
    return undefined;
  };
}

/**
 * Gives the ways in which the disk spells a path, the exact one first. Its last name may lack an extension, or have
 * another. What it shares with the path `trusted` is taken to be right.
 */
export function createSpeller(): (file: string, trusted: string) => string[] {
  const namesIn = oncePerKey((folder: string): Set<string> => {
    try {
      return new Set(fs.readdirSync(folder));
    } catch {
      return new Set();
    }
  });

  function folderOnDisk(folder: string, trusted: string): string {
    const [parent, name] = [path.dirname(folder), path.basename(folder)];
    if (parent === folder || trusted.startsWith(folder + path.sep)) return folder;
    const above = folderOnDisk(parent, trusted);
    const names = namesIn(above);
    return path.join(above, names.has(name) ? name : ([...names].find((other) => fold(other) === fold(name)) ?? name));
  }

  return (file, trusted) => {
    const [folder, name] = [folderOnDisk(path.dirname(file), trusted), path.basename(file)];
    const names = namesIn(folder);
    if (names.has(name)) return [path.join(folder, name)];
    const stem = name.replace(/\.[cm]?jsx?$/i, '');
    const alike = [...names].flatMap((other) => {
      if (fold(other) === fold(name)) return other;
      if (!fold(other).startsWith(`${fold(stem)}.`)) return [];
      return other.normalize().slice(0, stem.normalize().length) + name.slice(stem.length).toLowerCase();
    });
    return [...new Set(alike)].map((spelling) => path.join(folder, spelling));
  };
}
