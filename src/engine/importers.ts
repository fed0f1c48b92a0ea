// How each runner loads a file, so that its transforms and aliases apply.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import type { Importer } from './check-file.ts';

export const importUrl = (url: string): Promise<unknown> => import(url);
export const importNatively: Importer = (file) => importUrl(pathToFileURL(file).href);
export const requireNatively: Importer = (file) => createRequire(file)(file);

/** Inside Jest both `require` and `import()` are Jest's own, but `import()` works only in its ESM mode. */
export const importInJest: Importer = (file) => {
  if ('SourceTextModule' in vm) return importNatively(file);
  // Jest 29 answers this only for a module that it has loaded, such as this one.
  const { jest } = createRequire(import.meta.url)('@jest/globals') as { jest: { requireActual: Importer } };
  return jest.requireActual(file);
};

interface VitestGlobals {
  __vitest_index__?: { vi: { importActual: Importer } };
}

/** For callers that are not told their runner, and may have none. */
export const importInAnyRunner: Importer = (file) => {
  const vitest = (globalThis as VitestGlobals).__vitest_index__;
  if (vitest) return vitest.vi.importActual(file);
  return Symbol.for('$$jest-matchers-object') in globalThis ? importInJest(file) : importNatively(file);
};
