// This plugin breaks the contract, to show what a failure looks like.
import { Plugin } from '../../plugin.ts';

export const id = 'ftp';
export const stability = 'alpha';

export class Storage extends Plugin {
  async read(key: number): Promise<string | undefined> {
    return `file ${key}`;
  }

  async wirte(_key: string, _text: string): Promise<void> {}
}
