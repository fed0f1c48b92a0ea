// Installations in which spymodel cannot work, and must say so.
import fs from 'node:fs';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { installed, project } from '../support/project.ts';

const files = {
  'spymodel.yml': 'functions: [{ name: run, arguments: [{ annotation: string }] }]',
  'plugin.js': '/** @param {string} task */\nexport function run(task) {}',
  'plugin.ts': 'export function run(task: string) {}',
  'host.js': `import { importChecked } from 'spymodel';
    importChecked('./plugin.js', 'spymodel.yml').then(() => console.log('checked'), (error) => console.log(String(error)));`,
};

/** As after `npm install --omit=optional`: real copies, from which the packages with the bindings are hidden. */
function withoutBinding(name, scope, ...users) {
  const made = project(files);
  for (const copied of ['spymodel', name, ...users])
    fs.cpSync(fs.realpathSync(installed(copied)), made.path(`node_modules/${copied}`), { recursive: true });
  for (const binding of fs.readdirSync(installed(scope)))
    made.write({ [`node_modules/${scope}/${binding}/package.json`]: { exports: {} } });
  fs.rmSync(made.path(`node_modules/${name}/bin`), { recursive: true, force: true });
  return { ...made, cli: (args) => made.node(['node_modules/spymodel/dist/cli.cjs', ...args]) };
}

test.each([
  ['oxc-parser', '@oxc-parser'],
  ['oxc-resolver', '@oxc-resolver'],
])('a missing binding of %s is an error, and no verdict', async (name, scope) => {
  const { cli, node } = withoutBinding(name, scope);
  const cause = `spymodel cannot load ${name}: its native binding for ${process.platform} ${process.arch} is missing`;

  expect(await cli(['plugin.js'])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
  expect((await node(['host.js'])).output).toContain(`ContractError: ${cause}`);
});

test("a missing binary of esbuild is not the TypeScript module's fault", async () => {
  const { cli } = withoutBinding('esbuild', '@esbuild', 'tsx');

  expect(await cli(['plugin.ts'])).toMatchObject({ status: 2, stderr: expect.stringContaining('cannot load esbuild') });
});

async function bundled(options) {
  const { dir, node } = project(files);
  buildSync({
    absWorkingDir: dir,
    entryPoints: ['host.js'],
    bundle: true,
    platform: 'node',
    logLevel: 'silent',
    ...options,
  });
  return (await node([options.outfile])).output;
}

test.each([
  ['esm', 'bundle.mjs'],
  ['cjs', 'bundle.cjs'],
])('a host that is bundled as %s works with spymodel external, and is told so otherwise', async (format, outfile) => {
  expect(await bundled({ format, outfile, external: ['spymodel'] })).toBe('checked\n');
  expect(await bundled({ format, outfile })).toContain('keep `spymodel` external');
});
