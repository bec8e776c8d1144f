import { defineConfig } from 'vitest/config';

export default defineConfig({
  // These tests run compilers, bundlers and package managers.
  test: { include: ['test/*.test.ts'], testTimeout: 180_000, hookTimeout: 600_000 },
});
