// Ways of loading a file that a bundler or a test runner provides, and the language does not.
import type { Node } from 'oxc-parser';
import { dottedName, keyOf, literalOf, stringOf, unwrap } from './syntax.ts';

export interface ToolImport {
  form: 'glob()' | 'context()' | 'new URL()' | 'importActual()' | 'requireActual()';
  /** For a glob its first pattern, and for a context its folder. */
  specifier: string;
  files?: FileSet;
  /** The one export that a glob takes from each file. */
  name?: string | undefined;
  /** Whether the files load after the importer has. */
  lazy: boolean;
}

/** The files of an `import.meta.glob`, or those of a `require.context` in the folder that it names. */
export type FileSet = { globs: string[]; base?: string } | { recursive: boolean; filter: [string, string] };

/** Matches in every file that holds one of these. */
export const CALLS_TOOL =
  /\b(?:import\s*\.\s*meta\s*\.\s*(?:glob|webpackContext)|Astro\.glob|require\s*\.\s*context|(?:import|require)(?:Actual|Mock)\b|URL\s*\(\s*['"`][^'"`\n]*\.[cm]?[jt]sx?[?'"`])/;

export function toolImportAt(node: Node): ToolImport | undefined {
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return undefined;
  const [first, ...others] = node.arguments;
  if (!first) return undefined;
  const callee = nameOf(node.callee);
  if (/^(?:import\.meta\.glob(?:Eager)?|Astro\.glob)$/.test(callee)) return glob(callee, first, others[0]);
  const specifier = stringOf(first);
  if (specifier === undefined) return undefined;
  if (callee === 'require.context') return context(specifier, others.map(constantOf));
  if (callee === 'import.meta.webpackContext') {
    const { recursive, regExp, mode } = optionsOf(others[0]);
    return context(specifier, [recursive, regExp, mode]);
  }
  if (/(?:^|\.)import(?:Actual|Mock)$/.test(callee)) return { form: 'importActual()', specifier, lazy: true };
  if (/(?:^|\.)require(?:Actual|Mock)$/.test(callee)) return { form: 'requireActual()', specifier, lazy: false };
  if (callee !== 'URL' || nameOf(others[0]) !== 'import.meta.url' || !/\.[cm]?[jt]sx?(?:\?|$)/.test(specifier))
    return undefined;
  return { form: 'new URL()', specifier, lazy: true };
}

function nameOf(expression: Node | undefined): string {
  const node = expression && unwrap(expression);
  if (node?.type !== 'MemberExpression') return dottedName(node) ?? '';
  const object = unwrap(node.object);
  return `${object.type === 'MetaProperty' ? 'import.meta' : dottedName(object)}.${keyOf(node)}`;
}

/** A value that is not written out is `null`, which a missing one is not. */
const constantOf = (node: Node): unknown => (literalOf(node) ?? { value: null }).value;

function optionsOf(argument: Node | undefined): Record<string, unknown> {
  const node = argument && unwrap(argument);
  const properties = node?.type === 'ObjectExpression' ? node.properties : [];
  return Object.fromEntries(
    properties.flatMap((entry) => (entry.type === 'Property' ? [[keyOf(entry), constantOf(entry.value)]] : [])),
  );
}

function glob(callee: string, patterns: Node, options: Node | undefined): ToolImport | undefined {
  const globs = [constantOf(patterns)].flat();
  if (!globs.every((pattern) => typeof pattern === 'string') || globs[0] === undefined) return undefined;
  const { eager, import: name, base } = optionsOf(options);
  return {
    form: 'glob()',
    specifier: globs[0],
    files: { globs, ...(typeof base === 'string' && { base }) },
    name: typeof name === 'string' && name !== '*' ? name : undefined,
    lazy: eager !== true && !callee.endsWith('Eager'),
  };
}

function context(specifier: string, [recursive = true, filter = /^/, mode]: unknown[]): ToolImport | undefined {
  const { source, flags } = Object(filter);
  if (typeof recursive !== 'boolean' || typeof source !== 'string') return undefined;
  return { form: 'context()', specifier, files: { recursive, filter: [source, flags] }, lazy: /^lazy/.test(`${mode}`) };
}
