// Keeps scans between runs. A scan depends on one file's text alone, so nothing else can make it stale.

import { Buffer } from 'node:buffer';
import fs from 'node:fs';
import path from 'node:path';
import { zlib } from '../../base/dependencies.ts';
import { oncePerKey } from '../../base/once.ts';
import { statOf, upFrom } from '../../base/paths.ts';
import { version } from '../../base/version.ts';
import type { Scan } from './scan.ts';

export interface ScanCache {
  /** The scan of a file that has not changed. Ask before reading the file, since this notes its state. */
  get(file: string): Scan | undefined;
  set(file: string, scan: Scan): void;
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

  const stateOf = oncePerKey((source: string): { stamp: string; isSettled: boolean } => {
    const stats = statOf(source);
    if (!stats) return { stamp: '', isSettled: false };
    // No tool can set `ctime` back, as it can `mtime`.
    const { size, mtimeMs, ctimeMs, ino } = stats;
    return {
      stamp: `${size} ${mtimeMs} ${ctimeMs} ${ino}`,
      isSettled: Math.max(mtimeMs, ctimeMs) < startedAt - SETTLED_MS,
    };
  });

  return {
    get(source) {
      const [{ stamp }, known] = [stateOf(source), stored.get(source)];
      if (known?.[0] !== stamp) return undefined;
      current.set(source, known);
      return known[1];
    },
    set(source, scan) {
      const { stamp, isSettled } = stateOf(source);
      if (!isSettled || scan.problem) return;
      current.set(source, [stamp, scan]);
      hasNews = true;
    },
    save() {
      if (hasNews || current.size !== stored.size) store(file, current);
    },
  };
}

const checksum = (bytes: Buffer): string => zlib().crc32(bytes).toString(16);
/** Counts up with what a scan holds, for builds that share a version. */
const FORMAT = 2;
const headerOf = (body: Buffer): string => `${version} ${FORMAT} ${checksum(body)}\n`;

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
