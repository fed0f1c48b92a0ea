// React Native's bundler takes `./Map` for `Map.ios.tsx`, and `./logo.png` for `logo@2x.png`.
import path from 'node:path';
import { PLATFORMS, platformOf, withoutExtension } from '../tree/path-patterns.ts';
import { childOf, folderOf, isOutside, isSource, type Tree } from '../tree/tree.ts';

const VARIANT = new RegExp(`(?:@[\\d.]+x)?(?:\\.(?:${PLATFORMS.join('|')}))?(?=\\.[^.]+$)`);

/** The name of a variant of the file at a path: that for the importer's own platform, or else the most general. */
export function platformFileAt(tree: Tree, file: string, importer: string): string | undefined {
  const name = tree.nameOf(file);
  if (isOutside(name)) return undefined;
  const rank = (variant: string): number => {
    const platform = platformOf(variant);
    return platform === platformOf(importer) ? -1 : PLATFORMS.indexOf(platform ?? '');
  };
  const variantsOf = (folder: string, wanted: string): string[] =>
    tree
      .entriesOf(folder)
      .map((entry) => entry.name)
      .filter((entry) => {
        const plain = entry.replace(VARIANT, '');
        return (
          plain !== entry && (isSource(entry) ? withoutExtension(plain) === withoutExtension(wanted) : plain === wanted)
        );
      })
      .sort((a, b) => rank(a) - rank(b) || (a < b ? -1 : 1))
      .map((entry) => childOf(folder, entry));
  return variantsOf(folderOf(name), path.posix.basename(name))[0] ?? variantsOf(name, 'index')[0];
}
