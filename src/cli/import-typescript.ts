import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { once } from '../base/once.ts';
import type { Importer } from '../engine/check-file.ts';
import { importNatively } from '../engine/importers.ts';
import { messageOf } from '../reflect/live.ts';

const AS_MODULE = '?spymodel-as-module';

const registerFormatHook = once(() => {
  const hook = `export const load = (url, context, next) => next(url, url.endsWith('${AS_MODULE}') ? { ...context, format: 'module' } : context);`;
  register(`data:text/javascript,${encodeURIComponent(hook)}`);
});

/** In a CommonJS package tsx compiles a file to CommonJS, which has no top-level `await`. Test runners allow it. */
export const importTypeScript: Importer = async (file) => {
  try {
    return await importNatively(file);
  } catch (thrown) {
    if (!messageOf(thrown).includes('Top-level await is currently not supported')) throw thrown;
    registerFormatHook();
    return import(pathToFileURL(file).href + AS_MODULE);
  }
};
