import type { Rolldown } from 'tsdown';

const EAGER = /(?<=var __require = ).*createRequire\(import\.meta\.url\)/;

/**
 * The ES modules make their `require` from `import.meta.url` as they load, and a host that bundles them as
 * CommonJS has none. Made on use, it fails inside src/base/dependencies.ts, which says what to do.
 */
export function lazyRequire(): Rolldown.Plugin {
  return {
    name: 'lazy-require',
    renderChunk: (code) => code.replace(EAGER, '(id) => createRequire(import.meta.url)(id)'),
  };
}
