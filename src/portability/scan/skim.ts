// What the bare text of a file shows. It errs towards too much, and costs far less than a syntax tree.
import { oncePerKey } from '../../base/once.ts';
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
/** An iterator that is neither looped over nor spread. */
const KEEPS_ITERATOR = /\.(?:keys|values|entries)\(\s*\)(?!\]|\)(?!\.))|\bIterator\b/;
const IN_DOC_TAG = /(?:^|\n)[ \t]*(?:\/\*)?\* @\w+ (?:(?!\*\/).)*$/;

export function skimText(file: string, text: string): Skim {
  const { endingIn, distinctive, lacking } = table();
  const words = new Set(text.match(/[\w$]+/g));
  const imports = new Map<string, Skim['imports'][number]>();
  for (const { 1: isRequire, 3: specifier = '', index } of text.matchAll(IMPORT)) {
    if (!isRequire && IN_DOC_TAG.test(text.slice(Math.max(0, index - 200), index))) continue;
    const by = isRequire ? 'require' : 'import';
    const builtin = builtinNamed(specifier);
    if (builtin) words.add(builtin);
    else imports.set(`${by} ${specifier}`, { specifier, by });
  }

  /** Whether a word stands where a member's name can: after a dot, in a pattern or in quotes. */
  const isKey = oncePerKey((name: string) =>
    new RegExp(`[.{,'"\`/\\n]\\s*${name.replaceAll('$', '\\$')}(?!\\w|-[a-z])`).test(text),
  );
  const isWord = (part: string): boolean => part === 'prototype' || words.has(part) || words.has(`Readonly${part}`);

  function isNamed(path: string, name: string): boolean {
    if (path === name) return true;
    if (path.startsWith('Iterator.prototype.')) return KEEPS_ITERATOR.test(text) && isKey(name);
    if (path.startsWith('import.meta.')) return /\bimport\s*\.\s*meta\b/.test(text);
    // An array needs no name to be made.
    const needsNoHolder = distinctive.has(name) || path.startsWith('Array.prototype.');
    return (needsNoHolder || path.split(/[.#]/).every(isWord)) && isKey(name);
  }

  let inQuestion = RENAMES_LOADER.test(text) || COMPUTED_LOAD.test(text) ? ALL : NONE;
  for (const name of syntaxHintedIn(file, text)) inQuestion |= lacking(name) ?? NONE;
  for (const word of words) {
    for (const path of endingIn.get(word) ?? []) if (isNamed(path, word)) inQuestion |= lacking(path) ?? NONE;
  }
  return { inQuestion, imports: [...imports.values()] };
}
