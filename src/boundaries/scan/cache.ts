// Keeps scans between runs. A scan depends on one file's text alone, so nothing else can make it stale.

import { Buffer } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { zlib } from '../../base/dependencies.ts';
import { statOf, upFrom } from '../../base/paths.ts';
import { version } from '../../base/version.ts';
import { type Scan, scanFile } from './scan.ts';

export interface ScanCache {
  scan(file: string): Scan;
  save(): void;
}

type Entry = [stamp: string, scan: Scan];

/** File systems round times, so an edit this soon after another could keep the same stamp. */
const SETTLED_MS = 2000;

export function openCache(root: string): ScanCache {
  const folders = [...upFrom(root)];
  const home = folders.find((folder) => statOf(path.join(folder, 'package.json'))) ?? root;
  const file = path.join(home, 'node_modules', '.cache', 'spymodel', `boundaries-${checksum(Buffer.from(root))}.json`);
  const stored = load(file);
  const current = new Map<string, Entry>();
  const startedAt = Date.now();
  let hasNews = false;

  return {
    scan(source) {
      const stats = statOf(source);
      // No tool can set `ctime` back, as it can `mtime`.
      const stamp = stats && `${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${stats.ino}`;
      const known = stored.get(source);
      const entry: Entry = known && known[0] === stamp ? known : [stamp ?? '', scanFile(source)];
      const isSettled = stats !== undefined && Math.max(stats.mtimeMs, stats.ctimeMs) < startedAt - SETTLED_MS;
      if (entry === known || (isSettled && !entry[1].problem)) {
        current.set(source, entry);
        hasNews ||= entry !== known;
      }
      return entry[1];
    },
    save() {
      if (hasNews || current.size !== stored.size) store(file, current);
    },
  };
}

const checksum = (bytes: Buffer): string => zlib().crc32(bytes).toString(16);
const headerOf = (body: Buffer): string => `${version} ${checksum(body)}\n`;

/** A cache that is missing, damaged or from another version is empty. */
function load(file: string): Map<string, Entry> {
  try {
    const bytes = fs.readFileSync(file);
    const bodyAt = bytes.indexOf('\n') + 1;
    const body = bytes.subarray(bodyAt);
    return new Map(bytes.toString('utf8', 0, bodyAt) === headerOf(body) ? JSON.parse(body.toString()) : []);
  } catch {
    return new Map();
  }
}

function store(file: string, entries: Map<string, Entry>): void {
  const body = Buffer.from(JSON.stringify([...entries]));
  // A rename is atomic, so of two runs at once one wins whole.
  const temporary = `${file}.${process.pid}.${Math.random().toString(36).slice(2)}`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(temporary, Buffer.concat([Buffer.from(headerOf(body)), body]));
    fs.renameSync(temporary, file);
  } catch {
    // A cache that cannot be written only costs time.
    if (statOf(temporary)) fs.rmSync(temporary);
  }
}
