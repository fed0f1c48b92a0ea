// Which exports a comment stands before, and where a comment for an export would go.
import type { Node, StaticExportEntry } from 'oxc-parser';
import type { SourceFile } from '../../source/source-file.ts';
import { dottedName, keyOf, nameOf } from '../../source/syntax.ts';

/** The names that one piece of code exports. `export * from './a'` gives `* ./a`. */
export interface ExportSite {
  start: number;
  names: string[];
}

const starOf = (specifier: string): string => `* ${specifier}`;

export const isStar = (name: string): boolean => name.startsWith('* ');

export function exportedName({ exportName, moduleRequest }: StaticExportEntry): string {
  if (exportName.kind === 'Default') return 'default';
  return exportName.name ?? starOf(moduleRequest?.value ?? '');
}

/** The exports of the code that starts at an offset. The tree is built only where the parser's records cannot tell. */
export function namesExportedAt(source: SourceFile, offset: number): string[] {
  const isPlain = /^export\s+(?:default|const|let|var|function|async|class|abstract|interface|enum|type\s+\w|\*)/.test(
    source.text.slice(offset, offset + 30),
  );
  const entries = isPlain
    ? source.module.staticExports.filter(({ start }) => start === offset).flatMap((statement) => statement.entries)
    : [];
  if (entries.length > 0) return entries.map(exportedName);
  return exportSites(source).find(({ start }) => start === offset)?.names ?? [];
}

const sitesOf = new WeakMap<SourceFile, ExportSite[]>();

/** Each statement that exports something, followed by those of its parts that can be marked alone. */
export function exportSites(source: SourceFile): ExportSite[] {
  const entries = source.module.staticExports.flatMap((statement) => statement.entries);
  const sites = sitesOf.get(source) ?? source.program().body.flatMap((statement) => sitesIn(statement, entries));
  sitesOf.set(source, sites);
  return sites;
}

function sitesIn(statement: Node, entries: StaticExportEntry[]): ExportSite[] {
  const whole = (names: string[], parts: ExportSite[] = []): ExportSite[] => [
    ...startsOf(statement).map((start) => ({ start, names })),
    ...parts,
  ];
  const ofParts = (parts: ExportSite[]): ExportSite[] =>
    whole(
      parts.flatMap(({ names }) => names),
      parts,
    );
  const declaredIn = ({ start, end }: Node): ExportSite[] =>
    entries.flatMap((entry) => {
      const at = entry.localName.start ?? -1;
      return at >= start && at < end ? { start: at, names: [exportedName(entry)] } : [];
    });

  switch (statement.type) {
    case 'ExportDefaultDeclaration':
      return whole(['default']);
    case 'ExportAllDeclaration':
      return whole([statement.exported ? nameOf(statement.exported) : starOf(statement.source.value)]);
    case 'ExportNamedDeclaration': {
      const { declaration, specifiers } = statement;
      if (declaration?.type === 'VariableDeclaration') return ofParts(declaredIn(declaration));
      if (declaration) return whole(declaredNames(declaration));
      return ofParts(specifiers.map(({ start, exported }) => ({ start, names: [nameOf(exported)] })));
    }
    case 'ExpressionStatement': {
      const { expression } = statement;
      const target = expression.type === 'AssignmentExpression' ? (dottedName(expression.left) ?? '') : '';
      const [, name] = /^(?:module\.)?exports\.([^.]+)$/.exec(target) ?? [];
      if (name) return whole([name]);
      if (target !== 'module.exports' || expression.type !== 'AssignmentExpression') return [];
      const properties = expression.right.type === 'ObjectExpression' ? expression.right.properties : [];
      const parts = properties.flatMap((property) =>
        property.type === 'Property' ? { start: property.start, names: [keyOf(property) ?? ''] } : [],
      );
      return whole(['default', ...parts.flatMap(({ names }) => names)], parts);
    }
    default: {
      // A declaration that a later `export { … }` or `export default` exports.
      const locals = declaredNames(statement);
      const names = entries.filter(({ localName }) => locals.includes(localName.name ?? '')).map(exportedName);
      return names.length > 0 ? whole(names) : [];
    }
  }
}

/** A class's decorators may stand before its `export`. */
export function startsOf(statement: Node): number[] {
  const declaration = ('declaration' in statement && statement.declaration) || statement;
  const decorated = 'decorators' in declaration ? declaration.decorators?.[0]?.start : undefined;
  return decorated !== undefined && decorated < statement.start ? [decorated, statement.start] : [statement.start];
}

function declaredNames(declaration: Node): string[] {
  const ids =
    declaration.type === 'VariableDeclaration'
      ? declaration.declarations.map(({ id }) => id)
      : ['id' in declaration ? declaration.id : undefined];
  return ids.flatMap((id) => dottedName(id)?.split('.', 1) ?? []);
}
