// CommonJS needs no change of source: its loader knows who requires what, and when a body ends.

import Module, { isBuiltin } from 'node:module';
import { types } from 'node:util';
import { isObject } from '../reflect/live.ts';
import { textOrNothing } from '../source/source-file.ts';
import { guardedImportsIn, isGuardedOnce, prepared } from './esm-hooks.ts';
import { isImporter } from './guarded-imports.ts';
import type { Ledger } from './ledger.ts';

export interface LoadingModule {
  filename: string | null;
  loaded: boolean;
  exports: unknown;
  require(specifier: string): unknown;
  load(file: string): void;
  _compile(code: string, file: string, format?: string): unknown;
}

const loader = Module as unknown as {
  prototype: LoadingModule;
  _cache: Record<string, LoadingModule | undefined>;
  _resolveFilename(specifier: string, parent: LoadingModule): string;
};

export const cachedModule = (file: string): object | undefined => loader._cache[file];

const inCycle = new WeakSet<LoadingModule>();

/** Tells the ledger of a `require` that has just returned, if it was of a guarded module. */
export function noteRequire(ledger: Ledger, importer: LoadingModule, specifier: string, resolve: () => string): void {
  const file = importer.filename;
  const target = file === null || isBuiltin(specifier) ? undefined : resolved(resolve);
  const cached = target === undefined ? undefined : loader._cache[target];
  if (cached?.loaded === false) inCycle.add(cached);
  // A module that is still loading, in a cycle, may not have called `guard` yet.
  const isGuarded = target && (ledger.guards.has(target) || (cached?.loaded === false && isGuardedOnce(target)));
  if (!isGuarded || file === null || file === target || !isImporter(file)) return;
  if (loader._cache[file] === importer) ledger.imported(importer, file, target);
  else if (!namesImport(file, target)) ledger.unseen(file, target);
}

export function hookCommonJs(ledger: Ledger): void {
  const { require: requireModule, load, _compile: compile } = loader.prototype;

  loader.prototype.require = function (specifier) {
    const exported = requireModule.call(this, specifier);
    noteRequire(ledger, this, specifier, () => loader._resolveFilename(specifier, this));
    return exported;
  };

  loader.prototype.load = function (file) {
    load.call(this, file);
    if (inCycle.has(this)) endCycleWarnings(this.exports);
    ledger.finished(this, () => Object(this.exports));
  };

  // `require` of an ES module passes by the hooks of `module.register`.
  loader.prototype._compile = function (code, file, format) {
    return compile.call(this, format === 'module' ? prepared(file, code) : code, file, format);
  };
}

/** In a cycle Node gives `exports` a prototype that warns of each missing key, and removes it just after `load`. */
function endCycleWarnings(exported: unknown): void {
  if (isObject(exported) && !types.isProxy(exported) && types.isProxy(Object.getPrototypeOf(exported))) {
    Reflect.setPrototypeOf(exported, Object.prototype);
  }
}

/** Tools that mock `require` answer specifiers that do not resolve. */
function resolved(resolve: () => string): string | undefined {
  try {
    return resolve();
  } catch {
    return undefined;
  }
}

/** An ES module that calls `createRequire` reports a constant specifier itself. */
function namesImport(file: string, target: string): boolean {
  return guardedImportsIn(file, textOrNothing(file) ?? '').some(({ guarded }) => guarded === target);
}
