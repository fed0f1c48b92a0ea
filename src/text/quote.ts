/** A JavaScript string literal in single quotes. */
export function quote(text: string): string {
  const body = JSON.stringify(text).slice(1, -1);
  return `'${body.replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))}'`;
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : quote(name);
}
