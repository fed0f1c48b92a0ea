// What a module throws is handed on as a `cause`, and a logger prints every level of that.
import { inspect, types } from 'node:util';
import { isObject, isRecord } from '../reflect/live.ts';
import type { Redact } from './secrets.ts';

/** These may be inherited, or accessors of the engine's own, and are printed all the same. */
const ERROR_KEYS = ['name', 'message', 'stack', 'code', 'cause'];
const IN_FULL = { depth: 8, maxArrayLength: null, maxStringLength: null, showProxy: true };

/** The value itself if it holds no secret, and otherwise a copy in which each is hidden, at any depth. */
export function redactThrown(thrown: unknown, redact: Redact): unknown {
  const copies = new Map<object, object>();
  let hasSecret = false;

  function hidden<T>(text: string, value: T): T | string {
    const redacted = redact(text);
    hasSecret ||= redacted !== text;
    return redacted === text ? value : redacted;
  }

  function copyOf(value: unknown): unknown {
    if (!isObject(value)) return hidden(String(value), value);
    // The content of a map, a URL or the like is not in its properties, so its printed form stands for it.
    const copy = copies.get(value) ?? emptyLike(value);
    if (!copy) return hidden(inspect(value, IN_FULL), value);
    copies.set(value, copy);
    return copy;
  }

  try {
    const result = copyOf(thrown);
    // The map grows as it is walked, so a chain of any length needs no recursion.
    for (const [original, copy] of copies) {
      for (const [key, value, enumerable] of propertiesOf(original)) {
        const name = typeof key === 'string' ? hidden(key, key) : key;
        Reflect.defineProperty(copy, name, { value: copyOf(value), enumerable, writable: true, configurable: true });
      }
    }
    return hasSecret ? result : thrown;
  } catch {
    return '[unreadable]';
  }
}

const isError = (value: object): boolean => types.isNativeError(value) || value instanceof Error;

function emptyLike(value: object): object | undefined {
  if (types.isProxy(value)) return undefined;
  // With its class kept, a host can still tell one error from another.
  if (isError(value)) return Object.setPrototypeOf(new Error(), Object.getPrototypeOf(value));
  if (Array.isArray(value)) return [];
  return isRecord(value) && !(inspect.custom in value) ? {} : undefined;
}

function propertiesOf(owner: object): [key: string | symbol, value: unknown, enumerable: boolean][] {
  const printed: PropertyKey[] = isError(owner) ? ERROR_KEYS.filter((key) => key in owner) : [];
  return [...new Set([...(printed as string[]), ...Reflect.ownKeys(owner)])].map((key) => {
    const { value, enumerable = false } = Object.getOwnPropertyDescriptor(owner, key) ?? {};
    return [key, printed.includes(key) ? Reflect.get(owner, key) : value, enumerable];
  });
}
