// Sets up Wine, with the Windows builds of Node, the runners and the packed package.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { copyPackage, installLocked, npm, repository } from '../support/install.ts';

const FOR_WINDOWS = '--os=win32 --cpu=x64 --ignore-scripts --no-bin-links';
const APT_PACKAGES = ['wine', 'wine64', 'binutils'];

const exec = (command, args, options) =>
  execFileSync(command, args, { stdio: ['ignore', 'ignore', 'inherit'], ...options });
const isInstalled = (command) => !spawnSync(command, ['--version']).error;

function installWine() {
  if (isInstalled('wine') && isInstalled('ld')) return;
  if (process.getuid?.() !== 0 || !isInstalled('apt-get'))
    throw new Error(`These tests need Wine and GNU ld. On Debian: sudo apt-get install ${APT_PACKAGES.join(' ')}`);
  exec('apt-get', ['update']);
  exec('apt-get', ['install', '-y', '--no-install-recommends', ...APT_PACKAGES]);
}

function createPrefix(env) {
  const stamp = path.join(env.WINEPREFIX, 'ready');
  if (fs.existsSync(stamp)) return;
  // Wine's own services outlive these commands, and would hold an inherited stream open.
  const options = { env: { ...process.env, ...env }, stdio: 'ignore' };
  exec('wine', ['wineboot', '-i'], options);
  exec('wine', ['winecfg', '-v', 'win10'], options);
  // Wine 8 lacks this library, from which oxc-resolver and esbuild take one function.
  const library = path.join(env.WINEPREFIX, 'drive_c/windows/system32/bcryptprimitives.dll');
  if (!fs.existsSync(library)) {
    const definition = path.join(env.WINEPREFIX, 'bcryptprimitives.def');
    fs.writeFileSync(definition, 'LIBRARY bcryptprimitives.dll\nEXPORTS\nProcessPrng = advapi32.SystemFunction036\n');
    exec('ld', ['-m', 'i386pep', '--shared', '-e', '0', '-o', library, definition]);
  }
  fs.writeFileSync(stamp, '');
}

function installPackage(home) {
  const folder = path.join(home, 'packed');
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
  npm(`pack --pack-destination "${folder}"`, repository);
  const [tarball] = fs.readdirSync(folder);
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  npm(`install ./${tarball} --install-strategy nested ${FOR_WINDOWS}`, folder);
  copyPackage(path.join(folder, 'node_modules/spymodel'), home);
}

export default function setup({ provide }) {
  installWine();
  // `--force`, because npm holds Node's own package to the real system whatever `--os` says.
  const home = installLocked(import.meta.dirname, `ci --force ${FOR_WINDOWS}`);
  const env = { WINEPREFIX: path.join(home, 'prefix'), WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' };
  createPrefix(env);
  installPackage(home);
  fs.rmSync(path.join(home, 'projects'), { recursive: true, force: true });
  provide('wine', { home, env });
}
