import { expect, test } from 'vitest';
import { guardedFiles, importerSpecifiers, importers } from '../support/guarded.ts';
import { failures, project } from '../support/project.ts';

const config = {
  'vitest.config.js': "import spymodel from 'spymodel/vite'; export default { plugins: [spymodel()] };",
};
const header = `import { beforeEach, expect, test } from 'vitest';
  let seen;
  beforeEach(() => { seen = []; globalThis.log = (_, id) => seen.push(id); });`;
const forEachImporter = (body) =>
  importerSpecifiers
    .map((name) => `test('${name}', async () => { const loading = import('${name}'); ${body} });`)
    .join('\n');

const pools = ['forks', 'vmThreads', 'vmForks'];

test.each(pools)('in the pool %s each importer is handed to onImport', async (pool) => {
  const tests = header + forEachImporter("await loading; expect(seen).toEqual(['good']);");

  const result = await project({ ...guardedFiles, ...importers("'good'"), ...config, 'user.test.js': tests }).vitest([
    `--pool=${pool}`,
  ]);

  expect(failures(result)).toEqual([]);
  expect(result.tests).toHaveLength(importerSpecifiers.length);
});

test.each(pools)('in the pool %s each broken importer is refused', async (pool) => {
  const tests =
    header +
    forEachImporter("await expect(loading).rejects.toThrow('id is 2, not of type string'); expect(seen).toEqual([]);");

  expect(
    failures(
      await project({ ...guardedFiles, ...importers(2), ...config, 'user.test.js': tests }).vitest([`--pool=${pool}`]),
    ),
  ).toEqual([]);
});

test('TypeScript keeps its source map, a cycle is checked, and a type import is none', async () => {
  const result = await project({
    ...guardedFiles,
    ...config,
    'framework.js': `import './cyclic.ts'; ${guardedFiles['framework.js']}`,
    'cyclic.ts': "import './framework.js'; export const id = 'cyclic';",
    'typed.ts':
      "interface A {\n  a: 1;\n}\nimport './framework.js';\nexport const id: string = 'typed';\nexport const fail = () => { throw new Error('here'); };",
    'only-types.ts': "import type api from './framework.js'; export const a: typeof api = 'api';",
    'user.test.js': `${header}
      test('loads', async () => { await import('./typed.ts'); await import('./only-types.ts'); expect(seen).toEqual(['cyclic', 'typed']); });
      test('fails', async () => (await import('./typed.ts')).fail());`,
  }).vitest();

  expect(failures(result).map(({ title }) => title)).toEqual(['fails']);
  expect(result.output).toContain('typed.ts:6:35');
});

test("without the plugin, Node's hook is not enough for Vitest", async () => {
  const tests = `${header} test('load', () => expect(import('./static.js')).rejects.toThrow('spymodel/vite'));`;

  const result = await project({ ...guardedFiles, ...importers(2), 'user.test.js': tests }).vitest([], {
    NODE_OPTIONS: '--import spymodel/register',
  });

  expect(failures(result)).toEqual([]);
});

test("in Vite's module runner importers are checked too", async () => {
  const { output } = await project({
    ...guardedFiles,
    ...importers("'good'"),
    'broken.js': "import './framework.js';",
    'main.js': `import { spymodel } from 'spymodel/vite'; import { createServer } from 'vite';
      const server = await createServer({ plugins: [spymodel()], logLevel: 'silent', server: { middlewareMode: true, ws: false } });
      const { runner } = server.environments.ssr;
      for (const file of ['/static.js', '/of-package.js', '/broken.js']) await runner.import(file).catch((error) => console.log(error.violations?.[0].code ?? error));
      await server.close();`,
  }).node(['main.js']);

  expect(output).toBe('accepted good\naccepted good\nvariable.missing\n');
});
