import fs from 'node:fs';
import path from 'node:path';
import { isFile, upFrom } from '../base/paths.ts';
import type { Failure } from './questions.ts';

export interface Installation {
  folder: string;
  version: string;
  /** TypeScript 5 and 6 are JavaScript. 7 is a process of its own, with another interface. */
  api: 'classic' | 'native';
}

/** The `typescript` that an import in `file` would get, if it can be used. */
export function findCompiler(file: string): Installation | Failure {
  for (const above of upFrom(path.dirname(file))) {
    const folder = path.join(above, 'node_modules/typescript');
    if (isFile(path.join(folder, 'package.json'))) return installationIn(fs.realpathSync.native(folder));
  }
  return { kind: 'absent' };
}

function installationIn(folder: string): Installation | Failure {
  let version: string;
  try {
    version = String(JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')).version);
  } catch {
    return { kind: 'crashed', message: 'its package.json cannot be read' };
  }
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if ((major === 5 && minor >= 4) || major === 6) return { folder, version, api: 'classic' };
  if (!(major > 7 || (major === 7 && minor >= 1))) return { kind: 'unsupported', version };
  // Its client reads the file descriptors of a child's pipes, which only Node lays open.
  const runtime = (process.versions.bun && 'Bun') || (process.versions.deno && 'Deno');
  return runtime ? { kind: 'needs-node', version, runtime } : { folder, version, api: 'native' };
}
