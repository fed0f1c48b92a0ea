import fs from 'node:fs';
import path from 'node:path';
import semver from 'semver';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { root } from './support/project.ts';

const manifestIn = (folder) => JSON.parse(fs.readFileSync(path.join(root, folder, 'package.json'), 'utf8'));
const { engines, dependencies } = manifestIn('.');

test("the package asks for the Node versions that oxc-parser's native binding does", () => {
  expect(engines.node).toBe(manifestIn('node_modules/oxc-parser').engines.node);
});

test('no dependency shuts out a Node version that the package allows', () => {
  const narrower = Object.keys(dependencies).filter(
    (name) => !semver.subset(engines.node, manifestIn(`node_modules/${name}`).engines?.node ?? '*'),
  );

  expect(narrower).toEqual([]);
});

test('no lockfile names a registry', () => {
  const lockfiles = globSync('**/package-lock.json', { cwd: root, ignore: ['**/node_modules/**'] });
  const naming = lockfiles.filter((file) =>
    /"resolved": "https?:/.test(fs.readFileSync(path.join(root, file), 'utf8')),
  );

  expect(lockfiles).toContain('package-lock.json');
  expect(naming).toEqual([]);
});
