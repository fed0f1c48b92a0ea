import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { writeFiles } from './files.ts';

/** Checks `file` against spymodel.yml where no compiler is within reach, and so shows what syntax decides alone. */
export async function checkBySyntax({ file = 'plugin.ts', files, options }) {
  const folder = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'spymodel-bare-')));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, { 'package.json': { type: 'module' }, ...files });
  return checkContract(await import(path.join(folder, file)), path.join(folder, 'spymodel.yml'), options).violations;
}
