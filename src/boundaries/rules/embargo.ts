// Reads `__embargo__.json`.

import type { Node } from 'jsonc-parser';
import { ContractError } from '../../base/contract-error.ts';
import { type Fail, jsonTree } from '../../base/json-tree.ts';
import { oncePerKey } from '../../base/once.ts';
import { statOf } from '../../base/paths.ts';
import { readRules } from '../../base/read-text.ts';
import { didYouMean, lookalike, nearest } from '../../text/nearest.ts';
import { type Place, placesIn } from '../../text/place.ts';
import { cut } from '../../text/printable.ts';
import { type NameTest, normalized, pathTest, withoutExtension } from '../tree/path-patterns.ts';
import { rootHint } from '../tree/root-hint.ts';
import { folderOf, foldersOf, type Tree } from '../tree/tree.ts';

export const EMBARGO_FILE = '__embargo__.json';

const KEYS = {
  allowed_import_modules: 'imports',
  allowed_export_modules: 'exports',
  bypass_export_check_for_modules: 'bypass',
} as const;

export interface ModuleList {
  written: string[];
  place: Place;
  has: NameTest;
}

/** A missing key skips its check. */
export type Embargo = Partial<Record<(typeof KEYS)[keyof typeof KEYS], ModuleList>>;

export function readEmbargo(name: string, tree: Tree): Embargo {
  const file = tree.fileOf(name);
  const text = readRules(file);
  const placeOf = placesIn(file, text);
  const fail: Fail = (cause, offset) => new ContractError(cause, placeOf(offset));
  if (text.trim() === '') throw fail('This file is empty. Write {} for a folder without rules.', 0);
  const root = jsonTree(text, fail);
  if (root.type !== 'object')
    throw fail('This must be a JSON object, such as { "allowed_export_modules": [] }.', root.offset);

  const embargo: Embargo = {};
  const seen = new Set<string>();
  for (const { children: [keyNode, list] = [], offset } of root.children ?? []) {
    const key = String(keyNode?.value);
    if (!Object.hasOwn(KEYS, key))
      throw fail(`Unknown key \`${cut(key, 80)}\`.${didYouMean(nearest(key, Object.keys(KEYS)))}`, offset);
    if (seen.has(key)) throw fail(`Duplicate key \`${key}\`.`, offset);
    seen.add(key);
    if (list?.type === 'null') continue;
    const entries = list?.type === 'array' ? (list.children ?? []) : undefined;
    const wrong = entries ? entries.find(({ type, value }) => type !== 'string' || value.trim() === '') : list;
    if (!entries || wrong) throw fail(`\`${key}\` must be a list of paths.`, wrong?.offset ?? offset);
    const tests = entries.map((entry) => entryTest(entry, name, tree, fail));
    embargo[KEYS[key as keyof typeof KEYS]] = {
      written: entries.map(({ value }) => value),
      place: placeOf(offset),
      has: oncePerKey((candidate) => tests.some((test) => test(candidate))),
    };
  }
  return embargo;
}

function entryTest({ value, offset }: Node, config: string, tree: Tree, fail: Fail): NameTest {
  const entry = normalized(String(value).trim());
  const asPath = pathTest(entry, tree.root);
  if (exists(entry, tree) || tree.names.some(asPath)) return asPath;

  // import-embargo's form: `payments.payment_service`. A dot may belong to a name as well.
  const spellings = [...new Set(tree.names.flatMap((name) => [name, withoutExtension(name), ...foldersOf(name)]))];
  const dotted = spellings
    .filter((spelling) => spelling.normalize().replaceAll('/', '.') === entry)
    .map((spelling) => pathTest(spelling, tree.root));
  if (dotted.length > 0) return (name) => dotted.some((test) => test(name));
  throw fail(
    `\`${cut(value, 200)}\` names no file or folder under the app root.${rootHint(entry, config, tree) || didYouMean(lookalike(entry, spellings))}`,
    offset,
  );
}

/** What is ignored, excluded or outside the root can be named too. */
function exists(entry: string, tree: Tree): boolean {
  if (entry.startsWith('/')) return false;
  const base = entry.slice(entry.lastIndexOf('/') + 1);
  const isIn = ({ name }: { name: string }): boolean => name === base || withoutExtension(name) === base;
  return (
    base === '' ||
    (statOf(tree.fileOf(folderOf(entry)))?.isDirectory() === true &&
      (base === '..' || tree.entriesOf(folderOf(entry)).some(isIn)))
  );
}
