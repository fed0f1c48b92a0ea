import type { Spec } from 'comment-parser';
import type { Comment } from 'oxc-parser';
import { commentParser } from '../base/dependencies.ts';
import type { Definition, Type } from '../types/type.ts';
import { parseType } from './parse-type.ts';
import type { SourceFile } from './source-file.ts';
import type { Names } from './type-syntax.ts';

export interface JsDoc {
  type: Type | undefined;
  returns: Type | undefined;
  parameters: { name: string; type: Type | undefined; optional: boolean; rest: boolean }[];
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

export function isJsDoc(comment: Comment): boolean {
  return comment.type === 'Block' && comment.value.startsWith('*');
}

export function tagsOf(comment: Comment): Spec[] {
  // The parser sees one tag a line, and TypeScript any number.
  const lines = comment.value.replace(
    /(?<=[^\s*])[ \t]+(?=@(?:param|returns?|type|typedef|property|overload)\b)/g,
    '\n * ',
  );
  return commentParser().parse(`/*${lines}*/`)[0]?.tags ?? [];
}

/** The tags that belong to each tag of these names, which runs up to the next of them. */
export function sectionsOf(tags: Spec[], heads: RegExp): [head: Spec, ...body: Spec[]][] {
  const sections: [Spec, ...Spec[]][] = [];
  for (const tag of tags) {
    if (heads.test(tag.tag)) sections.push([tag]);
    else sections.at(-1)?.push(tag);
  }
  return sections;
}

/** The types that the JSDoc comment before `offset` declares. */
export function jsDocAt(source: SourceFile, offset: number, names: () => Names): JsDoc | undefined {
  const comment = commentsBefore(source, offset).find(isJsDoc);
  // The tags of these describe a type or one overload, and not the code below.
  if (!comment?.value.includes('@') || /@(?:callback|typedef|overload)\b/.test(comment.value)) return undefined;
  const tags = tagsOf(comment);
  return jsDocOf(tags, withTemplates(tags, names(), 'parameter'));
}

/** The signatures of the `@overload` tags before `offset`. */
export function jsDocOverloadsAt(source: SourceFile, offset: number, names: () => Names): JsDoc[] {
  const comments = commentsBefore(source, offset).filter(
    (comment) => isJsDoc(comment) && /@overload\b/.test(comment.value),
  );
  return comments.reverse().flatMap((comment) => {
    const tags = tagsOf(comment);
    return sectionsOf(tags, /^overload$/).map((section) => {
      // What follows an overload's `@returns` belongs to the implementation.
      const end = section.findIndex(({ tag }) => /^returns?$/.test(tag));
      return jsDocOf(end < 0 ? section : section.slice(0, end + 1), withTemplates(tags, names(), 'parameter'));
    });
  });
}

export function jsDocOf(tags: Spec[], names: Names): JsDoc {
  const typeOf = (...wanted: string[]): Type | undefined =>
    jsDocType(tags.find(({ tag }) => wanted.includes(tag))?.type, names);
  return {
    type: typeOf('type', 'satisfies'),
    returns: typeOf('returns', 'return'),
    parameters: tags
      .filter(({ tag, name }) => ['param', 'arg', 'argument'].includes(tag) && !/[^.]\./.test(name))
      .map(({ name, type, optional }) => ({
        name: name.replace(/^\.{3}/, ''),
        type: jsDocType(type, names),
        optional: optional || type.endsWith('='),
        rest: type.startsWith('...'),
      })),
  };
}

/** The names with those of `@template` tags added, as parameters of a function or filled by these arguments. */
export function withTemplates(tags: Spec[], outer: Names, given: Type[] | 'parameter'): Names {
  const templates = tags
    .filter(({ tag }) => tag === 'template')
    .flatMap(({ name, description, type }) => {
      const listed = /^[\w$]+(?:\s*,\s*[\w$]+)*/.exec(`${name} ${description}`)?.[0].split(/\s*,\s*/) ?? [];
      return listed.map((each) => ({ name: each, constraint: type }));
    });
  if (templates.length === 0) return outer;
  const define = (index: number): Definition => {
    const type = given === 'parameter' ? undefined : given[index];
    if (type) return { form: 'alias', names: [], type };
    return {
      form: given === 'parameter' ? given : 'unfilled',
      names: [],
      type: jsDocType(templates[index]?.constraint, outer),
    };
  };
  return {
    ...outer,
    lookUp(name, typeArguments) {
      const index = templates.findIndex((template) => template.name === name);
      return index < 0 ? outer.lookUp(name, typeArguments) : define(index);
    },
  };
}

export function jsDocType(written: string | undefined, names: Names): Type | undefined {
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
  const type = parseType(asTypeScript, names);
  return 'problem' in type ? undefined : type;
}
