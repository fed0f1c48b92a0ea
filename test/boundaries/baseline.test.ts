import fs from 'node:fs';
import { expect, test } from 'vitest';
import { checkBoundaries } from '../../src/index.ts';
import { core } from '../support/boundaries.ts';
import { failures, project } from '../support/project.ts';

const BREACH = "import { secret } from './core/secret';";

async function adopted(files) {
  const created = project(files);
  const check = (...args) => created.spymodel(['boundaries', 'check', '--baseline', 'known.json', ...args]);
  const written = await check('--update-baseline');
  const result = () => checkBoundaries(created.dir, { baseline: created.path('known.json') });
  return { ...created, check, written, result };
}

test('known breaches pass wherever their lines move, new ones fail, and mended ones are warnings', async () => {
  const { check, write, written } = await adopted({ ...core, 'a.ts': BREACH, 'b.ts': BREACH });
  expect(written).toMatchObject({ status: 0, stderr: 'known.json now lists 2 violations\n' });

  write({ 'a.ts': `\n\n${BREACH}`, 'b.ts': '' });
  expect(await check()).toMatchObject({
    status: 0,
    stdout: '4 files checked: no violations, beside 1 in the baseline\n',
    stderr: expect.stringContaining('`boundary.invalid secret` in b.ts is mended'),
  });

  write({ 'c.ts': BREACH });
  expect(await check()).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/c\.ts:1[\s\S]*1 violation, beside/),
  });
});

test('for some files, the entries of the others are kept and not called mended', async () => {
  const { check, write, result } = await adopted({ ...core, 'a.ts': BREACH, 'b.ts': BREACH });
  write({ 'a.ts': '' });

  await check('--update-baseline', 'a.ts');

  expect(await check('a.ts')).toMatchObject({ status: 0, stderr: '' });
  expect(result()).toEqual({ ok: true, violations: [] });
});

test('a known knot may shrink, and a new import within it fails with its own way round', async () => {
  const { write, result } = await adopted({
    'spymodel.boundaries.yml': "rules: [{ acyclic: '**' }]",
    'a.ts': "import './b';",
    'b.ts': "import './a'; import './c';",
    'c.ts': "import './b';",
  });

  write({ 'c.ts': "import './b'; import './a';" });
  expect(result().violations).toMatchObject([{ actual: ['c.ts', 'a.ts', 'b.ts', 'c.ts'] }]);

  write({ 'c.ts': '' });
  expect(result()).toMatchObject({ ok: true, warnings: [expect.any(String), expect.any(String)] });
});

test('a damaged baseline is exit 2 and stays as it is, and an update needs its file', async () => {
  const { check, write, path, spymodel } = await adopted({ ...core, 'a.ts': BREACH });
  write({ 'known.json': '{ "version": 1,' });

  expect((await check()).status).toBe(2);
  expect((await check('--update-baseline')).status).toBe(2);
  expect(fs.readFileSync(path('known.json'), 'utf8')).toBe('{ "version": 1,');
  expect((await spymodel(['boundaries', 'check', '--update-baseline'])).stderr).toContain('--baseline takes the file');
});

test('the matcher takes a baseline', async () => {
  const { vitest, write } = await adopted({ ...core, 'a.ts': BREACH });
  write({
    'a.test.ts': `import { expect, test } from 'vitest'; import 'spymodel/vitest';
      test('with', () => expect('.').toRespectBoundaries({ baseline: 'known.json' }));
      test('without', () => expect('.').toRespectBoundaries());`,
  });

  expect(failures(await vitest()).map(({ title }) => title)).toEqual(['without']);
});
