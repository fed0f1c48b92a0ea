import path from 'node:path';
import type { Comment, EcmaScriptModule, Node, OxcError, ParseResult, ParserOptions, Program } from 'oxc-parser';
import { ContractError } from '../base/contract-error.ts';
import { oxcParser } from '../base/dependencies.ts';
import { once } from '../base/once.ts';
import { readText, type TextResult } from '../base/read-text.ts';
import { type Place, placesIn } from '../text/place.ts';
import { COMPONENT_EXTENSIONS, type Markup, readComponent } from './components.ts';

export interface SourceFile {
  file: string;
  text: string;
  /** The tree is built on first use; `module` and `comments` cost far less. */
  program(): Program;
  module: EcmaScriptModule;
  comments: Comment[];
  /** What a component holds beside its scripts. */
  markup?: Markup | undefined;
  placeOf(offset: number): Place;
}

export interface Unreadable {
  problem: string;
  place: Place;
}

export const SCRIPT_EXTENSIONS: readonly string[] = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
export const isComponent = (file: string): boolean => COMPONENT_EXTENSIONS.includes(path.extname(file));
export const isDeclarationFile = (file: string): boolean => /\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/.test(file);
export const startOf = (file: string): Place => ({ file, line: 1, column: 1 });

export function readSourceText(file: string): TextResult {
  return readText(file, 32);
}

/** The text alone, for callers to whom a file that cannot be read is one that says nothing. */
export function textOrNothing(file: string): string | undefined {
  const read = readSourceText(file);
  return 'text' in read ? read.text : undefined;
}

const MAX_KEPT = 32;
const kept = new Map<string, SourceFile>();

/** Reads a file anew each time, so that watch mode sees edits, and parses it only if its text is new. */
export function readSource(file: string): SourceFile | Unreadable {
  const read = readSourceText(file);
  if ('problem' in read && read.overLimit)
    throw new ContractError(`This file cannot be read: ${read.problem}.`, { file });
  if ('problem' in read) return { problem: read.problem, place: startOf(file) };
  const previous = kept.get(file);
  const source = previous?.text === read.text ? previous : parseSource(file, read.text);
  kept.delete(file);
  if (!('problem' in source)) kept.set(file, source);
  if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value as string);
  return source;
}

// The native parser recurses, and its stack overflow would end the process without a word.
const MAX_OPEN_BRACKETS = 2000;
const TOO_DEEP = new RegExp(`(?:[([{][^()[\\]{}]*){${MAX_OPEN_BRACKETS}}`);

/** With `treeIsRare` the parse costs less, and a TypeScript file is parsed again if its tree is asked for. */
export function parseSource(file: string, text: string, { treeIsRare = false } = {}): SourceFile | Unreadable {
  const placeOf = placesIn(file, text);
  const tooDeep = text.length > 2 * MAX_OPEN_BRACKETS ? TOO_DEEP.exec(text) : null;
  if (tooDeep)
    return {
      problem: `it opens ${MAX_OPEN_BRACKETS} brackets in a row, which is too deep to parse`,
      place: placeOf(tooDeep.index),
    };
  const component = isComponent(file) ? readComponent(file, text) : undefined;
  const { code, lang } = component ?? { code: text, lang: languageOf(file) };
  // The parser always writes a tree, and one without TypeScript's fields is much smaller.
  const isLean = treeIsRare && lang !== 'jsx';
  const parse = (sourceType: ParserOptions['sourceType'], astType?: 'js'): ParseResult =>
    oxcParser().parseSync(file, code, { lang, sourceType, astType, preserveParens: false });
  // Astro's front matter is the body of a function.
  const errorIn = ({ errors }: ParseResult): OxcError | undefined =>
    errors.find(({ message }) => !(file.endsWith('.astro') && message.includes("'return' statement")));

  // Nothing in a file's name or package says reliably whether it is an ES module: runners accept both.
  const asModule = parse('module', isLean ? 'js' : undefined);
  const error = errorIn(asModule);
  const result = error ? parse('commonjs') : asModule;
  if (error && errorIn(result))
    return { problem: `it does not parse: ${error.message}`, place: placeOf(error.labels[0]?.start ?? 0) };
  const markup = component?.markup;
  return {
    file,
    text,
    program: once(() => (isLean && !error ? parse('module') : result).program),
    module: result.module,
    comments: markup ? [...result.comments, ...markup.comments].sort((a, b) => a.start - b.start) : result.comments,
    markup,
    placeOf,
  };
}

function languageOf(file: string): NonNullable<ParserOptions['lang']> {
  const extension = path.extname(file);
  if (isDeclarationFile(file)) return 'dts';
  if (extension === '.tsx') return 'tsx';
  return /^\.[cm]?ts$/.test(extension) ? 'ts' : 'jsx';
}

/** In a component, an empty statement stands where the markup was. */
export function firstStatement(source: SourceFile): Node | undefined {
  return source.program().body.find(({ type }) => !isComponent(source.file) || type !== 'EmptyStatement');
}
