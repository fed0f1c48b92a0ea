import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { inject, onTestFinished } from 'vitest';
import { writeFiles } from '../support/files.ts';
import { run } from '../support/run.ts';

export const home = inject('home');

/** The file behind a package's command, as one workspace sees it. */
export function binOf(workspace, name, command = name) {
  const folders = createRequire(path.join(home, workspace, 'x.js')).resolve.paths(name);
  const folder = folders.map((modules) => path.join(modules, name)).find((candidate) => fs.existsSync(candidate));
  const { bin } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  return path.join(folder, bin[command] ?? bin);
}

export const nodes = {
  20: process.execPath,
  22: binOf('runtimes', 'node-22', 'node'),
  24: binOf('runtimes', 'node-24', 'node'),
};

/** Vitest 5 needs Node 22. */
export const nodeFor = (workspace) => (workspace === 'vitest5' ? nodes[24] : nodes[20]);

export function projectIn(workspace, files) {
  fs.mkdirSync(path.join(home, workspace, 'projects'), { recursive: true });
  const dir = fs.mkdtempSync(path.join(home, workspace, 'projects/with space '));
  writeFiles(dir, { 'package.json': { type: 'module' }, ...files });
  const exec = (command, args, env) =>
    run(command, args, { cwd: dir, env: { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', ...env } });
  return {
    dir,
    exec,
    write: (more) => writeFiles(dir, more),
    read: (name) => fs.readFileSync(path.join(dir, name), 'utf8'),
    tool: (name, args, env, command = name) =>
      exec(nodeFor(workspace), [binOf(workspace, name, command), ...args], env),
  };
}

export function expectSuccess({ status, output }) {
  if (status !== 0) throw new Error(`Exit code ${status}\n${output.slice(-6000)}`);
}

/** A folder with no node_modules above it. */
export function emptyFolder(files = {}) {
  const dir = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'spymodel-install-')));
  onTestFinished(() => fs.rmSync(dir, { recursive: true, force: true }));
  writeFiles(dir, files);
  return dir;
}
