// Most of a program's cost is the same for every module, so neighbours share one. That must not change a verdict:
// modules share a program only if they bring the same global declarations with them.
import fs from 'node:fs';
import path from 'node:path';
import type ts from 'typescript';
import { isFile } from '../../../base/paths.ts';
import type { Program } from '../compilers/compiler.ts';

/** It may match in a comment too, which costs only time. */
const REACHES_OUT = /\bdeclare(?:\s|\/\*.*?\*\/)+(?:global|module)\b|<reference\b|\bas\s+namespace\b/;
const REACHES_OUT_IN_JAVASCRIPT = /\b(?:globalThis|window|global|self|prototype)\s*\.\s*[\w$]+\s*=(?!=)/;

/** What one file brings into a program. */
export interface Links {
  imports: string[];
  /** The folders in which an import that was not found might appear. */
  wanting: string[];
  isGlobal: boolean;
}

export function linksOf(program: Program, file: string): Links {
  const source = program.sourceFile(file);
  // JavaScript in a package is read only if it is one of the modules.
  if (!source) return { imports: [], wanting: [], isGlobal: false };
  const beside = (relative: string): string => path.posix.join(path.posix.dirname(file), relative);
  const imports = [...program.importsOf(source)];
  return {
    imports: [
      ...imports.flatMap(([, target]) => target ?? []),
      ...source.referencedFiles.map(({ fileName }) => beside(fileName)),
    ],
    wanting: imports.flatMap(([specifier, target]) =>
      !target && specifier.startsWith('.') ? [beside(specifier), path.posix.dirname(beside(specifier))] : [],
    ),
    isGlobal: isGlobal(source),
  };
}

function isGlobal(source: ts.SourceFile): boolean {
  if (source.isDeclarationFile && !(source as { externalModuleIndicator?: unknown }).externalModuleIndicator)
    return true;
  return (
    REACHES_OUT.test(source.text) ||
    (/\.[cm]?jsx?$/.test(source.fileName) && REACHES_OUT_IN_JAVASCRIPT.test(source.text))
  );
}

/** The roots and all that they import. */
export function closureOf(roots: string[], links: (file: string) => Links): Set<string> {
  const files = new Set(roots);
  for (const file of files) for (const target of links(file).imports) files.add(target);
  return files;
}

/** The files that stand to `file` as `earlier` does: beside it, or in the folders beside its own. Later ones come first. */
export function neighboursOf(file: string, earlier: string): string[] {
  const [own, other] = [file.split('/'), earlier.split('/')];
  const at = own.findIndex((segment, index) => segment !== other[index]);
  if (at < 1 || own.length !== other.length) return [];
  const [folder, name = '', rest] = [own.slice(0, at).join('/'), own[at], own.slice(at + 1)];
  // `a.test.ts` is no neighbour of `a.ts`.
  const endingOf = (entry: string): string => (rest.length > 0 ? '' : entry.replace(/^[^.]*/, ''));
  const entries = fs
    .readdirSync(`${folder}/`)
    .filter((entry) => entry !== name && endingOf(entry) === endingOf(name))
    .sort();
  return [...entries.filter((entry) => entry > name), ...entries.filter((entry) => entry < name)]
    .map((entry) => [folder, entry, ...rest].join('/'))
    .filter(isFile);
}
