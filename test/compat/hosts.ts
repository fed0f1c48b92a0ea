// Every way of running tests that the package supports. `run` runs check.test.ts in a project.
import { binOf, nodes } from './workspaces.ts';

export const vitest = (version, name, args) => ({
  title: `Vitest ${version}, ${name}`,
  workspace: `vitest${version}`,
  header: "import { expect, test } from 'vitest'; import { describeContract } from 'spymodel/vitest';",
  run: ({ tool }) => tool('vitest', ['run', ...args]),
});

const babel = (options) => ({
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' }, ...options }],
    ['@babel/preset-typescript', { allowDeclareFields: true }],
  ],
  plugins: [['@babel/plugin-proposal-decorators', { version: 'legacy' }]],
});
const withBabel = (options = {}) => ({ transform: { '\\.[cm]?[jt]s$': ['babel-jest', babel(options)] } });
const withTsJest = {
  transform: {
    '\\.[jt]s$': [
      'ts-jest',
      {
        diagnostics: false,
        tsconfig: {
          target: 'es2022',
          module: 'commonjs',
          allowJs: true,
          isolatedModules: true,
          esModuleInterop: true,
          experimentalDecorators: true,
        },
      },
    ],
  },
};

const jest = (version, name, config, env = {}) => ({
  title: `Jest ${version}, ${name}`,
  workspace: `jest${version}`,
  header: "import { expect, test } from '@jest/globals'; import { describeContract } from 'spymodel/jest';",
  files: {
    'package.json': {
      type: env.NODE_OPTIONS ? 'module' : 'commonjs',
      jest: { coverageReporters: ['json'], ...config },
    },
  },
  run: ({ tool }) => tool('jest', [], env),
});

/** Without a runner there are no matchers, only `checkContract`. */
const script = (title, interpreter, command, args) => ({
  title,
  interpreter,
  workspace: 'runtimes',
  run: ({ exec }) => exec(command, [...args, 'check.test.ts']),
});

export const hosts = [
  ...[4, 3, 5].flatMap((version) => [
    vitest(version, 'forks', ['--pool=forks']),
    vitest(version, 'threads', ['--pool=threads']),
    vitest(version, 'jsdom', ['--environment=jsdom']),
    vitest(version, 'V8 coverage', ['--coverage', '--coverage.provider=v8', '--coverage.reporter=json']),
    vitest(version, 'Istanbul coverage', ['--coverage', '--coverage.provider=istanbul', '--coverage.reporter=json']),
  ]),
  ...[29, 30].flatMap((version) => [
    jest(version, 'babel-jest', withBabel()),
    jest(version, 'ts-jest', withTsJest),
    jest(
      version,
      'ESM',
      { ...withBabel({ modules: false }), extensionsToTreatAsEsm: ['.ts'] },
      { NODE_OPTIONS: '--experimental-vm-modules' },
    ),
    jest(version, 'jsdom', { ...withBabel(), testEnvironment: 'jsdom' }),
    jest(version, 'coverage', { ...withBabel(), collectCoverage: true }),
  ]),
  {
    title: 'bun test',
    interpreter: 'bun',
    workspace: 'runtimes',
    header: "import { expect, test } from 'bun:test'; import { describeContract } from 'spymodel/bun';",
    run: ({ exec }) => exec(binOf('runtimes', 'bun'), ['test', './check.test.ts']),
  },
  script('Deno', 'deno', nodes[20], [
    binOf('runtimes', 'deno'),
    'run',
    '--allow-all',
    '--no-check',
    '--sloppy-imports',
    '--node-modules-dir=manual',
  ]),
  ...Object.entries(nodes).map(([version, node]) => script(`Node ${version}`, 'node', node, ['--import', 'tsx'])),
];
