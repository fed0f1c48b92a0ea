import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { npm, repository } from '../support/install.ts';
import { run } from '../support/run.ts';
import { binOf, emptyFolder, expectSuccess, home } from './workspaces.ts';

const tarball = inject('tarball');
const tool = (name, args, cwd = home, command = name) =>
  run(process.execPath, [binOf('.', name, command), ...args], { cwd });

const consumer = (more) =>
  emptyFolder({
    'package.json': { name: 'consumer', private: true },
    'plugin.ts': 'enum A {}\nexport function fn(root: number) {}\nexport const name = "a";',
    'spymodel.yml':
      '{ extends: spymodel/contracts/svgo-plugin.yml, functions: [{ name: fn, arguments: [{ annotation: string }] }] }',
    ...more,
  });

async function expectWorking(dir) {
  const result = await run(path.join(dir, 'node_modules/.bin/spymodel'), ['plugin.ts'], {
    cwd: dir,
    shell: process.platform === 'win32',
  });
  expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining('`root` is number, not string') });
}

test('publint finds nothing', async () => {
  const result = await tool('publint', ['run', tarball, '--strict']);

  expect(result).toMatchObject({ status: 0, output: expect.stringContaining('All good') });
});

test('arethetypeswrong finds nothing', async () => {
  expectSuccess(await tool('@arethetypeswrong/cli', [tarball], home, 'attw'));
});

test('the tarball installs without any runner, and carries the licences of what it bundles', async () => {
  const dir = consumer();
  npm(`install "${tarball}"`, dir);

  await expectWorking(dir);
  expect(
    fs.readdirSync(path.join(dir, 'node_modules')).filter((name) => /^(?:vite|vitest|jest|@jest)$/.test(name)),
  ).toEqual([]);
  const dist = path.join(dir, 'node_modules/spymodel/dist');
  const notices = ['', 'vendor']
    .map((folder) => fs.readFileSync(path.join(dist, folder, 'THIRD-PARTY-LICENSES.md'), 'utf8'))
    .join('');
  const bundled = fs
    .readdirSync(path.join(dist, 'vendor'))
    .filter((name) => name.endsWith('.cjs') && !name.startsWith('chunk'));
  for (const name of ['zod', ...bundled.map((file) => path.basename(file, '.cjs'))])
    expect(notices).toContain(`## ${name} `);
});

test('a git URL builds as it installs', async () => {
  const clone = emptyFolder();
  const git = (args, cwd) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
      cwd,
      encoding: 'utf8',
    });
  // The working tree, so that what is not committed yet is tested too.
  for (const file of git(['ls-files', '-zco', '--exclude-standard'], repository).split('\0')) {
    if (file && fs.existsSync(path.join(repository, file)))
      fs.cpSync(path.join(repository, file), path.join(clone, file));
  }
  for (const args of [
    ['init', '-q'],
    ['add', '-A'],
    ['commit', '-qm', 'Snapshot'],
  ])
    git(args, clone);
  const dir = consumer();

  npm(`install "git+${pathToFileURL(clone)}"`, dir);

  await expectWorking(dir);
});

test('pnpm with hoisting off runs the CLI, Vitest and Jest', async () => {
  const body =
    "test('checks', () => expect({ fn() {}, name: 'a' }).not.toSatisfyContract('spymodel.yml', { source: 'plugin.ts' }));";
  const dir = consumer({
    '.npmrc': 'hoist=false\npublic-hoist-pattern=\n',
    'a.spec.mjs': `import { expect, test } from 'vitest'; import 'spymodel/vitest'; ${body}`,
    'b.test.js': `require('spymodel/jest'); ${body}`,
  });

  expectSuccess(await tool('pnpm', ['add', tarball, 'vitest@4', 'jest@30'], dir));

  await expectWorking(dir);
  expectSuccess(await run(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', 'a.spec'], { cwd: dir }));
  expectSuccess(await run(process.execPath, ['node_modules/jest/bin/jest.js', 'b.test'], { cwd: dir }));
});
