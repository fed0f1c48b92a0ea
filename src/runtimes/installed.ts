import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { semver } from '../base/dependencies.ts';
import { oncePerKey } from '../base/once.ts';
import { isFile, upFrom } from '../base/paths.ts';
import type { Runtime, RuntimeName } from '../worker/command-line.ts';
import { inManagers, inPackages, onSearchPath } from './places.ts';

// A suite asks once for each of its modules.
const searches = new Map<string, Promise<Runtime[]>>();

/** Each version once, nearest first: this process, the project's packages, PATH, then version managers, newest first. */
export function installedRuntimes(name: RuntimeName, from: readonly string[]): Promise<Runtime[]> {
  const key = JSON.stringify([name, from, process.env]);
  const found = searches.get(key) ?? search(name, from);
  searches.set(key, found);
  return found;
}

async function search(name: RuntimeName, from: readonly string[]): Promise<Runtime[]> {
  const found = async (binaries: string[]): Promise<Runtime[]> =>
    (await Promise.all(binaries.filter(isFile).map(runtimeAt))).flatMap((runtime) =>
      runtime?.name === name ? runtime : [],
    );
  const newestFirst = (runtimes: Runtime[]): Runtime[] =>
    runtimes.sort((a, b) => semver().rcompare(a.version, b.version));
  const [own, packaged, onPath, managed] = await Promise.all([
    found(process.versions.electron ? [] : [process.execPath]),
    found([...new Set(from.flatMap((folder) => [...upFrom(folder)]))].flatMap((folder) => inPackages(name, folder))),
    found(onSearchPath(name)),
    found(inManagers(name)),
  ]);
  const all = [...own, ...newestFirst(packaged), ...onPath, ...newestFirst(managed)];
  return all.filter((runtime, index) => all.findIndex(({ version }) => version === runtime.version) === index);
}

const PROBE_MS = 20_000;

/** What a binary says that it is. Nothing if it does not run here, or is none of the three. */
export const runtimeAt = (binary: string): Promise<Runtime | undefined> => probe(fs.realpathSync.native(binary));

const probe = oncePerKey(async (binary: string): Promise<Runtime | undefined> => {
  const { NODE_OPTIONS: _, ...env } = process.env;
  const said = await new Promise<string>((resolve) => {
    const options = { env: { ...env, NO_COLOR: '1' }, timeout: PROBE_MS, windowsHide: true };
    execFile(binary, ['--version'], options, (error, stdout) => resolve(error ? '' : stdout));
  }).catch(() => '');
  const [, prefix, version] = /^(v|deno |)(\d+\.\d+\.\d+)/.exec(said) ?? [];
  if (version === undefined || !semver().valid(version)) return undefined;
  return { name: prefix === 'v' ? 'node' : prefix ? 'deno' : 'bun', version, binary };
});
