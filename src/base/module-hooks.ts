import Module from 'node:module';

interface HookContext {
  parentURL?: string | undefined;
  conditions?: Iterable<string>;
}

export type Hook<Result> = (
  target: string,
  context: HookContext,
  next: (target: string, context: HookContext) => Result,
) => Result;

/** Node's synchronous hooks, from 22.15. Before that there is only `module.register`, with a thread of its own. */
export const { registerHooks } = Module as {
  registerHooks?: (hooks: { resolve?: Hook<{ url: string }>; load?: Hook<{ format?: string }> }) => void;
};
