// `<basename>`, `<dirname>` and `<stem>`, which stand for parts of the module's path.
import path from 'node:path';

/** The file's name without its extension, or the folder's name for an index file. */
export function basenameOf(file: string): string {
  const { name, dir } = path.parse(file);
  return name === 'index' ? path.basename(dir) : name;
}

const PARTS = {
  basename: basenameOf,
  dirname: (file: string): string => path.basename(path.dirname(file)),
  // The dot that hides a file is part of its name.
  stem: (file: string): string => path.basename(file).replace(/(?<=.)\..*/s, ''),
};

const IN_TEXT = new RegExp(`<(${Object.keys(PARTS).join('|')})>`, 'g');
// `(?<stem>…)` and `\k<stem>` are the syntax of named groups.
const IN_PATTERN = new RegExp(String.raw`(?<!\(\?|\\k)${IN_TEXT.source}`, 'g');

export function usesPlaceholder(value: unknown): boolean {
  if (typeof value === 'string') return value.search(IN_TEXT) >= 0;
  return typeof value === 'object' && value !== null && Object.values(value).some(usesPlaceholder);
}

/** Fills in every string of some plain data. */
export function withPlaceholders<T>(value: T, file: string): T {
  if (typeof value === 'string') return value.replace(IN_TEXT, (_, part: keyof typeof PARTS) => PARTS[part](file)) as T;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => withPlaceholders(item, file)) as T;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withPlaceholders(item, file)])) as T;
}

/** Fills in a regular expression or a glob, in which the file's name must match only itself. */
function patternWithPlaceholders(pattern: string, file: string): string {
  return pattern.replace(IN_PATTERN, (_, part: keyof typeof PARTS) =>
    PARTS[part](file).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'),
  );
}

const DATA_KEYS = ['name', 'value', 'enum', 'call', 'new'] as const;
const PATTERN_KEYS = ['pattern', 'matching'] as const;

type Fillable = { [Key in (typeof DATA_KEYS)[number]]?: unknown } & {
  [Key in (typeof PATTERN_KEYS)[number]]?: string | undefined;
};

export function entryUsesPlaceholder(entry: Fillable): boolean {
  return (
    DATA_KEYS.some((key) => usesPlaceholder(entry[key])) ||
    PATTERN_KEYS.some((key) => (entry[key] ?? '').search(IN_PATTERN) >= 0)
  );
}

export function entryWithPlaceholders<E extends Fillable>(entry: E, file: string): E {
  const filled: Fillable = { ...entry };
  for (const key of DATA_KEYS) filled[key] &&= withPlaceholders(entry[key], file);
  for (const key of PATTERN_KEYS) filled[key] &&= patternWithPlaceholders(entry[key] ?? '', file);
  return filled as E;
}
