import { Plugin } from '../../plugin.ts';

export const id = 'memory';
export const stability = 'stable';

export class Storage extends Plugin {
  #texts = new Map<string, string>();

  async read(key: string): Promise<string | undefined> {
    return this.#texts.get(key);
  }

  async write(key: string, text: string): Promise<void> {
    this.#texts.set(key, text);
  }
}
