import { expect, test } from 'vitest';
import { checkBySyntax } from '../support/bare-project.ts';
import { summary } from '../support/project.ts';

const RUN = 'function run(task: string): number { return task.length; }';
const RUN_JS = '/** @param {string} task @returns {number} */\nfunction run(task) { return task.length; }\n';
const library = { 'library.ts': `export ${RUN}`, 'library.cjs': `${RUN_JS}exports.run = run;` };

/** The contract has the right parameter and the wrong result, which only the declaration of `run` can show. */
async function verdictOn(file, module, within = (entry) => entry) {
  const entry = { functions: [{ name: 'run', arguments: [{ annotation: 'string' }], return_annotation: 'string' }] };
  const files = { ...library, [file]: module, 'spymodel.yml': JSON.stringify(within(entry)) };
  return summary(await checkBySyntax({ file, files }));
}

test.each([
  "export const { run } = await import('./library.ts');",
  `${RUN.replace('run', 'inner')} let last; export const run = (last = inner);`,
  `${RUN.replace('run', 'inner')} export const { run = inner } = {};`,
  `namespace A { export ${RUN} } export const run = A.run;`,
  `namespace A { export ${RUN} } namespace A { export const b = 1; } export const run = A.run;`,
  `function A() {} namespace A { export ${RUN} } export const run = A.run;`,
  `namespace A { export ${RUN} } import inner = A.run; export const run = inner;`,
  "import * as all from './library.ts'; export const { run } = Object.freeze(all);",
])('the declaration is found through %s', async (module) => {
  expect(await verdictOn('plugin.ts', module)).toEqual(['return.mismatch run']);
});

test.each([
  `${RUN_JS}Object.assign(exports, { run });`,
  `${RUN_JS}try { exports.run = run; } finally { exports.done = true; }`,
  `${RUN_JS}exports.run = run; 0 && (module.exports = { run: null });`,
  "const __exportStar = (from, to) => Object.assign(to, from); __exportStar(require('./library.cjs'), exports);",
  `${RUN_JS}function __export(to, all) { for (const key in all) to[key] = all[key](); } __export(exports, { run: () => run });`,
])('the declaration is found through the CommonJS %s', async (module) => {
  expect(await verdictOn('plugin.cjs', module)).toEqual(['return.mismatch run']);
});

test.each([
  `/** @typedef {object} Api\n * @property {(task: string) => number} run */\n/** @type {Api} */\nexport const api = { run: (task) => task.length };`,
  `/** @template T\n * @typedef {{ run(task: string): T }} Api */\n/** @type {Api<number>} */\nexport const api = { run: (task) => task.length };`,
])('the declaration is found through the JSDoc %s', async (module) => {
  const within = (entry) => ({ variables: [{ name: 'api', ...entry }] });

  expect(await verdictOn('plugin.js', module, within)).toEqual(['return.mismatch api.run']);
});
