import { defineConfig } from 'vitest/config';
import { alias, testOptions } from '../../scripts/test-options.ts';

export default defineConfig({
  // `dedupe` takes these from this package, whoever imports them. Any other library that imports React, and that the
  // tests use, has to be listed here and installed here too.
  resolve: { alias, dedupe: ['react', 'react-dom', '@testing-library/react', '@testing-library/dom', 'vitest'] },
  test: {
    ...testOptions,
    include: [...testOptions.include, ...testOptions.include.map((pattern) => `../../packages/react/${pattern}`)],
    environment: 'happy-dom',
  },
});
