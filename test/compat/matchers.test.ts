import { expect, test } from 'vitest';
import { guardedFiles, importerSpecifiers, importers } from '../support/guarded.ts';
import { everyForm, fixtures, mocking } from '../support/user-tests.ts';
import { hosts, vitest } from './hosts.ts';
import { expectSuccess, projectIn } from './workspaces.ts';

const titled = (pattern) => hosts.filter(({ title }) => pattern.test(title)).map((host) => [host.title, host]);
const runIn = (host, files) => host.run(projectIn(host.workspace, { ...fixtures, ...files, ...host.files }));
const register = ({ header }) => header.replace('import { describeContract } from', 'import');

test.each(titled(/forks|babel-jest|30, ESM|bun/))('the matchers work in every form in %s', async (_, host) => {
  expectSuccess(await runIn(host, { 'check.test.ts': register(host) + everyForm }));
});

test('where Jest 29 hides the file of an ES module, the failure asks for it', async () => {
  const [[, host]] = titled(/29, ESM/);
  const tests = `test('computed', async () => {
    const module = await import(['.', 'good'].join('/'));
    expect(() => expect(module).toSatisfyContract('spymodel.yml')).toThrow('as the \`source\` option');
    expect(module).toSatisfyContract('spymodel.yml', { source: 'good.ts' });
  });`;

  expectSuccess(await runIn(host, { 'check.test.ts': register(host) + tests }));
});

test.each(titled(/forks|babel-jest/))('mocks and resetModules give a right verdict in %s', async (title, host) => {
  const mocker = title.startsWith('Jest') ? 'jest' : 'vi';

  expectSuccess(
    await runIn(host, {
      'check.test.ts': register(host).replace('{ expect,', `{ ${mocker}, expect,`) + mocking(mocker),
    }),
  );
});

const pools = [3, 4, 5].flatMap((version) =>
  ['forks', 'threads', 'vmThreads', 'vmForks'].map((pool) => [version, pool]),
);

test.each(pools)('the Vite plugin refuses broken importers in Vitest %i, %s', async (version, pool) => {
  const host = vitest(version, pool, [`--pool=${pool}`]);
  const tests = importerSpecifiers.map(
    (name) => `test('${name}', () => expect(import('${name}')).rejects.toThrow('id is 2'));`,
  );
  const config = "import spymodel from 'spymodel/vite'; export default { plugins: [spymodel()] };";

  expectSuccess(
    await runIn(host, {
      ...guardedFiles,
      ...importers(2),
      'vitest.config.js': config,
      'check.test.ts': register(host) + tests.join('\n'),
    }),
  );
});

test("Node's hook says that it cannot work in Bun", async () => {
  const [[, bun]] = titled(/bun/);

  expect((await runIn(bun, { 'check.test.ts': "import 'spymodel/register';" })).output).toContain(
    "needs Node's module hooks",
  );
});
