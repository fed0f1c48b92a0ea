import { describe, expect, test } from 'vitest';
import { guardedFiles, importerSpecifiers, importers } from '../support/guarded.ts';
import { example, project } from './project.ts';

function expectRun({ status, output }, expected, ...words) {
  expect(status, output).toBe(expected);
  for (const word of words) expect(output).toContain(word);
}

const plugins = {
  'spymodel.yml': 'functions: [{ name: run, arguments: [{ annotation: string }] }]',
  'plugins/good.ts': 'export function run(id: string) {}',
  'plugins/bad.ts': '\r\nexport function run(id: number) {}\r\n',
};
const BAD = ['argument.mismatch', 'plugins/bad.ts:2:'];

describe.each([20, 22])('Node %i on Windows', (version) => {
  describe('the CLI', () => {
    test('knows that it is on Windows', async () => {
      const { spymodel } = project(version, {
        'spymodel.yml': 'deployments: [{ systems: [{ os: linux }] }]',
        'a.js': '',
      });

      expectRun(await spymodel(['a.js']), 1, 'The system is win32');
    });

    test('takes a path and a glob with backslashes', async () => {
      const { spymodel } = project(version, plugins);

      expectRun(await spymodel(['.\\plugins\\good.ts']), 0);
      expectRun(await spymodel(['plugins\\*.ts']), 1, ...BAD);
    });

    test('takes an absolute glob through `Program Files (x86)`', async () => {
      const { spymodel, dir } = project(version, plugins);

      expectRun(await spymodel([`${dir}\\plugins\\*.ts`]), 1, ...BAD);
      expectRun(await spymodel([`${dir.replaceAll('\\', '/')}/plugins/*.ts`]), 1, ...BAD);
    });

    test('runs a module on the Node that `--on` names', async () => {
      const { spymodel, binary } = project(version, plugins);

      expectRun(await spymodel(['--on', binary, 'plugins\\*.ts']), 1, `node ${version}.`, ...BAD);
    });

    test('holds code to `portable`, and finds the wrong letter case that loads here', async () => {
      const { spymodel } = project(version, {
        'spymodel.yml': '{ portable: true, runtimes: { node: ">=20" } }',
        'plugin.js': "import './Lib/Helper.js'; import 'modern';",
        'lib/helper.js': 'export const read = () => Bun.file("a");',
        'node_modules/modern/package.json': { name: 'modern', engines: { node: '>=22' } },
        'node_modules/modern/index.js': '',
      });

      expectRun(
        await spymodel(['plugin.js']),
        1,
        'in 3 places',
        'lib/helper.js:1:',
        'import.invalid',
        'dependency.invalid',
      );
    });
  });

  describe('boundaries', () => {
    const tree = {
      'src/app/__embargo__.json': { allowed_import_modules: ['src/app', 'src/shared'] },
      'src/app/main.ts': "import '../shared/money.ts';",
      'src/shared/money.ts': 'export const cents = 1;',
      'src/secret/key.ts': 'export const key = 1;',
    };

    test('pass and fail as elsewhere', async () => {
      const { spymodel, write, dir } = project(version, tree);
      expectRun(await spymodel(['boundaries', 'check', '.\\src']), 0);

      write({ 'src/app/main.ts': "import '../secret/key.ts';" });

      expectRun(await spymodel(['boundaries', 'check', `${dir}\\src`]), 1, 'src/app/main.ts:1:', 'secret/key');
    });

    test('judge an import in another letter case under the name of its file', async () => {
      const { spymodel } = project(version, {
        'src/main.ts': "import { key } from './SECRET/Key.ts';",
        'src/secret/index.ts': '/** @boundary */',
        'src/secret/key.ts': 'export const key = 1;',
      });

      expectRun(await spymodel(['boundaries', 'check', 'src']), 1, 'boundary.invalid', 'secret/key.ts');
    });
  });

  describe('the hook', () => {
    const main = `for (const specifier of ${JSON.stringify(importerSpecifiers)})
      await import(specifier).catch((error) => console.log('refused', error.violations[0].code));`;

    test.each([
      ['accepts', '"a"', 'accepted a'],
      ['refuses', '1', 'refused variable.mismatch'],
    ])('%s an importer in every form', async (_, id, line) => {
      const { node } = project(version, { ...guardedFiles, ...importers(id), 'main.js': main });

      const { output } = await node(['--import', 'spymodel/register', 'main.js']);

      expect(output.trim().split(/\r?\n/)).toEqual(importerSpecifiers.map(() => line));
    });
  });

  describe('the matchers', () => {
    const files = {
      'spymodel.yml':
        'deployments: [{ systems: [{ environment: { variables: [Path, pAtH], secrets: [SystemRoot] } }] }]',
      'functions.yml': 'functions: [run]',
      'plugins/a.cjs': 'exports.run = () => {};',
    };
    const body = `test('names of variables', () => expect({}).toRunOnRuntime('spymodel.yml'));
      describeContract(process.cwd() + '\\\\plugins\\\\*.cjs', 'functions.yml');`;

    test.each(['threads', 'forks'])("find `Path` and an absolute glob in Vitest's %s", async (pool) => {
      const header = "import { expect, test } from 'vitest'; import { describeContract } from 'spymodel/vitest';";
      const { vitest } = project(version, { ...files, 'a.test.js': header + body });

      expectRun(await vitest([`--pool=${pool}`]), 0, '2 passed (2)');
    });

    test('find `Path` and an absolute glob under Jest', async () => {
      const header = "const { describeContract } = require('spymodel/jest');";
      const { jest } = project(version, { ...files, 'package.json': {}, 'a.test.js': header + body });

      expectRun(await jest(), 0, '2 passed, 2 total');
    });
  });

  describe('the example', () => {
    test('of a plugin host passes under Vitest', async () => {
      expectRun(await example(version, 'plugin-host').vitest(), 0, 'drafts/ftp/index.ts breaks spymodel.yml');
    });

    test('of a shop passes under Vitest', async () => {
      expectRun(await example(version, 'shop').vitest(), 0, ' passed');
    });

    test('for Jest passes', async () => {
      expectRun(await example(version, 'jest').jest(), 0, ' passed');
    });

    test('of a guarded framework calls one extension back, and refuses the other', async () => {
      const { node } = example(version, 'guarded-framework');

      expectRun(await node(['--import', 'spymodel/register', 'extension.js']), 0, 'Hello, world!');
      expectRun(
        await node(['--import', 'spymodel/register', 'broken-extension.js']),
        1,
        'Greeter.greet does not exist',
      );
    });
  });
});
