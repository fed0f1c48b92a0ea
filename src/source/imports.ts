import type { Node, Span, StaticExport, StaticImport } from 'oxc-parser';
import type { MarkupImport } from './components.ts';
import { jsDocImportsOf } from './jsdoc-imports.ts';
import { type Loader, loadersIn, RENAMES_LOADER } from './loaders.ts';
import { namesTakenAt } from './names-taken.ts';
import { isRelative } from './resolve.ts';
import type { SourceFile } from './source-file.ts';
import { dottedName, nameOf, stringOf, unwrap, walk } from './syntax.ts';
import { CALLS_TOOL, type ToolImport, toolImportAt } from './tool-imports.ts';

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

/** An import, or another way of loading files that only a bundler or a test runner knows. */
export interface Reference extends Omit<Import, 'form'>, Partial<Pick<ToolImport, 'files' | 'lazy'>> {
  form: Import['form'] | ToolImport['form'] | MarkupImport['form'];
}

export interface ImportedName {
  name: string;
  typeOnly: boolean;
}

// The parser's module records leave these forms out. Most files hold none, and then no tree is built.
// A slash is a comment, behind which any of them could hide.
const LEFT_OUT =
  /\b(?:require|import)\s*(?:[(/?]|\.\s*(?:defer|source|\/))|\bexport\s*(?:type\s*)?(?:\/|\{(?:\s|\/\*(?:[^*]|\*(?!\/))*\*\/|\/\/.*$)*\})|\bdeclare\s+module\b/;
const NEEDS_TREE = new RegExp(`${LEFT_OUT.source}|${RENAMES_LOADER.source}|${CALLS_TOOL.source}`, 'gm');

const IMPORT_FORMS = new Set<Reference['form']>(['statement', 'import()', 'require()', 'getBuiltinModule()']);

/** Every import that a runtime or the compiler follows, in source order. */
export function importsOf(source: SourceFile): Import[] {
  return referencesOf(source).filter((found): found is Import => IMPORT_FORMS.has(found.form));
}

/** The imports of a file and its other references, in source order. */
export function referencesOf(source: SourceFile): Reference[] {
  const { staticImports, staticExports } = source.module;
  return [
    ...staticImports.map((statement) => fromImportStatement(statement, source.text)),
    ...staticExports.flatMap((statement) => fromExportStatement(statement, staticImports)),
    ...(needsTree(source) ? fromTree(source) : []),
    ...jsDocImportsOf(source).map(({ specifier, names, ...span }) => typeImport(specifier, span, names)),
    ...(source.markup?.imports ?? []).map((found) => called(found.form, found.specifier, found, found.names)),
  ].sort((a, b) => a.start - b.start);
}

function needsTree({ text, comments }: SourceFile): boolean {
  for (const { index } of text.matchAll(NEEDS_TREE)) {
    if (!comments.some(({ start, end }) => start <= index && index < end)) return true;
  }
  return false;
}

function staticImport(specifier: string, { start, end }: Span, names?: ImportedName[]): Import {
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

function called(form: Reference['form'], specifier: string, span: Span, names?: string[]): Reference {
  const by = /^(?:require|getBuiltinModule|context)/.test(form) ? 'require' : 'import';
  return { ...staticImport(specifier, span, names?.map(asValue)), form, by };
}

const asValue = (name: string): ImportedName => ({ name, typeOnly: false });

function fromTree(source: SourceFile): Reference[] {
  const references: Reference[] = [];
  const namesTakenFrom = new Map<Node, string[] | undefined>();
  const declaredAt = new Map<Node, number>();
  const loaderOf = loadersIn(source);
  walk(source.program(), (node, parent) => {
    if (node.type === 'VariableDeclarator' && node.init) declaredAt.set(unwrap(node.init), node.start);
    const taken = namesTakenAt(node);
    if (taken?.[1]) namesTakenFrom.set(...taken);
    const found: Reference | undefined =
      importAt(node, source.text, loaderOf) ??
      toolReferenceAt(node) ??
      (parent?.type === 'TSModuleBlock' ? ambientImportAt(node) : undefined);
    if (!found) return;
    // What is read from a set of files, or from a URL, is no export.
    const givesModule = !found.files && found.form !== 'new URL()';
    const names = found.names ?? (givesModule ? namesTakenFrom.get(node)?.map(asValue) : undefined);
    references.push({ ...found, names, statementStart: declaredAt.get(node) });
  });
  return references;
}

function toolReferenceAt(node: Node): Reference | undefined {
  const found = toolImportAt(node);
  if (!found) return undefined;
  const { form, specifier, name, ...rest } = found;
  return { ...called(form, specifier, node, name === undefined ? undefined : [name]), ...rest };
}

function importAt(node: Node, text: string, loaderOf: (callee: Node) => Loader | undefined): Reference | undefined {
  const call = (form: Import['form'], argument: Node): Reference => ({
    ...called(form, stringOf(argument) ?? text.slice(argument.start, argument.end), node),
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

function typeImport(specifier: string, span: Span, names: string[] | undefined): Import {
  const taken = names?.map((name) => ({ name, typeOnly: true }));
  return { ...staticImport(specifier, span, taken), typeOnly: true };
}
