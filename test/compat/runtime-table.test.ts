import semver from 'semver';
import { describe, expect, test } from 'vitest';
import { holderOf } from '../../scripts/runtime-table/features.ts';
import { runProbe } from '../../scripts/runtime-table/run-probe.ts';
import { releasesOf } from '../../src/portability/releases.ts';
import { table } from '../../src/portability/table.ts';
import { run } from '../support/run.ts';
import { binOf, home } from './workspaces.ts';

const paths = [...table().endingIn.values()].flat();
const modules = [...new Set(paths.map((path) => /^(?:node:|bun\b)[^.#]*/.exec(path)?.[0]).filter(Boolean))];

describe.each([
  ['node', 'node-18'],
  ['node', 'node-20.0'],
  ['node', 'node-22'],
  ['node', 'node-24'],
  ['bun', 'bun'],
  ['deno', 'deno'],
])('the table is right about %s from %s', (runtime, name) => {
  // The command of Deno's package is a script, which puts the binary beside itself.
  const command = binOf('runtimes', name, runtime);
  const binary = runtime === 'deno' ? command.replace(/[^/]*$/, 'deno') : command;

  test.runIf(process.platform === 'linux' && process.arch === 'x64')('in every feature', async () => {
    const { version } = semver.coerce((await run(command, ['--version'], { cwd: home })).stdout);
    const release = releasesOf(runtime, version);
    expect(release, `${version} is not in the table: run \`npm run table\``).not.toBe(0n);

    const { names } = await runProbe(runtime, binary, modules);
    const has = (path) => path === undefined || Object.hasOwn(names, path);
    const held = paths.filter((path) => has(holderOf(path)));

    expect(held.length).toBeGreaterThan(1000);
    expect(held.filter((path) => has(path) === ((table().lacking(path) & release) !== 0n))).toEqual([]);
    expect([...table().everywhere].filter((name) => !has(name))).toEqual([]);
  });
});
