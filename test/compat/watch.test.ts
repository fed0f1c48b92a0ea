import { expect, test, vi } from 'vitest';
import { start } from '../support/run.ts';
import { binOf, nodeFor, projectIn } from './workspaces.ts';

const vitest = (workspace, files = {}) => [workspace, 'vitest', ['--watch'], files];
const jest = (workspace) => [
  workspace,
  'jest',
  ['--watchAll', '--runInBand'],
  { 'package.json': { jest: { transform: {}, moduleFileExtensions: ['js', 'cjs', 'json', 'yml'] } } },
];

test.each([
  vitest('vitest3', {
    'vitest.config.js': "export default { test: { forceRerunTriggers: ['**/*.yml', '**/plugins/**'] } };",
  }),
  vitest('vitest4'),
  vitest('vitest5'),
  jest('jest29'),
  jest('jest30'),
])('in the watch mode of %s, each edit gives a new verdict', async (workspace, runner, args, files) => {
  const load =
    runner === 'jest'
      ? "const { describeContract } = require('spymodel/jest');"
      : "import { describeContract } from 'spymodel/vitest';";
  const plugin = (type) => `/** @param {${type}} task */\nexports.run = (task) => {};`;
  const base = (type) => `functions: [{ name: run, arguments: [{ annotation: ${type} }] }]`;
  const { dir, write } = projectIn(workspace, {
    'check.test.js': `${load} describeContract('plugins/*.cjs', 'spymodel.yml');`,
    'spymodel.yml': 'extends: ./base.yml',
    'base.yml': base('boolean'),
    'plugins/a.cjs': plugin('string'),
    ...files,
  });
  const child = start(nodeFor(workspace), [binOf(workspace, runner), ...args], { cwd: dir, env: { CI: '' } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      output += text;
    });
  }
  async function shows(verdict) {
    await vi.waitFor(
      () =>
        expect(output).toMatch(
          new RegExp(`${verdict}[^]*(?:Watching|Waiting) for file changes|${verdict}[^]*Ran all test suites`),
        ),
      60_000,
    );
    output = '';
  }

  try {
    await shows('is string, not boolean');
    write({ 'base.yml': base('number') });
    await shows('is string, not number');
    write({ 'plugins/a.cjs': plugin('bigint') });
    await shows('is bigint, not number');
    write({ 'spymodel.yml': 'functons: []' });
    await shows('Unknown key');
    write({ 'spymodel.yml': 'functions: [run]' });
    await shows('1 passed');
  } finally {
    child.kill();
  }
});
