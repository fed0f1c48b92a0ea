// A program is kept for as long as the files that it was made from are unchanged.
import fs from 'node:fs';
import { statOf } from '../../../base/paths.ts';

/** What each file or folder was like. */
export type Stamps = Map<string, string | undefined>;

const MATTERS = /\.(?:[cm]?[jt]sx?|json)$|^[^.]*$/;

export const isInPackage = (file: string): boolean => /\/node_modules(?:\/|$)/.test(file);

/** A folder's stamp changes when a file appears in it that an import or a tsconfig could find. */
function stampOf(file: string): string | undefined {
  const stats = statOf(file);
  if (!stats) return undefined;
  if (isInPackage(file)) return `${stats.mtimeMs} ${stats.size} ${stats.ino}`;
  try {
    if (stats.isFile()) return fs.readFileSync(file, 'latin1');
    return fs
      .readdirSync(file)
      .filter((name) => MATTERS.test(name))
      .join('/');
  } catch {
    return undefined;
  }
}

export function addStamps(stamps: Stamps, files: string[]): void {
  for (const file of files) if (!stamps.has(file)) stamps.set(file, stampOf(file));
}

export function areCurrent(stamps: Stamps, files: string[]): boolean {
  return files.every((file) => !stamps.has(file) || stampOf(file) === stamps.get(file));
}
