// Real installs, outside the repository so that its own node_modules cannot stand in for a missing package.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const repository = path.resolve(import.meta.dirname, '../..');

export function npm(args, cwd) {
  // Under `npm run`, these variables would point the inner npm at the repository.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?:config_local_prefix|package_|lifecycle_)/.test(name)),
  );
  execSync(`npm ${args} --no-audit --no-fund --loglevel error`, { cwd, env, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** Installs the lockfile in `folder` into a temporary folder, which is kept until that lockfile changes. */
export function installLocked(folder, command = 'ci') {
  const lockfile = fs.readFileSync(path.join(folder, 'package-lock.json'));
  const digest = createHash('sha256').update(lockfile).digest('hex').slice(0, 12);
  const home = path.join(fs.realpathSync.native(os.tmpdir()), `spymodel-${path.basename(folder)}-${digest}`);
  const stamp = path.join(home, 'installed');
  if (fs.existsSync(stamp)) return home;

  fs.rmSync(home, { recursive: true, force: true });
  const { workspaces = [] } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  for (const file of ['package.json', 'package-lock.json', ...workspaces.map((name) => `${name}/package.json`)]) {
    fs.cpSync(path.join(folder, file), path.join(home, file));
  }
  npm(command, home);
  fs.writeFileSync(stamp, '');
  return home;
}

/** Packs the repository and installs it with its dependencies inside it, so that the folder can be copied whole. */
export function installPacked(home) {
  const folder = path.join(home, 'packed');
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
  npm(`pack --pack-destination "${folder}"`, repository);
  const tarball = path.join(folder, fs.readdirSync(folder)[0]);
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  npm(`install "${tarball}" --install-strategy nested --workspaces=false --prefix "${folder}"`, folder);
  return { tarball, installed: path.join(folder, 'node_modules/spymodel') };
}

export function copyPackage(installed, into) {
  const target = path.join(into, 'node_modules/spymodel');
  fs.rmSync(target, { recursive: true, force: true });
  fs.cpSync(installed, target, { recursive: true, verbatimSymlinks: true });
}
