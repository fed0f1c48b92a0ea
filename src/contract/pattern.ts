/** Unicode mode allows `\p{L}` but forbids loose escapes such as `\_`, so it is used where it can be. */
export function compilePattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern, 'u');
  } catch {
    return new RegExp(pattern);
  }
}
