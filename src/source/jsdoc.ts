import type { Comment } from 'oxc-parser';
import { commentParser } from '../base/dependencies.ts';
import type { Type } from '../types/type.ts';
import { parseType } from './parse-type.ts';
import type { SourceFile } from './source-file.ts';
import type { TypeContext } from './type-syntax.ts';

export interface JsDoc {
  type: Type | undefined;
  returns: Type | undefined;
  parameters: { name: string; type: Type | undefined; optional: boolean }[];
}

/** The comments directly before `offset`, with only white space between them, nearest first. */
export function commentsBefore({ comments, text }: SourceFile, offset: number): Comment[] {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((comments[middle] as Comment).end <= offset) low = middle + 1;
    else high = middle;
  }
  const found: Comment[] = [];
  for (let index = low - 1; index >= 0; index--) {
    const comment = comments[index] as Comment;
    if (text.slice(comment.end, found.at(-1)?.start ?? offset).trim() !== '') break;
    found.push(comment);
  }
  return found;
}

function isJsDoc(comment: Comment): boolean {
  return comment.type === 'Block' && comment.value.startsWith('*');
}

/** The types that the JSDoc comment before `offset` declares. */
export function jsDocAt(source: SourceFile, offset: number, resolve: TypeContext['resolve']): JsDoc | undefined {
  const comment = commentsBefore(source, offset).find(isJsDoc);
  // The tags of a `@callback` or `@typedef` describe that type, not the code below it.
  if (!comment?.value.includes('@') || /@(?:callback|typedef)\b/.test(comment.value)) return undefined;
  // The parser sees one tag a line, and TypeScript any number.
  const text = `/*${comment.value.replace(/(?<=[^\s*])[ \t]+(?=@(?:param|returns?|type)\b)/g, '\n * ')}*/`;
  const tags = commentParser().parse(text)[0]?.tags ?? [];
  const typeOf = (...names: string[]): Type | undefined =>
    jsDocType(tags.find(({ tag }) => names.includes(tag))?.type, resolve);
  return {
    type: typeOf('type', 'satisfies'),
    returns: typeOf('returns', 'return'),
    parameters: tags
      .filter(({ tag, name }) => ['param', 'arg', 'argument'].includes(tag) && !name.includes('.'))
      .map(({ name, type, optional }) => ({
        name,
        type: jsDocType(type, resolve),
        optional: optional || type.endsWith('='),
      })),
  };
}

function jsDocType(written: string | undefined, resolve: TypeContext['resolve']): Type | undefined {
  if (!written) return undefined;
  const asTypeScript = written
    .replace(/=$|^!/g, '')
    .replace(/^\.\.\.(.*)$/s, '($1)[]')
    .replace(/^\?(.+)$/s, '$1 | null')
    .replace(/(?<=^|[<,(|\s])[*?](?=$|[>,)|[\s])(?!\s+\S+\s+:)/g, 'any')
    .replaceAll('.<', '<')
    .replace(/\bObject</g, 'Record<')
    .replace(/\b(?:Object|String|Number|Boolean)\b(?!['"])/g, (name) => name.toLowerCase())
    .replace(/^function\b.*$/s, 'Function');
  const type = parseType(asTypeScript, resolve);
  return 'problem' in type ? undefined : type;
}
