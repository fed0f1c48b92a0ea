// All that boundaries need to know of one file, as plain data that depends on nothing but its text.
import { ContractError } from '../../base/contract-error.ts';
import { type ImportedName, type Reference, referencesOf } from '../../source/imports.ts';
import { parseSource, readSourceText, type SourceFile } from '../../source/source-file.ts';
import { stringOf } from '../../source/syntax.ts';
import type { FileSet } from '../../source/tool-imports.ts';
import { exportedName, namesExportedAt } from './exported-names.ts';
import { codeAfterComments, type Marker, markersOf } from './markers.ts';
import { misspellingsIn } from './misspellings.ts';

export interface Position {
  line: number;
  column: number;
}

export interface Scan {
  imports: ScannedImport[];
  /** Set if the file could not be read or parsed. */
  problem?: Position & { cause: string };
  boundary?: Position;
  publicModule?: Grant;
  /** Only the exports that are marked, or that come from another module. */
  exports?: ScannedExport[];
  /** The exports that it declares itself. */
  own?: string[];
  ignores?: Position[];
  /** Comments that were probably meant as markers, and have no effect. */
  doubts?: (Position & { warning: string })[];
  /** The names and patterns of its `declare module` statements. */
  declares?: string[];
}

export interface ScannedImport extends Position {
  specifier: string;
  /** Absent where the module is taken whole. */
  names?: string[];
  /** The names that only types use, or `true` for the whole import. */
  types?: string[] | true;
  required?: true;
  /** It loads after the importer has, so it makes no cycle. */
  lazy?: true;
  /** The specifier is a URL, which need not name a source file. */
  url?: true;
  files?: FileSet;
  /** The indices of the comments in `ignores` that exempt it. */
  ignoredBy?: number[];
}

export interface Grant extends Position {
  allowlist?: string[];
}

export interface ScannedExport {
  name: string;
  grant?: Grant;
  /** `name` is absent for `export *`, with or without `as`. */
  from?: { specifier: string; name?: string };
}

export function scanFile(file: string): Scan {
  const read = readSourceText(file);
  if ('problem' in read) return { imports: [], problem: { line: 1, column: 1, cause: read.problem } };
  const source = parseSource(file, read.text, { treeIsRare: true });
  if (!('problem' in source)) return scanSource(source);
  return { imports: [], problem: { line: source.place.line, column: source.place.column, cause: source.problem } };
}

function positionIn(source: SourceFile, offset: number): Position {
  const { line, column } = source.placeOf(offset);
  return { line, column };
}

function scanSource(source: SourceFile): Scan {
  const ignores = ignoreComments(source);
  const imports = referencesOf(source)
    .filter(({ computed }) => !computed)
    .map((found) => scannedImport(found, source, ignores));
  const scan: Scan = { imports };
  if (ignores.length > 0) scan.ignores = ignores.map(({ position }) => position);

  const exports = new Map<string, ScannedExport>();
  const own: string[] = [];
  for (const { entries } of source.module.staticExports) {
    for (const entry of entries) {
      const name = exportedName(entry);
      const specifier = entry.moduleRequest?.value;
      const imported = entry.importName.name;
      if (specifier === undefined) own.push(name);
      else exports.set(name, { name, from: imported === null ? { specifier } : { specifier, name: imported } });
    }
  }
  if (own.length > 0) scan.own = own;

  const doubts = misspellingsIn(source);
  for (const marker of markersOf(source)) {
    const grant = grantOf(marker, source);
    if (marker.tag === 'boundary') scan.boundary ??= grant;
    else if (marker.tag === 'publicModule') scan.publicModule = joined(scan.publicModule, grant);
    else {
      const names = markedNames(marker, source);
      if (names.length === 0 && isAtTopLevel(marker, source))
        doubts.push({ offset: marker.offset, warning: `${STRAY} It opens nothing.` });
      for (const name of names)
        exports.set(name, { ...exports.get(name), name, grant: joined(exports.get(name)?.grant, grant) });
    }
  }
  if (exports.size > 0) scan.exports = [...exports.values()];
  if (doubts.length > 0)
    scan.doubts = doubts.map(({ offset, warning }) => ({ ...positionIn(source, offset), warning }));
  const declares = declaredModules(source);
  if (declares.length > 0) scan.declares = declares;
  return scan;
}

const STRAY = 'This `@public` does not stand before an export.';

function markedNames({ codeAt, allowlist, offset, inMarkup }: Marker, source: SourceFile): string[] {
  // In markup it opens the component itself.
  const names = inMarkup ? ['default'] : namesExportedAt(source, codeAt);
  // A bare `@public` elsewhere may be TSDoc's. With an allowlist it was meant for us.
  if (names.length === 0 && allowlist) throw new ContractError(STRAY, source.placeOf(offset));
  return names;
}

/** Further in, as on a class member, the tag is TSDoc's. */
function isAtTopLevel({ offset }: Marker, { program }: SourceFile): boolean {
  return !program().body.some(({ start, end }) => start <= offset && offset < end);
}

function declaredModules({ text, program }: SourceFile): string[] {
  if (!/\bdeclare\s+module\s*['"]/.test(text)) return [];
  return program().body.flatMap((node) => (node.type === 'TSModuleDeclaration' ? (stringOf(node.id) ?? []) : []));
}

function grantOf({ offset, allowlist }: Marker, source: SourceFile): Grant {
  return { ...positionIn(source, offset), ...(allowlist && { allowlist }) };
}

/** Overloads may each carry a marker. An allowlist on any of them holds. */
function joined(earlier: Grant | undefined, grant: Grant): Grant {
  if (!earlier?.allowlist) return grant.allowlist || !earlier ? grant : earlier;
  return { ...earlier, allowlist: [...earlier.allowlist, ...(grant.allowlist ?? [])] };
}

interface IgnoreComment {
  position: Position;
  /** The last line that it reaches. */
  through: number;
}

function ignoreComments(source: SourceFile): IgnoreComment[] {
  if (!/(?:spymodel|modguard)-ignore/.test(source.text)) return [];
  const codeAfter = codeAfterComments(source);
  return source.comments
    .filter(({ value }) => /^[\s*]*(?:spymodel|modguard)-ignore(?![\w-]|:?\s+portable\b)/.test(value))
    .map((comment) => {
      const position = positionIn(source, comment.start);
      const endsALine = source.text.slice(comment.start - position.column + 1, comment.start).trim() !== '';
      return { position, through: endsALine ? position.line : source.placeOf(codeAfter.get(comment) ?? 0).line };
    });
}

const nameOf = ({ name }: ImportedName): string => name;
const isType = ({ typeOnly }: ImportedName): boolean => typeOnly;

function scannedImport(
  { specifier, form, names, typeOnly, by, start, end, statementStart, lazy, files }: Reference,
  source: SourceFile,
  ignores: IgnoreComment[],
): ScannedImport {
  const { line, column } = source.placeOf(start);
  const scanned: ScannedImport = { specifier, line, column };
  if (names) scanned.names = names.length === 1 ? names.map(nameOf) : [...new Set(names.map(nameOf))];
  if (typeOnly) scanned.types = true;
  else if (names?.some(isType))
    scanned.types = names
      .filter(isType)
      .map(nameOf)
      .filter((name) => names.every((other) => other.name !== name || other.typeOnly));
  if (by === 'require') scanned.required = true;
  if (lazy || form === 'import()') scanned.lazy = true;
  if (form === 'new URL()') scanned.url = true;
  if (files) scanned.files = files;
  if (ignores.length === 0) return scanned;
  const ignoredBy = ignores.flatMap(({ position, through }, index) =>
    position.line <= source.placeOf(end).line && source.placeOf(statementStart ?? start).line <= through ? index : [],
  );
  if (ignoredBy.length > 0) scanned.ignoredBy = ignoredBy;
  return scanned;
}
