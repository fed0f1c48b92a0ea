import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import type { Runtime } from '../../src/portability/table.ts';
import { SAMPLE_FILES, SYNTAX_SAMPLES } from './syntax-samples.ts';

export interface Probe {
  /** The kind of each thing that the runtime has, by its path. `node:fs#glob` is a name that `import` can take. */
  names: Record<string, string>;
  builtinModules: string[];
}

const FLAGS: Record<Runtime, string[]> = {
  node: [],
  bun: ['--no-install'],
  deno: ['run', '--allow-all', '--no-lock', '--cached-only'],
};

export const PROBE_TEXT: string = fs.readFileSync(new URL('probe.mjs', import.meta.url), 'utf8');

/** Asks a runtime for its globals and its syntax, and for what it has of these built-in modules. */
export async function runProbe(runtime: Runtime, binary: string, modules: string[]): Promise<Probe> {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'spymodel-probe-'));
  // Deno long gave `Buffer` to installed packages alone, and `self` to all but them. So the probe looks from both sides.
  const folder = path.join(home, 'node_modules/probe');
  const output = path.join(home, 'output.json');
  const samples = Object.entries(SYNTAX_SAMPLES).map(([name, code], index) => ({ name, code, file: `${index}.mjs` }));
  const files = {
    ...SAMPLE_FILES,
    ...Object.fromEntries(samples.map(({ file, code }) => [file, code])),
    'package.json': '{ "name": "probe", "version": "1.0.0", "type": "module", "main": "probe.mjs" }',
    'probe.mjs': PROBE_TEXT,
    'task.json': JSON.stringify({
      modules,
      output,
      samples: Object.fromEntries(samples.map(({ name, file }) => [name, file])),
    }),
    '../../package.json': '{ "dependencies": { "probe": "1.0.0" } }',
    '../../outside.mjs':
      'export const keys = Object.getOwnPropertyNames(globalThis); export const read = (key) => globalThis[key];',
    '../../main.mjs': "import './outside.mjs'; import 'probe';",
  };
  try {
    fs.mkdirSync(folder, { recursive: true });
    for (const [name, content] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), content);
    const child = spawn(binary, [...FLAGS[runtime], 'main.mjs'], {
      cwd: home,
      env: { HOME: home, NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
      // `process.send` exists only where there is a channel.
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      timeout: 120_000,
    });
    const [stderr] = await Promise.all([child.stderr && text(child.stderr), once(child, 'exit')]);
    if (!fs.existsSync(output)) throw new Error(`The probe failed in ${binary}:\n${stderr}`);
    return JSON.parse(fs.readFileSync(output, 'utf8'));
  } finally {
    fs.rmSync(home, { recursive: true, force: true });
  }
}
