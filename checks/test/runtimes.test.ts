import { runInNewContext } from 'node:vm';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { bundle } from '../src/bundle';
import { run, tool } from '../src/run';
import { startTodoServer, type TodoServer } from '../src/todo-server';

let server: TodoServer;
beforeEach(async () => {
  server = await startTodoServer();
});
afterEach(() => server.close());

function expectBasicPath(output) {
  expect(JSON.parse(output)).toEqual({
    echo: { url: expect.stringMatching(/^\/echo\/a%2Fb\?(x=1&tag=%C3%A9&tag=z|tag=%C3%A9&tag=z&x=1)$/), token: 'abc' },
    retried: { recovered: true },
    missing: [404, { message: 'No such route' }],
    timedOut: 'timeout',
    aborted: 'abort',
    isShared: true,
    refreshed: [{ title: 'Café' }, { title: 'Thé' }],
  });
  const todoRequests = server.requests.filter((route) => route.endsWith('/todos'));
  expect(todoRequests).toEqual(['GET /todos', 'POST /todos', 'GET /todos']);
}

describe.each([
  ['Node', process.execPath, []],
  ['Bun', tool('bun'), ['run', '--no-install']],
  ['Deno', tool('deno'), ['run', '--no-lock', '--allow-read', '--allow-env', '--allow-net=127.0.0.1']],
])('on %s', (_name, command, flags) => {
  test('the basic path works, and the process ends by itself', async () => {
    expectBasicPath(await run(command, [...flags, 'fixtures/runtimes/print-basic-path.mjs', server.url]));
  });

  test('a page renders with its data', async () => {
    const { html } = JSON.parse(await run(command, [...flags, 'fixtures/consumer/import.mjs', server.url]));
    expect(html).toContain('<p>Café</p>');
  });
});

test('the basic path works with only the globals of React Native', async () => {
  const { code } = await bundle(
    `import './fixtures/runtimes/react-native-globals.mjs';
     export { walkBasicPath } from './fixtures/runtimes/basic-path.mjs';`,
    { format: 'iife', globalName: 'app', minify: false, conditions: ['react-native'] },
  );
  async function nativeFetch(url, init) {
    const response = await fetch(url, init);
    const { status, statusText, headers } = response;
    return { url, status, statusText, headers: Object.fromEntries(headers), blob: await response.blob() };
  }
  const timers = { setTimeout: (...args) => Number(setTimeout(...args)), clearTimeout, queueMicrotask };
  const globals = { ...timers, console, performance, Blob, FormData, TextEncoder, nativeFetch };

  const seen = await runInNewContext(`${code}; app.walkBasicPath(${JSON.stringify(server.url)})`, globals);
  expectBasicPath(JSON.stringify(seen));
});
