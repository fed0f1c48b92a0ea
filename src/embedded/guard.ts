import fs from 'node:fs';
import { ContractError } from '../base/contract-error.ts';
import { createLog } from '../base/log.ts';
import type { PathOrUrl } from '../base/paths.ts';
import { describesModule } from '../contract/contract.ts';
import type { ContractInput } from '../contract/load.ts';
import { type AssertOptions, enforce } from '../engine/check-contract.ts';
import {
  check,
  checkHostOnly,
  findContract,
  findModuleFile,
  reflectFile,
  settingAt,
  unloadable,
} from '../engine/engine.ts';
import { assertCheckOptions } from '../engine/options.ts';
import { callersOf } from '../reflect/stack.ts';
import { relativePath } from '../text/place.ts';
import { isGuarded } from './guarded-imports.ts';
import { activeLedger, VITE_VARIABLE } from './ledger.ts';

export interface GuardOptions<Importer> extends AssertOptions {
  /** The module that is protected: `import.meta.url`, or `__filename` in CommonJS. */
  module?: PathOrUrl | undefined;
  /** Receives each importer that satisfies the contract, as that importer's body ends. */
  onImport?: ((importer: Importer) => unknown) | undefined;
}

const NO_HOOK =
  '`guard` cannot see who imports this module. Run Node with `--import spymodel/register`, or add the plugin from `spymodel/vite` to Vite or Vitest. In a bundle, keep `spymodel` external and use `importChecked`.';

/** Checks the host at once, and holds each module that imports this one to the contract. */
// biome-ignore lint/suspicious/noExplicitAny: only the contract knows what an importer exports
export function guard<Importer = Record<string, any>>(
  contract: ContractInput,
  options: GuardOptions<Importer> = {},
): void {
  assertCheckOptions(options, ['logLevel', 'module', 'onImport']);
  const log = createLog(options.logLevel);
  const setting = settingAt(callersOf(guard));
  const file = options.module === undefined ? undefined : fs.realpathSync(findModuleFile(options.module, setting));
  const loaded = findContract(contract, setting, () => file);
  enforce(checkHostOnly(file ?? setting.file(), loaded, options, log), {});
  if (!describesModule(loaded) && !options.onImport) return;

  if (file === undefined) {
    throw new ContractError(
      '`guard` needs the option `module` to check importers: `import.meta.url`, or `__filename` in CommonJS.',
    );
  }
  const ledger = activeLedger();
  if (ledger === 'unchecked') return;
  const lacksPlugin = '__vitest_worker__' in globalThis && !process.env[VITE_VARIABLE];
  if (!ledger || lacksPlugin) throw new ContractError(NO_HOOK, { file });
  if (!isGuarded(file)) {
    throw new ContractError(
      "The hook finds a protected module by its import of `guard` from 'spymodel', and this file has none.",
      { file },
    );
  }
  ledger.addGuard(file, {
    check(importer, importerFile) {
      enforce(check(reflectFile(importer, importerFile), loaded, 'all', options, log), log);
      options.onImport?.(importer as Importer);
    },
    refuse: (importerFile) =>
      enforce(
        unloadable(importerFile, { reason: 'unseen-importer', subject: relativePath(file) }, loaded, options),
        log,
      ),
  });
}
