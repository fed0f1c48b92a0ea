import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function execute({ node, args, cwd }, env = {}) {
  const started = performance.now();
  const result = spawnSync(node, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    env: {
      PATH: process.env.PATH,
      HOME: process.env.HOME,
      NO_COLOR: '1',
      REV_DEP_TELEMETRY_OFF: 'true',
      DO_NOT_TRACK: '1',
      ...env,
    },
  });
  return { ...result, milliseconds: performance.now() - started };
}

/** The peak of the largest Node process, in MiB. It has a run to itself, since the probe costs time. */
function peakMemory(side) {
  const [probe, log] = ['probe.cjs', 'probe.log'].map((name) => path.join(side.cwd, '..', name));
  fs.writeFileSync(log, '');
  fs.writeFileSync(
    probe,
    `const note = () => require('node:fs').appendFileSync(${JSON.stringify(log)}, process.resourceUsage().maxRSS + '\\n');
    process.on('exit', note).once('SIGTERM', () => process.exit());`,
  );
  execute(side, { NODE_OPTIONS: `--require ${JSON.stringify(probe)}` });
  return Math.max(...fs.readFileSync(log, 'utf8').trim().split('\n').map(Number)) / 1024;
}

/** Runs two commands in turn, so that both meet the same load, and checks each time that they found the same. */
export function compare({ ours, theirs, found }, pairs) {
  const times = [[], []];
  for (let pair = -1; pair < pairs; pair++) {
    const sides = pair % 2 ? [1, 0] : [0, 1];
    const findings = [];
    for (const index of sides) {
      const side = [ours, theirs][index];
      const result = execute(side);
      try {
        findings[index] = side.findings(result);
      } catch (cause) {
        throw new Error(`No result from ${side.args.join(' ')}\n${result.stdout}${result.stderr}`, { cause });
      }
      // The first pair only warms the caches.
      if (pair >= 0) times[index].push(result.milliseconds);
    }
    if (!isDeepStrictEqual(findings[0], findings[1]) || findings[0].length !== found) {
      throw new Error(
        `Expected ${found} findings on both sides, and got ${findings[0].length} and ${findings[1].length}, or they differ`,
      );
    }
  }
  return {
    ours: median(times[0]),
    theirs: median(times[1]),
    ourMemory: peakMemory(ours),
    theirMemory: peakMemory(theirs),
  };
}
