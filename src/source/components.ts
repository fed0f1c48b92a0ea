// Vue, Svelte, Astro and MDX files: the code that stands in their markup.
import path from 'node:path';
import type { Comment } from 'oxc-parser';

export interface Component {
  /** The scripts, with all else blanked so that every offset stays true. */
  code: string;
  lang: 'ts' | 'tsx' | 'jsx';
  markup: Markup;
}

export interface Markup {
  /** Where it starts, after any front matter. */
  start: number;
  /** `<!-- … -->`, and comments in braces. Each `value` starts two characters in, as a script's does. */
  comments: Comment[];
  imports: MarkupImport[];
}

export interface MarkupImport {
  form: 'import()' | 'require()' | '<script src>';
  specifier: string;
  names: string[] | undefined;
  start: number;
  end: number;
}

const FRONT_MATTER = /^(\s*(?:<!--[\s\S]*?-->\s*)*---)([\s\S]*?)(?<=[\r\n][ \t]*)---(?!-)/;
const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|\{(?:[^{}]|\{[^{}]*\})*\}|[^>"'{])`;
// A quote that follows a letter is an apostrophe in the text of an element.
const LITERAL = String.raw`(?<![\p{L}\d])(?:'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*")|\x60(?:\\[^]|[^\x60\\])*\x60`;

const TOKENS = {
  comment: String.raw`(?<comment><!--[^]*?-->|\{\s*/\*(?:(?!\*/)[^])*\*/\s*\})`,
  element: String.raw`(?<tag><(?<element>script|style)(?=[\s>])${ATTRIBUTES}{0,2000}?/?>)`,
  brace: '(?<brace>[{}])',
  fence: String.raw`^[ \t>]*(?:[-*+] +|\d+\. +)?(?<fence>\x60{3,}(?!.*\x60)|~{3,})(?<info>.*)`,
  esm: '^(?<esm>import|export)(?=[ {*])',
  codeSpan: String.raw`\\.|(?<ticks>\x60+)(?:(?!\n\s*\n)[^])+?\k<ticks>`,
  inExpression: String.raw`(?<note>/\*[^]*?\*/)|(?<=\s)//.*|(?<![\w$.])(?<call>import|require)\s*\(\s*(?<quote>['"\x60])(?<specifier>[^'"\x60\n]+)\k<quote>\s*[,)]|${LITERAL}`,
};

interface Dialect {
  inText: RegExp;
  inBraces: RegExp;
}

function dialect(always: string[], inText: string[] = []): Dialect {
  const anyOf = (tokens: string[]): RegExp => new RegExp([...always, ...tokens].join('|'), 'gmu');
  return { inText: anyOf(inText), inBraces: anyOf([TOKENS.inExpression]) };
}

const { comment, element, brace, fence, esm, codeSpan } = TOKENS;
const DIALECTS: Record<string, () => Dialect> = {
  '.vue': () => dialect([comment, element]),
  '.svelte': () => dialect([comment, element, brace]),
  '.astro': () => dialect([comment, element, brace]),
  '.mdx': () => dialect([comment, fence, esm, brace], [codeSpan]),
};

export const COMPONENT_EXTENSIONS: readonly string[] = Object.keys(DIALECTS);

export function readComponent(file: string, text: string): Component {
  const extension = path.extname(file);
  const { inText, inBraces } = (DIALECTS[extension] as () => Dialect)();
  const front = extension === '.astro' || extension === '.mdx' ? FRONT_MATTER.exec(text) : null;
  const markup: Markup = { start: front?.[0].length ?? 0, comments: [], imports: [] };
  const component: Component = { code: '', lang: extension === '.astro' ? 'ts' : 'jsx', markup };

  function keep(start: number, end: number): void {
    // The line break and semicolon end whatever the previous script left open.
    const gap = start - component.code.length;
    component.code += '\n;'.slice(0, gap).padEnd(gap) + text.slice(start, end);
  }

  /** Gives the offset of the element's end. */
  function readElement(name: string, tag: string, start: number): number {
    const body = start + tag.length;
    const end = tag.endsWith('/>') ? body : endOf(new RegExp(`(?=</${name}\\s*>)`), text, body);
    if (name !== 'script' || NOT_COMPILED.test(tag)) return end;
    const [, , specifier] = /\ssrc\s*=\s*(['"]?)([^'"\s>]+)\1/.exec(tag) ?? [];
    if (specifier && !ADDRESS.test(specifier))
      markup.imports.push({ form: '<script src>', specifier, names: undefined, start, end: body });
    const stated = /\blang\s*=\s*["']?(tsx|ts|typescript)\b/.exec(tag)?.[1];
    if (stated && component.lang !== 'tsx') component.lang = stated === 'tsx' ? 'tsx' : 'ts';
    if (end < text.length) keep(body, end);
    return end < text.length ? end : body;
  }

  if (front && extension === '.astro') keep(front[1]?.length ?? 0, markup.start - '---'.length);
  for (let at = markup.start, depth = 0; ; ) {
    const tokens = depth > 0 ? inBraces : inText;
    tokens.lastIndex = at;
    const match = tokens.exec(text);
    if (!match) return component;
    const { 0: whole, index: start, groups = {} } = match;
    at = start + whole.length;
    if (groups.comment || groups.note) markup.comments.push(commentOf(whole, start));
    else if (groups.tag) at = readElement(groups.element ?? '', whole, start);
    else if (groups.brace) depth = Math.max(0, depth + (whole === '{' ? 1 : -1));
    else if (groups.call && !groups.specifier?.includes('${')) {
      const form = groups.call === 'import' ? 'import()' : 'require()';
      markup.imports.push({ form, specifier: groups.specifier ?? '', names: namesAfter(text, at), start, end: at });
    } else if (groups.fence) at = endOfFence(text, at, groups.fence, groups.info ?? '', keep);
    else if (groups.esm && startsBlock(text, start, markup.start)) {
      [at, depth] = [endOfStatements(text, start), 0];
      keep(start, at);
    }
  }
}

/** Data, and what Astro hands to the browser as it is. */
const NOT_COMPILED =
  /\s(?:is:inline|define:vars|set:html)\b|\stype\s*=\s*["']?(?!module|(?:text|application)\/(?:java|type)script|["'])/;
const ADDRESS = /^(?:\/|[a-z]+:)|[{%]/i;

/** Where the first match from `from` on ends, or else the text. */
function endOf(pattern: RegExp, text: string, from: number): number {
  const search = new RegExp(pattern, 'gm');
  search.lastIndex = from;
  return search.test(text) ? search.lastIndex : text.length;
}

function commentOf(whole: string, start: number): Comment {
  const value = whole.replace(/^(?:<!--|\{\s*\/\*+|\/\*+)|(?:-->|\*\/\s*\}?)$/g, (mark) => ' '.repeat(mark.length));
  return { type: 'Block', value: value.slice(2, -2), start, end: start + whole.length };
}

/** `.default`, `.then((m) => m.Page)`, or Svelte's `then { default: Page }`. */
function namesAfter(text: string, at: number): string[] | undefined {
  const rest = text.slice(at, at + 200);
  const [, pattern] = /^(?:\s+then\s+|\.then\(\s*\()\{([\w$\s:,]+)\}/.exec(rest) ?? [];
  if (pattern) return pattern.split(',').flatMap((property) => property.match(/[\w$]+/) ?? []);
  const read = /^\.then\(\s*\(?([\w$]+)\)?\s*=>\s*\1\.([\w$]+)\s*\)|^\.(?!then\b|catch\b|finally\b)([\w$]+)/.exec(rest);
  return read ? [read[2] ?? read[3] ?? ''] : undefined;
}

function endOfFence(text: string, from: number, mark: string, info: string, keep: Keep): number {
  const end = endOf(new RegExp(`^[ \\t>]*${mark}${mark[0]}*[ \\t]*$`), text, from);
  // Docusaurus unwraps such a block, and runs the imports with which it starts.
  const opening = info.trim() === 'mdx-code-block' && /^\s*(?=import |export )/.exec(text.slice(from, end));
  if (opening) {
    const start = from + opening[0].length;
    keep(start, Math.min(endOfStatements(text, start), text.lastIndexOf('\n', end - 1)));
  }
  return end;
}

type Keep = (start: number, end: number) => void;

/** In Markdown a line that continues a paragraph is text, whatever its first word. */
function startsBlock(text: string, at: number, top: number): boolean {
  const above = text.slice(Math.max(top, text.lastIndexOf('\n', at - 2) + 1), at);
  return /^\s*$|^\s*(?:#|```|~~~)|(?:>|\*\/\s*\})\s*$/.test(above);
}

/** MDX's statements run to the first blank line at which nothing is left open. */
function endOfStatements(text: string, start: number): number {
  const tokens = new RegExp(String.raw`(?<blank>\r?\n[ \t]*\r?\n)|(?<!:)//.*|/\*[^]*?\*/|${LITERAL}|[()[\]{}]`, 'gu');
  tokens.lastIndex = start;
  let depth = 0;
  for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
    if (match.groups?.blank && depth <= 0) return match.index;
    if (match[0].length === 1) depth += '([{'.includes(match[0]) ? 1 : -1;
  }
  return text.length;
}
