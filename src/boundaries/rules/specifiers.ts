// The keys of spymodel.boundaries.yml that name specifiers and not files.
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { statOf } from '../../base/paths.ts';
import { errorAt, within } from '../../contract/origin.ts';
import { cut } from '../../text/printable.ts';
import { normalized } from '../tree/path-patterns.ts';
import type { Tree } from '../tree/tree.ts';
import { namesNothing } from './path-sets.ts';
import { entriesAt, type RulesFile } from './rules-file.ts';

/** A name covers the paths below it, `*` stands for any text, and a built-in may be written without `node:`. */
export function specifierTest(written: string): (specifier: string) => boolean {
  const [first = '', ...pieces] = (isBuiltin(written) ? written.replace(/^(?:node:)?/, 'node:') : written).split(/\*+/);
  const last = pieces.pop();
  const isWhole = (specifier: string): boolean => {
    if (last === undefined) return specifier === first;
    let at = specifier.startsWith(first) ? first.length : -1;
    for (const piece of pieces) {
      const index = at < 0 ? -1 : specifier.indexOf(piece, at);
      at = index < 0 ? -1 : index + piece.length;
    }
    return at >= 0 && specifier.slice(at).endsWith(last);
  };
  return (specifier) =>
    isWhole(specifier) || [...specifier.matchAll(/\//g)].some(({ index }) => isWhole(specifier.slice(0, index)));
}

/** `aliases` in the form of a tsconfig's `paths`. A key without `*` covers the paths below it, as in a bundler. */
export function aliasesOf({ definition, origin }: RulesFile, tree: Tree): Record<string, string[]> {
  const entries = Object.entries(definition.aliases ?? {}).flatMap(([key, value]) => {
    const stars = key.split('*').length - 1;
    const targets = entriesAt(value, within(origin, 'aliases', key)).map((written) => {
      const [fixed = '', ...rest] = normalized(written.text).split('*');
      if (stars > 1 || rest.length > stars)
        throw errorAt(written.origin, `\`${cut(key, 80)}\` may hold one \`*\`, and its path one only if it does.`);
      const place = rest.length > 0 ? fixed.replace(/[^/]*$/, '') : fixed;
      const file = path.resolve(tree.root, place);
      const isStem = (): boolean => tree.names.some((name) => name.startsWith(`${place}.`));
      if (!statOf(file) && !isStem()) throw namesNothing({ ...written, text: place || written.text }, tree);
      return path.resolve(tree.root, normalized(written.text));
    });
    const name = key.replace(/(?<=.)\/$/, '');
    const below = [`${name}/*`, targets.map((target) => path.join(target, '*'))];
    return stars > 0 ? [[key, targets]] : [[name, targets], below];
  });
  return Object.fromEntries(entries);
}
