import type { Node, ParseError } from 'jsonc-parser';
import { pasteHint } from '../text/paste-hints.ts';
import type { ContractError } from './contract-error.ts';
import { jsoncParser } from './dependencies.ts';

export type Fail = (cause: string, offset: number) => ContractError;

// The parser recurses.
const MAX_DEPTH = 1000;

/** Parses strict JSON into nodes that know their offsets, or throws what `fail` makes of its first mistake. */
export function jsonTree(text: string, fail: Fail): Node {
  const { parseTree, printParseErrorCode } = jsoncParser();
  if (nestsTooDeeply(text)) throw fail('This nests too deeply to be read.', 0);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { disallowComments: true });
  const [error] = errors;
  if (root && !error) return root;
  const cause =
    error &&
    printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, ' $&')
      .toLowerCase();
  const offset = error?.offset ?? 0;
  const isAfterComma = text.slice(0, offset).trimEnd().endsWith(',') && '}]'.includes(text.charAt(offset));
  const hint = pasteHint(text, offset) ?? (isAfterComma ? 'JSON allows no comma after the last item.' : '');
  throw fail(`Invalid JSON: ${cause}. ${hint}`.trim(), offset);
}

function nestsTooDeeply(text: string): boolean {
  const open: string[] = [];
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\\n]){0,4096}"|[[\]{}]/g)) {
    if (token === '[' || token === '{') open.push(token === '[' ? ']' : '}');
    else if (token === open.at(-1)) open.pop();
    if (open.length > MAX_DEPTH) return true;
  }
  return false;
}
