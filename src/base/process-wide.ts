import { URL } from 'node:url';
import { once } from './once.ts';
import { version } from './version.ts';

/** A map that lasts as long as the process. Jest runs spymodel anew for each test file, but not Node's own modules. */
export function processWide<T>(name: string): () => Map<string, T> {
  return once(() => {
    const key = Symbol.for(`spymodel@${version}.${name}`);
    const map: Map<string, T> = Reflect.get(URL, key) ?? new Map();
    Reflect.defineProperty(URL, key, { value: map });
    return map;
  });
}
