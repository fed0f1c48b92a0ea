import type { Node } from 'oxc-parser';
import type { SourceFile } from '../../source/source-file.ts';

const MARKER = /^[\s*]*spymodel-ignore(?![\w-])/;

/**
 * Whether `// spymodel-ignore` stands on the line of a node, or alone above it. For a part of an import, it may also
 * stand above or after the whole `statement`.
 */
export function ignoredIn({ comments, text, placeOf }: SourceFile): (node: Node, statement?: Node) => boolean {
  const lines = new Set<number>();
  for (const { value, start, end } of text.includes('spymodel-ignore') ? comments : []) {
    if (!MARKER.test(value)) continue;
    const { line, column } = placeOf(start);
    const isAlone = text.slice(start - column + 1, start).trim() === '' && /^[ \t]*[\r\n]/.test(text.slice(end));
    lines.add(isAlone ? placeOf(end).line + 1 : line);
  }
  return (node, statement) =>
    lines.size > 0 &&
    [node.start, ...(statement ? [statement.start, statement.end] : [])].some((at) => lines.has(placeOf(at).line));
}
