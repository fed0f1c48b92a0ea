// The modules that a `declare module` stands for: a framework or a plugin makes them, and they are no files.
import path from 'node:path';
import { once, oncePerKey } from '../../base/once.ts';
import { isFile } from '../../base/paths.ts';
import { isRelative, mapped, type Resolver } from '../../source/resolve.ts';
import { isDeclarationFile, textOrNothing } from '../../source/source-file.ts';
import type { Scan } from '../scan/scan.ts';
import { childOf, type Tree } from '../tree/tree.ts';
import { type Config, type Configs, fieldsOf, textsOf } from './configs.ts';

const DIRECTIVE = /^\/\/\/\s*<reference\s+(path|types)\s*=\s*(['"])(.+?)\2/gm;
/** A package's types may refer to hundreds of files. Those that declare a plugin's modules are among the first. */
const MAX_STEPS = 3;

type Patterns = Record<string, string[]>;

export function createAmbient(
  tree: Tree,
  scanOf: (name: string) => Scan,
  { configs, resolver }: { configs: Configs; resolver: Resolver },
): (folder: string, specifier: string) => boolean {
  // `*.svg` gives a type to files, and would hide every unknown alias that leads to one.
  const patternsIn = (names: string[]): Patterns =>
    Object.fromEntries(
      names
        .flatMap((name) => scanOf(name).declares ?? [])
        .filter((pattern) => !pattern.startsWith('*'))
        .map((pattern) => [pattern, [pattern]]),
    );

  const referencedBy = oncePerKey((file: string): string[] =>
    [...(textOrNothing(file) ?? '').matchAll(DIRECTIVE)].flatMap(([, kind, , written = '']) => {
      const beside = path.resolve(path.dirname(file), written);
      if (kind === 'types') return resolver.typesOf(file, written) ?? [];
      return isFile(beside) ? beside : [];
    }),
  );

  function withReferences(files: string[]): string[] {
    const all = new Set(files);
    for (let step = 0; step < MAX_STEPS; step++) for (const file of [...all].flatMap(referencedBy)) all.add(file);
    return [...all].map(tree.nameOf);
  }

  const inTree = once(() => patternsIn(tree.names));
  const referenced = once(() => patternsIn(withReferences(tree.names.filter(isDeclarationFile).map(tree.fileOf))));

  /** An `env.d.ts` beside the tsconfig is often above the app root, or ignored. */
  const ofTsconfig = oncePerKey(({ file, folder, fields }: Config): Patterns => {
    const home = tree.nameOf(folder);
    const beside = tree.entriesOf(home).map(({ name }) => tree.fileOf(childOf(home, name)));
    const included = textsOf([fields.include, fields.files].flat()).map((name) => path.resolve(folder, name));
    const types = textsOf(fieldsOf(fields.compilerOptions).types).flatMap((name) =>
      isRelative(name) ? path.resolve(folder, name) : (resolver.typesOf(file, name) ?? []),
    );
    return patternsIn(withReferences([...beside, ...included, ...types].filter(isDeclarationFile)));
  });

  return (folder, specifier) => {
    const declares = (patterns: Patterns): boolean => mapped(patterns, specifier).length > 0;
    return (
      declares(inTree()) ||
      declares(referenced()) ||
      configs.tsconfigsAbove(folder).some((config) => declares(ofTsconfig(config)))
    );
  };
}
