import { join } from 'node:path';
import { defineConfig } from 'vite';

// The tests set these to build a second copy of the demo on React 18.
const outDir = process.env.DEMO_OUT_DIR ?? 'dist';
const reactFrom = process.env.DEMO_REACT_FROM;

export default defineConfig({
  builder: {},
  // "use client" speaks to server components, of which there are none here.
  build: { rolldownOptions: { checks: { moduleLevelDirective: false } } },
  resolve: {
    dedupe: ['react', 'react-dom'],
    alias: reactFrom ? [{ find: /^(react(?:-dom)?)(?=$|\/)/, replacement: join(reactFrom, '$1') }] : [],
  },
  environments: {
    client: {
      build: {
        outDir: join(outDir, 'browser'),
        assetsInlineLimit: 0,
        cssCodeSplit: false,
        // antd's Table is one large chunk, which only its page loads.
        chunkSizeWarningLimit: 900,
        rolldownOptions: {
          input: ['src/browser/app.tsx', 'src/browser/hydrate.tsx', 'src/browser/panel.ts', 'src/pages/plain.ts'],
          // The server writes these names into each page, so they carry no hash.
          output: { entryFileNames: 'assets/[name].js', assetFileNames: 'assets/[name][extname]' },
        },
      },
    },
    ssr: {
      resolve: { noExternal: true },
      define: { 'process.env.NODE_ENV': '"production"' },
      build: {
        outDir: join(outDir, 'server'),
        rolldownOptions: {
          input: ['src/server/main.ts', 'src/server/demo.ts', 'src/report.ts'],
          // The server looks for ../browser from wherever its code lands, so all of it lands in one folder.
          output: { chunkFileNames: '[name]-[hash].js' },
        },
      },
    },
  },
});
