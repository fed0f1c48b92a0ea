// What a specifier names.

import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { oncePerKey } from '../../base/once.ts';
import { statOf, upFrom } from '../../base/paths.ts';
import { createResolver, isJavaScript, isRelative, withoutQuery } from '../../source/resolve.ts';
import { folderOf, isOutside, type Tree } from '../tree/tree.ts';

/** A local file; or an import that should name one and does not, with its path if that is known; or a package. */
export type Target = { name: string } | { unresolved: string | undefined } | undefined;

export type TargetOf = (importer: string, specifier: string, required?: boolean) => Target;

const IN_PACKAGE = /(?:^|\/)node_modules\//;

export function createTargets(tree: Tree): TargetOf {
  const resolver = createResolver();

  function find(importer: string, specifier: string, required: boolean): Target {
    const file = tree.realFileOf(importer);
    const resolved = resolver.resolve(file, specifier, required ? 'require' : 'import');
    if (resolved === undefined) {
      if (isRelative(specifier)) return { unresolved: path.posix.join(folderOf(importer), withoutQuery(specifier)) };
      return isAlias(file, specifier) || isWorkspace(file, specifier) ? { unresolved: undefined } : undefined;
    }
    const name = tree.nameOf(resolved);
    const isPackage = IN_PACKAGE.test(name) || (!isRelative(specifier) && isOutside(name) && !isAlias(file, specifier));
    return isPackage ? undefined : { name };
  }

  function isAlias(file: string, specifier: string): boolean {
    // No package can have such a name, so it is an alias even if only a bundler knows it.
    if (/^(?:[#~$/]|@\/)/.test(specifier)) return true;
    const { paths = {}, baseUrl } = resolver.tsconfigOf(file) ?? {};
    const isMapped = Object.keys(paths).some((pattern) => {
      const [before = '', after] = pattern.split('*');
      return after === undefined
        ? pattern === specifier
        : pattern !== '*' && specifier.startsWith(before) && specifier.endsWith(after);
    });
    const [first = '', second] = specifier.split('/');
    return (
      isMapped ||
      (baseUrl !== undefined && second !== undefined && statOf(path.join(baseUrl, first))?.isDirectory() === true)
    );
  }

  /** A linked package of this tree whose entry does not exist, as when it has not been built. */
  function isWorkspace(file: string, specifier: string): boolean {
    const [name = ''] = /^(?:@[^/]+\/)?[^/:]+(?=\/|$)/.exec(specifier) ?? [];
    const link = [...upFrom(path.dirname(file))]
      .map((folder) => path.join(folder, 'node_modules', name))
      .find((folder) => name && statOf(folder));
    const home = link && tree.nameOf(fs.realpathSync.native(link));
    return home !== undefined && !isOutside(home) && !IN_PACKAGE.test(home);
  }

  // Files share their answers with the others of their folder and language.
  const shared = oncePerKey((_key: string) => new Map<string, Target>());
  const answersFor = oncePerKey((importer: string) => shared(`${folderOf(importer)}\0${isJavaScript(importer)}`));

  return (importer, specifier, required = false) => {
    if (isBuiltin(specifier)) return undefined;
    // Files of one folder may belong to different tsconfigs, which matters unless the path is relative.
    const key = isRelative(specifier)
      ? specifier
      : `${specifier}\0${required}\0${resolver.tsconfigOf(tree.realFileOf(importer))?.file}`;
    const answers = answersFor(importer);
    if (!answers.has(key)) answers.set(key, find(importer, specifier, required));
    return answers.get(key);
  };
}
