// npm run coverage -- [arguments for Vitest]: runs the tests, and lists the blocks of the source that none of them ran.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { blocksIn, LOG_VARIABLE, root } from './mark-blocks.ts';

const log = path.join(root, 'coverage/ran.log');
fs.mkdirSync(path.dirname(log), { recursive: true });
fs.writeFileSync(log, '');

const { status } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', ...process.argv.slice(2)], {
  cwd: root,
  stdio: 'inherit',
  env: { ...process.env, [LOG_VARIABLE]: log },
});
// That build writes to the log, and must not be used for anything else.
fs.rmSync(path.join(root, 'dist'), { recursive: true, force: true });

const ran = new Set(fs.readFileSync(log, 'utf8').split('\n'));
const files = globSync(['src/**/*.ts', 'matchers/*.ts'], { cwd: root, absolute: true }).sort();
const blocks = files.flatMap((file) => {
  const text = fs.readFileSync(file, 'utf8');
  return blocksIn(file, text).map(({ place, node }) => ({ place, code: text.slice(node.start, node.end) }));
});
const idle = blocks.filter(({ place }) => !ran.has(place));
for (const { place, code } of idle) console.log(`${place}  ${code.replace(/\s+/g, ' ').slice(0, 80)}`);
console.log(`${blocks.length - idle.length} of ${blocks.length} blocks ran`);
process.exitCode = status ?? 1;
