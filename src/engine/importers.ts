// How each runner loads a file, so that its transforms and aliases apply.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import vm from 'node:vm';
import type { Importer } from './check-file.ts';

export const importUrl = (url: string): Promise<unknown> => import(url);
export const importNatively: Importer = (file) => importUrl(pathToFileURL(file).href);
export const requireNatively: Importer = (file) => createRequire(file)(file);

const ES_MODULE = /Must use import to load|Cannot use import statement|Unexpected token 'export'/;

/** Inside Jest both `require` and `import()` are Jest's own, but `import()` works only in its ESM mode. */
export const importInJest: Importer = (file) => {
  if (Reflect.has(vm, 'SourceTextModule')) return importNatively(file);
  // Jest 29 answers this only for a module that it has loaded, such as this one.
  const { jest } = createRequire(import.meta.url)('@jest/globals') as { jest: { requireActual: Importer } };
  try {
    return jest.requireActual(file);
  } catch (thrown) {
    // Jest compiles no package, so it cannot load one that is an ES module. Node can, outside the sandbox.
    const outside: NodeJS.Process = vm.runInThisContext('process');
    const isRefused = /[\\/]node_modules[\\/]/.test(file) && ES_MODULE.test(String(Object(thrown).message));
    if (!isRefused || !outside.features.require_module) throw thrown;
    return outside.getBuiltinModule('node:module').createRequire(file)(file);
  }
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
