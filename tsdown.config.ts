import { createRequire } from 'node:module';
import { defineConfig, type UserConfig } from 'tsdown';
import { anchorOxcParser } from './scripts/anchor-oxc-parser.ts';
import { lazyRequire } from './scripts/lazy-require.ts';
import { licenceNotices } from './scripts/licence-notices.ts';
import { markBlocks } from './scripts/mark-blocks.ts';
import { plainBuiltins } from './scripts/plain-builtins.ts';
import { slimParseResult } from './scripts/slim-parse-result.ts';

// src/base/dependencies.ts requires these on first use. Each becomes one CommonJS file, which loads several
// times faster than the package does. oxc-parser is ESM only besides, which Jest's sandbox cannot require.
const vendored = ['comment-parser', 'jsonc-parser', 'oxc-parser', 'yaml'];
const require = createRequire(import.meta.url);
// src/portability/table.ts requires this on first use, so all builds share one copy beside their chunks.
const runtimeTable = './runtime-table.json';

const shared: UserConfig = {
  target: 'node18.20',
  fixedExtension: true,
  hash: false,
  checks: { legacyCjs: false, pluginTimings: false },
};

const own = {
  ...shared,
  deps: { onlyBundle: ['fastest-levenshtein', 'zod'], neverBundle: ['bun:test', 'expect', runtimeTable, ...vendored] },
  plugins: [...markBlocks(), plainBuiltins()],
  inputOptions: { makeAbsoluteExternalsRelative: false },
  outputOptions: {
    esModule: true,
    comments: { jsdoc: false },
    paths: Object.fromEntries(vendored.map((name) => [name, `./vendor/${name}.cjs`])),
  },
} satisfies UserConfig;

export default defineConfig([
  {
    ...own,
    entry: {
      register: 'src/embedded/register.ts',
      vite: 'src/embedded/vite.ts',
      index: 'src/index.ts',
      matchers: 'matchers/index.ts',
      vitest: 'matchers/vitest.ts',
      jest: 'matchers/jest.ts',
      bun: 'matchers/bun.ts',
    },
    format: ['esm', 'cjs'],
    dts: true,
    copy: 'src/portability/*-table.json',
    plugins: [...own.plugins, lazyRequire(), licenceNotices()],
  },
  {
    ...own,
    entry: {
      cli: 'src/cli/main.ts',
      'scan-thread': 'src/cli/boundaries/scan-thread.ts',
      'jest-engine': 'matchers/jest-engine.ts',
      worker: 'src/worker/child/main.ts',
      'worker-hooks': 'src/worker/child/hooks.ts',
      'hooks-thread': 'src/embedded/hooks-thread.ts',
    },
    // CommonJS starts faster, and nobody imports these.
    format: 'cjs',
    dts: false,
    outputOptions: { ...own.outputOptions, chunkFileNames: 'cli-[name].cjs' },
  },
  {
    ...own,
    // On its own, so that it is one file.
    entry: { 'compiler-worker': 'src/compiler/worker/main.ts' },
    format: 'cjs',
    dts: false,
  },
  {
    ...shared,
    entry: {
      ...Object.fromEntries(vendored.map((name) => [name, require.resolve(name)])),
      // Its main file is UMD, whose `require` calls a bundler cannot follow.
      'jsonc-parser': require.resolve('jsonc-parser/lib/esm/main.js'),
    },
    outDir: 'dist/vendor',
    minify: true,
    format: 'cjs',
    dts: false,
    deps: { onlyBundle: vendored },
    plugins: [anchorOxcParser(), slimParseResult(), licenceNotices()],
  },
]);
