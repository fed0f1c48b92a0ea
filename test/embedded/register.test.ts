import { describe, expect, test } from 'vitest';
import { guardedFiles, importerSpecifiers, importers } from '../support/guarded.ts';
import { project } from '../support/project.ts';

// test/compat runs this file again on later versions of Node, whose hooks are another interface.
const hooked = (files, entry = 'main.js', flags = []) =>
  project({ ...guardedFiles, ...files }).node([...flags, '--import', 'spymodel/register', entry]);

describe.each(importerSpecifiers)('the importer %s', (specifier) => {
  const main = `import './first.js'; import '${specifier}'; console.log('main ran');`;
  const first = "import './framework.js'; export const id = 'first';";

  test('is handed to onImport once, though it is not the first', async () => {
    const { output } = await hooked({ ...importers("'second'"), 'first.js': first, 'main.js': main });

    expect(output).toBe('accepted first\naccepted second\nmain ran\n');
  });

  test('fails to load if it breaks the contract, before what imports it runs', async () => {
    const result = await hooked({ ...importers(2), 'first.js': first, 'main.js': main });

    expect(result).toMatchObject({ stdout: 'accepted first\n', status: 1 });
    expect(result.stderr).toContain('ContractViolationError');
    expect(result.stderr).toContain('id is 2, not of type string');
  });
});

test.each([
  ['ESM', 'js', (file) => `import './${file}.js';`, "export const id = 'cyclic';"],
  ['CommonJS', 'cjs', (file) => `require('./${file}.cjs');`, "exports.id = 'cyclic';"],
])('a cycle of %s modules is checked from either end', async (_, extension, importOf, exportId) => {
  const framework = `framework.${extension}`;
  const files = {
    [framework]: importOf('main') + guardedFiles[framework],
    [`main.${extension}`]: importOf('framework') + exportId,
  };

  expect((await hooked(files, `main.${extension}`)).output).toBe('accepted cyclic\n');
  expect((await hooked(files, framework)).output).toBe('accepted cyclic\n');
});

test('an import inside a function is checked when it happens', async () => {
  const { output } = await hooked({
    'lazy.js': "export const id = 1; export const load = () => import('./framework.js');",
    'lazy.cjs':
      "exports.id = 1; exports.load = async () => require('./framework.cjs'); exports.loadEsm = () => import('./framework.js');",
    'main.js': `import { load } from './lazy.js'; import lazy from './lazy.cjs';
      for (const action of [load, load, lazy.load, lazy.loadEsm]) await action().catch((error) => console.log(error.violations[0].code));`,
  });

  expect(output).toBe('variable.mismatch\n'.repeat(4));
});

test('CommonJS and ES modules may require each other', async () => {
  const { output } = await hooked(
    {
      ...importers("'esm'"),
      'main.cjs': "require('./static.js'); require('./framework.js'); exports.id = 'commonjs';",
    },
    'main.cjs',
    ['--no-warnings'],
  );

  expect(output).toBe('accepted esm\naccepted commonjs\n');
});

test('a computed import, which cannot be followed, is refused', async () => {
  const { stderr } = await hooked({
    'main.js': "export const id = 'main'; const name = './framework.js'; await import(name);",
  });

  expect(stderr).toContain(
    'module.unverifiable  The module imports framework.js, which is guarded, in a way that the hook cannot follow',
  );
});

test('stack traces keep their lines, and a module its exports', async () => {
  const { output } = await hooked({
    'importer.js':
      "import './framework.js';\nexport const id = 'x';\nexport const where = new Error().stack.split('\\n')[1].split('/').pop();",
    'main.js': "import * as importer from './importer.js'; console.log(importer.where, Object.keys(importer).join());",
  });

  expect(output).toBe('accepted x\nimporter.js:3:22 id,where\n');
});

test('only an importer has its text changed', async () => {
  const { output } = await hooked({
    ...importers("'x'"),
    'unrelated.js': "import 'node:path'; export const guard = 'spymodel';",
    'main.js': `import fs from 'node:fs'; import { Session } from 'node:inspector';
      import './static.js'; import './unrelated.js';
      const session = new Session();
      session.connect();
      session.on('Debugger.scriptParsed', ({ params: { url, length } }) => {
        const isOurs = url.startsWith(new URL('.', import.meta.url).href);
        if (isOurs && length !== fs.readFileSync(new URL(url), 'utf8').length) console.log('changed', url.split('/').pop());
      });
      session.post('Debugger.enable');`,
  });

  expect(output).toBe('accepted x\nchanged static.js\n');
});

test('TypeScript importers are checked under tsx', async () => {
  const files = { 'main.ts': "import './framework.js';\nenum Level { Low }\nexport const id: string = Level[0];" };

  expect((await hooked(files, 'main.ts', ['--import', 'tsx'])).output).toBe('accepted Low\n');
});

describe('guard', () => {
  const unhooked = (call) =>
    project({ ...guardedFiles, 'main.js': `import { guard } from 'spymodel';\n${call};\nconsole.log('loaded');` }).node(
      ['main.js'],
    );
  const on = (os) => `guard({ deployments: [{ systems: [{ os: 'linux' }] }] }, { host: { os: '${os}' } })`;

  test('checks the host at once, and needs no hook for that', async () => {
    expect((await unhooked(on('linux'))).output).toBe('loaded\n');
    expect(await unhooked(on('macos'))).toMatchObject({ stdout: '', stderr: expect.stringContaining('os.invalid') });
  });

  test('names the hook if it has importers to check and none is active', async () => {
    expect((await unhooked("guard('spymodel.yml', { module: import.meta.url })")).stderr).toContain(
      '`--import spymodel/register`',
    );
  });

  test('asks for its module', async () => {
    expect((await unhooked("guard('spymodel.yml')")).stderr).toContain('needs the option `module`');
  });

  test('refuses to be called where the hook cannot see it', async () => {
    const { stderr } = await hooked({
      'wrapper.js': "export { guard as protect } from 'spymodel';",
      'main.js': "import { protect } from './wrapper.js'; protect('spymodel.yml', { module: import.meta.url });",
    });

    expect(stderr).toContain('by its import of `guard`');
  });

  test('leaves importers to the CLI, which has its own contract', async () => {
    const result = await project({ ...guardedFiles, ...importers("'x'") }).spymodel(['static.js']);

    expect(result.output).toBe('1 module checked: no violations\n');
  });
});
