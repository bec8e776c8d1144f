import { gzipSync } from 'node:zlib';
import { type BuildOptions, build } from 'esbuild';
import { inRepository } from './workspace';

/** What an app would ship. */
export interface Bundle {
  code: string;
  gzipBytes: number;
  /** The files that left code in it, relative to the repository. */
  modules: string[];
}

/** Bundles `source` against the built packages as a production app does: for browsers, minified, without React. */
export async function bundle(source: string, options: BuildOptions = {}): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir: inRepository('checks') },
    absWorkingDir: inRepository(),
    bundle: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'react-dom'],
    minify: true,
    legalComments: 'none',
    logLevel: 'silent',
    ...options,
    write: false,
    metafile: true,
  });
  const code = outputFiles.map(({ text }) => text).join('');
  const modules = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([file, { bytesInOutput }]) => bytesInOutput > 0 && file !== '<stdin>')
    .map(([file]) => file);
  return { code, gzipBytes: gzipSync(code, { level: 9 }).length, modules };
}
