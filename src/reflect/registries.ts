// Asks the loaders in this process which file a module object came from.

import { createRequire } from 'node:module';
import { types } from 'node:util';
import { once } from '../base/once.ts';
import { isFile, toPath } from '../base/paths.ts';
import { withoutQuery } from '../source/resolve.ts';
import { isMarkedEsModule, isNamespace } from './exports.ts';
import { isObject, ownValue } from './live.ts';

type Registry = Map<string, { exports?: unknown }>;

interface VitestWorker {
  /** Vitest 4 and later. */
  evaluatedModules?: { idToModuleMap: Registry };
  /** Vitest 3. */
  moduleCache?: Registry;
}

export function findInVitest(received: object): { file: string; mocked: boolean } | undefined {
  const worker = (globalThis as { __vitest_worker__?: VitestWorker }).__vitest_worker__;
  for (const [id, { exports }] of worker?.evaluatedModules?.idToModuleMap ?? worker?.moduleCache ?? []) {
    if (exports !== received) continue;
    const file = toPath(withoutQuery(id.replace(/^mock:/, '')))
      .replace(/^\/@fs(?=\/)/, '')
      .replace(/^\/(?=[a-z]:)/i, '');
    if (isFile(file)) return { file, mocked: id.startsWith('mock:') };
  }
  return undefined;
}

const ownRequire = once(() => createRequire(import.meta.url));

export function requiredExportsOf(file: string): unknown {
  const cached = ownRequire().cache[file];
  // A module may put a getter in place of `module.exports`, as ansi-styles does.
  return cached && !Object.getOwnPropertyDescriptor(cached, 'exports')?.get ? cached.exports : undefined;
}

/** The files whose exports `received` is, wraps or copies. A barrel shares its exports, so there may be several. */
export function findInRequireCache(received: object): { files: string[]; identical: boolean } {
  const cached = Object.keys(ownRequire().cache).map((file) => ({ file, exports: requiredExportsOf(file) }));
  const filesWhere = (matches: (exports: object) => boolean): string[] =>
    cached.filter(({ exports }) => isObject(exports) && matches(exports)).map(({ file }) => file);

  const identical = filesWhere((exports) => exports === received);
  if (identical.length > 0) return { files: identical, identical: true };
  const main = ownValue(received, 'default');
  // Compilers wrap only what is not marked `__esModule`, so any other `{ default }` was made by hand.
  const wrapped = isMarkedEsModule(main) && !isNamespace(received) ? [] : filesWhere((exports) => exports === main);
  return { files: wrapped.length > 0 ? wrapped : filesWhere(isCopiedBy(received)), identical: false };
}

function isCopiedBy(received: object): (exports: object) => boolean {
  const keys = Object.keys(received);
  // Two modules may well export the same constants. An object or a function tells them apart.
  if (!keys.some((key) => isObject(ownValue(received, key)))) return () => false;
  return (exports) => {
    // Any look at a proxy would run another module's code.
    if (types.isProxy(exports)) return false;
    try {
      const same = (key: string): boolean =>
        ownValue(received, key) !== undefined && ownValue(exports, key) === ownValue(received, key);
      return keys.every(same) && Object.keys(exports).length === keys.length;
    } catch {
      return false;
    }
  };
}
