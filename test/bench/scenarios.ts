// Each scenario lays out its files, and gives two commands and how many findings both must agree on.
import fs from 'node:fs';
import path from 'node:path';
import { writeFiles } from '../support/files.ts';

const range = (count) => Array.from({ length: count }, (_, index) => index);

export function scenariosIn(home, node) {
  const installed = (file) => path.join(home, 'node_modules', file);
  const folder = (name, files) => {
    const cwd = path.join(home, 'work', name);
    writeFiles(cwd, { 'package.json': { type: 'module' }, ...files });
    return cwd;
  };
  const vitest = (name, files, summarise = (tests) => tests) => ({
    node,
    cwd: folder(name, files),
    args: [installed('vitest/vitest.mjs'), 'run', '--reporter=json'],
    findings: ({ stdout }) =>
      summarise(
        JSON.parse(stdout)
          .testResults.flatMap((suite) => suite.assertionResults)
          .map(({ title, status }) => `${status} ${path.basename(title)}`)
          .sort(),
      ),
  });

  function eslintRules() {
    const contract = `variables:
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
    return {
      ours: vitest('eslint', { 'spymodel.yml': contract, 'a.test.js': withContract }),
      theirs: vitest('eslint-by-hand', { 'a.test.js': byHand }),
      found: 292,
    };
  }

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

  /** viem's sources, where `actions` may not import from `errors`. */
  function viem(name, copies = ['src']) {
    const names = fs
      .readdirSync(installed('viem'), { recursive: true })
      .filter((file) => /^(?!_types|_esm|_cjs|node_modules).*\.ts$/.test(file));
    const files = {};
    for (const copy of copies) {
      for (const file of names) files[`${copy}/${file}`] = fs.readFileSync(installed(`viem/${file}`));
      const others = new Set(names.map((file) => file.split(path.sep)[0]).filter((entry) => entry !== 'actions'));
      files[`${copy}/errors/__embargo__.json`] = {
        allowed_export_modules: [],
        bypass_export_check_for_modules: [...others].map((entry) => `${copy}/${entry}`),
      };
    }
    return folder(name, {
      ...files,
      '.rev-dep.config.json': {
        configVersion: '1.0',
        rules: [
          {
            path: '.',
            moduleBoundaries: [{ name: 'actions', pattern: 'src/actions/**', deny: ['src/errors/**'] }],
          },
        ],
      },
      '.dependency-cruiser.json': {
        forbidden: [
          { name: 'actions', severity: 'error', from: { path: '^src/actions/' }, to: { path: '^src/errors/' } },
        ],
        options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' }, skipAnalysisNotInRules: true },
      },
    });
  }
  const edges = (pairs) =>
    [...new Set(pairs.map((pair) => pair.map((file) => file.replace(/^.*?src\d*\//, '')).join(' ')))].sort();
  const boundaries = (cwd, ...flags) => ({
    node,
    cwd,
    args: [installed('spymodel/dist/cli.cjs'), 'boundaries', 'check', '--format', 'json', ...flags],
    findings: ({ stdout }) =>
      edges(
        JSON.parse(stdout)
          .violations.filter(({ code }) => code === 'export.invalid')
          .map(({ location, target }) => [location.file, target]),
      ),
  });
  const revDep = (cwd) => ({
    node,
    cwd,
    args: [installed('.bin/rev-dep'), 'config', 'run', '--format', 'json'],
    findings: ({ stdout }) =>
      edges(
        JSON.parse(stdout).rules[0].checks.moduleBoundaries.issues.map(({ filePath, importPath }) => [
          filePath,
          importPath,
        ]),
      ),
  });
  const dependencyCruiser = (cwd) => ({
    // It needs Node 22 or later.
    node: installed('node/bin/node'),
    cwd,
    args: [installed('.bin/depcruise'), 'src', '--output-type', 'json'],
    findings: ({ stdout }) => edges(JSON.parse(stdout).summary.violations.map(({ from, to }) => [from, to])),
  });
  const onViem =
    (peer, ...flags) =>
    () => {
      const cwd = viem('viem');
      // What was written a moment ago is not cached yet.
      if (flags.length > 0) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2100);
      return { ours: boundaries(cwd, ...flags), theirs: peer(cwd), found: 146 };
    };

  const scaled = (side, found) => () => ({ ours: side(10), theirs: side(1), found });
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
  const files = (times) =>
    boundaries(
      viem(
        `files-${times}`,
        range(times).map((index) => `src${index}`),
      ),
    );

  return [
    {
      work: "ESLint's 292 rules through `describeContract`",
      beside: 'the same checks by hand',
      target: 1.25,
      prepare: eslintRules,
    },
    {
      work: 'One test file with one assertion that needs the source',
      beside: 'a plain `expect`',
      target: 1.15,
      prepare: oneAssertion,
    },
    { work: '`boundaries check` on viem', beside: 'rev-dep', target: 3, prepare: onViem(revDep) },
    {
      work: '`boundaries check` on viem',
      beside: 'dependency-cruiser',
      target: 0.1,
      prepare: onViem(dependencyCruiser),
    },
    { work: '`boundaries check --cache` on viem', beside: 'rev-dep', target: 1.5, prepare: onViem(revDep, '--cache') },
    { work: '1,000 plugins', beside: '100', target: 11, isScale: true, prepare: scaled(plugins, 1) },
    { work: '10,000 contract entries', beside: '1,000', target: 11, isScale: true, prepare: scaled(entries, 1) },
    { work: 'Ten copies of viem', beside: 'one', target: 11, isScale: true, prepare: scaled(files, 146) },
  ];
}
