// npm run bench -- [--pairs 11] [--node PATH] [TEXT]: prints the table of docs/performance.md.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { copyPackage, installLocked, installPacked } from '../support/install.ts';
import { compare } from './measure.ts';
import { scenariosIn } from './scenarios.ts';

const {
  values,
  positionals: [only = ''],
} = parseArgs({
  allowPositionals: true,
  options: { pairs: { type: 'string', default: '11' }, node: { type: 'string' } },
});

// The lockfile holds rev-dep's binary for Linux alone, which `npm ci` takes for an error.
const home = installLocked(import.meta.dirname, 'install');
copyPackage(installPacked(home).installed, home);
fs.rmSync(path.join(home, 'work'), { recursive: true, force: true });
const node = values.node ?? path.join(home, 'node_modules/node/bin/node');

const version = execFileSync(node, ['--version'], { encoding: 'utf8' }).trim();
console.log(
  `Node ${version}, ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}, medians of ${values.pairs} pairs\n`,
);
console.log(
  '| Work | Time | Beside | Time | Ratio | Target | Peak memory |\n| --- | --- | --- | --- | --- | --- | --- |',
);

for (const { work, beside, target, isScale, prepare } of scenariosIn(home, node)) {
  if (!`${work} ${beside}`.includes(only)) continue;
  const { ours, theirs, ourMemory, theirMemory } = compare(prepare(), Number(values.pairs));
  const ratio = ours / theirs;
  const memory = `${ourMemory.toFixed(0)} MiB${isScale ? `, ${(ourMemory / theirMemory).toFixed(1)} times` : ''}`;
  const cells = [
    work,
    `${ours.toFixed(0)} ms`,
    beside,
    `${theirs.toFixed(0)} ms`,
    ratio.toPrecision(3),
    `${target}${ratio > target ? ', missed' : ''}`,
    memory,
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
