// The project's tests have a compiler within reach. These have none, and so show what syntax decides alone.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { checkContract } from '../../src/index.ts';
import { cases } from '../support/cases.ts';
import { writeFiles } from '../support/files.ts';
import { summary } from '../support/project.ts';

const GROUPS = ['agreement', 'assignability', 'classes', 'instances', 'signatures', 'types'];
const home = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'spymodel-bare-')));
afterAll(() => fs.rmSync(home, { recursive: true, force: true }));

async function check({ file = 'plugin.ts', files, options }) {
  const folder = fs.mkdtempSync(path.join(home, 'project-'));
  writeFiles(folder, { 'package.json': { type: 'module' }, ...files });
  return checkContract(await import(path.join(folder, file)), path.join(folder, 'spymodel.yml'), options).violations;
}

for (const item of cases.filter(({ group, without_compiler }) => without_compiler || GROUPS.includes(group))) {
  test(item.title, async () => {
    expect(summary(await check(item))).toEqual(item.without_compiler ?? item.violations);
  });
}

test.each([
  ['functions: [{ name: f, return_annotation: number }]', 'return.unverifiable f'],
  ['functions: [{ name: f, arguments: [{ annotation: Other }] }]', 'argument.mismatch f'],
  ["functions: [{ name: f, satisfies: '() => number' }]", 'function.unverifiable f'],
])('the fix for %s says what to install', async (contract, violation) => {
  const files = { 'plugin.ts': 'interface One {} export const f = (one: One) => 1;', 'spymodel.yml': contract };

  const violations = await check({ files });

  expect(summary(violations)).toEqual([violation]);
  expect(violations[0].fix).toContain('Install typescript');
});
