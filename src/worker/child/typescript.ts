// TypeScript for a Node that must load JavaScript untouched. tsx would hide its faults: a missing extension,
// `__dirname` in an ES module, a double default.
import fs from 'node:fs';
import path from 'node:path';
import { esbuild } from '../../base/dependencies.ts';
import { once, oncePerKey } from '../../base/once.ts';
import { isFile, upFrom } from '../../base/paths.ts';
import { createResolver } from '../../source/resolve.ts';
import { isDeclarationFile, readSource } from '../../source/source-file.ts';

export const needsCompiler = (file: string): boolean => /\.(?:[cm]?ts|[jt]sx)$/.test(file);

export function compile(file: string, format: 'esm' | 'cjs'): string {
  // `build` finds the file's tsconfig, which `transform` does not.
  const { outputFiles } = esbuild().buildSync({
    entryPoints: [file],
    format,
    platform: 'node',
    target: `node${process.versions.node}`,
    keepNames: true,
    write: false,
    logLevel: 'silent',
  });
  return outputFiles[0]?.text ?? '';
}

const resolver = once(createResolver);

/** The file that TypeScript means by a specifier: with no extension, `.js` for `.ts`, or one of a tsconfig's `paths`. */
export function resolveAsTypeScript(importer: string, specifier: string, by: 'import' | 'require'): string | undefined {
  const file = needsCompiler(importer) ? resolver().resolve(importer, specifier, by) : undefined;
  if (file === undefined || isDeclarationFile(file)) return undefined;
  // A package may ship its sources beside its build, and its entry is for Node to choose.
  const isPackage = /[\\/]node_modules[\\/]/.test(file) && !specifier.startsWith('.');
  if (!isPackage) return file;
  const isWithinPackage = by === 'import' && /^(?:@[^/]+\/)?[^@/]+\/./.test(specifier);
  return isWithinPackage && !needsCompiler(file) ? file : undefined;
}

const typeOfPackage = oncePerKey((folder: string): unknown => {
  const manifest = [...upFrom(folder)].map((above) => path.join(above, 'package.json')).find(isFile);
  return manifest && JSON.parse(fs.readFileSync(manifest, 'utf8').trim()).type;
});

/** Whether `tsc` would make CommonJS of it. */
export function isBuiltAsCommonJs(file: string): boolean {
  return /\.cts$/.test(file) || (!/\.mts$/.test(file) && typeOfPackage(path.dirname(file)) !== 'module');
}

/** Where an ES module imports such a file, it needs the names of its exports, which Node cannot find in TypeScript. */
export function hasEsExports(file: string): boolean {
  const source = readSource(file);
  return 'problem' in source || source.module.staticExports.length > 0;
}
