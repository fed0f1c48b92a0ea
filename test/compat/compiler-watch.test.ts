import { expect, test, vi } from 'vitest';
import { start } from '../support/run.ts';
import { withCompiler } from './compilers.ts';
import { binOf, nodeFor, projectIn } from './workspaces.ts';

test.each([
  ['vitest4', '7.1', ['--watch'], "import { describeContract } from 'spymodel/vitest';"],
  ['jest30', '6', ['--watchAll', '--runInBand'], "const { describeContract } = require('spymodel/jest');"],
])(
  'in the watch mode of %s with TypeScript %s, an edit to a file of types is seen',
  async (workspace, version, args, load) => {
    const runner = workspace.replace(/\d+/, '');
    const project = projectIn(workspace, {
      ...(runner === 'jest' && { 'package.json': { jest: { transform: {} } } }),
      'check.test.js': `${load} describeContract('plugins/*.cjs', 'spymodel.yml');`,
      'spymodel.yml': 'functions: [{ name: run, return_annotation: boolean }]',
      'plugins/a.cjs': "/** @param {import('../task').Task} task */\nexports.run = (task) => task.id;",
      'task.ts': "import type { Id } from './id'; export interface Task { id: Id }",
      'id.ts': 'export type Id = string;',
    });
    const { dir, write } = withCompiler(project, version);
    const child = start(nodeFor(workspace), [binOf(workspace, runner), ...args], { cwd: dir, env: { CI: '' } });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        output += text;
      });
    }
    const shows = (verdict) =>
      vi.waitFor(
        () => expect(output).toMatch(new RegExp(`${verdict}.*(?:for file changes|Ran all test)`, 's')),
        120_000,
      );

    try {
      await shows('returns string, not boolean');
      write({ 'id.ts': 'export type Id = number;' });
      await shows('returns number, not boolean');
    } finally {
      child.kill();
    }
  },
);
