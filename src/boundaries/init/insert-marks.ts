// Writes markers into a file's text. It only ever inserts.
import type { Comment } from 'oxc-parser';
import { magicString } from '../../base/dependencies.ts';
import { referencesOf } from '../../source/imports.ts';
import { commentsBefore } from '../../source/jsdoc.ts';
import { firstStatement, type SourceFile } from '../../source/source-file.ts';
import { exportSites, startsOf } from '../scan/exported-names.ts';
import type { Marks } from './plan.ts';

// Tools look for these in the first comment of a file.
const HEADER =
  /^!|@(?:jsx|flow|noflow|jest-|vitest-|license|preserve|format|prettier|generated|fileoverview|file\b|module\b|packageDocumentation)|copyright|spdx-/i;

export function insertMarks(source: SourceFile, marks: Marks): string {
  const { text } = source;
  const edited = new (magicString())(text);
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const indentAt = (offset: number): string | undefined => {
    const before = text.slice(offset - source.placeOf(offset).column + 1, offset);
    return before.trim() === '' ? before : undefined;
  };
  const insert = (offset: number, comment: string): void => {
    const indent = indentAt(offset);
    edited.appendLeft(offset, indent === undefined ? `${comment} ` : comment + lineEnd + indent);
  };

  /** Above the comments that belong to the code, so that its JSDoc and `@ts-` directives stay next to it. */
  function above(offset: number): number {
    let start = offset;
    for (const comment of commentsBefore(source, offset)) {
      const isDetached = /(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/.test(text.slice(comment.end, start));
      if (isDetached || isHeader(comment, source) || indentAt(comment.start) === undefined) break;
      start = comment.start;
    }
    return start;
  }

  const { offsets, isComplete } = sitesFor(marks.names, source);
  // A comment above one of MDX's statements would turn it into a paragraph.
  const isMdx = source.file.endsWith('.mdx');
  const isWhole = marks.publicModule || !isComplete || (isMdx && offsets.length > 0);
  const top = topOf(source);
  for (const tag of [marks.boundary && 'boundary', isWhole && 'publicModule']) {
    if (!tag) continue;
    if (source.markup && (isMdx || !firstStatement(source))) {
      const [comment, gap] = [markupComment(`@${tag}`, source), lineEnd.repeat(isMdx ? 2 : 1)];
      edited.appendLeft(
        source.markup.start,
        source.markup.start === 0 ? comment + gap : gap + comment + (isMdx ? lineEnd : ''),
      );
    }
    // After a last line that is a comment without a line end, a marker would become part of it.
    else if (top === text.length && indentAt(top) === undefined) edited.append(`${lineEnd}/** @${tag} */`);
    else insert(top, `/** @${tag} */`);
  }
  for (const offset of isWhole ? [] : offsets) insert(above(offset), '/** @public */');

  for (const { form, start, end } of marks.ignored.length > 0 ? referencesOf(source) : []) {
    const { line, column } = source.placeOf(start);
    if (!marks.ignored.some((position) => position.line === line && position.column === column)) continue;
    const around = source.comments.find((comment) => comment.start <= start && start < comment.end);
    const at = around?.start ?? start;
    // An ignore comment exempts the line that it is on.
    if (form === '<script src>') insert(at, markupComment('spymodel-ignore', source));
    // Before it, the comment would make a paragraph in MDX, and the end of a block in Svelte.
    else if ((isMdx && !around) || source.markup?.imports.some((found) => found.start === start))
      edited.appendLeft(end, ' /* spymodel-ignore */');
    else if (around && indentAt(at) !== undefined) insert(at, '// spymodel-ignore');
    else edited.appendLeft(at, '/* spymodel-ignore */ ');
  }
  return edited.toString();
}

/** Astro would send an HTML comment to the browser, and MDX has none. */
function markupComment(words: string, { file }: SourceFile): string {
  return /\.(?:astro|mdx)$/.test(file) ? `{/* ${words} */}` : `<!-- ${words} -->`;
}

function isHeader(comment: Comment, { comments, text }: SourceFile): boolean {
  return (
    text.startsWith('#!', comment.start) ||
    (comment === comments.find(({ start }) => !text.startsWith('#!', start)) && HEADER.test(comment.value))
  );
}

/** Where markers for the whole file go: after a shebang and a header, and before all else. */
function topOf(source: SourceFile): number {
  const first = firstStatement(source);
  const code = first ? Math.min(...startsOf(first)) : source.text.length;
  const leading = commentsBefore(source, code).reverse();
  const header = leading.findLast((comment) => isHeader(comment, source));
  // A header written as line comments runs on over the lines below it.
  const isInHeader = (comment: Comment, index: number): boolean =>
    header !== undefined &&
    (comment.start <= header.start ||
      (header.type === 'Line' &&
        !source.text.startsWith('#!', header.start) &&
        leading.slice(leading.indexOf(header), index + 1).every(({ type }) => type === 'Line')));
  return leading.find((comment, index) => !isInHeader(comment, index))?.start ?? code;
}

/** The fewest places at which markers open these names and no others. */
function sitesFor(names: Set<string>, source: SourceFile): { offsets: number[]; isComplete: boolean } {
  const open = new Set(names);
  const offsets: number[] = [];
  const sites = names.size > 0 ? exportSites(source) : [];
  const exact = sites.filter((site) => site.names.every((name) => names.has(name)));
  // `module.exports = { … }` is the default export, and cannot be opened without its members.
  for (const site of [...exact, ...sites.filter((other) => other.names[0] === 'default')]) {
    if (!site.names.some((name) => open.has(name))) continue;
    offsets.push(site.start);
    for (const name of site.names) open.delete(name);
  }
  return { offsets, isComplete: open.size === 0 };
}
