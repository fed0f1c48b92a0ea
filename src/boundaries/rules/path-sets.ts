// The files that a key of a rule names, and the folders or files into which it parts them.
import type { ContractError } from '../../base/contract-error.ts';
import { isGlob } from '../../base/globs.ts';
import { oncePerKey } from '../../base/once.ts';
import { statOf } from '../../base/paths.ts';
import { errorAt, type Origin } from '../../contract/origin.ts';
import { didYouMean, lookalike } from '../../text/nearest.ts';
import { cut } from '../../text/printable.ts';
import { isNegated, type NameTest, normalized, pathTest, withoutExtension } from '../tree/path-patterns.ts';
import { foldersOf, type Tree } from '../tree/tree.ts';
import type { Written } from './rules-file.ts';

export interface PathSet {
  written: string[];
  has: NameTest;
  /** The entry that names a file. */
  entryFor(name: string): Written | undefined;
  /** The matches that hold a file or are that file, the outermost first. A glob that ends in `**` matches files. */
  unitsOf(name: string): string[];
}

/**
 * Throws at the line of an entry that names nothing, since a rule about nothing would pass in silence.
 * A list that `exempts` may name a kind of file, such as tests, of which there is none yet.
 */
export function pathSet(entries: readonly Written[], tree: Tree, { exempts = false } = {}): PathSet {
  const tested = entries.map((written) => {
    const entry = normalized(written.text.slice(Number(isNegated(written.text))).trim());
    const has = pathTest(entry, tree.root);
    const mayBeEmpty = (exempts || isNegated(written.text)) && entry.startsWith('**/');
    if (!mayBeEmpty && !exists(entry, has, tree)) throw namesNothing({ ...written, text: entry }, tree);
    const isUnit = entry.endsWith('**') ? undefined : oncePerKey(pathTest(entry, tree.root, { inside: false }));
    return { written, has, isUnit };
  });
  const included = tested.filter(({ written }) => !isNegated(written.text));
  const excluded = tested.filter(({ written }) => isNegated(written.text));
  if (excluded[0] && included.length === 0)
    throw errorAt(
      excluded[0].written.origin,
      "A path with `!` takes away from the others. Put one, or '**', before it.",
    );

  const entryFor = oncePerKey((name: string) =>
    excluded.some(({ has }) => has(name)) ? undefined : included.find(({ has }) => has(name))?.written,
  );
  return {
    written: entries.map(({ text }) => text),
    has: (name) => entryFor(name) !== undefined,
    entryFor,
    unitsOf: oncePerKey((name: string) => {
      if (!entryFor(name)) return [];
      const folders = foldersOf(name).filter((folder) => included.some(({ isUnit }) => isUnit?.(folder)));
      return included.some(({ has, isUnit = has }) => isUnit(name)) ? [...folders, name] : folders;
    }),
  };
}

/** What is ignored, excluded or outside the root can be named too. */
function exists(entry: string, has: NameTest, tree: Tree): boolean {
  if (entry.startsWith('/')) return false;
  if (statOf(tree.fileOf(entry)) || tree.names.some(has) || tree.unlisted().some(has)) return true;
  // Nor need it be there: a fresh clone has nothing that is built or installed.
  return entry.startsWith('node_modules') || tree.isIgnored(entry) || tree.isIgnored(`${entry}/*`);
}

export function namesNothing({ text, origin }: Written, tree: Tree): ContractError {
  const subject = `\`${cut(text, 200)}\` names no file or folder under ${tree.root}.`;
  const tops = [...new Set(tree.names.flatMap((name) => foldersOf(name).slice(0, 1)))];
  const home = tops.find((top) => tree.names.some(pathTest(`${top}/${text}`, tree.root)));
  if (home !== undefined) return errorAt(origin, `${subject} It does under \`${home}\`: is \`root: ${home}\` missing?`);
  const [, fixed = '', rest = ''] = /^([^*?{]*?)((?:\/[^/]*[*?{].*)?)$/s.exec(text) ?? [];
  const spellings = new Set(tree.names.flatMap((name) => [withoutExtension(name), ...foldersOf(name)]));
  const meant = lookalike(fixed, [...spellings]);
  return errorAt(origin, subject + didYouMean(meant === undefined || meant === fixed ? undefined : meant + rest));
}

/** For a rule about how matches stand to each other, which one plain path would always keep. */
export function assertSeveral(
  { written }: PathSet,
  origin: Origin,
  tree: Tree,
  advice: (folder: string) => string,
): void {
  const [first = '', ...others] = written.filter((text) => !isNegated(text)).map(normalized);
  if (others.length > 0 || isGlob(first, tree.root)) return;
  throw errorAt(
    origin,
    `\`${cut(first || '.', 200)}\` is one match, and this rule needs several. ${advice(first && `${first}/`)}`,
  );
}

/** The first units in which two files differ. One is absent where that file lies in no further unit. */
export function partingOf(
  from: readonly string[],
  to: readonly string[],
): Record<'from' | 'to' | 'shared', string | undefined> {
  let depth = 0;
  while (depth < from.length && from[depth] === to[depth]) depth++;
  return { from: from[depth], to: to[depth], shared: from[depth - 1] };
}
