import { createRequire } from 'node:module';
import { defineConfig, type UserConfig } from 'tsdown';
import { anchorOxcParser } from './scripts/anchor-oxc-parser.ts';
import { licenceNotices } from './scripts/licence-notices.ts';

// src/dependencies.ts requires these on first use. Each becomes one CommonJS file, which loads several
// times faster than the package does. oxc-parser is ESM only besides, which Jest's sandbox cannot require.
const vendored = ['comment-parser', 'fastest-levenshtein', 'oxc-parser', 'yaml'];
const require = createRequire(import.meta.url);

const shared: UserConfig = {
  target: 'node20.19',
  fixedExtension: true,
  hash: false,
  checks: { legacyCjs: false, pluginTimings: false },
};

export default defineConfig([
  {
    ...shared,
    entry: {
      index: 'src/index.ts',
      matchers: 'matchers/index.ts',
      vitest: 'matchers/vitest.ts',
      jest: 'matchers/jest.ts',
      bun: 'matchers/bun.ts',
    },
    format: ['esm', 'cjs'],
    dts: true,
    deps: { onlyBundle: ['zod'], neverBundle: ['bun:test', 'expect', ...vendored] },
    outputOptions: {
      esModule: true,
      paths: Object.fromEntries(vendored.map((name) => [name, `./vendor/${name}.cjs`])),
    },
    plugins: [licenceNotices()],
  },
  {
    ...shared,
    entry: Object.fromEntries(vendored.map((name) => [name, require.resolve(name)])),
    outDir: 'dist/vendor',
    format: 'cjs',
    dts: false,
    deps: { onlyBundle: vendored },
    plugins: [anchorOxcParser(), licenceNotices()],
  },
]);
