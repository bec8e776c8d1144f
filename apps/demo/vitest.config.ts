import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/*.test.ts'],
    // One browser at a time: each is several processes already.
    fileParallelism: false,
    testTimeout: 90_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    // The built server runs as Node would run it.
    server: { deps: { external: [/\/server\/demo\.js$/] } },
  },
});
