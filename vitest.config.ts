import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/compat/**', 'test/bench/**'],
    globalSetup: 'test/support/pack.ts',
    // Many tests start real runners and processes.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
