import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { type Hook, registerHooks } from '../base/module-hooks.ts';
import { once } from '../base/once.ts';
import type { Importer } from '../engine/check-file.ts';
import { importNatively } from '../engine/importers.ts';
import { messageOf } from '../reflect/live.ts';

// It names nothing outside itself, since its text is also what `register` loads.
const resolve: Hook<{ url: string }> = (url, context, next) =>
  url.endsWith('?spymodel-as-module') ? { url, format: 'module', shortCircuit: true } : next(url, context);

const registerFormatHook = once(() => {
  if (registerHooks) registerHooks({ resolve });
  else register(`data:text/javascript,${encodeURIComponent(`export const resolve = ${resolve};`)}`);
});

/** In a CommonJS package tsx compiles a file to CommonJS, which has no top-level `await`. Test runners allow it. */
export const importTypeScript: Importer = async (file) => {
  try {
    return await importNatively(file);
  } catch (thrown) {
    if (!messageOf(thrown).includes('Top-level await is currently not supported')) throw thrown;
    registerFormatHook();
    return import(`${pathToFileURL(file).href}?spymodel-as-module`);
  }
};
