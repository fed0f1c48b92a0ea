import { Plugin } from '../../plugin.ts';

export class EnvironmentStorage extends Plugin {
  async read(key: string): Promise<string | undefined> {
    return process.env[key];
  }

  async write(key: string, text: string): Promise<void> {
    process.env[key] = text;
  }
}
