import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { createResolver, withoutQuery } from '../source/resolve.ts';
import { importsIn, isGuarded, isImporter } from './guarded-imports.ts';
import { installHooks } from './install-hooks.ts';
import { type GuardedImport, instrument } from './instrument.ts';
import { VITE_VARIABLE } from './ledger.ts';

/** A Vite plugin, typed without naming Vite so that it fits each of its versions. */
export interface SpymodelPlugin {
  name: string;
}

/** Lets `guard` see a module's importers, in Vitest and in Vite's server-side module runner. */
export function spymodel(): SpymodelPlugin {
  const inVitest = Boolean(process.env.VITEST);
  const plugin: Plugin = {
    name: 'spymodel',
    // After TypeScript is compiled, which drops the imports that only types use.
    enforce: 'post',
    // A bundle has no modules left for a guard to tell apart.
    apply: 'serve',

    // Vite leaves packages to Node, so Node's hook has to be there as well.
    config(): object {
      const register = path.join(path.dirname(fileURLToPath(import.meta.url)), 'register.mjs');
      return { test: { setupFiles: [register], env: { [VITE_VARIABLE]: '1' } } };
    },
    configureServer() {
      if (!inVitest) installHooks();
    },

    async transform(code, id, options) {
      const file = path.normalize(withoutQuery(id));
      if (!(inVitest || options?.ssr) || id.includes('\0') || !isImporter(file)) return undefined;
      const imports: GuardedImport[] = [];
      for (const found of importsIn('compiled.js', code)) {
        const target = await this.resolve(found.specifier, id).catch(() => undefined);
        const guarded =
          target &&
          (path.isAbsolute(target.id)
            ? path.normalize(withoutQuery(target.id))
            : createResolver().resolve(file, found.specifier));
        if (guarded && guarded !== file && isGuarded(guarded)) imports.push({ ...found, guarded });
      }
      if (imports.length === 0) return undefined;
      const edited = instrument(code, file, id, imports);
      return { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) };
    },
  };
  return plugin;
}

export default spymodel;
