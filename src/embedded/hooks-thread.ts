// What `module.register` loads on its own thread, where Node has no `module.registerHooks`.
import type { LoadHook, ResolveHook } from 'node:module';
import { afterLoad, afterResolve } from './esm-hooks.ts';

export const resolve: ResolveHook = async (specifier, context, next) => {
  // `next` may write to the context.
  const { parentURL } = context;
  return afterResolve(parentURL, await next(specifier, context));
};

export const load: LoadHook = async (url, context, next) => afterLoad(url, await next(url, context));
