// Types as text that is the same on every machine and compiler.
import type ts from 'typescript';
import type { Program } from './compilers/compiler.ts';

const MAX_LENGTH = 240;
const TOKENS = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`[^`]*`| \| | ?=> | (?:is|extends|\?|:) |[,;:] |\{ | \}|./gs;
const SEPARATOR = /^(?: ?=> | (?:is|extends|\?|:) |[,;:] )$/;

export function print(program: Program, type: ts.Type): string {
  const { NoTruncation, UseSingleQuotesForStringLiteralType, UseAliasDefinedOutsideCurrentScope } =
    program.TypeFormatFlags;
  const flags = NoTruncation | UseSingleQuotesForStringLiteralType | UseAliasDefinedOutsideCurrentScope;
  const printed = program.checker().typeToString(type, undefined, flags);
  const text = withSortedUnions(withoutPaths(printed).replaceAll('; }', ' }')).replace(
    /(?<![\w$'])\$(object|array|function|None)\b/g,
    '$1',
  );
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text;
}

export function withoutPaths(text: string): string {
  return text
    .replace(/import\((["'])[^"']*\1(?:, \{.*?\} \})?\)\./g, '')
    .replace(/(?<=import\()(["'])(?:[A-Za-z]:)?\/(?:[^"']*\/)?([^"'/]*)\1/g, "'$2'")
    .replace(/(?<=["'])(?:[A-Za-z]:)?\/(?:[^"'/]+\/)+(?=[^"'/]*(?:\.[cm]?[jt]sx?'|"'))/g, '');
}

/** A compiler lists a union's members in the order in which it met them, which depends on what else it has seen. */
function withSortedUnions(text: string): string {
  const tokens = text.match(TOKENS) ?? [];
  const rank = (member: string): string => (member === 'undefined' ? '2' : member === 'null' ? '1' : `0${member}`);
  let next = 0;

  function readToCloser(): string {
    let done = '';
    let members = [''];
    const flush = (ending: string): void => {
      done += members.sort((a, b) => (rank(a) < rank(b) ? -1 : 1)).join(' | ') + ending;
      members = [''];
    };
    while (next < tokens.length) {
      const token = tokens[next++] as string;
      if (/^(?: ?\}|[)\]>])$/.test(token)) {
        flush(token);
        return done;
      }
      if (token === ' | ') members.push('');
      else if (SEPARATOR.test(token)) flush(token);
      else members.push(members.pop() + token + (/^(?:\{ ?|[([<])$/.test(token) ? readToCloser() : ''));
    }
    flush('');
    return done;
  }
  return readToCloser();
}
