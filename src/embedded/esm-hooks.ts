// Node's module hooks. They are written once, for both the synchronous and the threaded interface.
import { Buffer } from 'node:buffer';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { oncePerKey } from '../base/once.ts';
import { createResolver } from '../source/resolve.ts';
import { readSource } from '../source/source-file.ts';
import { importsIn, isGuarded, isImporter } from './guarded-imports.ts';
import { type GuardedImport, instrument, isInstrumented, LEDGER } from './instrument.ts';

interface Resolved {
  url: string;
  format?: string | null | undefined;
}

interface Loaded {
  format?: string | null | undefined;
  source?: string | ArrayBuffer | NodeJS.TypedArray | null | undefined;
}

export const isGuardedOnce: (file: string) => boolean = oncePerKey(isGuarded);
const instrumented = new Map<string, string[]>();

export function guardedImportsIn(file: string, code: string): GuardedImport[] {
  const resolver = createResolver();
  return importsIn(file, code).flatMap((found) => {
    const guarded = resolver.resolve(file, found.specifier, found.by);
    return guarded !== undefined && guarded !== file && isGuardedOnce(guarded) ? { ...found, guarded } : [];
  });
}

/** The code of an ES module, which stays as it is unless it imports a guarded one. */
export function prepared(file: string, code: string, url: string = pathToFileURL(file).href): string {
  const imports = isInstrumented(code) || !isImporter(file) ? [] : guardedImportsIn(file, code);
  if (imports.length === 0) return code;
  instrumented.set(
    file,
    imports.map(({ guarded }) => guarded),
  );
  return instrument(code, file, url, imports).toString();
}

export function afterLoad<Result extends Loaded>(url: string, result: Result): Result {
  const { format, source } = result;
  if (!url.startsWith('file:') || !format?.startsWith('module') || !source) return result;
  const code = typeof source === 'string' ? source : Buffer.from(source as Uint8Array).toString();
  const edited = prepared(fileURLToPath(url), code, url);
  return edited === code ? result : { ...result, source: edited };
}

/** An import that `afterLoad` could not foresee goes through a module that reports it. */
export function afterResolve<Result extends Resolved>(parentUrl: string | undefined, result: Result): Result {
  if (!parentUrl?.startsWith('file:') || !result.url.startsWith('file:')) return result;
  const [parent, target] = [fileURLToPath(parentUrl), fileURLToPath(result.url)];
  if (parent === target || instrumented.get(parent)?.includes(target) || !isGuardedOnce(target) || !isImporter(parent))
    return result;

  const [url, importer, guarded] = [result.url, parent, target].map((text) => JSON.stringify(text));
  const reporter = `export * from ${url}; ${hasDefault(target) ? `export { default } from ${url};` : ''} ${LEDGER}.unseen(${importer}, ${guarded});`;
  return { ...result, url: `data:text/javascript,${encodeURIComponent(reporter)}`, format: 'module' };
}

function hasDefault(file: string): boolean {
  const source = readSource(file);
  if ('problem' in source || !source.module.hasModuleSyntax) return true;
  return source.module.staticExports.some(({ entries }) =>
    entries.some(({ exportName }) => exportName.kind === 'Default' || exportName.name === 'default'),
  );
}
