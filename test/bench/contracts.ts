import { inferredTypes } from './inferred-types.ts';
import { range, scale } from './workbench.ts';

export function contractScenarios({ home, node, installed, folder, vitest, jest }) {
  const ruleContract = `variables:
      - name: default
        variables:
          - name: meta
            variables:
              - { name: type, enum: [problem, suggestion, layout] }
              - { name: messages, each: { annotation: string } }
              - { name: docs, variables: [{ name: description, annotation: string }, { name: url, pattern: /<basename>$ }] }
        functions: [{ name: create, max_arguments: 1 }]`;
  const byHand = `import fs from 'node:fs'; import { expect, test } from 'vitest';
      const folder = ${JSON.stringify(installed('eslint/lib/rules'))};
      for (const file of fs.readdirSync(folder).filter((name) => name.endsWith('.js') && name !== 'index.js')) {
        test(file, async () => {
          const { meta, create } = (await import(folder + '/' + file)).default;
          expect(['problem', 'suggestion', 'layout']).toContain(meta.type);
          for (const message of Object.values(meta.messages)) expect(message).toBeTypeOf('string');
          expect(meta.docs.description).toBeTypeOf('string');
          expect(meta.docs.url.endsWith('/' + file.slice(0, -3))).toBe(true);
          expect(create).toBeTypeOf('function');
          expect(create.length).toBeLessThanOrEqual(1);
        });
      }`;
  const withContract = `import { describeContract } from 'spymodel/vitest';
      describeContract('../../node_modules/eslint/lib/rules/*.js', 'spymodel.yml', { ignore: ['**/index.js'] });`;
  const eslintRules = (name, more = '') =>
    vitest(name, { 'spymodel.yml': `${more}\n${ruleContract}`, 'a.test.js': withContract });
  const runtimes = 'runtimes: { node: "^18.18 || ^20.9 || >=21.1" }';

  const plugin = 'export function run(task: string): void {}';
  const runContract =
    'functions: [{ name: run, arguments: [{ name: task, annotation: string }], return_annotation: void }]';

  function oneAssertion() {
    const file = (imports, assertion) => ({
      'plugin.ts': plugin,
      'spymodel.yml': runContract,
      'a.test.ts': `import { expect, test } from 'vitest'; ${imports}
        test('plugin', async () => { const module = await import('./plugin'); ${assertion} });`,
    });
    return {
      ours: vitest('one', file("import 'spymodel/vitest';", "expect(module).toSatisfyContract('spymodel.yml');")),
      theirs: vitest('one-plain', file('', "expect(module.run).toBeTypeOf('function');")),
      found: 1,
    };
  }

  /** Twenty small test files in one process, each with a plugin of its own. */
  function jestFiles(name, assertion, setupFilesAfterEnv = []) {
    const filesOf = (index) => [
      [`plugin${index}.js`, '/** @param {string} task\n * @returns {void} */\nexports.run = function (task) {};'],
      [
        `${index}.test.js`,
        `test('plugin ${index}', () => { const plugin = require('./plugin${index}.js'); ${assertion} });`,
      ],
    ];
    const files = Object.fromEntries(range(20).flatMap(filesOf));
    return jest(name, { ...files, 'package.json': { jest: { setupFilesAfterEnv } }, 'spymodel.yml': runContract });
  }
  const plainJest = () => jestFiles('jest-plain', "expect(typeof plugin.run).toBe('function');");
  const againstPlainJest = (name, assertion) => () => ({
    ours: jestFiles(name, assertion, ['spymodel/jest']),
    theirs: plainJest(),
    found: 20,
  });

  const allPass = (count) => (tests) =>
    tests.filter((test) => test.startsWith('passed')).length === count ? ['all pass'] : tests;
  const plugins = (times) =>
    vitest(
      `plugins-${times}`,
      {
        ...Object.fromEntries(range(100 * times).map((index) => [`plugins/${index}.ts`, plugin])),
        'spymodel.yml': runContract,
        'a.test.ts':
          "import { describeContract } from 'spymodel/vitest'; describeContract('plugins/*.ts', 'spymodel.yml');",
      },
      allPass(100 * times),
    );
  const entries = (times) => ({
    node,
    cwd: folder(`entries-${times}`, {
      'plugin.js': range(1000 * times)
        .map((index) => `/** @param {${index ? 'string' : 'number'}} task */\nexport function run${index}(task) {}`)
        .join('\n'),
      'spymodel.yml': `functions:\n${range(1000 * times)
        .map((index) => `  - { name: run${index}, arguments: [{ name: task, annotation: string }] }`)
        .join('\n')}`,
      'main.js':
        "import { checkContract } from 'spymodel'; import * as plugin from './plugin.js'; console.log(JSON.stringify(checkContract(plugin, 'spymodel.yml')));",
    }),
    args: ['main.js'],
    findings: ({ stdout }) => JSON.parse(stdout).violations.map(({ path: name }) => name),
  });
  const withCompiler = (major, target) => ({
    work: `100 plugins with inferred types, beyond written ones, on TypeScript ${major}`,
    beside: '`tsc --noEmit`',
    target,
    measure: (pairs) => inferredTypes(home, node, `typescript-${major}`, pairs),
  });

  return [
    {
      work: "ESLint's 292 rules through `describeContract`",
      beside: 'the same checks by hand',
      target: 1.05,
      prepare: () => ({
        ours: eslintRules('eslint'),
        theirs: vitest('eslint-by-hand', { 'a.test.js': byHand }),
        found: 292,
      }),
    },
    {
      work: "ESLint's rules with `portable: true`",
      beside: 'without it',
      target: 1.5,
      prepare: () => ({
        ours: eslintRules('eslint-portable', `${runtimes}\nportable: true`),
        theirs: eslintRules('eslint-runtimes', runtimes),
        found: 292,
      }),
    },
    {
      work: 'One Vitest file with one assertion that needs the source',
      beside: 'a plain `expect`',
      target: 1.15,
      prepare: oneAssertion,
    },
    {
      work: 'Twenty Jest files with the entry as a set-up file that none uses',
      beside: 'without it',
      target: 1.05,
      prepare: againstPlainJest('jest-unused', "expect(typeof plugin.run).toBe('function');"),
    },
    {
      work: 'Twenty Jest files with a contract in each',
      beside: 'a plain `expect`',
      target: 1.35,
      prepare: againstPlainJest('jest-contracts', "expect(plugin).toSatisfyContract('spymodel.yml');"),
    },
    withCompiler(6, 2),
    withCompiler(7, undefined),
    scale('1,000 plugins', '100', plugins),
    scale('10,000 contract entries', '1,000', entries),
  ];
}
