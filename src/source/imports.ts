import type { Node, StaticExport, StaticImport } from 'oxc-parser';
import type { SourceFile } from './source-file.ts';
import { dottedName, keyOf, loadedSpecifier, stringOf, unwrap, walk } from './syntax.ts';

/** One use of another module. Offsets point into the importing file. */
export interface Import {
  /** For a computed import, the text of the expression. */
  specifier: string;
  by: 'import' | 'require';
  /** The names taken, or nothing where the module is taken whole. */
  names: ImportedName[] | undefined;
  typeOnly: boolean;
  computed: boolean;
  start: number;
  end: number;
}

export interface ImportedName {
  name: string;
  typeOnly: boolean;
  start: number;
}

// The parser's module records leave these forms out. Most files hold none, and then no tree is built.
const GAP = String.raw`(?:\s|/\*[^]*?\*/|//.*)*`;
const NEEDS_TREE = new RegExp(
  String.raw`\b(?:require|import)${GAP}(?:\(|\?\.|\.${GAP}(?:defer|source)\b)|\bexport${GAP}(?:type${GAP})?\{${GAP}\}${GAP}from\b`,
  'g',
);

/** Every import of a file, in source order. */
export function importsOf(source: SourceFile): Import[] {
  const { staticImports, staticExports } = source.module;
  return [
    ...staticImports.map((statement) => fromImportStatement(statement, source.text)),
    ...staticExports.flatMap((statement) => fromExportStatement(statement, staticImports)),
    ...(needsTree(source) ? fromTree(source) : []),
    ...fromJsDoc(source),
  ].sort((a, b) => a.start - b.start);
}

function needsTree({ text, comments }: SourceFile): boolean {
  for (const { index } of text.matchAll(NEEDS_TREE)) {
    if (!comments.some(({ start, end }) => start <= index && index < end)) return true;
  }
  return false;
}

function staticImport(
  specifier: string,
  { start, end }: { start: number; end: number },
  names?: ImportedName[],
): Import {
  const typeOnly = names?.every((name) => name.typeOnly) ?? false;
  return { specifier, by: 'import', names, typeOnly, computed: false, start, end };
}

function fromImportStatement(statement: StaticImport, text: string): Import {
  const { entries, moduleRequest } = statement;
  const names = entries.map(({ importName, localName, isType }) => ({
    name: importName.name ?? 'default',
    typeOnly: isType,
    start: importName.start ?? localName.start,
  }));
  if (entries.length > 0 && entries.every(({ importName }) => importName.kind !== 'NamespaceObject')) {
    return staticImport(moduleRequest.value, statement, names);
  }
  const typeOnly = entries[0]?.isType ?? /^import\s+type\b/.test(text.slice(statement.start, statement.end));
  return { ...staticImport(moduleRequest.value, statement), typeOnly };
}

function fromExportStatement(statement: StaticExport, imports: StaticImport[]): Import[] {
  const entries = statement.entries.filter(({ moduleRequest }) => moduleRequest !== null);
  const request = entries[0]?.moduleRequest;
  // `import { a } from 'x'; export { a }` is recorded as a re-export too, pointing at the import.
  if (!request || imports.some(({ moduleRequest }) => moduleRequest.start === request.start)) return [];
  if (entries.some(({ importName }) => importName.name === null)) {
    return [{ ...staticImport(request.value, statement), typeOnly: entries.every(({ isType }) => isType) }];
  }
  const names = entries.map(({ importName, isType, start }) => ({
    name: importName.name ?? '',
    typeOnly: isType,
    start,
  }));
  return [staticImport(request.value, statement, names)];
}

function fromTree(source: SourceFile): Import[] {
  const imports: Import[] = [];
  const namesTakenFrom = new Map<Node, ImportedName[] | undefined>();
  walk(source.program(), (node) => {
    if (node.type === 'VariableDeclarator' && node.init) namesTakenFrom.set(unwrap(node.init), destructured(node.id));
    if (node.type === 'AssignmentExpression') namesTakenFrom.set(unwrap(node.right), destructured(node.left));
    if (node.type === 'MemberExpression') notePropertyRead(node, namesTakenFrom);
    if (node.type === 'CallExpression') noteThenCallback(node, namesTakenFrom);
    const found = importAt(node, source.text);
    if (found) imports.push({ ...found, names: found.names ?? namesTakenFrom.get(node) });
  });
  return imports;
}

function importAt(node: Node, text: string): Import | undefined {
  switch (node.type) {
    case 'ImportExpression':
    case 'CallExpression': {
      const by = node.type === 'ImportExpression' ? 'import' : 'require';
      const argument = node.type === 'ImportExpression' ? node.source : node.arguments[0];
      if (!argument || (node.type === 'CallExpression' && dottedName(node.callee) !== 'require')) return undefined;
      const specifier = loadedSpecifier(node);
      return {
        ...staticImport(specifier ?? text.slice(argument.start, argument.end), node),
        by,
        computed: specifier === undefined,
      };
    }
    case 'TSImportEqualsDeclaration':
      if (node.moduleReference.type !== 'TSExternalModuleReference') return undefined;
      return {
        ...staticImport(node.moduleReference.expression.value, node),
        by: 'require',
        typeOnly: node.importKind === 'type',
      };
    case 'TSImportType':
      return typeImport(stringOf(node.source) ?? '', node, dottedName(node.qualifier)?.split('.').slice(0, 1));
    case 'ExportNamedDeclaration':
      if (!node.source || node.specifiers.length > 0) return undefined;
      return { ...staticImport(node.source.value, node), typeOnly: node.exportKind === 'type' };
    default:
      return undefined;
  }
}

function typeImport(specifier: string, span: { start: number; end: number }, names: string[] | undefined): Import {
  const taken = names?.map((name) => ({ name, typeOnly: true, start: span.start }));
  return { ...staticImport(specifier, span, taken), typeOnly: true };
}

function destructured(pattern: Node | undefined): ImportedName[] | undefined {
  if (pattern?.type !== 'ObjectPattern' || pattern.properties.length === 0) return undefined;
  const names: ImportedName[] = [];
  for (const property of pattern.properties) {
    const name = property.type === 'Property' ? keyOf(property) : undefined;
    if (name === undefined) return undefined;
    names.push({ name, typeOnly: false, start: property.start });
  }
  return names;
}

type NamesTaken = Map<Node, ImportedName[] | undefined>;

/** `require('x').a` and `(await import('x')).a` take one name, as destructuring does. */
function notePropertyRead(node: Node & { type: 'MemberExpression' }, taken: NamesTaken): void {
  const name = keyOf(node);
  const isPromise = node.object.type === 'ImportExpression';
  if (name !== undefined && !isPromise)
    taken.set(unwrap(node.object), [{ name, typeOnly: false, start: node.property.start }]);
}

/** `import('x').then(({ a }) => …)` */
function noteThenCallback(
  { callee, arguments: [callback] }: Node & { type: 'CallExpression' },
  taken: NamesTaken,
): void {
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'ImportExpression' || keyOf(callee) !== 'then')
    return;
  if (callback && 'params' in callback) taken.set(callee.object, destructured(callback.params[0]));
}

// A type in braces after a tag, or an `@import` tag. Code in an `@example` is neither.
const JSDOC_TYPE = /@(?!example\b|link)\w+[\s*]*\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/dg;
const JSDOC_INLINE = /\bimport\(\s*(['"])(.+?)\1\s*\)(?:\.([\w$]+))?/g;
const JSDOC_TAG = /(?<=^[\s*]*)@import\s([^'"@]*?)\sfrom\s*(['"])(.+?)\2/gm;

function fromJsDoc({ comments }: SourceFile): Import[] {
  const imports: Import[] = [];
  for (const { type, value, start } of comments) {
    if (type !== 'Block' || !value.startsWith('*') || !/import\(|@import\s/.test(value)) continue;
    const spanOf = (index: number, length: number) => ({ start: start + 2 + index, end: start + 2 + index + length });
    for (const tag of value.matchAll(JSDOC_TYPE)) {
      for (const { 0: whole, 2: specifier = '', 3: name, index } of (tag[1] ?? '').matchAll(JSDOC_INLINE)) {
        imports.push(
          typeImport(specifier, spanOf((tag.indices?.[1]?.[0] ?? 0) + index, whole.length), name ? [name] : undefined),
        );
      }
    }
    for (const { 0: whole, 1: clause = '', 3: specifier = '', index } of value.matchAll(JSDOC_TAG)) {
      imports.push(typeImport(specifier, spanOf(index, whole.length), namesInClause(clause.replace(/\n\s*\*/g, ' '))));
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
