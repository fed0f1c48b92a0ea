// Rules are written about sources, and a package's entries often point at what is built from them.
import path from 'node:path';
import { oncePerKey } from '../../base/once.ts';
import { isFile } from '../../base/paths.ts';
import { relativePath } from '../../text/place.ts';
import { isOutside, isSource, type Tree } from '../tree/tree.ts';
import { type Config, type Configs, pathOption } from './configs.ts';

/** The source file that a path in a package stands for, which is that very file unless it is build output. */
export type SourceOf = (manifest: Config, file: string) => string | undefined;

const USUAL_OUTPUT = /^(?:dist|build|out)\//;
const USUAL_SOURCES = ['src', 'source', 'lib', '.'];
/** Folders and suffixes by which a build keeps its formats apart. */
const FORMAT = '(?:esm?|[cm]js|commonjs|modules?|types|typescript|dts|umd|node|browser|src|lib)';
const FORMAT_FOLDER = new RegExp(`^${FORMAT}/`);
const COMPILED = new RegExp(`(?:\\.${FORMAT})?\\.(?:[cm]?js|jsx|d\\.[cm]?ts)$`);

interface Build {
  output: string;
  sources: string[];
}

/** `find` gives the file at a path that may lack its extension. */
export function createTracer(tree: Tree, configs: Configs, find: (file: string) => string | undefined): SourceOf {
  /** What each tsconfig of a package says, `tsconfig.build.json` and its like included. */
  const buildsOf = oncePerKey((home: string): Build[] =>
    tree
      .entriesOf(tree.nameOf(home))
      .flatMap(({ name }) => (/^tsconfig.*\.json$/.test(name) ? (configs.read(path.join(home, name)) ?? []) : []))
      .flatMap((config) => {
        const chain = configs.chainOf(config);
        const rootDir = pathOption(chain, 'rootDir');
        const sources = rootDir === undefined ? [] : [rootDir];
        return ['outDir', 'declarationDir']
          .flatMap((option) => pathOption(chain, option) ?? [])
          .filter((output) => ![home, ...sources].some((folder) => !isOutside(relativePath(folder, output))))
          .map((output) => ({ output, sources }));
      }),
  );

  return ({ folder: home }, file) => {
    const local = relativePath(file, home);
    const itself = isFile(file) ? file : find(file);
    const stated = buildsOf(home).filter(({ output }) => !isOutside(relativePath(file, output)));
    const isHandwritten = itself !== undefined && isSource(itself) && !COMPILED.test(itself);
    const isOutput = stated.length > 0 || (USUAL_OUTPUT.test(local) && !isHandwritten);
    if (!isOutput && itself !== undefined && !tree.isIgnored(tree.nameOf(itself))) return itself;

    const [top = '', second] = local.split('/');
    const usual = { output: second === undefined || isOutside(local) ? home : path.join(home, top), sources: [] };
    // Where there is no build, `src/gone.ts` is a file that is missing.
    for (const { output, sources } of top === 'src' ? stated : [...stated, usual]) {
      const folders = [...sources, ...USUAL_SOURCES.map((name) => path.join(home, name))];
      for (const stem of stemsOf(relativePath(file, output))) {
        for (const folder of folders) {
          const source = folder === output ? undefined : find(path.join(folder, stem));
          if (source !== undefined && source !== itself && !tree.isIgnored(tree.nameOf(source))) return source;
        }
      }
    }
    // A style sheet or a generated source has no other file behind it.
    return itself !== undefined && !COMPILED.test(itself) ? itself : undefined;
  };
}

/** `esm/a.js` may come from `esm/a` or from `a`. */
function stemsOf(built: string): string[] {
  const stems = [...new Set([built.replace(/\.(?:[cm]?js|jsx|d\.[cm]?ts)$/, ''), built.replace(COMPILED, '')])];
  return FORMAT_FOLDER.test(built) ? [...stems, ...stemsOf(built.replace(FORMAT_FOLDER, ''))] : stems;
}
