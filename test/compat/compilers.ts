import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { home } from './workspaces.ts';

/** Makes one of the installed versions the project's `typescript`. */
export function withCompiler(project, version) {
  const folders = createRequire(path.join(home, 'compilers/x.js')).resolve.paths('typescript');
  const installed = folders.map((modules) => path.join(modules, `typescript-${version}`)).find(fs.existsSync);
  fs.mkdirSync(path.join(project.dir, 'node_modules'), { recursive: true });
  fs.symlinkSync(installed, path.join(project.dir, 'node_modules/typescript'), 'junction');
  return project;
}
