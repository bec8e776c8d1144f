import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/*.test.{ts,tsx}'],
    environment: 'happy-dom',
    // Generous, so that only a hang fails on a busy machine.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    restoreMocks: true,
    unstubGlobals: true,
    // The built packages run as they would from node_modules.
    server: { deps: { external: [/\/packages\/\w+\/dist\//] } },
  },
});
