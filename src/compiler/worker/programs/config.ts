// The settings under which a module is compiled: its project's own, but for those that would change a verdict.
import path from 'node:path';
import { isFile, upFrom } from '../../../base/paths.ts';
import { type Compiler, type Config, slashed, type VirtualProject } from '../compilers/compiler.ts';
import { isInPackage } from './stamps.ts';

const FORCED = {
  strict: true,
  noImplicitAny: true,
  noImplicitThis: true,
  strictBindCallApply: true,
  strictFunctionTypes: true,
  strictNullChecks: true,
  strictPropertyInitialization: true,
  useUnknownInCatchVariables: true,
  // TypeScript 5.4 lacks it.
  strictBuiltinIteratorReturn: false,
  exactOptionalPropertyTypes: false,
  noUncheckedIndexedAccess: false,
  noStrictGenericChecks: false,
  keyofStringsOnly: false,

  target: 'esnext',
  module: 'preserve',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  allowImportingTsExtensions: true,
  allowJs: true,
  checkJs: false,
  allowSyntheticDefaultImports: true,
  esModuleInterop: true,
  resolveJsonModule: true,
  maxNodeModuleJsDepth: 0,
  preserveSymlinks: false,
  noResolve: false,

  noEmit: true,
  noCheck: false,
  noUnusedLocals: false,
  noUnusedParameters: false,
  isolatedDeclarations: false,
  declaration: false,
  composite: false,
  incremental: false,
  libReplacement: false,
  traceResolution: false,
};

export interface Owner extends Config {
  file: string;
}

/** Gives the tsconfig that lists a file, or else the nearest. */
export function ownerOf(file: string, read: Compiler['readConfig']): Owner | undefined {
  const tried: string[] = [];
  const owners: Owner[] = [];
  function search(candidate: string): Owner | undefined {
    if (tried.includes(candidate)) return undefined;
    tried.push(candidate);
    if (!isFile(candidate)) return undefined;
    const owner = { ...read(candidate), file: candidate };
    owners.push(owner);
    if (owner.fileNames.includes(file)) return owner;
    for (const reference of owner.references) {
      const found = search(reference.endsWith('.json') ? reference : `${reference}/tsconfig.json`);
      if (found) return found;
    }
    return undefined;
  }

  // A tsconfig that came with a package is for building it.
  for (const folder of [...upFrom(path.dirname(file))].map(slashed).filter((above) => !isInPackage(above))) {
    for (const name of ['tsconfig.json', 'jsconfig.json']) {
      const owner = search(path.posix.join(folder, name));
      if (owner) return owner;
    }
  }
  return owners[0];
}

/** The project's `.d.ts` files, which may declare what no import leads to. */
export function ambientFilesOf(owner: Owner | undefined): string[] {
  return owner?.fileNames.filter((name) => /\.d\.[cm]?ts$/.test(name)) ?? [];
}

/** `folder` stands in for that of the tsconfig, where there is none. */
export function virtualProject(
  owner: Owner | undefined,
  folder: string,
  files: Record<string, string>,
  modules: string[],
): VirtualProject {
  const { types, jsx, customConditions = [] } = owner?.options ?? {};
  return {
    configFile: path.posix.join(owner ? path.posix.dirname(owner.file) : folder, 'tsconfig.spymodel.json'),
    files,
    config: {
      ...(owner && { extends: owner.file }),
      compilerOptions: {
        ...FORCED,
        // By default TypeScript 5 takes every package in @types, and later versions none.
        types: types ?? ['node'],
        customConditions: [...customConditions, 'node'],
        ...(!jsx && { jsx: 'preserve' }),
      },
      include: [],
      files: [...Object.keys(files), ...ambientFilesOf(owner), ...modules],
    },
  };
}
