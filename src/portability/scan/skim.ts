// What the bare text of a file shows. It errs towards too much, and costs far less than a syntax tree.
import { RENAMES_LOADER } from '../../source/loaders.ts';
import { ALL, builtinNamed, NONE, type Releases, table } from '../table.ts';
import { GAP, syntaxHintedIn } from './syntax.ts';

export interface Skim {
  /** The releases that may lack something that the text names. */
  inQuestion: Releases;
  /** All that looks like an import, but for the built-in modules. */
  imports: { specifier: string; by: 'import' | 'require' }[];
}

// All but the keyword is looked ahead at, so that a `from` at the end of a string cannot swallow the import after it.
const IMPORT = new RegExp(
  String.raw`(?:(require)|\bimport(?:\.\w+)?|\bfrom)(?=(?:${GAP}(?:\?\.)?\()?${GAP}(['"\`])([^'"\`\n]+)\2)`,
  'g',
);
const COMPUTED_LOAD = /(?:require|\bimport)\s*\((?!\s*(?:\)|(['"`])[^'"`$]*\1\s*[,)]))/;
const MAKES_ITERATOR = /\.(?:keys|values|entries)\(\s*\)|\bIterator\b/;

export function skimText(file: string, text: string): Skim {
  const { endingIn, distinctive, lacking } = table();
  const words = new Set(text.match(/[\w$]+/g));
  const imports = new Map<string, Skim['imports'][number]>();
  for (const [, isRequire, , specifier = ''] of text.matchAll(IMPORT)) {
    const by = isRequire ? 'require' : 'import';
    const builtin = builtinNamed(specifier);
    if (builtin) words.add(builtin);
    else imports.set(`${by} ${specifier}`, { specifier, by });
  }

  function isNamed(path: string, name: string): boolean {
    if (distinctive.has(name)) return true;
    if (path.startsWith('Iterator.prototype.')) return MAKES_ITERATOR.test(text);
    // An array needs no name to be made.
    if (path.startsWith('Array.prototype.')) return new RegExp(String.raw`[.'"\`{,]\s*${name}\b`).test(text);
    return path.split(/[.#]/).every((part) => part === 'prototype' || words.has(part) || words.has(`Readonly${part}`));
  }

  let inQuestion = RENAMES_LOADER.test(text) || COMPUTED_LOAD.test(text) ? ALL : NONE;
  for (const name of syntaxHintedIn(file, text)) inQuestion |= lacking(name) ?? NONE;
  for (const word of words) {
    for (const path of endingIn.get(word) ?? []) if (isNamed(path, word)) inQuestion |= lacking(path) ?? NONE;
  }
  return { inQuestion, imports: [...imports.values()] };
}
