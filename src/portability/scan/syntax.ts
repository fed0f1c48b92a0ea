// The syntax on which the runtimes differ. The table has each under the same name.
import type { Node } from 'oxc-parser';

interface Syntax {
  /** Matches in every file that may have it. */
  hint: RegExp;
  isAt(node: Node, text: string): boolean;
}

/** The pattern of all that may stand between two tokens. */
export const GAP: string = String.raw`(?:\s|/\*(?:(?!\*/)[^])*\*/|//.*\n)*`;

function attributesBy(keyword: string): Syntax {
  const clause = new RegExp(String.raw`^${GAP}${keyword}\b`);
  return {
    hint: new RegExp(String.raw`['"]${GAP}${keyword}${GAP}\{`),
    isAt: (node, text) =>
      'attributes' in node && 'source' in node && !!node.source && clause.test(text.slice(node.source.end, node.end)),
  };
}

function inPhase(phase: string): Syntax {
  return {
    hint: new RegExp(String.raw`\bimport\s*\.?\s*${phase}\b`),
    isAt: (node) => 'phase' in node && node.phase === phase,
  };
}

function declaredWith(kind: string): Syntax {
  return {
    hint: /\busing[ \t]+[^\s=]+\s*(?:=|of\b)/,
    isAt: (node) => node.type === 'VariableDeclaration' && node.kind === kind,
  };
}

/** `has` is given the pattern without its escapes and character classes. */
function inRegExp(hint: RegExp, has: (pattern: string, flags: string) => boolean): Syntax {
  return {
    hint,
    isAt: (node) =>
      'regex' in node && has(node.regex.pattern.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, '_'), node.regex.flags),
  };
}

const MODIFIERS = /\(\?(?:[ims]+-?|[ims]*-[ims]+):/;
const REPEATED_NAME = /\(\?<([^=!>][^>]{0,80})>.*\(\?<\1>/;

export const SYNTAX = {
  'using declarations': declaredWith('using'),
  'await using declarations': declaredWith('await using'),
  'import attributes': attributesBy('with'),
  'import assertions': attributesBy('assert'),
  'source imports': inPhase('source'),
  'deferred imports': inPhase('defer'),
  'class decorators': { hint: /@(?<![*'"`/\w]@|\* @)[\w$(]/, isAt: (node) => node.type === 'Decorator' },
  'accessor fields': { hint: /\baccessor[ \t]+[\w$#['"]/, isAt: (node) => node.type === 'AccessorProperty' },
  'RegExp v flag': inRegExp(/\/[dgimsy]*v[dgimsy]*(?![\w/-])/, (_, flags) => flags.includes('v')),
  'RegExp modifiers': inRegExp(MODIFIERS, (pattern) => MODIFIERS.test(pattern)),
  'RegExp duplicate group names': inRegExp(REPEATED_NAME, (pattern) => REPEATED_NAME.test(pattern)),
} satisfies Record<string, Syntax>;

export type SyntaxName = keyof typeof SYNTAX;

/** The syntax that a file may have. Only JavaScript reaches a runtime as it is written. */
export function syntaxHintedIn(file: string, text: string): SyntaxName[] {
  const names = /\.[cm]?js$/.test(file) ? (Object.keys(SYNTAX) as SyntaxName[]) : [];
  return names.filter((name) => SYNTAX[name].hint.test(text));
}
