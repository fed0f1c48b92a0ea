import { expect, test } from 'vitest';
import { babelConfig, failures, project } from '../support/project.ts';

const plugin = 'export function then() {} export function run() {}';

const userTest = (advice, load) => `${load}
  test('the advice is given, and works', async () => {
    const failure = await expect('./plugin.js').toSatisfyContract({ functions: ['run'] }).catch((error) => error);
    expect(failure.message).toContain('${advice}');
    expect(plugin).toSatisfyContract({ functions: ['then', 'run'] });
    expect(plugin).not.toSatisfyContract({ functions: ['stop'] });
  });`;

test.skipIf(!process.features.require_module)('a module that exports then can be checked in Vitest', async () => {
  const load = `import { createRequire } from 'node:module'; import { expect, test } from 'vitest'; import 'spymodel/vitest';
    const plugin = createRequire(import.meta.url)('./plugin.js');`;
  const { vitest } = project({
    'plugin.js': plugin,
    'a.test.js': userTest('`createRequire(import.meta.url)` in Vitest', load),
  });

  expect(failures(await vitest())).toEqual([]);
});

test('a module that exports then can be checked in Jest', async () => {
  const { jest } = project({
    'package.json': { babel: babelConfig },
    'plugin.js': plugin,
    'a.test.js': userTest('`import * as` elsewhere', "import 'spymodel/jest'; import * as plugin from './plugin.js';"),
  });

  expect(failures(await jest())).toEqual([]);
});
