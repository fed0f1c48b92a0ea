// The fast ways in which the entries load things rest on internals. Each must give the same verdicts without them.
import { test } from 'vitest';
import { everyForm, fetchingAhead, fixtures } from '../support/user-tests.ts';
import { hosts } from './hosts.ts';
import { expectSuccess, projectIn } from './workspaces.ts';

const titled = (pattern) => hosts.filter(({ title }) => pattern.test(title)).map((host) => [host.title, host]);

test.each(titled(/forks/))('%s fetches ahead where it can, and needs only vi.importActual', async (title, host) => {
  for (const isHidden of [false, true]) {
    const files = fetchingAhead({ isHidden, isAhead: !isHidden && !title.startsWith('Vitest 3') });

    expectSuccess(await host.run(projectIn(host.workspace, files)));
  }
});

test.each(titled(/babel-jest|jsdom.*|30, ESM/).filter(([title]) => title.startsWith('Jest')))(
  '%s compiles the engine once for the process',
  async (_, host) => {
    const tests = `import vm from 'node:vm';
      test('compiled', () => {
        expect({ a: 1 }).toSatisfyContract({ variables: ['a'] });
        expect(vm.runInThisContext("globalThis[Symbol.for('spymodel.scripts')].size")).toBeGreaterThan(0);
      });`;
    const header = host.header.replace('import { describeContract } from', 'import');

    expectSuccess(await host.run(projectIn(host.workspace, { ...host.files, 'check.test.ts': header + tests })));
  },
);

test.each(titled(/babel-jest/))('%s loads the engine itself where its sandbox cannot be found', async (_, host) => {
  const header = `${host.header.replace('import { describeContract } from', 'import')}
    const vm = require('node:vm');
    const { isContext } = vm;
    vm.isContext = () => false;
    expect({ a: 1 }).toSatisfyContract({ variables: ['a'] });
    vm.isContext = isContext;
    expect(Object.keys(require.cache).join()).toContain('jest-engine');`;

  expectSuccess(
    await host.run(projectIn(host.workspace, { ...fixtures, ...host.files, 'check.test.ts': header + everyForm })),
  );
});
