// How the worker loads a file on the runtime that it finds itself in.
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { installError } from '../../base/dependencies.ts';
import { registerHooks } from '../../base/module-hooks.ts';
import { once } from '../../base/once.ts';
import type { Importer } from '../../engine/check-file.ts';
import { importNatively, importUrl, requireNatively } from '../../engine/importers.ts';
import { messageOf } from '../../reflect/live.ts';
import { SETUP_VARIABLE } from '../messages.ts';
import { AS_MODULE, load, resolve } from './hooks.ts';
import { setup } from './setup.ts';
import { isStubbed, stubModule, stubValue } from './stubs.ts';
import { compile, isBuiltAsCommonJs, needsCompiler, resolveAsTypeScript } from './typescript.ts';

interface Parent {
  filename?: string | null;
}

const commonJs = Module as unknown as {
  _extensions: Record<string, (module: { _compile(code: string, file: string): void }, file: string) => void>;
  _load(specifier: string, parent: Parent | undefined, ...rest: unknown[]): unknown;
};

export function createImporter(): Importer {
  if (process.versions.bun && setup.stubs.length > 0) stubInBun();
  if (process.versions.bun || process.versions.deno) return importNatively;
  if (setup.native || setup.stubs.length > 0) {
    hookRequire();
    hookImport();
  }
  return async (file) => {
    try {
      const isRequired = setup.native && needsCompiler(file) && isBuiltAsCommonJs(file);
      // Boxed, since `module.exports` may be a promise.
      return isRequired ? { default: requireNatively(file) } : await importNatively(file);
    } catch (thrown) {
      // CommonJS has no top-level `await`. Test runners allow it in TypeScript, whatever the package's type.
      if (!messageOf(thrown).includes('Top-level await is currently not supported')) throw thrown;
      hookImport();
      return importUrl(pathToFileURL(file).href + AS_MODULE);
    }
  };
}

/** esbuild finds its binary only when it first compiles, and that failure is not the module's. */
export function assertCompilerRan(thrown: unknown): void {
  if (/The package "@esbuild\/|installed esbuild for another platform/.test(messageOf(thrown)))
    throw installError('esbuild', thrown);
}

const hookImport = once(() => {
  if (registerHooks) return registerHooks({ resolve, load });
  process.env[SETUP_VARIABLE] = JSON.stringify(setup);
  // Node 19 to 20.5 have neither, and get the hooks on the command line.
  Module.register?.('./worker-hooks.cjs', import.meta.url);
  delete process.env[SETUP_VARIABLE];
});

function hookRequire(): void {
  const { _load: loadModule } = commonJs;
  commonJs._load = function (specifier, parent, ...rest) {
    const importer = parent?.filename;
    if (importer && isStubbed(specifier, importer)) return stubValue(specifier);
    const file = importer && setup.native ? resolveAsTypeScript(importer, specifier, 'require') : undefined;
    return loadModule.call(this, file ?? specifier, parent, ...rest);
  };
  if (!setup.native) return;
  for (const extension of ['.ts', '.mts', '.cts', '.tsx', '.jsx']) {
    // Not enumerable, or a `require` in JavaScript would find these files without their extension.
    Object.defineProperty(commonJs._extensions, extension, {
      value: ((module, file) =>
        module._compile(compile(file, 'cjs'), file)) satisfies (typeof commonJs._extensions)[string],
      enumerable: false,
      writable: true,
      configurable: true,
    });
  }
}

interface BunBuild {
  onResolve(filter: object, answer: (found: { path: string; importer: string }) => object | undefined): void;
  onLoad(filter: object, answer: (found: { path: string }) => object): void;
}

function stubInBun(): void {
  const { Bun } = globalThis as unknown as {
    Bun: { plugin(plugin: { name: string; setup(build: BunBuild): void }): void };
  };
  const modules: string[] = [];
  Bun.plugin({
    name: 'spymodel',
    setup(build) {
      build.onResolve({ filter: /./ }, ({ path: specifier, importer }) =>
        importer && isStubbed(specifier, importer)
          ? { namespace: 'spymodel', path: String(modules.push(stubModule(specifier, importer)) - 1) }
          : undefined,
      );
      build.onLoad({ filter: /./, namespace: 'spymodel' }, ({ path }) => ({
        contents: modules[Number(path)],
        loader: 'js',
      }));
    },
  });
}
