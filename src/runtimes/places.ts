// Where the binary of a runtime may lie. Nothing is downloaded, so a version manager's shim is left out.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { isFile, statOf } from '../base/paths.ts';
import { manifestOf } from '../source/manifest.ts';
import type { RuntimeName } from '../worker/command-line.ts';

function entriesOf(folder: string): string[] {
  try {
    return fs.readdirSync(folder).map((entry) => path.join(folder, entry));
  } catch {
    return [];
  }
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
export function inPackages(name: RuntimeName, folder: string): string[] {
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

export function onSearchPath(name: RuntimeName): string[] {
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

export function inManagers(name: RuntimeName): string[] {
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
