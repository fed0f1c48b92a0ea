import type { Log } from '../base/log.ts';
import type { Extent } from '../check/contract.ts';
import type { Contract } from '../contract/contract.ts';
import type { Exports } from '../reflect/exports.ts';
import { isObject, messageOf } from '../reflect/live.ts';
import { createProject } from '../source/project.ts';
import { textOrNothing } from '../source/source-file.ts';
import type { Finding } from '../violations/finding.ts';
import { checkAwaiting, type Report, reflect, unloadable } from './engine.ts';
import type { LoadOptions } from './options.ts';

/** Loads a file in the way of the runner or runtime at hand. */
export type Importer = (file: string) => unknown;

export interface Unloaded {
  failure: Pick<Finding, 'reason' | 'detail'>;
  thrown?: unknown;
}

export type Loaded = { module: object } | Unloaded;

/** Loads a file and checks it. One that cannot be loaded is a violation, not an error. */
export async function checkFile(
  file: string,
  importer: Importer,
  contract: Contract,
  extent: Extent,
  options?: LoadOptions,
  log?: Log,
): Promise<{ report: Report } & (Unloaded | { module: object; exports(): Exports })> {
  const loaded = await loadModule(file, importer);
  if ('failure' in loaded) return { ...loaded, report: unloadable(file, loaded.failure, contract, options) };
  const module = reflect(loaded.module, options?.source ?? file, { file: () => file, callers: () => [] });
  return { ...loaded, exports: module.exports, report: await checkAwaiting(module, contract, extent, options, log) };
}

export async function loadModule(file: string, importer: Importer): Promise<Loaded> {
  if (exportsThen(file)) return { failure: { reason: 'thenable' } };
  try {
    const module = await importer(file);
    // `module.exports` may be a primitive, which `require` gives unwrapped.
    return { module: isObject(module) ? module : { default: module } };
  } catch (thrown) {
    return { failure: { reason: 'load-failed', detail: messageOf(thrown) }, thrown };
  }
}

const MAY_EXPORT_THEN =
  /\bexport\s*\*|\bexport\b[^\n;]*\bthen\b|\bexports\.then\b|(?<![.\w$])(?<!\w )then['"]?\s*[,:}(=]|\bas\s+['"]?then\b/;

/** Awaiting such a module would call its `then`, and wait for ever if that never calls back. */
function exportsThen(file: string): boolean {
  if (!MAY_EXPORT_THEN.test(textOrNothing(file) ?? '')) return false;
  const declaration = createProject().moduleOf(file)?.namespace.member?.('then');
  return declaration?.form !== undefined;
}
