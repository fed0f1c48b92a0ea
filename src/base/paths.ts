import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { types } from 'node:util';

export type PathOrUrl = string | URL;

/** `instanceof URL` fails across realms, and under jsdom, which brings a class of its own. */
function isUrl(value: unknown): value is URL {
  if (typeof value !== 'object' || value === null || types.isProxy(value)) return false;
  return Object.getOwnPropertyDescriptor(Object.getPrototypeOf(value) ?? {}, Symbol.toStringTag)?.value === 'URL';
}

export function isPathOrUrl(value: unknown): value is PathOrUrl {
  return typeof value === 'string' || isUrl(value);
}

/** A file URL, as an object or a string, becomes a path. Anything else stays as it was written. */
export function toPath(reference: PathOrUrl): string {
  const text = String(reference);
  return text.startsWith('file:') ? fileURLToPath(text) : text;
}

export function statOf(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

/** The folder, then each folder above it. */
export function* upFrom(folder: string): Generator<string> {
  let current = folder;
  yield current;
  while (path.dirname(current) !== current) {
    current = path.dirname(current);
    yield current;
  }
}
