// The contracts in contracts/, against plugins from npm. test/contract/ready-made.test.ts has the broken ones.
import { expect, test } from 'vitest';
import { expectSuccess, home, projectIn } from './workspaces.ts';

/** The CLI's verdict on files in node_modules: how many were checked, and which fail. */
async function checkFiles(contract, ...globs) {
  const { tool } = projectIn('plugins', { 'spymodel.yml': `extends: spymodel/contracts/${contract}.yml` });
  const { stdout } = await tool(
    'spymodel',
    globs.map((glob) => (glob.startsWith('!') ? glob : `${home}/node_modules/${glob}`)),
  );
  return {
    checked: Number(/(\d+) modules? checked/.exec(stdout)?.[1]),
    failing: [...stdout.matchAll(/([^/\n]+) (?:breaks|cannot be checked against) /g)].map(([, file]) => file),
  };
}

test("ESLint's rules, and those of a plugin", async () => {
  expect(await checkFiles('eslint-rule', 'eslint/lib/rules/*.js', '!**/index.js')).toEqual({
    checked: 292,
    failing: [],
  });
  expect(await checkFiles('eslint-rule', 'eslint-plugin-regexp/dist/rules/*.js')).toEqual({
    checked: expect.toSatisfy((count) => count > 50),
    failing: [],
  });
});

test('ESLint plugins', async () => {
  expect(await checkFiles('eslint-plugin', 'eslint-plugin-promise', 'eslint-plugin-n')).toEqual({
    checked: 2,
    failing: [],
  });
});

test('an ESLint plugin with only named exports, handed in as the default', async () => {
  const main = `import { assertContract } from 'spymodel'; import plugin from 'eslint-plugin-regexp';
    assertContract({ default: plugin }, 'spymodel/contracts/eslint-plugin.yml');`;

  expectSuccess(await projectIn('plugins', { 'main.js': main }).exec(process.execPath, ['main.js']));
});

test("SVGO's plugins, of which two files are none", async () => {
  expect(await checkFiles('svgo-plugin', 'svgo/plugins/*.js', '!**/_*.js')).toEqual({
    checked: 55,
    failing: ['applyTransforms.js', 'preset-default.js'],
  });
});

test('webpack plugins', async () => {
  const packages = ['html-webpack-plugin', 'mini-css-extract-plugin', 'terser-webpack-plugin'];

  expect(await checkFiles('webpack-plugin', 'webpack/lib/*Plugin.js', ...packages)).toEqual({
    checked: 59,
    failing: [],
  });
});

test('Rollup and Vite plugins', async () => {
  const { exec } = projectIn('plugins', {
    'main.js': `import { assertContract } from 'spymodel';
      for (const name of ['@rollup/plugin-json', '@rollup/plugin-replace', '@rollup/plugin-node-resolve', '@vitejs/plugin-react', 'vite-tsconfig-paths', 'spymodel/vite']) {
        const plugins = [(await import(name)).default({})].flat();
        for (const plugin of plugins) assertContract(plugin, 'spymodel/contracts/' + (name.startsWith('@rollup') ? 'rollup' : 'vite') + '-plugin.yml');
        console.log(plugins.length > 0);
      }`,
  });

  const result = await exec(process.execPath, ['main.js']);

  expectSuccess(result);
  expect(result.stdout).toBe('true\n'.repeat(6));
});
