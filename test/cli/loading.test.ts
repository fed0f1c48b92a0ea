// What the CLI offers to modules that do not load on their own.
import { describe, expect, test } from 'vitest';
import { project, summary } from '../support/project.ts';

const contract = { 'spymodel.yml': 'functions: [default]' };
const main = 'export default () => {};';
const passes = { status: 0, stdout: expect.stringContaining('no violations') };

describe.each([
  ['with tsx', []],
  ['with --on node', ['--on', 'node']],
])('%s', (_, on) => {
  test('--import loads files and packages first, in order, and a module shares them', async () => {
    const { spymodel } = project({
      ...contract,
      'node_modules/polyfill/index.js': 'globalThis.seen = ["package"];',
      'setup.ts': 'seen.push("file" as string); export {};',
      'page.ts': `import './setup.ts'; if (seen.join() !== 'package,file') throw new Error(seen); ${main}`,
    });

    expect(await spymodel([...on, '--import', 'polyfill', '--import', 'setup.ts', 'page.ts'])).toMatchObject(passes);
  });

  test('--stub stands in for style sheets and images, however they are imported', async () => {
    const { spymodel } = project({
      ...contract,
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./*'] } } },
      'assets/logo.png': '',
      'node_modules/widget/index.js': "require('./widget.css');",
      'page.ts': `import 'widget'; import './gone.css'; import 'virtual:routes';
        import styles, { button } from './a.module.css'; import logo from '@/assets/logo.png?url';
        if ([styles.title, button, typeof logo].join() !== 'title,button,string') throw new Error('wrong stand-in');
        ${main}`,
      'legacy.cjs': "require('./assets/logo.png'); module.exports = () => {};",
    });
    const stubs = ['*.css', 'assets/**', 'virtual:*'].flatMap((glob) => ['--stub', glob]);

    expect(await spymodel([...on, ...stubs, 'page.ts', 'legacy.cjs'])).toMatchObject(passes);
    expect((await spymodel([...on, '--stub', '*.css', 'page.ts'])).stdout).toContain('module.unverifiable');
  });
});

test('what --import puts in the environment counts, and its secrets are hidden', async () => {
  const { status, output } = await project({
    'spymodel.yml': 'deployments: [{ systems: [{ environment: { secrets: [TOKEN] } }] }]',
    'env.js': "process.env.TOKEN = 'tok-51xq'; console.log('set', process.env.TOKEN);",
    'good.js': '',
    'throws.js': 'throw new Error(process.env.TOKEN);',
  }).spymodel(['--import', './env.js', 'good.js', 'throws.js']);

  expect(status).toBe(1);
  expect(output).toMatch(/loaded: \[secret\][\s\S]*1 violation in 1\nset \[secret\]/);
});

test.each([
  [['--import', 'gone.js'], 'there is no file or package `gone.js`'],
  [['--import', 'throws.js'], '--import throws.js failed: no database'],
  [['--import', 'exits.js'], 'exited the process with code 0, during --import'],
  [['--stub', ''], '--stub takes a glob'],
  [['--on', 'denoo'], 'Did you mean `deno`?'],
  [['--on', 'node@soon'], '--on takes node, bun or deno'],
])('%j is exit 2, and no verdict on the module', async (args, cause) => {
  const files = {
    ...contract,
    'a.js': main,
    'throws.js': 'throw new Error("no database");',
    'exits.js': 'process.exit(0);',
  };

  expect(await project(files).spymodel([...args, 'a.js'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(cause),
  });
});

test("a package's name is a module, unless a file has that name", async () => {
  const { spymodel } = project({
    ...contract,
    'node_modules/@acme/plugin/package.json': { type: 'module', exports: { '.': './a.js', './extra': './b.js' } },
    'node_modules/@acme/plugin/a.js': main,
    'node_modules/@acme/plugin/b.js': '',
    'node_modules/local/index.js': '',
    'local.js': main,
  });

  const { stdout } = await spymodel(['--format', 'json', '@acme/plugin', '@acme/plugin/extra', 'local']);

  expect(JSON.parse(stdout).violations.map(({ module }) => module)).toEqual(['node_modules/@acme/plugin/b.js']);
});

test('a promise from call is awaited, within the time limit', async () => {
  const { stdout } = await project({
    'spymodel.yml': `functions: [{ name: default, call: [], returns: { functions: [handle] } }]`,
    'a-good.js': 'export default async () => ({ handle() {} });',
    'b-bad.js': 'export default async () => ({});',
    'c-never.js': 'export default () => new Promise(() => {});',
    'd-exits.js': 'export default () => process.exit(0);',
  }).spymodel(['--format', 'json', '--timeout', '8', '*.js']);

  const { violations } = JSON.parse(stdout);
  expect(summary(violations)).toEqual([
    'function.missing default().handle',
    'function.unverifiable default',
    'module.unverifiable',
  ]);
  expect(violations[2].message).toContain('loaded, but its check was cut short: it exited the process');
});

test('infer takes the same preloads, stubs and packages', async () => {
  const result = await project({
    'setup.js': 'globalThis.registry = [];',
    'node_modules/plugin/package.json': { type: 'module', main: 'index.js' },
    'node_modules/plugin/index.js': "import './a.css'; registry.push(1); export function activate() {}",
  }).spymodel(['infer', '--import', './setup.js', '--stub', '*.css', 'plugin']);

  expect(result).toMatchObject({ status: 0, stdout: expect.stringContaining('activate') });
});

test.each([[[]], [['--on', 'node']]])(
  'portable is reported once with %j, even of a module that does not load',
  async (on) => {
    const { spymodel, node } = project({
      'spymodel.yml': '{ portable: true, runtimes: { node: ">=18" } }',
      'loads.js': 'export const run = () => Promise.withResolvers();',
      'throws.js': 'Bun.file("a");',
      'host.js': `import { importChecked } from 'spymodel';
      importChecked('./throws.js', 'spymodel.yml').catch(({ violations }) => console.log(violations.length));`,
    });

    const { violations } = JSON.parse((await spymodel([...on, '--format', 'json', 'loads.js', 'throws.js'])).stdout);

    expect(summary(violations)).toEqual([
      'feature.missing Promise.withResolvers',
      'module.unverifiable',
      'feature.missing Bun',
    ]);
    expect((await node(['host.js'])).output).toBe('2\n');
  },
);
