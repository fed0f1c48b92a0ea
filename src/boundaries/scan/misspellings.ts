// A misspelt marker is an ordinary comment, and would leave its folder unguarded without a word.
import { distance } from 'fastest-levenshtein';
import type { SourceFile } from '../../source/source-file.ts';
import { didYouMean } from '../../text/nearest.ts';
import { mayHoldMarkers } from './markers.ts';

const TAGS = ['boundary', 'publicModule', 'public', 'allowlist'];
const IGNORE = 'spymodel-ignore';

// Only words that start much as a marker does, since most files are full of other tags.
const CANDIDATE = /@(?:b[oun]|p[ubl]|al)[\w-]{3,12}(?![^\s*:])|spymodel[-_:][\w-]+/gi;

export function misspellingsIn({ text, comments }: SourceFile): { offset: number; warning: string }[] {
  const found: { offset: number; warning: string }[] = [];
  for (const { 0: word, index: offset } of text.matchAll(CANDIDATE)) {
    const meant = word.startsWith('@') ? tagMeantBy(word.slice(1)) : ignoreMeantBy(word);
    const comment = meant && comments.find(({ start, end }) => start <= offset && offset < end);
    if (!comment) continue;
    const before = comment.value.slice(0, offset - comment.start - 2);
    const isInPlace =
      meant === IGNORE ? /^[\s*]*$/.test(before) : mayHoldMarkers(comment) && /(?:^|[\s*])$/.test(before);
    if (isInPlace) found.push({ offset, warning: `\`${word}\` is no marker.${didYouMean(meant)}` });
  }
  return found;
}

function tagMeantBy(word: string): string | undefined {
  if (TAGS.includes(word)) return undefined;
  const folded = word.toLowerCase().replace(/[_-]/g, '').replace(/ies$/, 'y');
  const letters = (text: string): string => [...text].sort().join('');
  const meant = TAGS.find((tag) => {
    const lower = tag.toLowerCase();
    // Two edits would take `@publish` for `@public`.
    return distance(folded, lower) <= (tag.length < 8 ? 1 : 2) || letters(folded) === letters(lower);
  });
  return meant && `@${meant}`;
}

function ignoreMeantBy(word: string): string | undefined {
  const isClose = distance(word, IGNORE) <= 2 || /^spymodel.(?:ignore|disable)/i.test(word);
  return word !== IGNORE && isClose ? IGNORE : undefined;
}
