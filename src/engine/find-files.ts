import path from 'node:path';
import { picomatch, tinyglobby } from '../base/dependencies.ts';
import { isFile } from '../base/paths.ts';
import { sortedByKey } from '../base/sorted.ts';
import { isDeclarationFile } from '../source/source-file.ts';
import { relativePath } from '../text/place.ts';

const TESTS = /\.(?:test|spec)(?:-d)?\.[cm]?[jt]sx?$|(?:^|\/)__tests__\//;

/** The modules that globs name, as sorted absolute paths. Tests and declaration files are no modules. */
export function findModules(patterns: readonly string[], cwd: string, ignore: readonly string[] = []): string[] {
  const exclusions = [...ignore, ...patterns.filter(isNegated).map((pattern) => pattern.slice(1))];
  const isExcluded = exclusions.map((glob) => excluder(glob, cwd));
  const files = patterns.filter((pattern) => !isNegated(pattern)).flatMap((pattern) => expand(pattern, cwd));
  const kept = files.filter((file) => !isExcluded.some((excludes) => excludes(file)));
  return sortedByKey(new Map(kept.map((file) => [relativePath(file, cwd), file]))).map(([, file]) => file);
}

const isNegated = (pattern: string): boolean => pattern.startsWith('!') && !pattern.startsWith('!(');
const withSlashes = (pattern: string): string => (path.sep === '\\' ? pattern.replaceAll('\\', '/') : pattern);

function expand(pattern: string, cwd: string): string[] {
  // A name such as `[id].ts` is a file before it is a glob.
  if (isFile(path.resolve(cwd, pattern))) return [path.resolve(cwd, pattern)];
  const { base, glob, isGlob } = picomatch().scan(withSlashes(pattern), { unescape: true });
  if (!isGlob) return [];
  // Starting below the fixed part keeps `ignore` away from a `node_modules` that the pattern names there.
  const root = path.resolve(cwd, base);
  const ignore = glob.includes('node_modules') ? [] : ['**/node_modules/**'];
  return tinyglobby()
    .globSync(glob, { cwd: root, ignore, expandDirectories: false })
    .filter((file) => !TESTS.test(file) && !isDeclarationFile(file))
    .map((file) => path.resolve(root, file));
}

/** A glob that starts with `**` applies anywhere, even above `cwd`. */
function excluder(written: string, cwd: string): (file: string) => boolean {
  const glob = withSlashes(written);
  const matches = picomatch()([glob, `${glob}/**`], { dot: true });
  return (file) => {
    const relative = relativePath(file, cwd);
    return matches(
      path.isAbsolute(glob)
        ? withSlashes(file)
        : glob.startsWith('**')
          ? relative.replace(/^(?:\.\.\/)+/, '')
          : relative,
    );
  };
}
