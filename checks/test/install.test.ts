import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { run, tool } from '../src/run';
import { startTodoServer } from '../src/todo-server';
import { inRepository, packageFolders } from '../src/workspace';

const UNTRACKED = new Set(['.git', '.next', '.turbo', 'node_modules', 'dist', 'package-lock.json']);

async function packTarballs(folder) {
  for (const source of packageFolders) {
    await run(inRepository('node_modules/.bin/pnpm'), ['pack', '--pack-destination', folder], source);
  }
  return readdirSync(folder).map((tarball) => join(folder, tarball));
}

// A repository of its own, so that work that is not yet committed is tested too.
async function commitWorkingTree(folder) {
  cpSync(inRepository(), folder, { recursive: true, filter: (path) => !UNTRACKED.has(basename(path)) });
  const settings = ['user.name=Test', 'user.email=test@example.test', 'commit.gpgsign=false'];
  await run('git', ['init'], folder);
  await run('git', ['add', '.'], folder);
  await run('git', [...settings.flatMap((setting) => ['-c', setting]), 'commit', '--quiet', '-m', 'Snapshot'], folder);
  return [`git+${pathToFileURL(folder)}`];
}

describe.each([
  {
    from: 'the two tarballs',
    publish: packTarballs,
    rename: (text) => text,
    installed: ['@roundtrip/core', '@roundtrip/react'],
  },
  {
    from: 'a git URL',
    publish: commitWorkingTree,
    rename: (text) => text.replace(/@roundtrip(\/core)?/g, 'roundtrip'),
    installed: ['roundtrip'],
  },
])('an empty project that installs $from', ({ publish, rename, installed }) => {
  let scratch: string;
  let project: string;

  beforeAll(async () => {
    scratch = mkdtempSync(join(tmpdir(), 'roundtrip-install-'));
    project = join(scratch, 'project');
    const published = join(scratch, 'published');
    for (const folder of [project, published]) mkdirSync(folder);

    const fixtures = inRepository('checks/fixtures/consumer');
    for (const file of readdirSync(fixtures)) {
      writeFileSync(join(project, file), rename(readFileSync(join(fixtures, file), 'utf8')));
    }
    writeFileSync(join(project, 'package.json'), '{ "private": true }');
    const packages = [...(await publish(published)), 'react@19', 'react-dom@19', '@types/react@19'];
    await run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages], project);
  });

  afterAll(() => rmSync(scratch, { recursive: true, force: true }));

  test.each(['import.mjs', 'require.cjs'])('fetches and renders by %s', async (program) => {
    const server = await startTodoServer();
    onTestFinished(server.close);
    expect(JSON.parse(await run(process.execPath, [program, server.url], project))).toEqual({
      html: expect.stringContaining('<p>Café</p>'),
      script: expect.stringContaining('Café'),
      forwarded: { url: '/echo/1' },
      isRequestError: true,
    });
    expect(server.requests).toEqual(['GET /todos', 'GET /echo/1', 'GET /missing']);
  });

  test.each(['mts', 'cts'])('gets sound types in a .%s file', async (extension) => {
    const file = `check.${extension}`;
    cpSync(join(project, 'types.ts'), join(project, file));
    const flags = ['--noEmit', '--strict', '--module', 'nodenext', '--target', 'es2022'];
    expect(await run(tool('tsc'), [...flags, file], project)).toBe('');
  });

  test('gets the README and the licence, and no source or tests', () => {
    for (const name of installed) {
      const files = readdirSync(join(project, 'node_modules', name)).filter((file) => file !== 'server-only.js');
      expect(files.sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
    }
  });
});
