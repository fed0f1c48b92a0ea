// npm run bench -- [--pairs 11] [--node PATH] [PATTERN]: prints the figures for docs/performance.md, and warns of
// each figure that is over its target.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { copyPackage, installLocked, installPacked } from '../support/install.ts';
import { boundaryScenarios } from './boundaries.ts';
import { contractScenarios } from './contracts.ts';
import { compare } from './measure.ts';
import { workbench } from './workbench.ts';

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
console.log('| Work | Beside | Times | Ratio | Peak memory |\n| --- | --- | --- | --- | --- |');

const bench = workbench(home, node);
const pairs = Number(values.pairs);
for (const scenario of [...contractScenarios(bench), ...boundaryScenarios(bench)]) {
  const { work, beside, target, mebibytes, isScale, prepare, measure } = scenario;
  if (!new RegExp(only).test(`${work} ${beside}`)) continue;
  const { ours, theirs, ourMemory, theirMemory } = measure ? measure(pairs) : compare(prepare(), pairs);
  const [ratio, growth] = [ours / theirs, ourMemory / theirMemory];
  const memory = `${ourMemory.toFixed(0)} MiB${isScale ? `, ${growth.toFixed(1)} times` : ''}`;
  console.log(
    `| ${work} | ${beside} | ${ours.toFixed(0)} and ${theirs.toFixed(0)} ms | ${ratio.toPrecision(3)} | ${memory} |`,
  );
  if (ratio > target || (isScale && growth > target) || ourMemory > mebibytes) {
    console.warn(`Over its target of ${target}${mebibytes ? ` within ${mebibytes} MiB` : ''}: ${work}`);
  }
}
