import { expect, test } from 'vitest';
import { describeContract } from '../../matchers/vitest.ts';
import { project } from '../support/project.ts';

const contract = { functions: ['run'] };
const plugin = () => project({ 'plugin.js': 'export function run() {}' });

test.each([
  [{ on: [] }, 'Option `on` must be a runtime'],
  [{ on: 'node', host: { version: '22' } }, '`host` cannot give its `interpreter` or `version`'],
  [{ timeout: 0 }, 'Option `timeout` must be a number of seconds'],
])('the options %j are refused', async (options, cause) => {
  const check = async () => expect(plugin().path('plugin.js')).toSatisfyContract(contract, options);

  await expect(check()).rejects.toThrow(cause);
});

test('describeContract needs a glob, and a shard that exists', () => {
  expect(() => describeContract([], contract)).toThrow('takes a glob, or a list of globs');
  expect(() => describeContract('*.js', contract, { cwd: plugin().dir, shard: '5/4' })).toThrow('Write it as "2/4"');
});

test('toRespectBoundaries needs a folder, and says so when negated', () => {
  const { dir } = project({ 'spymodel.boundaries.yml': "rules: [{ independent: '*' }]", 'a/a.ts': '', 'b/b.ts': '' });

  expect(() => expect({}).toRespectBoundaries()).toThrow('takes a folder');
  expect(() => expect(dir).not.toRespectBoundaries()).toThrow('respects its boundaries');
});
