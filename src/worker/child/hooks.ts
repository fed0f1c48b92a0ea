// Node's module hooks for the worker. Each only answers or passes on, so they serve both the synchronous
// interface and the one with a thread of its own, for which this file is an entry.
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Hook } from '../../base/module-hooks.ts';
import { setup } from './setup.ts';
import { isStubbed, stubModule } from './stubs.ts';
import { compile, hasEsExports, isBuiltAsCommonJs, needsCompiler, resolveAsTypeScript } from './typescript.ts';

/** Marks a file that must load as an ES module, whatever its package says. */
export const AS_MODULE = '?spymodel-as-module';

const isRequire = ({ conditions = [] }: { conditions?: Iterable<string> }): boolean =>
  [...conditions].includes('require');
const asModule = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;

export const resolve: Hook<{ url: string }> = (specifier, context, next) => {
  if (specifier.endsWith(AS_MODULE)) return { url: specifier, format: 'module', shortCircuit: true };
  if (isRequire(context) || !context.parentURL?.startsWith('file:')) return next(specifier, context);
  const importer = fileURLToPath(context.parentURL);
  if (isStubbed(specifier, importer))
    return {
      url: asModule(stubModule(specifier, importer)),
      format: 'module',
      importAttributes: {},
      shortCircuit: true,
    };
  const file = setup.native ? resolveAsTypeScript(importer, specifier, 'import') : undefined;
  if (file === undefined) return next(specifier, context);
  if (!file.endsWith('.json')) return next(pathToFileURL(file).href, context);
  return { url: pathToFileURL(file).href + AS_MODULE, format: 'module', importAttributes: {}, shortCircuit: true };
};

export const load: Hook<{ format?: string }> = (url, context, next) => {
  const file = setup.native && !isRequire(context) && url.startsWith('file:') ? fileURLToPath(url) : '';
  const isMarked = url.endsWith(AS_MODULE);
  if (file === '' || !(isMarked || needsCompiler(file))) return next(url, context);
  if (isMarked || !isBuiltAsCommonJs(file) || hasEsExports(file))
    return { format: 'module', source: compile(file, 'esm'), shortCircuit: true };
  const required = `createRequire(${JSON.stringify(file)})(${JSON.stringify(file)})`;
  return {
    format: 'module',
    source: `import { createRequire } from 'node:module'; export default ${required};`,
    shortCircuit: true,
  };
};
