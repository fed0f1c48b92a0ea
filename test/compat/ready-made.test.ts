// The contracts in contracts/, against plugins from npm. test/contract/ready-made.test.ts has the broken ones.
import { expect, test } from 'vitest';
import { readFiles } from '../support/files.ts';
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

test.each([
  ['eslint-plugin', 3, ['eslint-plugin-promise', 'eslint-plugin-n', 'eslint-plugin-regexp']],
  ['fastify-plugin', 3, ['@fastify/cors', '@fastify/formbody', '@fastify/helmet']],
  ['hapi-plugin', 3, ['@hapi/basic', '@hapi/inert', 'hapi-pino']],
  ['postcss-plugin', 3, ['autoprefixer', 'postcss-import', 'postcss-nested']],
  ['prettier-plugin', 14, ['prettier/plugins/*.mjs', '@prettier/plugin-xml']],
  [
    'stylelint-rule',
    214,
    ['stylelint/lib/rules/*/index.mjs', 'stylelint-scss/src/rules/*/index.js', 'stylelint-order'],
  ],
  ['migration', 5, ['node-pg-migrate/templates/*.{js,mjs,ts,mts,cts}']],
])('%s holds for %d published modules', async (contract, checked, globs) => {
  expect(await checkFiles(contract, ...globs)).toEqual({ checked, failing: [] });
});

test("a contract does not hold for another host's plugins", async () => {
  for (const contract of [
    'hapi-plugin',
    'postcss-plugin',
    'prettier-plugin',
    'stylelint-rule',
    'next-route',
    'migration',
  ]) {
    expect(await checkFiles(contract, '@fastify/cors'), contract).toEqual({ checked: 1, failing: ['index.js'] });
  }
});

test("the routes of create-next-app's templates", async () => {
  const templates = `${home}/node_modules/create-next-app/dist/templates/app-api`;
  const routes = Object.entries(readFiles(templates)).filter(([file]) => /route\.[jt]s$/.test(file));
  const { tool } = projectIn('plugins', {
    ...Object.fromEntries(routes),
    'spymodel.yml': 'extends: spymodel/contracts/next-route.yml',
    // Next.js is large, and no handler is called.
    'node_modules/next/server.js': 'exports.NextResponse = exports.NextRequest = class {};',
    'node_modules/next/package.json': { exports: { './server': './server.js' } },
  });

  expect((await tool('spymodel', ['**/route.*'])).stdout).toBe('4 modules checked: no violations\n');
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
