// The compiler can be asked from every runner, and gives the same violations there.
import { beforeAll, describe, expect, test } from 'vitest';
import { readFiles } from '../support/files.ts';
import { repository } from '../support/install.ts';
import { withCompiler } from './compilers.ts';
import { hosts, vitest } from './hosts.ts';
import { expectSuccess, projectIn } from './workspaces.ts';

const { 'host.ts': host, ...example } = readFiles(`${repository}/examples/typed-host`);
const modules = ['plugins/early.ts', 'plugins/length.ts', 'drafts/cast.ts', 'drafts/text.ts'];
const contract = `types: ./host.ts
variables:
  - name: default
    satisfies: Plugin
    functions: [{ name: lookup, optional: true, arguments: [{ annotation: string }], return_annotation: number }]`;

const suiteFor = ({ header }) => `${header ?? 'const test = (_, body) => body();'}
  import fs from 'node:fs';
  import { checkContract } from 'spymodel';
  test('plugins', async () => {
    const results = [${modules.map((file) => `checkContract(await import('./${file}'), 'spymodel.yml')`)}];
    const lines = results.map(({ violations }) => violations.map(({ code, message, fix }) => [code, message, fix].join(' | ')));
    fs.writeFileSync('results.json', JSON.stringify(lines));
  }, 120000);`;

async function resultsIn(runner, version) {
  const project = projectIn(runner.workspace, {
    ...Object.fromEntries(modules.map((file) => [file, example[file]])),
    'host.ts': host,
    'spymodel.yml': contract,
    'check.test.ts': suiteFor(runner),
    ...runner.files,
  });
  expectSuccess(await runner.run(withCompiler(project, version)));
  return JSON.parse(project.read('results.json'));
}

const runners = [...hosts, vitest(4, 'vmThreads', ['--pool=vmThreads']), vitest(4, 'vmForks', ['--pool=vmForks'])];
let expected = [];

beforeAll(async () => {
  expected = await resultsIn(hosts[0], '5.9');
});

test('the plugins pass and the drafts do not', () => {
  expect(expected.map((lines) => lines.map((line) => line.split(' ')[0]))).toEqual([
    [],
    [],
    ['variable.mismatch'],
    ['variable.mismatch', 'return.mismatch'],
  ]);
});

describe.each(runners.map((runner) => [runner.title, runner]))('%s', (_, runner) => {
  test('gives the same with TypeScript 6', async () => {
    expect(await resultsIn(runner, '6')).toEqual(expected);
  });

  if ((runner.interpreter ?? 'node') === 'node') {
    // ts-jest itself does not start where `typescript` is version 7.
    test.skipIf(runner.title.endsWith('ts-jest'))('gives the same with TypeScript 7', async () => {
      expect(await resultsIn(runner, '7.1')).toEqual(expected);
    });
  } else {
    test('says that it cannot ask TypeScript 7', async () => {
      const [[first]] = await resultsIn(runner, '7.1');

      expect(first).toMatch(/^variable.unverifiable .*cannot be asked under (Bun|Deno)/);
    });
  }
});
