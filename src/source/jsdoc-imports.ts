import type { SourceFile } from './source-file.ts';

// A type in braces after a tag, or an `@import` tag. Code in an `@example` is neither.
const JSDOC_TYPE = /@(?!example\b|link)\w+[\s*]*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/dg;
const JSDOC_INLINE = /\bimport\(\s*(['"])(.+?)\1\s*\)(?:\.([\w$]+))?/g;
const JSDOC_TAG = /(?<=^[\s*]*)@import\s([^'"@]*?)\sfrom\s*(['"])(.+?)\2/gm;

export interface JsDocImport {
  specifier: string;
  names: string[] | undefined;
  start: number;
  end: number;
}

export function jsDocImportsOf({ comments }: SourceFile): JsDocImport[] {
  const imports: JsDocImport[] = [];
  for (const { type, value, start } of comments) {
    if (type !== 'Block' || !value.startsWith('*') || !/import\(|@import\s/.test(value)) continue;
    const spanOf = (index: number, length: number) => ({ start: start + 2 + index, end: start + 2 + index + length });
    for (const tag of value.matchAll(JSDOC_TYPE)) {
      for (const { 0: whole, 2: specifier = '', 3: name, index } of (tag[1] ?? '').matchAll(JSDOC_INLINE)) {
        imports.push({
          specifier,
          names: name ? [name] : undefined,
          ...spanOf((tag.indices?.[1]?.[0] ?? 0) + index, whole.length),
        });
      }
    }
    for (const { 0: whole, 1: clause = '', 3: specifier = '', index } of value.matchAll(JSDOC_TAG)) {
      imports.push({
        specifier,
        names: namesInClause(clause.replace(/\n\s*\*/g, ' ')),
        ...spanOf(index, whole.length),
      });
    }
  }
  return imports;
}

function namesInClause(clause: string): string[] | undefined {
  if (clause.includes('*')) return undefined;
  const named =
    /\{([^}]*)\}/
      .exec(clause)?.[1]
      ?.split(',')
      .flatMap((item) => item.match(/[\w$]+/) ?? []) ?? [];
  return /^\s*[\w$]/.test(clause) ? ['default', ...named] : named;
}
