import path from 'node:path';
import { isFile } from '../../base/paths.ts';
import { manifestOf } from '../manifest.ts';
import { isJavaScript } from '../resolve.ts';

/** The `.d.ts` of a compiled file: the one that its package pairs it with, as its importers get it, or the one beside it. */
export function typingsFor(file: string): string | undefined {
  if (!isJavaScript(file)) return undefined;
  const beside = [file.replace(/\.([cm]?)jsx?$/, '.d.$1ts'), file.replace(/\.[cm]js$/, '.d.ts')];
  return typingsInManifest(file) ?? beside.find((candidate) => candidate !== file && isFile(candidate));
}

function typingsInManifest(file: string): string | undefined {
  const manifest = manifestOf(file);
  if (!manifest) return undefined;
  const { main, module, types, typings, exports } = manifest.fields;
  const inPackage = (target: string): string => path.resolve(path.dirname(manifest.file), target);

  /** The innermost `types` condition around a target that names the file. */
  function search(target: unknown, around: unknown): string | undefined {
    if (typeof target === 'string')
      return typeof around === 'string' && inPackage(target) === file ? inPackage(around) : undefined;
    if (typeof target !== 'object' || target === null) return undefined;
    const innermost = 'types' in target ? target.types : around;
    return Object.values(target)
      .map((inner) => search(inner, innermost))
      .find(Boolean);
  }
  const found = search(exports, undefined) ?? search([main ?? 'index.js', module], types ?? typings);
  return found && isFile(found) ? found : undefined;
}
