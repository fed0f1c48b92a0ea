import { defineConfig } from 'vitest/config';
import { markBlocks } from './scripts/mark-blocks.ts';

export default defineConfig({
  plugins: markBlocks(),
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/compat/**', 'test/bench/**'],
    globalSetup: 'test/support/pack.ts',
    // Many tests start real runners and processes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
