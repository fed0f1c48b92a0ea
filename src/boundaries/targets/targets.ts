// What an import names: the one way in to this folder.
import path from 'node:path';
import { oncePerKey } from '../../base/once.ts';
import { isJavaScript, isRelative, withoutQuery } from '../../source/resolve.ts';
import type { ScannedImport } from '../scan/scan.ts';
import { platformOf } from '../tree/path-patterns.ts';
import { folderOf } from '../tree/tree.ts';
import { aliasedPaths, bareTarget } from './bare.ts';
import { filesIn } from './file-sets.ts';
import { createLookup, type Lookup, type Request, type Settings } from './lookup.ts';
import { createNearby } from './nearby.ts';
import { relativeTarget } from './relative.ts';
import type { Target } from './target.ts';

/** One target for most imports, any number for a glob, and none for what is no module that rules could name. */
export type TargetsOf = (
  importer: string,
  found: Pick<ScannedImport, 'specifier' | 'required' | 'types' | 'url' | 'files'>,
) => readonly Target[];

export function createTargets(settings: Settings): TargetsOf {
  const lookup = createLookup(settings);
  const { tree, resolver } = lookup;
  const nearby = createNearby(lookup);

  // Files share their answers with the others of their folder, language and platform.
  const shared = oncePerKey((_key: string) => new Map<string, readonly Target[]>());
  const answersFor = oncePerKey((importer: string) =>
    shared(`${folderOf(importer)}\0${isJavaScript(importer)}\0${platformOf(importer)}`),
  );
  // Files of one folder may belong to different tsconfigs, which matters unless the path is relative.
  const tsconfigOf = oncePerKey((importer: string) => resolver.tsconfigOf(tree.realFileOf(importer))?.file);

  return (importer, found) => {
    const { specifier } = found;
    if (found.files) return setTargets(requestOf(importer, found, lookup), found, lookup);
    if (found.url) return urlTargets(requestOf(importer, found, lookup), lookup);
    const key = isRelative(specifier) ? specifier : `${specifier}\0${found.required}\0${tsconfigOf(importer)}`;
    const answers = answersFor(importer);
    let targets = answers.get(key);
    if (!targets) {
      const near = lookup.isVirtual(specifier) ? undefined : nearby(importer, specifier);
      targets = near ? [near] : targetsFor(requestOf(importer, found, lookup), lookup);
      answers.set(key, targets);
    }
    return targets;
  };
}

function requestOf(importer: string, { specifier, required }: Parameters<TargetsOf>[1], { tree }: Lookup): Request {
  const file = tree.realFileOf(importer);
  return {
    importer,
    file,
    folder: path.dirname(file),
    // Webpack's loaders stand before the path, as in `!!raw-loader!./a.ts`.
    specifier: withoutQuery(specifier.replace(/^(?![./]).*!/, '')),
    by: required ? 'require' : 'import',
  };
}

function targetsFor(request: Request, lookup: Lookup): Target[] {
  const target = isRelative(request.specifier) ? relativeTarget(request, lookup) : bareTarget(request, lookup);
  return target ? [target] : [];
}

/** A URL needs no `./`, and may as well name what a build or a server will provide. */
function urlTargets(request: Request, lookup: Lookup): Target[] {
  return [`./${request.specifier}`, request.specifier]
    .flatMap((specifier) => targetsFor({ ...request, specifier }, lookup))
    .filter((target) => target.kind === 'file' && !lookup.tree.isIgnored(target.name))
    .slice(0, 1);
}

function setTargets(request: Request, { specifier, files }: Parameters<TargetsOf>[1], lookup: Lookup): Target[] {
  const aliased = (written: string): string[] => aliasedPaths({ ...request, specifier: written }, lookup);
  const taken = files && filesIn(files, specifier, request.file, aliased);
  if (!taken) return targetsFor(request, lookup).filter(({ kind }) => kind !== 'file');
  return taken.sort().flatMap((file) => lookup.localTarget(file) ?? []);
}
