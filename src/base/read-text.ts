import fs from 'node:fs';
import { decode, detectEncoding, type Encoding, garbledAt } from '../text/encoding.ts';
import { placesIn } from '../text/place.ts';
import { ContractError } from './contract-error.ts';

export type TextResult = { text: string; encoding: Encoding } | { problem: string; overLimit?: boolean };

const PLAIN: Encoding = { name: 'utf-8', bom: false };
const CAUSES: Record<string, string> = { ENOENT: 'it does not exist', EACCES: 'permission is denied' };

/** Reads a file in whichever encoding it was saved, or says why that cannot be done. */
export function readText(file: string, maxMebibytes: number): TextResult {
  try {
    const stats = fs.statSync(file);
    if (!stats.isFile()) return { problem: 'it is not a file' };
    if (stats.size > maxMebibytes * 2 ** 20)
      return { problem: `it is larger than the limit of ${maxMebibytes} MiB`, overLimit: true };
    // Node reads UTF-8 in one native call. Any other encoding leaves a mark, a zero or a replacement character.
    const text = fs.readFileSync(file, 'utf8');
    if (!/^.?[\0\ufeff]/s.test(text) && !text.includes('\ufffd')) return { text, encoding: PLAIN };
    const bytes = fs.readFileSync(file);
    const encoding = detectEncoding(bytes);
    if (!encoding) return { problem: 'it is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8' };
    return { text: decode(bytes, encoding), encoding };
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return { problem: CAUSES[code] ?? message };
  }
}

/** Reads a file of rules, without which there can be no verdict. */
export function readRules(file: string): string {
  const result = readText(file, 4);
  if ('problem' in result) throw new ContractError(`This file cannot be read: ${result.problem}.`, { file });
  const garbled = garbledAt(result.text, result.encoding);
  if (garbled !== undefined) {
    const cause = 'This text mixes encodings, or is in a code page other than Windows-1252. Save the file as UTF-8.';
    throw new ContractError(cause, placesIn(file, result.text)(garbled));
  }
  return result.text.replace(/\r\n?/g, '\n');
}
