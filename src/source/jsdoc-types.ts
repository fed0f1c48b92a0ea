// The types that a file's JSDoc comments define or import.
import type { Spec } from 'comment-parser';
import type { Comment } from 'oxc-parser';
import { ANY, type Definition, isKeyword, type Type, type TypeSlot } from '../types/type.ts';
import { isJsDoc, jsDocOf, jsDocType, sectionsOf, tagsOf, withTemplates } from './jsdoc.ts';
import type { SourceFile } from './source-file.ts';
import type { Names } from './type-syntax.ts';

type Define = (typeArguments: Type[]) => Definition | undefined;

// Every global name, such as `Promise`, is looked for here first.
const defining = new WeakMap<SourceFile, Comment[]>();

function definingComments(source: SourceFile): Comment[] {
  const comments =
    defining.get(source) ??
    source.comments.filter((comment) => isJsDoc(comment) && /@(?:typedef|callback|import)\b/.test(comment.value));
  defining.set(source, comments);
  return comments;
}

export function jsDocTypesOf(source: SourceFile, dotted: string, names: Names): Define | undefined {
  const [name = '', ...path] = dotted.split('.');
  for (const comment of definingComments(source)) {
    const { value, start } = comment;
    if (!value.includes(name)) continue;
    const imported = importOf(value, name);
    if (imported)
      return (typeArguments) =>
        names.inModule(imported.specifier)([...imported.path, ...path].join('.'), typeArguments);

    const tags = tagsOf(comment);
    const section = sectionsOf(tags, /^(?:typedef|callback)$/).find(([head]) => head.name === dotted);
    if (!section) continue;
    return (typeArguments) => {
      const type = definedType(section, withTemplates(tags, names, typeArguments));
      const home = { file: source.file, offset: start };
      return { form: type ? 'alias' : 'unknown', names: [name], type, home, lookUp: names.lookUp };
    };
  }
  return undefined;
}

/** Where an `@import` tag takes a name from. A namespace has no path within its module. */
function importOf(comment: string, name: string): { specifier: string; path: string[] } | undefined {
  for (const [, clause = '', specifier = ''] of comment
    .replace(/\n\s*\*/g, ' ')
    .matchAll(/@import\s([^'"@]*?)\sfrom\s*['"](.+?)['"]/g)) {
    for (const { 1: original, 2: local, index } of clause.matchAll(/(?:([\w$]+|\*)\s+as\s+)?([\w$]+)/g)) {
      if (local !== name) continue;
      const isNamed = clause.lastIndexOf('{', index) >= 0;
      return { specifier, path: original === '*' ? [] : [isNamed ? (original ?? local) : 'default'] };
    }
  }
  return undefined;
}

function definedType([head, ...tags]: [Spec, ...Spec[]], names: Names): Type | undefined {
  if (head.tag === 'callback') {
    const { parameters, returns = ANY } = jsDocOf(tags, names);
    return { kind: 'function', parameters: parameters.map(({ type = ANY, ...slot }) => ({ ...slot, type })), returns };
  }
  const stated = jsDocType(head.type, names);
  const properties = tags.filter(({ tag, name }) => /^prop(?:erty)?$/.test(tag) && !name.includes('.'));
  if (properties.length === 0 || (stated && !isKeyword(stated, 'object'))) return stated;
  const slotOf = ({ type, optional }: Spec): TypeSlot => ({
    type: jsDocType(type, names) ?? ANY,
    optional: optional || type.endsWith('='),
    rest: false,
  });
  return { kind: 'object', properties: new Map(properties.map((tag) => [tag.name, slotOf(tag)])) };
}
