// Most imports name a file by a relative path, and the tree's listing answers those faster than the resolver does.
import { oncePerKey } from '../../base/once.ts';
import { isJavaScript, spellingsOf } from '../../source/resolve.ts';
import { childOf, folderOf } from '../tree/tree.ts';
import { fieldsOf } from './configs.ts';
import type { Lookup } from './lookup.ts';
import type { FileTarget } from './target.ts';

const PLAIN_PATH = /^(?:\.\/|((?:\.\.\/)+))((?:[\w@-][\w@.-]*\/)*[\w@-][\w@.-]*)$/;

/** Gives the file that the resolver would, or nothing where it takes more than the listing to know. */
export function createNearby({
  tree,
  configs,
}: Lookup): (importer: string, specifier: string) => FileTarget | undefined {
  const listingOf = oncePerKey((folder: string) => new Map(tree.entriesOf(folder).map((entry) => [entry.name, entry])));
  const isPlain = oncePerKey(
    (folder: string) =>
      !tree.hasLinks &&
      !configs
        .tsconfigsAbove(tree.fileOf(folder))
        .some(({ fields }) => fieldsOf(fields.compilerOptions).moduleSuffixes),
  );
  const filesFor = oncePerKey((fromJavaScript: boolean) =>
    oncePerKey((written: string): FileTarget | undefined => {
      const folder = folderOf(written);
      const listing = listingOf(folder);
      const spellings = spellingsOf(written.slice(written.lastIndexOf('/') + 1), fromJavaScript);
      const found = spellings.find((name) => listing.has(name));
      const name = found && childOf(folder, found);
      return name && tree.has(name) ? { kind: 'file', name } : undefined;
    }),
  );

  return (importer, specifier) => {
    const match = PLAIN_PATH.exec(specifier);
    let start = folderOf(importer);
    if (!match || !isPlain(start)) return undefined;
    for (let steps = (match[1]?.length ?? 0) / '../'.length; steps > 0; steps--) {
      if (start === '') return undefined;
      start = folderOf(start);
    }
    return filesFor(isJavaScript(importer))(childOf(start, match[2] as string));
  };
}
