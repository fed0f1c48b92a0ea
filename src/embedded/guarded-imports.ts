// An importer must be prepared before the module that it imports has run, so guards are found in the source.
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { once } from '../base/once.ts';
import { isFile } from '../base/paths.ts';
import { type Import, importsOf } from '../source/imports.ts';
import { parseSource, SCRIPT_EXTENSIONS, textOrNothing } from '../source/source-file.ts';

export function isGuarded(file: string): boolean {
  const text = SCRIPT_EXTENSIONS.includes(path.extname(file)) ? textOrNothing(file) : undefined;
  if (!text?.includes('spymodel') || !/\bguard\b/.test(text)) return false;
  return importsIn(file, text).some(
    ({ specifier, names }) => /\bspymodel\b/.test(specifier) && (names?.some(({ name }) => name === 'guard') ?? true),
  );
}

/** The imports that load a module when the code runs. A syntax error is left for the runtime to report. */
export function importsIn(file: string, code: string): Import[] {
  const source = /\b(?:import|export|require)\b/.test(code) ? parseSource(file, code) : undefined;
  return source && !('problem' in source)
    ? importsOf(source).filter(({ typeOnly, computed }) => !typeOnly && !computed)
    : [];
}

const LOADERS = /[\\/]node_modules[\\/](?:spymodel|vite|vite-node|vitest)[\\/]/;
const ownFolder = once(() => path.dirname(fileURLToPath(import.meta.url)));

/** Test runners and spymodel itself load modules for others, and are no importers. */
export function isImporter(file: string): boolean {
  return !LOADERS.test(file) && path.dirname(file) !== ownFolder() && isFile(file);
}
