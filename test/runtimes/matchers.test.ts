import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { babelConfig, failures, installed, project } from '../support/project.ts';
import { start } from '../support/run.ts';
import { fixtures, onRuntimes } from '../support/user-tests.ts';

test.each([
  ['vitest', 'vitest', {}],
  ['jest', '@jest/globals', { 'package.json': {}, 'babel.config.json': babelConfig }],
])('the option on works in %s', async (name, from, files) => {
  const header = `import { expect, test } from '${from}'; import { describeContract } from 'spymodel/${name}';`;

  const result = await project({ ...fixtures, ...files, 'user.test.ts': header + onRuntimes('node') })[name]();

  expect(failures(result)).toEqual([]);
  expect(result.output).not.toContain('51xq');
});

test('a module that spins does not outlive a parent that is killed', async () => {
  const { dir, path } = project({
    'spymodel.yml': 'functions: [run]',
    'spins.js': "import fs from 'node:fs'; fs.writeFileSync('pid', String(process.pid)); while (true) {}",
  });
  const parent = start(process.execPath, [installed('spymodel/dist/cli.cjs'), '--timeout', '100', 'spins.js'], {
    cwd: dir,
  });
  const pid = await vi.waitUntil(() => fs.existsSync(path('pid')) && Number(fs.readFileSync(path('pid'))), 60_000);

  parent.kill('SIGKILL');

  // Without a process that reaps orphans, as in some containers, the dead one stays listed.
  const isZombie = () => process.platform === 'linux' && fs.readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  await vi.waitFor(() => expect(() => (isZombie() ? expect.unreachable() : process.kill(pid, 0))).toThrow(), 30_000);
});
