// A baseline's file: sorted JSON with counts and no line numbers, so that it changes only when a verdict does.
import fs from 'node:fs';
import path from 'node:path';
import { ContractError } from '../base/contract-error.ts';
import { jsoncParser } from '../base/dependencies.ts';
import { type Fail, jsonTree } from '../base/json-tree.ts';
import { readText } from '../base/read-text.ts';
import { sortedByKey } from '../base/sorted.ts';
import { writeAtomically } from '../base/write-atomically.ts';
import { placesIn } from '../text/place.ts';
import { cut, printableJson } from '../text/printable.ts';

/** Violations that are alike. Files are named from the baseline's folder. */
export interface Entry {
  /** `boundaries`, or the contract's file. */
  check: string;
  /** The importer, or the module. */
  file: string;
  code: string;
  path: string;
  target?: string;
  count: number;
}

const VERSION = 1;
const MAX_MEBIBYTES = 64;

export const keyOf = ({ check, file, code, path, target = '' }: Entry): string =>
  [check, file, code, path, target].join('\0').normalize();

/** One entry for each kind, in order. */
export function tally(entries: readonly Entry[]): Entry[] {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    const key = keyOf(entry);
    byKey.set(key, { ...entry, count: entry.count + (byKey.get(key)?.count ?? 0) });
  }
  return sortedByKey(byKey).map(([, entry]) => entry);
}

export function writeEntries(file: string, entries: readonly Entry[]): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
  } catch (error) {
    throw new ContractError(`This baseline's folder cannot be made: ${(error as Error).message}`, { file });
  }
  writeAtomically(file, `${printableJson({ version: VERSION, violations: tally(entries) })}\n`);
}

export function readEntries(file: string): Entry[] {
  const read = readText(file, MAX_MEBIBYTES);
  if ('problem' in read) {
    const advice = fs.existsSync(file) ? '' : ' Write it with `--update-baseline`.';
    throw new ContractError(`This baseline cannot be read: ${read.problem}.${advice}`, { file });
  }
  const { text } = read;
  const fail: Fail = (cause, offset) =>
    new ContractError(
      `This baseline is damaged. ${cause} Mend it, or delete it and write it anew with \`--update-baseline\`.`,
      placesIn(file, text)(offset),
    );
  const offsetOf = (...at: (string | number)[]): number =>
    jsoncParser().findNodeAtLocation(jsonTree(text, fail), at)?.offset ?? 0;

  const { version, violations } = Object(parse(text, fail));
  if (typeof version === 'number' && version > VERSION) {
    const cause = `This baseline is of version ${version}, which needs a later spymodel.`;
    throw new ContractError(cause, placesIn(file, text)(offsetOf('version')));
  }
  if (version !== VERSION) throw fail(`\`version\` must be ${VERSION}.`, offsetOf('version'));
  if (!Array.isArray(violations)) throw fail('`violations` must be a list.', offsetOf('violations'));
  for (const [index, entry] of violations.entries()) {
    const mistake = mistakeIn(Object(entry));
    if (mistake) throw fail(mistake, offsetOf('violations', index));
  }
  return tally(violations);
}

function parse(text: string, fail: Fail): unknown {
  if (text.trim() === '') throw fail('It is empty.', 0);
  try {
    return JSON.parse(text);
  } catch (error) {
    const conflict = text.search(/^<{7} /m);
    if (conflict >= 0) throw fail('It holds a merge conflict.', conflict);
    // The slower parser knows the line.
    jsonTree(text, fail);
    throw fail(`${(error as Error).message}.`, 0);
  }
}

function mistakeIn({ check, file, code, path, target = '', count, ...others }: Record<string, unknown>): string {
  const [notText] = Object.entries({ check, file, code, path, target }).filter(([, text]) => typeof text !== 'string');
  if (notText) return `This entry needs \`${notText[0]}\` as text.`;
  if (!Number.isSafeInteger(count) || (count as number) < 1) return 'This entry needs a `count` of 1 or more.';
  const [unknown] = Object.keys(others);
  return unknown === undefined ? '' : `This entry has the unknown key \`${cut(unknown, 80)}\`.`;
}
