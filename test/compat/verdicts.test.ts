// Every case in test/cases gives the same violations, to the letter, wherever it is checked.
import { beforeAll, expect, test } from 'vitest';
import { cases } from '../support/cases.ts';
import { hosts } from './hosts.ts';
import { expectSuccess, projectIn } from './workspaces.ts';

const json = JSON.stringify;

const caseFiles = Object.fromEntries(
  cases.flatMap(({ files }, index) => Object.entries(files).map(([name, content]) => [`${index}/${name}`, content])),
);

function suiteFor({ header, interpreter = 'node' }) {
  const checks = cases.map(({ title, file, options = {}, differs_by_path }, index) => {
    const args = `${json(`${index}/spymodel.yml`)}, ${json(options)}`;
    const byPath = `await agrees(violations, () => expect(${json(`./${index}/${file}`)}).toSatisfyContract(${args}));`;
    const matcher = `await agrees(violations, () => { expect(module).toSatisfyContract(${args}); });
      ${differs_by_path ? '' : byPath}`;
    return `test(${json(title)}, async () => {
      const module = await import(${json(`./${index}/${file}`)});
      // Bun and Jest run a CommonJS module's getters themselves, when they import it.
      delete globalThis.touched;
      const { violations } = checkContract(module, ${args});
      record(${json(title)}, violations);
      ${header ? matcher : ''}
    });`;
  });
  const on = (name) =>
    `checkContract({}, { deployments: [{ systems: [{ runtimes: [{ interpreter: '${name}', version: '>=1' }] }] }] }).ok`;
  return `${header ?? 'const queue = []; const test = (_, body) => queue.push(body);'}
    import fs from 'node:fs';
    import { checkBoundaries, checkContract, formatViolations, importChecked } from 'spymodel';
    const results = {};
    function record(title, result) {
      if (globalThis.touched) throw new Error('The check ran a ' + globalThis.touched);
      results[title] = result;
      fs.writeFileSync('results.json', JSON.stringify(results).replaceAll(JSON.stringify(process.cwd()).slice(1, -1), ''));
    }
    async function agrees(violations, assertion) {
      let failure = '';
      try { await assertion(); } catch (error) { failure = error.message; }
      const [, body] = formatViolations(violations).split(/\\n(.*)/s);
      if (body ? !failure.includes(body) : failure) throw new Error('The matcher disagrees: ' + failure);
    }
    ${checks.join('\n')}
    test('host', () => record('host', ['node', 'bun', 'deno'].filter((_, index) => [${['node', 'bun', 'deno'].map(on)}][index]).join() === '${interpreter}'));
    test('boundaries', () => {
      ${header ? "expect('app').not.toRespectBoundaries({ cache: true });" : ''}
      record('boundaries', checkBoundaries('app').violations);
    });
    test('importChecked', async () => record('importChecked', (await importChecked('./app/core/index.ts', { variables: ['a'] })).a));
    ${header ? "describeContract('app/core/*.ts', { variables: { a: 1 } });" : 'for (const body of queue) await body();'}`;
}

async function resultsIn(host) {
  const project = projectIn(host.workspace, {
    ...caseFiles,
    'app/core/index.ts': '/** @boundary */ export const a: number = 1;',
    'app/intruder.ts': "import { a } from './core';",
    'tsconfig.json': { compilerOptions: { experimentalDecorators: true, target: 'es2022' } },
    'deno.json': { compilerOptions: { experimentalDecorators: true } },
    'check.test.ts': suiteFor(host),
    ...host.files,
  });
  expectSuccess(await host.run(project));
  // Each engine has its own words for a revoked proxy.
  return JSON.parse(project.read('results.json').replace(/[^:]* been revoked/, ''));
}

const [reference, ...others] = hosts;
let expected = {};

beforeAll(async () => {
  expected = await resultsIn(reference);
});

test(`${reference.title} gives the violations that the cases state`, () => {
  const summaries = cases.map(({ title }) => [
    title,
    expected[title].map(({ code, path }) => `${code} ${path}`.trim()),
  ]);

  expect(summaries).toEqual(cases.map(({ title, violations }) => [title, violations]));
  expect(expected).toMatchObject({ host: true, importChecked: 1, boundaries: [{ code: 'boundary.invalid' }] });
});

test.each(others.map((host) => [host.title, host]))('%s gives the same', async (_, host) => {
  expect(await resultsIn(host)).toEqual(expected);
});
