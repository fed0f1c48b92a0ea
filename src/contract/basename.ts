import path from 'node:path';

const PLACEHOLDER = '<basename>';
// `(?<basename>…)` and `\k<basename>` are the syntax of named groups.
const IN_PATTERN = /(?<!\(\?|\\k)<basename>/g;

/** The file's name without its extension, or the folder's name for an index file. */
export function basenameOf(file: string): string {
  const { name, dir } = path.parse(file);
  return name === 'index' ? path.basename(dir) : name;
}

export function usesBasename(value: unknown): boolean {
  if (typeof value === 'string') return value.includes(PLACEHOLDER);
  return typeof value === 'object' && value !== null && Object.values(value).some(usesBasename);
}

export function withBasename<T>(value: T, basename: string): T {
  if (typeof value === 'string') return value.replaceAll(PLACEHOLDER, () => basename) as T;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withBasename(item, basename)) as T;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withBasename(item, basename)])) as T;
}

export function patternWithBasename(pattern: string, basename: string): string {
  return pattern.replace(IN_PATTERN, () => basename.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
}

/** Unicode mode allows `\p{L}` but forbids loose escapes such as `\_`, so it is used where it can be. */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}
