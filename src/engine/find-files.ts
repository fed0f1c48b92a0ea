import path from 'node:path';
import { globFiles, globTest, isGlob, withSlashes } from '../base/globs.ts';
import { sortedByKey } from '../base/sorted.ts';
import { isDeclarationFile } from '../source/source-file.ts';
import { relativePath } from '../text/place.ts';

const TESTS = /\.(?:test|spec)(?:-d)?\.[cm]?[jt]sx?$|(?:^|\/)__tests__\//;

/** The modules that globs name, as sorted absolute paths. Tests and declaration files are no modules. */
export function findModules(patterns: readonly string[], cwd: string, ignore: readonly string[] = []): string[] {
  const exclusions = [...ignore, ...patterns.filter(isNegated).map((pattern) => pattern.slice(1))];
  const isExcluded = exclusions.map((glob) => fileTest(glob, cwd));
  const files = patterns.filter((pattern) => !isNegated(pattern)).flatMap((pattern) => expand(pattern, cwd));
  const kept = files.filter((file) => !isExcluded.some((excludes) => excludes(file)));
  return sortedByKey(new Map(kept.map((file) => [relativePath(file, cwd), file]))).map(([, file]) => file);
}

const isNegated = (pattern: string): boolean => pattern.startsWith('!') && !pattern.startsWith('!(');

function expand(pattern: string, cwd: string): string[] {
  const { start, files } = globFiles(pattern, cwd);
  if (!isGlob(pattern, cwd)) return files;
  return files.filter((file) => !TESTS.test(relativePath(file, start)) && !isDeclarationFile(file));
}

/** Tests an absolute path against a glob for files or their folders. One that starts with `**` applies above `cwd` too. */
export function fileTest(glob: string, cwd: string): (file: string) => boolean {
  const matches = globTest(glob, cwd, { inside: true });
  if (path.isAbsolute(glob)) return (file) => matches(withSlashes(file));
  const above = glob.startsWith('**') ? /^(?:\.\.\/)+/ : '';
  return (file) => matches(relativePath(file, cwd).replace(above, ''));
}
