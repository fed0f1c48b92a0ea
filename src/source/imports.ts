import type { Node, StaticExport, StaticImport } from 'oxc-parser';
import { jsDocImportsOf } from './jsdoc-imports.ts';
import { type Loader, loadersIn, RENAMES_LOADER } from './loaders.ts';
import { isRelative } from './resolve.ts';
import type { SourceFile } from './source-file.ts';
import { dottedName, keyOf, nameOf, stringOf, unwrap, walk } from './syntax.ts';

/** One use of another module. Offsets point into the importing file. */
export interface Import {
  /** For a computed import, the text of the expression. */
  specifier: string;
  /**
   * `import x = require()` is a statement, though it resolves as `require` does. `require()` is a call of any such
   * function: `module.require`, or one from `createRequire`.
   */
  form: 'statement' | 'import()' | 'require()' | 'getBuiltinModule()';
  by: 'import' | 'require';
  /** The names taken, or nothing where the module is taken whole. */
  names: ImportedName[] | undefined;
  typeOnly: boolean;
  computed: boolean;
  start: number;
  end: number;
  /** Where the declaration starts that takes the result, if that is earlier. */
  statementStart?: number | undefined;
}

export interface ImportedName {
  name: string;
  typeOnly: boolean;
}

// The parser's module records leave these forms out. Most files hold none, and then no tree is built.
// A slash is a comment, behind which any of them could hide.
const LEFT_OUT =
  /\b(?:require|import)\s*(?:[(/?]|\.\s*(?:defer|source|\/))|\bexport\s*(?:type\s*)?(?:\/|\{\s*[/}])|\bdeclare\s+module\b/;
const NEEDS_TREE = new RegExp(`${LEFT_OUT.source}|${RENAMES_LOADER.source}`, 'g');

/** Every import of a file, in source order. */
export function importsOf(source: SourceFile): Import[] {
  const { staticImports, staticExports } = source.module;
  return [
    ...staticImports.map((statement) => fromImportStatement(statement, source.text)),
    ...staticExports.flatMap((statement) => fromExportStatement(statement, staticImports)),
    ...(needsTree(source) ? fromTree(source) : []),
    ...jsDocImportsOf(source).map(({ specifier, names, ...span }) => typeImport(specifier, span, names)),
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
  return { specifier, form: 'statement', by: 'import', names, typeOnly, computed: false, start, end };
}

function fromImportStatement(statement: StaticImport, text: string): Import {
  const { entries, moduleRequest } = statement;
  const names = entries.map(({ importName, isType }) => ({
    name: importName.name ?? 'default',
    typeOnly: isType,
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
  const names = entries.map(({ importName, isType }) => ({
    name: importName.name ?? '',
    typeOnly: isType,
  }));
  return [staticImport(request.value, statement, names)];
}

function fromTree(source: SourceFile): Import[] {
  const imports: Import[] = [];
  const namesTakenFrom = new Map<Node, ImportedName[] | undefined>();
  const declaredAt = new Map<Node, number>();
  const loaderOf = loadersIn(source);
  walk(source.program(), (node, parent) => {
    if (node.type === 'VariableDeclarator' && node.init) declaredAt.set(unwrap(node.init), node.start);
    if (node.type === 'VariableDeclarator' && node.init) namesTakenFrom.set(unwrap(node.init), destructured(node.id));
    if (node.type === 'AssignmentExpression') namesTakenFrom.set(unwrap(node.right), destructured(node.left));
    if (node.type === 'MemberExpression') notePropertyRead(node, namesTakenFrom);
    if (node.type === 'CallExpression') noteThenCallback(node, namesTakenFrom);
    const found =
      importAt(node, source.text, loaderOf) ?? (parent?.type === 'TSModuleBlock' ? ambientImportAt(node) : undefined);
    if (found)
      imports.push({ ...found, names: found.names ?? namesTakenFrom.get(node), statementStart: declaredAt.get(node) });
  });
  return imports;
}

function importAt(node: Node, text: string, loaderOf: (callee: Node) => Loader | undefined): Import | undefined {
  const call = (form: Import['form'], argument: Node): Import => ({
    ...staticImport(stringOf(argument) ?? text.slice(argument.start, argument.end), node),
    form,
    by: form === 'import()' ? 'import' : 'require',
    computed: stringOf(argument) === undefined,
  });
  switch (node.type) {
    case 'ImportExpression':
      return call('import()', node.source);
    case 'CallExpression': {
      const [argument] = node.arguments;
      const loader = argument && loaderOf(node.callee);
      if (!argument || !loader) return undefined;
      const found = call(loader === 'getBuiltinModule' ? 'getBuiltinModule()' : 'require()', argument);
      // Nothing here says which file a path means that starts from another.
      return loader === 'foreign require' && isRelative(found.specifier) ? { ...found, computed: true } : found;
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

/** A statement inside `declare module 'x' { … }`. */
function ambientImportAt(node: Node): Import | undefined {
  if (node.type === 'ExportAllDeclaration') return typeImport(node.source.value, node, undefined);
  if ((node.type !== 'ImportDeclaration' && node.type !== 'ExportNamedDeclaration') || !node.source) return undefined;
  const names = node.specifiers.map((specifier) => {
    if (specifier.type === 'ImportNamespaceSpecifier') return undefined;
    return specifier.type === 'ImportDefaultSpecifier'
      ? 'default'
      : nameOf(specifier.type === 'ImportSpecifier' ? specifier.imported : specifier.local);
  });
  return typeImport(
    node.source.value,
    node,
    names.length > 0 && names.every((name) => name !== undefined) ? names : undefined,
  );
}

function typeImport(specifier: string, span: { start: number; end: number }, names: string[] | undefined): Import {
  const taken = names?.map((name) => ({ name, typeOnly: true }));
  return { ...staticImport(specifier, span, taken), typeOnly: true };
}

function destructured(pattern: Node | undefined): ImportedName[] | undefined {
  if (pattern?.type !== 'ObjectPattern' || pattern.properties.length === 0) return undefined;
  const names: ImportedName[] = [];
  for (const property of pattern.properties) {
    const name = property.type === 'Property' ? keyOf(property) : undefined;
    if (name === undefined) return undefined;
    names.push({ name, typeOnly: false });
  }
  return names;
}

type NamesTaken = Map<Node, ImportedName[] | undefined>;

/** `require('x').a` and `(await import('x')).a` take one name, as destructuring does. */
function notePropertyRead(node: Node & { type: 'MemberExpression' }, taken: NamesTaken): void {
  const name = keyOf(node);
  const isPromise = node.object.type === 'ImportExpression';
  if (name !== undefined && !isPromise) taken.set(unwrap(node.object), [{ name, typeOnly: false }]);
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
