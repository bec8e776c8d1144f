import { defineConfig } from 'vitest/config';
import { alias, testOptions } from '../../scripts/test-options.ts';

export default defineConfig({
  // `dedupe` takes these from this package, whoever imports them.
  resolve: { alias, dedupe: ['react', 'react-dom', '@testing-library/react', '@testing-library/dom', 'vitest'] },
  test: { ...testOptions, environment: 'happy-dom' },
});
