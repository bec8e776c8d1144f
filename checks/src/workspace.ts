import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The parts of a `package.json` that the checks read. */
export interface Manifest {
  name: string;
  version: string;
  exports: Record<string, { import?: { types: string; default: string } }>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** One thing that users can import. */
export interface EntryPoint {
  /** What they write, such as `@roundtrip/core/server`. */
  specifier: string;
  /** The package's folder. */
  folder: string;
  /** The built declarations. */
  types: string;
}

/** An absolute path, from one that is relative to the repository. */
export const inRepository = (...path: string[]): string =>
  join(fileURLToPath(new URL('../..', import.meta.url)), ...path);

/** The folders of the published packages. */
export const packageFolders = [inRepository('packages/core'), inRepository('packages/react')];

/** Reads a folder's `package.json`. */
export const manifestOf = (folder: string): Manifest => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Every entry point of the published packages, from their `exports`. */
export const entryPoints: EntryPoint[] = packageFolders.flatMap((folder) => {
  const { name, exports } = manifestOf(folder);
  return Object.entries(exports).flatMap(([path, target]) =>
    target.import ? [{ specifier: name + path.slice(1), folder, types: join(folder, target.import.types) }] : [],
  );
});
