import path from 'node:path';
import { isFile, upFrom } from '../base/paths.ts';
import { readText } from '../base/read-text.ts';

export interface Manifest {
  file: string;
  /** Empty if the file is not valid JSON; `problem` then says so. */
  fields: Record<string, unknown>;
  problem?: string;
}

/** The package.json of the package that holds `file`. One that only sets a folder's `type` is passed over. */
export function manifestOf(file: string): Manifest | undefined {
  for (const folder of upFrom(path.dirname(file))) {
    const candidate = path.join(folder, 'package.json');
    if (!isFile(candidate)) continue;
    const manifest = readManifest(candidate);
    if (Object.keys(manifest.fields).join() !== 'type') return manifest;
  }
  return undefined;
}

// A suite asks for the same package once for each of its plugins.
let latest: { text: string; manifest: Manifest } | undefined;

function readManifest(file: string): Manifest {
  const read = readText(file, 4);
  if ('problem' in read) return { file, fields: {}, problem: read.problem };
  if (latest?.manifest.file === file && latest.text === read.text) return latest.manifest;
  try {
    latest = { text: read.text, manifest: { file, fields: { ...JSON.parse(read.text) } } };
    return latest.manifest;
  } catch {
    return { file, fields: {}, problem: 'it is not valid JSON' };
  }
}
