import Module from 'node:module';
import { ContractError } from '../base/contract-error.ts';
import { registerHooks } from '../base/module-hooks.ts';
import { cachedModule, hookCommonJs } from './commonjs-hook.ts';
import { afterLoad, afterResolve } from './esm-hooks.ts';
import { activate, activeLedger, createLedger } from './ledger.ts';
import { hookVmPool, isInVmPool } from './vm-pool-hook.ts';

export function installHooks(): void {
  if (process.versions.bun || process.versions.deno) {
    throw new ContractError(
      "`spymodel/register` needs Node's module hooks. In Bun and Deno, have the host load plugins with `importChecked`.",
    );
  }
  if (activeLedger()) return;
  const ledger = createLedger(cachedModule);
  activate(ledger);
  if (isInVmPool()) {
    hookVmPool(ledger);
    return;
  }
  hookCommonJs(ledger);
  if (!registerHooks) {
    Module.register('./hooks-thread.cjs', import.meta.url);
    return;
  }
  // These hooks run on the same thread as the `require` calls that they make themselves.
  let isBusy = false;
  const unlessBusy = <T>(result: T, hook: (result: T) => T): T => {
    if (isBusy) return result;
    isBusy = true;
    try {
      return hook(result);
    } finally {
      isBusy = false;
    }
  };
  registerHooks({
    resolve(specifier, context, next) {
      const parent = [...(context.conditions ?? [])].includes('require') ? undefined : context.parentURL;
      return unlessBusy(next(specifier, context), (result) => afterResolve(parent, result));
    },
    load: (url, context, next) => unlessBusy(next(url, context), (result) => afterLoad(url, result)),
  });
}
