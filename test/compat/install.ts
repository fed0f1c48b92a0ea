import fs from 'node:fs';
import path from 'node:path';
import { copyPackage, installLocked, installPacked } from '../support/install.ts';

export default function setup({ provide }) {
  const home = installLocked(import.meta.dirname);
  const { tarball, installed } = installPacked(home);
  const { workspaces } = JSON.parse(fs.readFileSync(path.join(home, 'package.json'), 'utf8'));
  for (const name of workspaces) {
    // Each has its own copy, whose `import 'vitest'` then finds that workspace's version.
    copyPackage(installed, path.join(home, name));
    fs.rmSync(path.join(home, name, 'projects'), { recursive: true, force: true });
  }
  provide('home', home);
  provide('tarball', tarball);
}
