// Drives the YAML library stage by stage, to refuse an oversized contract before it fills the heap or the stack.
import type { CST, Document, YAMLError } from 'yaml';
import { ContractError } from '../base/contract-error.ts';
import { yaml } from '../base/dependencies.ts';
import { pasteHint } from '../text/paste-hints.ts';
import type { Place } from '../text/place.ts';
import { cut } from '../text/printable.ts';
import { MAX_DEPTH, MAX_NODES, TOO_DEEP, TOO_MANY_NODES } from './origin.ts';

export type PlaceOf = (offset: number) => Place;

const MAX_TOKENS = 1_000_000;
const MAX_PROBLEMS = 100;

export function parseWithinLimits(text: string, placeOf: PlaceOf): Document.Parsed {
  // The library's own check for duplicate keys takes quadratic time.
  const composer = new (yaml().Composer)({ schema: 'core', uniqueKeys: false, resolveKnownTags: false });
  keepFirstProblems(composer);
  const [document, second] = composer.compose(parse(lex(text, placeOf), placeOf), true, text.length);
  const problem = document?.errors[0] ?? document?.warnings[0];
  if (problem) throw new ContractError(explain(problem, text), placeOf(problem.pos[0]));
  if (second)
    throw new ContractError('A second YAML document starts here, and a contract is one.', placeOf(second.range[0]));
  return document as Document.Parsed;
}

/** The library makes an `Error` for each problem, has no option to stop, and a large file can hold a million. */
function keepFirstProblems(composer: object): void {
  const internals = composer as { onError(...details: unknown[]): void };
  const { onError } = internals;
  let count = 0;
  internals.onError = (...details) => {
    if (++count <= MAX_PROBLEMS) onError(...details);
  };
}

/** Counts nodes by their punctuation, which takes a fraction of the time that parsing them does. */
function lex(text: string, placeOf: PlaceOf): string[] {
  const { CST, Lexer } = yaml();
  const markers = [CST.SCALAR, CST.DOCUMENT, CST.FLOW_END];
  const lexemes: string[] = [];
  let [offset, nodes, brackets] = [0, 1, 0];
  let previous = '';
  for (const lexeme of new Lexer().lex(text)) {
    const punctuation = lexemes.at(-1) === CST.SCALAR ? '' : lexeme;
    if (punctuation === '[' || punctuation === '{') brackets++;
    if (brackets > 0 ? /^[[{,]$/.test(punctuation) : /^[-:?]$/.test(punctuation)) nodes++;
    if (punctuation === ']' || punctuation === '}') {
      brackets = Math.max(0, brackets - 1);
      // No node follows the bracket of an empty list, or a last comma.
      if (/^[[{,]$/.test(previous)) nodes--;
    }
    if (brackets > MAX_DEPTH) throw new ContractError(TOO_DEEP, placeOf(offset));
    if (nodes > MAX_NODES) throw new ContractError(TOO_MANY_NODES, placeOf(offset));
    if (lexemes.push(lexeme) > MAX_TOKENS) {
      throw new ContractError(
        'The contract has more than the limit of 1,000,000 tokens, blank lines and comments included.',
        placeOf(offset),
      );
    }
    if (lexeme.trim() !== '') previous = punctuation;
    if (!markers.includes(lexeme)) offset += lexeme.length;
  }
  return lexemes;
}

function* parse(lexemes: string[], placeOf: PlaceOf): Generator<CST.Token> {
  const parser = new (yaml().Parser)();
  for (const lexeme of lexemes) {
    if (parser.stack.length > MAX_DEPTH + 2) throw new ContractError(TOO_DEEP, placeOf(parser.offset));
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return yield* parser.end();
    }
  }
  yield* parser.end();
}

function explain({ code, message, pos }: YAMLError, text: string): string {
  if (code === 'TAB_AS_INDENT') return 'This line is indented with a tab, and YAML takes only spaces.';
  const needsQuotes = /^(?:UNEXPECTED_TOKEN|BAD_SCALAR_START|BAD_ALIAS|TAG_RESOLVE_FAILED|BLOCK_AS_IMPLICIT_KEY)$/.test(
    code,
  );
  const quoteHint = 'A value with YAML punctuation in it, such as ">=20" or "string[]", needs quotes.';
  const hint = pasteHint(text, pos[0]) ?? (needsQuotes ? quoteHint : '');
  return `Invalid YAML: ${cut(message, 200)}. ${hint}`.trim();
}
