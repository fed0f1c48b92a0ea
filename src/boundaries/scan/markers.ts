// Reads `@boundary`, `@public`, `@publicModule` and `@allowlist` from comments.
import type { Comment } from 'oxc-parser';
import { ContractError } from '../../base/contract-error.ts';
import type { SourceFile } from '../../source/source-file.ts';
import { regexParts } from '../tree/path-patterns.ts';

export interface Marker {
  tag: 'boundary' | 'public' | 'publicModule';
  allowlist: string[] | undefined;
  offset: number;
  /** Where the code that follows the comment starts. */
  codeAt: number;
  inMarkup: boolean;
}

const TAG = /(?<![^\s*])@(boundary|publicModule|public|allowlist)(?![^\s*:])/g;

/** For each comment, the offset of the next thing that is neither white space nor a comment. */
export function codeAfterComments({ comments, text }: SourceFile): Map<Comment, number> {
  const offsets = new Map<Comment, number>();
  const nonSpace = /\S/g;
  let following: { start: number; codeAt: number } | undefined;
  for (const comment of [...comments].reverse()) {
    nonSpace.lastIndex = comment.end;
    const next = nonSpace.exec(text)?.index ?? text.length;
    following = { start: comment.start, codeAt: next === following?.start ? following.codeAt : next };
    offsets.set(comment, following.codeAt);
  }
  return offsets;
}

/** Outside JSDoc, only a comment that starts with a tag is a marker, and not prose that mentions one. */
export const mayHoldMarkers = ({ value }: Comment): boolean => /^(?:\*|[\s/]*@)/.test(value);

export function markersOf(source: SourceFile): Marker[] {
  if (!/@(?:boundary|public|allowlist)/.test(source.text)) return [];
  const codeAfter = codeAfterComments(source);
  const markers: (Marker & { comment: Comment })[] = [];
  const allowlists: { entries: string[]; offset: number; comment: Comment }[] = [];
  for (const comment of source.comments) {
    if (!mayHoldMarkers(comment)) continue;
    for (const { 0: whole, 1: tag, index } of comment.value.matchAll(TAG)) {
      const offset = comment.start + 2 + index;
      if (tag === 'allowlist')
        allowlists.push({ entries: entriesIn(comment.value.slice(index + whole.length)), offset, comment });
      else
        markers.push({
          tag: tag as Marker['tag'],
          allowlist: undefined,
          offset,
          codeAt: codeAfter.get(comment) ?? 0,
          inMarkup: source.markup?.comments.includes(comment) ?? false,
          comment,
        });
    }
  }

  for (const { entries, offset, comment } of allowlists) {
    const fail = (cause: string): ContractError => new ContractError(cause, source.placeOf(offset));
    const beside = markers.filter(({ tag, codeAt }) => tag !== 'boundary' && codeAt === codeAfter.get(comment));
    const inSameComment = beside.filter((marker) => marker.comment === comment);
    const candidates = inSameComment.length > 0 ? inSameComment : beside;
    const owner = candidates.findLast((marker) => marker.offset < offset) ?? candidates[0];
    if (!owner) throw fail('`@allowlist` needs `@public` or `@publicModule` beside it.');
    if (entries.length === 0) throw fail('`@allowlist` is empty. Name who may import, separated by commas.');
    for (const entry of entries) {
      const problem = regexProblem(entry);
      if (problem) throw fail(`\`${entry}\` is not a regular expression: ${problem}.`);
    }
    owner.allowlist = [...(owner.allowlist ?? []), ...entries];
  }
  return markers.map(({ comment, ...marker }) => marker);
}

// A comma inside a regular expression or a glob's braces separates nothing.
const ENTRY = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\/[a-z]*(?=\s*(?:,|$))|(?:\{[^}]*\}|[^,\s])(?:\{[^}]*\}|[^,])*/g;

/** The list runs to the end of its line, and on over a line that ends in a comma. */
function entriesIn(rest: string): string[] {
  const [line = ''] = rest
    .replace(/^:/, '')
    .replace(/,[ \t]*(?:\r\n?|\n)\s*\*?/g, ',')
    .split(/[\r\n]|\s@(?:boundary|public|allowlist)/, 1);
  return [...line.matchAll(ENTRY)].map(([entry]) => entry.trim());
}

function regexProblem(entry: string): string | undefined {
  const parts = regexParts(entry);
  if (!parts) return entry.startsWith('/') ? 'it has no closing slash' : undefined;
  try {
    new RegExp(...parts).test('');
    return undefined;
  } catch (error) {
    return (error as Error).message.split(': ').at(-1);
  }
}
