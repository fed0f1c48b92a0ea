import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { inject } from 'vitest';
import { readFiles, writeFiles } from '../support/files.ts';
import { repository } from '../support/install.ts';

const { home, env: wineEnv } = inject('wine');

/** Wine is slow to start a process and to open a file. */
const PATIENCE = '--testTimeout=120000';

/** Wine shows the whole disk as drive Z. */
const onWindows = (file) => `Z:${file.replaceAll('/', '\\')}`;
const installed = (file) => onWindows(path.join(home, 'node_modules', file));

/** A user's project on Windows, below a folder whose name has spaces and brackets. */
export function project(version, files) {
  const parent = path.join(home, 'projects/Program Files (x86)');
  fs.mkdirSync(parent, { recursive: true });
  const dir = fs.mkdtempSync(path.join(parent, 'project-'));
  writeFiles(dir, { 'package.json': { type: 'module' }, ...files });

  const binary = installed(`node-${version}/bin/node.exe`);

  async function node(args, env) {
    // Node under Wine cannot write to a Unix pipe.
    const log = `${dir}.log`;
    fs.writeFileSync(log, '');
    const output = fs.openSync(log, 'a');
    const child = spawn('wine', [binary, ...args], {
      cwd: dir,
      env: { PATH: process.env.PATH, HOME: process.env.HOME, NO_COLOR: '1', ...wineEnv, ...env },
      stdio: ['ignore', output, output],
      timeout: 240_000,
    });
    const [status] = await once(child, 'exit').finally(() => fs.closeSync(output));
    return { status, output: fs.readFileSync(log, 'utf8') };
  }

  return {
    dir: onWindows(dir),
    binary,
    write: (more) => writeFiles(dir, more),

    node,
    spymodel: (args, env) => node([installed('spymodel/dist/cli.cjs'), ...args], env),
    vitest: (args = []) => node([installed('vitest/vitest.mjs'), 'run', PATIENCE, ...args]),
    jest: (args = []) => node([installed('jest/bin/jest.js'), PATIENCE, ...args]),
  };
}

export function example(version, name) {
  const files = Object.entries(readFiles(path.join(repository, 'examples', name)));
  return project(version, Object.fromEntries(files.filter(([file]) => !file.startsWith('node_modules/'))));
}
