import fs from 'node:fs';
import { expect, test } from 'vitest';
import { failures, project } from '../support/project.ts';

const files = {
  'spymodel.yml': 'functions: [up, down]',
  'a.js': 'export function up() {}',
  'b.js': 'export function down() {}',
};
const whole = 'export function up() {} export function down() {}';
const known = ['--baseline', 'known.json'];

async function withBaseline(...args) {
  const made = project(files);
  expect(await made.spymodel([...known, '--update-baseline', ...args, '?.js'])).toMatchObject({
    status: 0,
    stderr: 'known.json now lists 2 violations\n',
  });
  return made;
}

test('known violations pass, new ones fail, and mended ones are a warning', async () => {
  const { spymodel, write } = await withBaseline();
  write({ 'a.js': '', 'b.js': whole });

  const { status, stdout, stderr } = await spymodel([...known, '?.js']);

  expect(status).toBe(1);
  expect(stdout).toContain('up does not exist');
  expect(stdout).not.toContain('down');
  expect(stderr).toMatch(/^WARNING .*`function.missing up` in b.js is mended/);
});

test('an update for one module keeps the entries of the others', async () => {
  const { spymodel, write } = await withBaseline();
  write({ 'b.js': whole });

  expect((await spymodel([...known, '--update-baseline', 'b.js'])).stderr).toContain('lists 1 violation');
  expect(await spymodel([...known, '?.js'])).toMatchObject({ status: 0, stderr: '' });
});

test('a runtime that was asked for has entries of its own, and a missing one is never listed', async () => {
  const { spymodel } = await withBaseline('--on', 'node');

  expect((await spymodel([...known, '--on', 'node', '?.js'])).status).toBe(0);
  expect((await spymodel([...known, '?.js'])).status).toBe(1);
  expect((await spymodel([...known, '--update-baseline', '--on', 'node@999', '?.js'])).status).toBe(1);
});

test('a damaged baseline is exit 2 before any module runs, and is left as it is', async () => {
  const { spymodel, path } = project({ ...files, 'a.js': 'console.log("ran")', 'known.json': '{ "version": 1,' });

  const result = await spymodel([...known, 'a.js']);

  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/^spymodel: known.json.*damaged/) });
  expect((await spymodel([...known, '--update-baseline', 'a.js'])).status).toBe(2);
  expect(fs.readFileSync(path('known.json'), 'utf8')).toBe('{ "version": 1,');
});

test("describeContract takes the CLI's baseline", async () => {
  const { vitest, write, path } = await withBaseline();
  fs.rmSync(path('b.js'));
  write({
    'c.js': '',
    'tests/user.test.js': `import { describeContract } from 'spymodel/vitest';
      describeContract('../?.js', 'spymodel.yml', { baseline: 'known.json' });
      describeContract('../a.js', 'spymodel.yml', { baseline: 'gone.json' });`,
  });

  const result = await vitest();

  expect(failures(result)).toMatchObject([
    { title: '../c.js', failure: expect.stringContaining('up does not exist') },
    { title: '../a.js', failure: expect.stringContaining('gone.json: This baseline cannot be read') },
  ]);
  expect(result.output).toContain('in b.js is mended');
});
