import fs from 'node:fs';
import { expect, test } from 'vitest';
import { versionsOf } from '../../src/portability/releases.ts';
import { RUNTIMES, table } from '../../src/portability/table.ts';
import { failures, installed, project, root } from '../support/project.ts';

const manual = () => fs.readFileSync(`${root}/docs/portability.md`, 'utf8');

test('the table is under 250 kB', () => {
  expect(fs.statSync(installed('spymodel/dist/runtime-table.json')).size).toBeLessThan(250_000);
});

test.each(RUNTIMES)('the manual says where the table starts and ends for %s', (runtime) => {
  const versions = versionsOf(runtime);

  expect(manual().replace(/ +/g, ' ')).toContain(`| \`${runtime}\` | ${versions[0]} | ${versions.at(-1)} |`);
});

test('the manual lists the methods that are known by their name', () => {
  expect([...table().distinctive.keys()].filter((name) => !manual().includes(`\`${name}\``))).toEqual([]);
});

const files = {
  'plugin.cjs': 'exports.run = (items) => items.toSorted();',
  'spymodel.yml': '{ portable: true, runtimes: { node: ">=18" } }',
};

test.each([
  [
    'an ES module',
    'main.mjs',
    "import { checkContract } from 'spymodel'; import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);",
  ],
  ['CommonJS', 'main.cjs', "const { checkContract } = require('spymodel');"],
])('in %s, the table is loaded on first use', async (_, main, header) => {
  const body = `for (const contract of [{ runtimes: { node: '>=18' } }, 'spymodel.yml']) {
    const { ok } = checkContract(require('./plugin.cjs'), contract);
    console.log(ok, Object.keys(require.cache).some((file) => file.endsWith('runtime-table.json')));
  }`;

  expect((await project({ ...files, [main]: header + body }).node([main])).output).toBe('true false\nfalse true\n');
});

test('under Jest, both matchers find the table', async () => {
  const { jest } = project({
    ...files,
    'package.json': {},
    'a.test.js': `require('spymodel/jest');
      test.each(['toSatisfyContract', 'toRunOnRuntime'])('%s', (matcher) => expect(require('./plugin.cjs'))[matcher]('spymodel.yml'));`,
  });

  const failed = failures(await jest()).map(({ failure }) => failure);

  expect(failed).toEqual(Array(2).fill(expect.stringContaining('There is no Array.prototype.toSorted in node 18.0.0')));
});
