import { defineConfig } from 'vitest/config';
import { alias, testOptions, typecheck } from '../../scripts/test-options.ts';

export default defineConfig({
  resolve: { alias },
  test: { ...testOptions, typecheck, environment: 'node' },
});
