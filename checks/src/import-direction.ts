import { posix } from 'node:path';
import ts from 'typescript';

/** The folders of the engine, each with those that it may import. Any other folder of core is an extra. */
export const ENGINE: Readonly<Record<string, readonly string[]>> = {
  platform: [],
  http: ['platform'],
  cache: ['platform'],
  client: ['platform', 'http', 'cache'],
  observers: ['platform', 'http', 'cache', 'client'],
};

/** Folders that are entry points of their own. The rest of their package never imports them. */
const SEPARATE_ENTRIES = ['server', 'devtools'];

/** An entry holds the errors and replies that `http` defines. Naming their types lets it send nothing. */
const TYPES_ONLY: Readonly<Record<string, string>> = { cache: 'http' };

/** One line for each import that goes the wrong way, types included. `file` is like `core/src/http/url.ts`. */
export function wrongImports(file: string, text: string): string[] {
  const typeImports = ts
    .createSourceFile(file, text, ts.ScriptTarget.Latest)
    .statements.filter((node) => ts.isImportDeclaration(node) && node.importClause?.isTypeOnly);
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName: specifier, pos }) => {
    const isTypeOnly = typeImports.some((node) => node.pos <= pos && pos < node.end);
    const reason = specifier.startsWith('.') ? checkFile(file, specifier, isTypeOnly) : checkPackage(file, specifier);
    return reason ? [`${file} imports ${specifier}: ${reason}`] : [];
  });
}

function locate(file: string): { owner?: string; folder?: string } {
  const [owner, , name = ''] = file.split('/');
  // `../index` and `../internal` are files; a bare `../http` is that folder's index.
  return { owner, folder: /^(index|internal)?(\.\w+)?$/.test(name) ? undefined : name };
}

function checkPackage(file: string, specifier: string): string | undefined {
  const { owner, folder } = locate(file);
  if (owner === 'core' && /^(react|react-dom|@roundtrip\/\w+)(\/|$)|^zustand(\/react.*)?$/.test(specifier)) {
    return 'core imports neither React nor a Roundtrip package';
  }
  if (folder !== 'server' && /^node:|\/server$/.test(specifier)) return 'only server/ may import server code';
  return undefined;
}

function checkFile(file: string, specifier: string, isTypeOnly: boolean): string | undefined {
  const from = locate(file);
  const to = locate(posix.join(posix.dirname(file), specifier));
  if (to.owner !== from.owner) return 'another package is imported by its name';
  if (to.folder === from.folder) return undefined;
  if (to.folder === undefined) return 'import the file itself, not an entry point';
  if (SEPARATE_ENTRIES.includes(to.folder)) return `${to.folder}/ is an entry point of its own`;

  const allowed = from.owner === 'core' && from.folder ? ENGINE[from.folder] : undefined;
  if (!allowed || allowed.includes(to.folder)) return undefined;
  if (isTypeOnly && from.folder && TYPES_ONLY[from.folder] === to.folder) return undefined;
  return `${from.folder}/ may import ${allowed.map((folder) => `${folder}/`).join(', ') || 'no other folder'}`;
}
