// Stand-ins for the style sheets and images that only a bundler can import.
import path from 'node:path';
import { globTest } from '../../base/globs.ts';
import { once } from '../../base/once.ts';
import { fileTest } from '../../engine/find-files.ts';
import { importsOf } from '../../source/imports.ts';
import { createResolver, isRelative, withoutQuery } from '../../source/resolve.ts';
import { readSource } from '../../source/source-file.ts';
import { setup } from './setup.ts';

const resolver = once(createResolver);

const tests = once(() =>
  setup.stubs.map((glob) => {
    const [matches, matchesFile] = [globTest(glob, setup.cwd), fileTest(glob, setup.cwd)];
    return (specifier: string, importer: string): boolean => {
      const name = withoutQuery(specifier);
      if (matches(specifier) || matches(name)) return true;
      if (!/[\\/]/.test(glob)) return [name, specifier].some((text) => matches(path.posix.basename(text)));
      // A file that a build generates may not be there to resolve.
      const beside = isRelative(name) ? path.resolve(path.dirname(importer), name) : undefined;
      const file = resolver().resolve(importer, name) ?? beside;
      return file !== undefined && matchesFile(file);
    };
  }),
);

let isBusy = false;

/** A glob matches the specifier or its file; one without a slash, the name of a file in any folder. */
export function isStubbed(specifier: string, importer: string): boolean {
  // The libraries that answer this are themselves loaded through the hook that asks it.
  if (isBusy || setup.stubs.length === 0 || path.dirname(importer) === __dirname) return false;
  isBusy = true;
  try {
    return tests().some((matches) => matches(specifier, importer));
  } finally {
    isBusy = false;
  }
}

/** As with a bundler, a CSS module gives the names of its classes, and any other file a string. Its text is sent too. */
export const stubValue = (specifier: string): unknown =>
  /\.module\.\w+(?:\?|$)/.test(specifier)
    ? new Proxy({}, { get: (_, key) => (typeof key === 'string' && key !== '__esModule' ? key : undefined) })
    : specifier;

/** An ES module with every name that the importer takes from it. */
export function stubModule(specifier: string, importer: string): string {
  const source = readSource(importer);
  const imports = 'problem' in source ? [] : importsOf(source).filter((found) => found.specifier === specifier);
  const names = new Set(imports.flatMap(({ names = [] }) => names.map(({ name }) => JSON.stringify(name))));
  names.delete('"default"');
  return [
    `export default (${stubValue})(${JSON.stringify(specifier)});`,
    ...[...names].map((name, index) => `const _${index} = ${name}; export { _${index} as ${name} };`),
  ].join('\n');
}
