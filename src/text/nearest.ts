import { closest, distance } from 'fastest-levenshtein';

const fold = (word: string): string => word.slice(0, 100).toLowerCase().replace(/[_-]/g, '');

/** The candidate with the fewest edits from `word`, however many those are. */
export function nearest(word: string, candidates: readonly string[]): string | undefined {
  const sorted = [...candidates].sort();
  const folded = sorted.map(fold);
  return sorted[folded.indexOf(closest(fold(word), folded))];
}

/** The candidate that `word` is probably a misspelling of. */
export function lookalike(word: string, candidates: readonly string[]): string | undefined {
  const best = nearest(word, candidates);
  if (best === undefined) return undefined;
  const tolerance = word.length < 5 ? Math.floor(word.length / 4) : Math.max(2, Math.floor(word.length / 4));
  return distance(fold(word), fold(best)) <= tolerance ? best : undefined;
}

/** A sentence to append to an error, or nothing. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? '' : ` Did you mean \`${suggestion}\`?`;
}
