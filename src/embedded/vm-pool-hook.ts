// In its vm pools Vitest loads packages with an imitation of Node's loader, which Node's hooks never see.
import Module from 'node:module';
import { fileURLToPath } from 'node:url';
import { type LoadingModule, noteRequire } from './commonjs-hook.ts';
import { prepared } from './esm-hooks.ts';
import type { Ledger } from './ledger.ts';

interface PackageLoader {
  esm?: { createEsModule(url: string, read: () => string | Promise<string>): unknown };
}

interface Mocker {
  /** Vitest 4 and later. */
  moduleRunner?: { evaluator?: { vm?: { externalModulesExecutor?: PackageLoader } } };
  /** Vitest 3. */
  executor?: { externalModules?: PackageLoader };
}

const prototype = Module.prototype as unknown as LoadingModule;

export function isInVmPool(): boolean {
  return '__vitest_worker__' in globalThis && !('load' in prototype);
}

export function hookVmPool(ledger: Ledger): void {
  const { _compile: compile } = prototype;
  prototype._compile = function (code, file) {
    const original = this.require as NodeJS.Require;
    const reporting = new Proxy(original, {
      apply: (_, __, [specifier]) => {
        const exported = original(specifier);
        noteRequire(ledger, this, specifier, () => original.resolve(specifier));
        return exported;
      },
    });
    Object.defineProperty(this, 'require', { value: reporting, configurable: true });
    const result = compile.call(this, code, file);
    ledger.finished(this, () => Object(this.exports));
    return result;
  };

  const mocker = (globalThis as { __vitest_mocker__?: Mocker }).__vitest_mocker__;
  const { esm } =
    mocker?.moduleRunner?.evaluator?.vm?.externalModulesExecutor ?? mocker?.executor?.externalModules ?? {};
  if (!esm) return;
  const create = esm.createEsModule.bind(esm);
  esm.createEsModule = (url, read) => {
    const prepare = (code: string): string =>
      url.startsWith('file:') ? prepared(fileURLToPath(url), code, url) : code;
    // Vitest 5 reads at once, and takes no promise back.
    return create(url, () => {
      const code = read();
      return typeof code === 'string' ? prepare(code) : code.then(prepare);
    });
  };
}
