// Looks at a file no more closely than it must, and once for each text that it has.
import { once } from '../../base/once.ts';
import { readSource, readSourceText, type SourceFile, startOf, type Unreadable } from '../../source/source-file.ts';
import { NONE, type Releases } from '../table.ts';
import { EVERYWHERE } from './reach.ts';
import { type Scan, scanSource } from './scan.ts';
import { type Skim, skimText } from './skim.ts';

export interface Looks {
  /** Exact, if the text names something that one of these releases lacks. Otherwise it may list too many loads. */
  quick(releases: Releases): Scan | Unreadable;
  exact(): Scan | Unreadable;
}

const MAX_KEPT_CHARACTERS = 64 * 2 ** 20;
const kept = new Map<string, Looks & { text: string }>();
let keptCharacters = 0;

export function looksAt(file: string): Looks {
  const read = readSourceText(file);
  if ('problem' in read) {
    const unreadable = () => ({ problem: read.problem, place: startOf(file) });
    return { quick: unreadable, exact: unreadable };
  }
  const previous = kept.get(file);
  if (previous?.text === read.text) return previous;
  if (keptCharacters > MAX_KEPT_CHARACTERS) {
    kept.clear();
    keptCharacters = 0;
  }
  const looks = { text: read.text, ...looksAtText(file, read.text) };
  kept.set(file, looks);
  keptCharacters += read.text.length;
  return looks;
}

function looksAtText(file: string, text: string): Looks {
  const parsed = <T>(look: (source: SourceFile) => T) =>
    once((): T | Unreadable => {
      const source = readSource(file);
      return 'problem' in source ? source : look(source);
    });
  const skimmed = (code: string) => {
    const skim = skimText(file, code);
    return { inQuestion: skim.inQuestion, scan: asScan(skim, file) };
  };
  const ofText = once(() => skimmed(text));
  const ofCode = parsed((source) => skimmed(withoutComments(source)));
  const exact = parsed(scanSource);

  function quick(releases: Releases): Scan | Unreadable {
    for (const look of [ofText, ofCode]) {
      const seen = look();
      if ('problem' in seen) return seen;
      if ((seen.inQuestion & releases) === NONE) return seen.scan;
    }
    return exact();
  }
  return { quick, exact };
}

function withoutComments({ text, comments }: SourceFile): string {
  const between = comments.map(({ start }, index) => text.slice(comments[index - 1]?.end ?? 0, start));
  return [...between, text.slice(comments.at(-1)?.end ?? 0)].join(' ');
}

function asScan({ imports }: Skim, file: string): Scan {
  const worst = { form: 'statement', reach: EVERYWHERE, error: 'thrown', isIgnored: false } as const;
  return { uses: [], supplies: [], loads: imports.map((found) => ({ ...found, ...worst, place: startOf(file) })) };
}
