import { test } from 'vitest';
import { repository } from '../support/install.ts';
import { run } from '../support/run.ts';
import { expectSuccess, nodes } from './workspaces.ts';

// Module hooks, type stripping and `require` of ES modules all differ from Node 20.
test.each([22, 24])('embedded mode and the CLI pass their tests on Node %i', async (version) => {
  const args = ['node_modules/vitest/vitest.mjs', 'run', 'test/embedded', 'test/cli', 'test/reflect'];

  expectSuccess(await run(nodes[version], args, { cwd: repository }));
});
