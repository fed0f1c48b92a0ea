// The files that an `import.meta.glob` or a `require.context` takes.
import path from 'node:path';
import { globFiles, globTest, withSlashes } from '../../base/globs.ts';
import { statOf } from '../../base/paths.ts';
import { isRelative } from '../../source/resolve.ts';
import type { FileSet } from '../../source/tool-imports.ts';
import { relativePath } from '../../text/place.ts';
import { withoutExtension } from '../tree/path-patterns.ts';

/** `aliased` gives the paths that an alias stands for. There is no answer if it is needed and has none. */
export function filesIn(
  set: FileSet,
  specifier: string,
  importer: string,
  aliased: (specifier: string) => string[],
): string[] | undefined {
  const folder = path.dirname(importer);
  const pathsOf = (written: string, from: string): string[] =>
    isRelative(written) ? [path.join(from, written)] : aliased(written);

  if ('filter' in set) {
    const home = [...pathsOf(specifier, folder), ...pathsOf(`${specifier}/`, folder)].find((file) => statOf(file));
    if (home === undefined) return isRelative(specifier) ? [] : undefined;
    const filter = new RegExp(...set.filter);
    return globFiles(set.recursive ? '**' : '*', home).files.filter((file) => {
      // Webpack offers each file with its extension and without.
      const request = `./${relativePath(file, home)}`;
      return file !== importer && [request, withoutExtension(request)].some((text) => text.search(filter) >= 0);
    });
  }

  const [start] = set.base === undefined ? [folder] : pathsOf(set.base, folder);
  const globs = set.globs
    .filter((glob) => !glob.startsWith('!'))
    // Vite starts such a glob at the project's root.
    .map((glob) => pathsOf(glob.startsWith('**') ? `/${glob}` : glob, start ?? folder));
  if (start === undefined || globs.some((paths) => paths.length === 0)) return undefined;
  const exclusions = set.globs
    .filter((glob) => glob.startsWith('!'))
    .flatMap((glob) => (glob.startsWith('!**') ? glob.slice(1) : pathsOf(glob.slice(1), start)))
    .map((glob) => globTest(glob, folder));
  const files = new Set(globs.flat().flatMap((glob) => globFiles(glob, folder).files));
  return [...files].filter((file) => file !== importer && !exclusions.some((excludes) => excludes(withSlashes(file))));
}
