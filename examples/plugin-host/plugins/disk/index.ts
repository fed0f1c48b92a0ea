import { readFile, writeFile } from 'node:fs/promises';
import { Plugin } from '../../plugin.ts';

export const id = 'disk';
export const stability = 'stable';

export class Storage extends Plugin {
  override retries = 3;

  read = (key: string): Promise<undefined | string> => readFile(key, 'utf8').catch(() => undefined);

  write = async (key: string, text: string): Promise<void> => writeFile(key, text);
}
