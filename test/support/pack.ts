// Packs the package once, and unpacks it into a scratch folder under which all test projects live.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export default function setup({ provide }) {
  const root = path.resolve(import.meta.dirname, '../..');
  const scratch = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'spymodel-')));
  const modules = path.join(scratch, 'node_modules');
  fs.mkdirSync(modules);

  execSync(`npm pack --pack-destination "${scratch}"`, { cwd: root, stdio: 'pipe', encoding: 'utf8' });
  execSync(`tar -xzf ${fs.readdirSync(scratch).find((name) => name.endsWith('.tgz'))}`, { cwd: scratch });
  fs.renameSync(path.join(scratch, 'package'), path.join(modules, 'spymodel'));
  // Links stand in for an install, so that these tests need no network. test/compat installs for real.
  for (const name of fs.readdirSync(path.join(root, 'node_modules')).filter((name) => !name.startsWith('.'))) {
    fs.symlinkSync(path.join(root, 'node_modules', name), path.join(modules, name), 'junction');
  }

  provide('scratch', scratch);
  return () => fs.rmSync(scratch, { recursive: true, force: true });
}
