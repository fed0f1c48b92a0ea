import { expect, test } from 'vitest';
import { project } from '../support/project.ts';

async function load(call, files = {}) {
  const { output } = await project({
    'spymodel.yml': '{ functions: [run], deployments: [{ systems: [{ environment: { variables: [PATH] } }] }] }',
    'good.js': 'console.log("ran"); export const run = () => "result";',
    'main.js': `import { importChecked } from 'spymodel';
      try { console.log((await importChecked(${call})).run()); }
      catch (error) { console.log(error.name, error.violations?.map(({ code }) => code).join() ?? error.message, error.cause?.message ?? ''); }`,
    ...files,
  }).node(['main.js']);
  return output.trim();
}

test('gives the module, from a URL or a path', async () => {
  expect(await load("new URL('./good.js', import.meta.url), 'spymodel.yml'")).toBe('ran\nresult');
  expect(await load("'./good', 'spymodel.yml', { logLevel: 'INFO' }")).toBe(
    'ran\nresult\nINFO    good.js satisfies spymodel.yml',
  );
});

test("checks the machine before the module's code runs", async () => {
  expect(await load("'./good.js', 'spymodel.yml', { host: { env: {} } }")).toBe(
    'ContractViolationError environment.missing',
  );
});

test.each([
  ['breaks the contract', 'export const a = 1;', 'ContractViolationError function.missing'],
  ['throws', 'throw new Error("no database");', 'ContractViolationError module.unverifiable no database'],
  [
    'exports then',
    'const then = () => console.log("called"); export { then };',
    'ContractViolationError module.unverifiable',
  ],
  ['re-exports then', "export * from './thenable.js';", 'ContractViolationError module.unverifiable'],
])('refuses a module that %s', async (_, code, outcome) => {
  expect(
    await load("'./plugin.js', 'spymodel.yml'", { 'plugin.js': code, 'thenable.js': 'export function then() {}' }),
  ).toBe(outcome);
});

test('a module that does not exist is a usage error', async () => {
  expect(await load("'./gone.js', 'spymodel.yml'")).toMatch(/^ContractError Cannot find the module `.\/gone.js`/);
});

test.each([
  ['compiled', "exports.__esModule = true; exports.default = () => 'main';", 'plugin.default()', 'main'],
  ['compiled, without a default', 'exports.__esModule = true; exports.a = 1;', 'Object.keys(plugin).join()', 'a'],
  ['with names that no lexer finds', "Object.assign(exports, { a: () => 'a' });", 'plugin.a()', 'a'],
  ['a function', "module.exports = () => 'main';", 'plugin.default()', 'main'],
  ['an instance', "module.exports = new (class { #a = 'own'; a() { return this.#a; } })();", 'plugin.a()', 'own'],
  ['with state', 'module.exports = { n: 0, up() { this.n++; } };', '(plugin.up(), plugin.default.n)', '1'],
  ['with a getter', "module.exports = { get lazy() { throw new Error('read'); } };", "'lazy' in plugin", 'true'],
])('gives the exports that it checked of CommonJS that is %s', async (_, code, use, result) => {
  const { output } = await project({
    'plugin.cjs': code,
    'main.js': `import { importChecked } from 'spymodel';
      const plugin = await importChecked('./plugin.cjs', { filename: 'plugin.cjs' });
      console.log(${use});`,
  }).node(['main.js']);

  expect(output.trim()).toBe(result);
});

test('gives an ES module as an import does', async () => {
  const { output } = await project({
    'plugin.js': 'export default 1; export const a = 1;',
    'main.js': `import { importChecked } from 'spymodel'; import * as plugin from './plugin.js';
      console.log(plugin === (await importChecked('./plugin.js', { variables: ['a'] })));`,
  }).node(['main.js']);

  expect(output).toBe('true\n');
});
