const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/gu;
const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** One line of text that can neither steer a terminal nor pass for a command in a CI log. */
export function printable(line: string): string {
  return line
    .replace(UNSAFE, (character) => NAMED[character] ?? unicodeEscape(character))
    .replace(/^(\s*)::/, '$1\\::')
    .replace(/##(?=(?:vso|teamcity)?\[)/g, '#\\#');
}

/** JSON with the same guarantee. `JSON.stringify` alone lets C1 and bidirectional controls through. */
export function printableJson(data: unknown, indent = 2): string {
  return withUnicodeEscapes(JSON.stringify(data, undefined, indent));
}

/** For JSON, YAML or TypeScript in which all of the users' text stands in strings that know `\u` escapes. */
export function withUnicodeEscapes(code: string): string {
  return code
    .replace(UNSAFE, (character) => (character === '\n' ? character : unicodeEscape(character)))
    .replace(/#(?=#(?:vso|teamcity)?\[)/g, unicodeEscape);
}

export function cut(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a, b or c` */
export function alternatives(items: readonly string[]): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} or ${items.at(-1)}` : (items[0] ?? 'nothing');
}
