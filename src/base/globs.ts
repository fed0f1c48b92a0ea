// Globs as users write them. Routers name folders `(shop)` and `[id]`, and Windows `Program Files (x86)`,
// so a name that exists is that name before it is glob syntax.
import path from 'node:path';
import { picomatch, tinyglobby } from './dependencies.ts';
import { statOf } from './paths.ts';

const SYNTAX = /[*?[{(\\]|^!/;
const BRACKET = /[[(]/;
const MAX_ALTERNATIVES = 256;

/** On Windows a backslash parts folders. Elsewhere it escapes the next character. */
export const withSlashes = (written: string): string => (path.sep === '\\' ? written.replaceAll('\\', '/') : written);

const escaped = (name: string): string => name.replace(/[\\*?[\]{}()!+@|]/g, '\\$&');

/** Whether it is more than a path, once the names that exist from `cwd` are taken as they are. */
export function isGlob(written: string, cwd: string): boolean {
  return split(written, cwd).rest !== '';
}

/**
 * The files that a glob or a path names, and the plain path with which it starts, all absolute.
 * `node_modules` is entered only where it is named.
 */
export function globFiles(written: string, cwd: string): { start: string; files: string[] } {
  const { fixed, rest } = split(written, cwd);
  const start = path.resolve(cwd, fixed);
  if (rest === '') return { start, files: statOf(start)?.isFile() ? [start] : [] };
  return { start, files: search(patternsBelow(start, rest), start).map((file) => path.resolve(start, file)) };
}

/**
 * Tests a path with forward slashes, which is relative to `cwd` unless the glob is absolute.
 * With `inside`, whatever lies in a folder that matches does too. Wildcards match names that start with a dot.
 */
export function globTest(written: string, cwd: string, { inside = false } = {}): (name: string) => boolean {
  const { fixed, rest } = split(written, cwd);
  const below = rest === '' ? [''] : patternsBelow(path.resolve(cwd, fixed), rest);
  const patterns = below.map((pattern) => (escaped(fixed) + pattern).replace(/^\.\/|(?<=.)\/$/g, '') || '**');
  const all = inside ? patterns.flatMap((pattern) => [pattern, `${pattern}/**`]) : patterns;
  const matches = picomatch()(all, { dot: true, nonegate: true });
  return (name) => matches(name);
}

/** The plain path with which a glob starts, and the glob from there on. */
function split(written: string, cwd: string): { fixed: string; rest: string } {
  const glob = withSlashes(written);
  let fixed = '';
  for (const segment of glob.split(/(?<=\/)/)) {
    if (SYNTAX.test(segment) && !statOf(path.resolve(cwd, fixed + segment))) break;
    fixed += segment;
  }
  return { fixed, rest: glob.slice(fixed.length) };
}

/** Patterns for picomatch, in which each name that is found below `start` is escaped. */
function patternsBelow(start: string, glob: string): string[] {
  if (!BRACKET.test(glob)) return [glob];
  const exists = (pattern: string): boolean =>
    search([pattern, `${pattern}.*`], start, { onlyFiles: false, dot: true }).length > 0;
  return alternativesOf(glob).map((alternative) => {
    const segments: string[] = [];
    for (const segment of alternative.split('/')) {
      // The extension of `[id].*` or `[id].test.?s` is no part of the name.
      const [, name = '', extension = ''] = /^([^*?]*?)(\.[^\])]*[*?].*)?$/.exec(segment) ?? [];
      const isName = BRACKET.test(name) && exists([...segments, escaped(name)].join('/'));
      segments.push(isName ? escaped(name) + extension : segment);
    }
    return segments.join('/');
  });
}

/** `{(shop),(admin)}/*` as two globs, so that each of its names can be looked for. */
function alternativesOf(glob: string): string[] {
  const globs = [glob];
  const finished: string[] = [];
  for (const current of globs) {
    if (globs.length > MAX_ALTERNATIVES) return [glob];
    const [, before, choices, after] = /^(.*?)(?<!\\)\{([^{}]*,[^{}]*)\}(.*)$/s.exec(current) ?? [];
    if (choices === undefined) finished.push(current);
    else globs.push(...choices.split(',').map((choice) => before + choice + after));
  }
  return finished;
}

function search(patterns: string[], cwd: string, options?: { onlyFiles: boolean; dot: boolean }): string[] {
  // The search starts below the fixed part, which keeps `ignore` away from a `node_modules` that is named there.
  const ignore = patterns.some((pattern) => pattern.includes('node_modules')) ? [] : ['**/node_modules/**'];
  return tinyglobby().globSync(patterns, { cwd, ignore, expandDirectories: false, ...options });
}
