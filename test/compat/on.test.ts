// The option `on`, with the real runtimes of the workspace `runtimes`.
import { expect, test } from 'vitest';
import { fixtures, onRuntimes } from '../support/user-tests.ts';
import { hosts } from './hosts.ts';
import { expectSuccess, projectIn } from './workspaces.ts';

const typed = 'export function run(task: string) {}';
const commented = '/** @param {string} task */\nexport function run(task) {}';

async function violationsOn(on, files, args = []) {
  const modules = Object.keys(files).filter((name) => /^[^/_]+\.\w?[jt]s$|^commonjs\/[^_]+\.\w?[jt]s$/.test(name));
  const { tool } = projectIn('runtimes', { 'spymodel.yml': fixtures['spymodel.yml'], ...files });
  const { stdout, stderr } = await tool('spymodel', ['--format', 'json', '--on', on, ...args, ...modules], {
    TOKEN: 'tok-51xq',
  });
  return { stderr, violations: JSON.parse(stdout).violations };
}

const nodes = ['node@18.20', 'node@20.0', 'node', 'node@22', 'node@24'];

test.each([...nodes, 'bun', 'deno'])('%s loads JavaScript and TypeScript, and gives the one verdict', async (on) => {
  const { violations } = await violationsOn(on, {
    '.env': 'FROM_FILE=1',
    'tsconfig.json': { compilerOptions: { experimentalDecorators: true } },
    '_level.ts': 'export enum Level { Low }',
    'bad.ts': fixtures['bad.ts'],
    'plain.js': `if (process.env.FROM_FILE) throw new Error('read .env'); ${commented}`,
    'legacy.cjs': '/** @param {string} task */\nexports.run = (task) => {};',
    'real.ts': `import { Level } from './_level'; const sealed = (target) => target;
      @sealed export class Job { constructor(private level = Level.Low) {} } await 1; ${typed}`,
  });

  expect(violations).toMatchObject([
    { module: 'bad.ts', code: 'argument.mismatch', host: expect.stringMatching(`^${on.replace('@', ' ')}`) },
  ]);
});

test.each(nodes)('%s loads TypeScript as tsc would build it, and leaves JavaScript its faults', async (on) => {
  const { violations } = await violationsOn(on, {
    'tsconfig.json': { compilerOptions: { paths: { '@lib/*': ['./lib/*'] } } },
    'lib/a.ts': 'export const a: number = 1;',
    'lib/data.json': { b: 1 },
    'lib/folder.js': 'export const folder = __dirname;',
    'aliases.ts': `import { a } from '@lib/a'; import data from './lib/data.json'; a + data.b; ${typed}`,
    'bare.js': `import './lib/folder'; ${commented}`,
    'of-javascript.ts': `import './lib/folder.js'; ${typed}`,
    'commonjs/package.json': {},
    'commonjs/_folder.ts': 'export const folder: string = __dirname;',
    'commonjs/plugin.ts': `import { folder } from './_folder'; folder.length; ${typed}`,
    'commonjs/awaits.ts': `await 1; ${typed}`,
    'commonjs/assigns.cts': 'export = { run(task: string) {} };',
  });

  expect(violations).toMatchObject([
    { module: 'bare.js', message: expect.stringContaining('Cannot find module') },
    { module: 'of-javascript.ts', message: expect.stringContaining('__dirname is not defined') },
  ]);
});

test.each(['node@18.20', 'bun', 'deno'])(
  'on %s a module that misbehaves fails alone, and keeps no secret',
  async (on) => {
    const { violations, stderr } = await violationsOn(
      on,
      {
        'spymodel.yml': '{ functions: [run], deployments: [{ systems: [{ environment: { secrets: [TOKEN] } }] }] }',
        'exits.js': 'process.exit(0);',
        'rejects.js': `Promise.reject(new Error(process.env.TOKEN)); ${commented}`,
        'spins.js': 'while (true) {}',
        'noisy.js': `console.log('key', process.env.TOKEN); setInterval(() => {}, 1000); ${commented}`,
      },
      ['--timeout', '10'],
    );

    expect(violations.map(({ message }) => message.replace(/.*loaded: | \(.*/g, ''))).toEqual([
      'it exited the process with code 0',
      '[secret]',
      'it did not finish loading in 10 s',
    ]);
    expect(stderr).toContain('key [secret]');
  },
);

test.each([...nodes, 'bun'])('--import and --stub reach %s', async (on) => {
  const files = {
    '_setup.js': 'globalThis.registry = [];',
    'page.ts': `import styles, { button } from './a.module.css'; registry.push(styles.title.length, button.length); ${typed}`,
  };

  expect((await violationsOn(on, files, ['--import', '_setup.js', '--stub', '*.css'])).violations).toEqual([]);
});

test('all uses one process on each runtime that the contract allows, and ends with a grid', async () => {
  const notes = "import fs from 'node:fs'; fs.appendFileSync('pids', process.pid + '\\n');";
  const { tool, read } = projectIn('runtimes', {
    'spymodel.yml': 'runtimes: { node: "^22", bun: ">=1.2", deno: ">=2" }',
    'good.js': notes,
    'picky.ts': `${notes} if (process.versions.bun) throw new Error('needs V8');`,
  });

  const { status, stdout } = await tool('spymodel', ['--on', 'all', 'good.js', 'picky.ts'], { PATH: '', HOME: '' });

  expect(status).toBe(1);
  expect(stdout).toMatch(/needs V8\n {2}on bun 1\./);
  expect(stdout).toMatch(/\n +node 22\S+ +bun \S+ +deno \S+\ngood\.js +ok +ok +ok\npicky\.ts +ok +unverifiable +ok\n$/);
  expect(new Set(read('pids').trim().split('\n')).size).toBe(3);
});

test.each([
  ['Vitest 4, threads', 'bun'],
  ['Vitest 5, forks', 'deno'],
  ['Jest 29, babel-jest', 'deno'],
  ['Jest 30, ESM', 'bun'],
  ['bun test', 'node'],
])('the matchers in %s run modules on %s', async (title, on) => {
  const host = hosts.find((candidate) => candidate.title === title);
  const project = projectIn(host.workspace, {
    ...fixtures,
    ...host.files,
    'check.test.ts': host.header + onRuntimes(on),
  });

  expectSuccess(await host.run(project));
});
