import path from 'node:path';
import { ContractError } from '../../base/contract-error.ts';
import { statOf } from '../../base/paths.ts';
import { relativePath } from '../../text/place.ts';
import { type NameTest, normalized, pathTest } from './path-patterns.ts';
import { isSource, type Tree } from './tree.ts';

/**
 * The sources that paths name, from the root or from one of `starts`. A pre-commit hook passes whatever is staged,
 * so a path may name what is excluded or is no source, and leave nothing to check.
 */
export function importersIn(tree: Tree, paths: readonly string[], starts: readonly string[]): string[] {
  const named = new Set<string>();
  const tests: NameTest[] = [];
  for (const written of paths) {
    const files = [tree.root, ...starts].map((start) => path.resolve(start, written));
    const spellings = [...new Set(files.map((file) => normalized(relativePath(file, tree.root))))];
    // A hook may pass thousands of files, and each need not be tried on every name.
    const file = spellings.find(tree.has);
    const test = file
      ? undefined
      : spellings.map((name) => pathTest(name, tree.root)).find((fits) => tree.names.some(fits));
    if (file) named.add(file);
    else if (test) tests.push(test);
    else if (!files.some(statOf) && !spellings.some((name) => tree.unlisted().some(pathTest(name, tree.root))))
      throw new ContractError(`\`${written}\` names nothing under ${tree.root}.`);
  }
  return tree.names.filter((name) => isSource(name) && (named.has(name) || tests.some((test) => test(name))));
}
