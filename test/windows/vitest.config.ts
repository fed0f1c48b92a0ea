import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['*.wine.ts'], globalSetup: 'install.ts', testTimeout: 300_000 },
});
