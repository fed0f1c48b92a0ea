// The runtimes on this machine. Nothing is downloaded, so a version manager's shim is never run.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { semver } from '../base/dependencies.ts';
import { oncePerKey } from '../base/once.ts';
import { isFile, statOf, upFrom } from '../base/paths.ts';
import { manifestOf } from '../source/manifest.ts';
import type { Runtime } from '../worker/command-line.ts';

export type RuntimeName = Runtime['name'];

/** Each version once, nearest first: this process, the project's packages, PATH, then version managers, newest first. */
export async function installedRuntimes(name: RuntimeName, from: readonly string[]): Promise<Runtime[]> {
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

function entriesOf(folder: string): string[] {
  return statOf(folder)?.isDirectory() ? fs.readdirSync(folder).map((entry) => path.join(folder, entry)) : [];
}

/** Bun's npm package calls its binary `bun.exe` on every system. */
const binariesIn = (name: RuntimeName, folder: string): string[] =>
  ['bin', '.'].flatMap((within) => [name, `${name}.exe`].map((file) => path.join(folder, within, file)));

const PACKAGES: Record<RuntimeName, RegExp> = {
  node: /^node(?:-(?:bin-)?(?:linux|darwin|win|aix|sunos)-\w+)?$/,
  bun: /^(?:bun|@oven\/bun-.+)$/,
  deno: /^(?:deno|@deno\/(?:linux|darwin|win32)-.+)$/,
};

/** A runtime's package may be installed under any alias, or only as the platform's package behind it. */
function inPackages(name: RuntimeName, folder: string): string[] {
  const modules = path.join(folder, 'node_modules');
  const isRuntime = (home: string): boolean =>
    binariesIn(name, home).some(isFile) && PACKAGES[name].test(String(manifestOf(path.join(home, 'x'))?.fields.name));
  const inScope = (home: string): string[] => (path.basename(home).startsWith('@') ? entriesOf(home) : [home]);
  // pnpm keeps the platform's package beside the real folder, where it stays if no install script may run.
  const wrapper = statOf(path.join(modules, name)) && fs.realpathSync.native(path.join(modules, name));
  const folders = new Set([modules, ...(wrapper ? [path.dirname(wrapper), path.join(wrapper, 'node_modules')] : [])]);
  return [...folders]
    .flatMap(entriesOf)
    .flatMap(inScope)
    .filter(isRuntime)
    .flatMap((home) => binariesIn(name, home));
}

const SHIM = /[\\/](?:shims[\\/][^\\/]+|volta-shim|mise|\.?volta[\\/](?:bin[\\/])?[^\\/]+)$/i;

function onSearchPath(name: RuntimeName): string[] {
  const folders = (process.env.PATH ?? process.env.Path ?? '')
    .split(path.delimiter)
    .filter((folder) => path.isAbsolute(folder));
  return folders.flatMap((folder) => {
    const command = path.join(folder, process.platform === 'win32' ? `${name}.exe` : name);
    if (!isFile(command)) return [];
    const real = fs.realpathSync.native(command);
    if (SHIM.test(command) || SHIM.test(real)) return [];
    // Deno's npm package has a script for its command, which would not pass the channel on.
    return /\.c?js$/.test(real) ? binariesIn(name, path.dirname(real)) : command;
  });
}

function inManagers(name: RuntimeName): string[] {
  const { env } = process;
  const home = env.HOME ?? os.homedir();
  const under = (base: string | undefined, ...steps: string[]): string[] => (base ? [path.join(base, ...steps)] : []);
  const dataOf = (tool: string): string[] =>
    [
      env.XDG_DATA_HOME,
      path.join(home, '.local/share'),
      path.join(home, 'Library/Application Support'),
      env.APPDATA,
      env.LOCALAPPDATA,
    ].flatMap((base) => under(base, tool));
  const versions = (named: string | undefined, usual: string[], within: string): string[] =>
    (named ? [named] : usual).flatMap((root) => entriesOf(path.join(root, within)));
  const folders = [
    ...versions(env.MISE_DATA_DIR, dataOf('mise'), `installs/${name}`),
    ...(name === 'node'
      ? [
          ...versions(env.NVM_DIR, [...under(home, '.nvm'), ...under(env.XDG_CONFIG_HOME, 'nvm')], 'versions/node'),
          ...versions(env.NVM_HOME, [], '.'),
          ...versions(env.FNM_DIR, [...dataOf('fnm'), ...under(home, '.fnm')], 'node-versions').flatMap((folder) =>
            under(folder, 'installation'),
          ),
          ...versions(
            env.VOLTA_HOME,
            [...under(home, '.volta'), ...under(env.LOCALAPPDATA, 'Volta')],
            'tools/image/node',
          ),
        ]
      : []),
  ];
  return folders.flatMap((folder) => binariesIn(name, folder));
}
