import { type ClientOptions, type DirectRequest, observeFetch, type ReadRequest } from '@roundtrip/core';
import { describe, expect, test, vi } from 'vitest';
import { BASE, type HeldRequest, heldClient, settle } from '../support/held-transport';
import { elapse, fakeClock, watch } from '../support/watch';

const PATHS = ['/', '/todos', '/todos?page=2', '/todos/1', '/todos/1/notes', '/todos/2', '/users'];

/** The paths, of those that are watched, that a write refreshes. */
async function refreshedBy(
  write: DirectRequest,
  end: (request: HeldRequest) => Promise<unknown> = (request) => request.reply(),
  options?: ClientOptions,
) {
  const { client, network } = heldClient({ staleTime: Infinity, ...options });
  for (const url of PATHS) {
    client.setData(url, 'old');
    watch(observeFetch(client, url));
  }
  void client.request(write);
  await end(await network.take());
  await settle();
  const urls = network.requests.slice(1).map(({ url }) => url);
  return PATHS.filter((path) => urls.includes((options?.baseUrl ?? BASE) + path));
}

const LIST = ['/todos', '/todos?page=2'];
const patch = { method: 'PATCH', url: '/todos/1' };

describe('a write refreshes', () => {
  test.each(['POST', 'PUT', 'patch', 'DELETE'])('its path and each ancestor but the root (%s)', async (method) => {
    expect(await refreshedBy({ method, url: '/todos/:id', params: { id: 1 }, query: { x: 1 } })).toEqual([
      ...LIST,
      '/todos/1',
    ]);
  });

  test('nothing beneath its path', async () => {
    expect(await refreshedBy({ method: 'POST', url: '/todos' })).toEqual(LIST);
  });

  test.each(['/todos/1', `${BASE}/v1/todos/1`, 'todos/1/'])(
    'the same under a base with a path, for %s',
    async (url) => {
      expect(await refreshedBy({ ...patch, url }, undefined, { baseUrl: `${BASE}/v1` })).toEqual([...LIST, '/todos/1']);
    },
  );

  test.each([
    ['/todos/2', ['/todos/2']],
    [`${BASE}/todos/2#top`, ['/todos/2']],
    ['todos/2', ['/todos/2']],
    ['./todos/2', ['/todos/2']],
    ['https://other.test/todos/2', []],
    ['//other.test/todos/2', []],
  ])('the Location %s where it is of the same origin', async (location, paths) => {
    const created = (request: HeldRequest) => request.reply({}, { status: 201, headers: { location } });
    expect(await refreshedBy({ method: 'POST', url: '/import' }, created)).toEqual(paths);
  });

  test('what invalidates names as well, or alone with autoInvalidate false', async () => {
    expect(await refreshedBy({ ...patch, invalidates: '/users' })).toEqual([...LIST, '/todos/1', '/users']);
    expect(await refreshedBy({ ...patch, invalidates: '/users', autoInvalidate: false })).toEqual(['/users']);
    expect(await refreshedBy(patch, undefined, { autoInvalidate: false })).toEqual([]);
  });

  test('nothing on another origin', async () => {
    expect(await refreshedBy({ ...patch, url: 'https://other.test/todos/1' })).toEqual([]);
  });

  test.each(['GET', 'HEAD', 'OPTIONS'])('nothing when it is a %s', async (method) => {
    expect(await refreshedBy({ ...patch, method })).toEqual([]);
  });
});

describe('a write that fails', () => {
  const controller = new AbortController();

  test.each<[string, DirectRequest, (request: HeldRequest) => Promise<unknown>]>([
    ['a 502', {}, (request) => request.fail(502)],
    ['a 504', {}, (request) => request.fail(504)],
    ['a lost connection', {}, (request) => request.drop()],
    ['a timeout', { timeout: 100 }, () => elapse(100)],
    ['an abort after sending', { signal: controller.signal }, async () => controller.abort()],
    ['a success that cannot be read', { responseType: 'json' }, (request) => request.reply(new Response('{'))],
  ])('refreshes after %s, whose outcome is unknown', async (_, options, end) => {
    fakeClock();
    expect(await refreshedBy({ ...patch, ...options }, end)).toEqual([...LIST, '/todos/1']);
  });

  test.each([400, 404, 409, 500, 503])('refreshes nothing after a %i', async (status) => {
    expect(await refreshedBy({ ...patch, invalidates: '/users' }, (request) => request.fail(status))).toEqual([]);
  });

  test('refreshes nothing when it is aborted before it is sent', async () => {
    const { client, network } = heldClient();
    client.setData('/todos', 'old');
    watch(observeFetch(client, '/todos'));
    const early = new AbortController();
    const write = client.request({ ...patch, delay: 60_000, signal: early.signal });
    early.abort();
    await write;
    expect(await network.sent()).toEqual([]);
  });
});

test('a write reaches other views and unwatched entries, and leaves reads by POST alone', async () => {
  const { client, network } = heldClient({ staleTime: Infinity });
  const view = client.extend({ headers: { tenant: 'a' } });
  const search: ReadRequest = { method: 'POST', url: '/todos', body: { q: 'a' } };
  view.setData('/todos', 'old');
  client.setData(search, 'found');
  await Promise.all([client.patch('/todos/1'), network.reply('PATCH /todos/1')]);
  expect(watch(observeFetch(view, '/todos')).state).toMatchObject({ data: 'old', fetching: true });
  expect(watch(observeFetch(client, search)).state).toMatchObject({ data: 'found', fetching: false });
});

test('a read by POST through the cache invalidates nothing', async () => {
  const { client, network } = heldClient();
  client.setData('/todos', 'old');
  watch(observeFetch(client, '/todos'));
  watch(observeFetch(client, { method: 'POST', url: '/todos/search' }));
  await network.reply('POST /todos/search', []);
  expect(await network.sent()).toHaveLength(1);
});

test('a fetcher refreshes what invalidates names', async () => {
  const { client, network } = heldClient();
  client.setData('/todos', 'old');
  watch(observeFetch(client, '/todos'));
  await client.request({ fetcher: async () => 1, invalidates: '/todos' });
  expect(await network.sent()).toEqual(['GET /todos']);
});

test('a wrong invalidates filter is refused before anything is sent', async () => {
  const { client, network } = heldClient();
  expect(await client.request({ ...patch, invalidates: '/users/:id' })).toMatchObject({ error: { kind: 'usage' } });
  expect(network.requests).toEqual([]);
});

test('the 404 of a path that was just deleted runs no error callback, and a later one does', async () => {
  const onError = vi.fn();
  const { client, network } = heldClient({ onError });
  const todo = watch(observeFetch(client, { url: '/todos/1', onError }));
  await network.reply('GET /todos/1', {});
  await Promise.all([client.delete('/todos/1'), network.reply('DELETE /todos/1')]);
  await network.fail('GET /todos/1', 404);
  expect(todo.state.status).toBe('FAILED');
  expect(onError).not.toHaveBeenCalled();
  void todo.state.refetch();
  await network.fail('GET /todos/1', 404);
  expect(onError).toHaveBeenCalledTimes(2);
});

test('a write begun in the onSuccess of a read refreshes everything it touched but that read', async () => {
  const { client, network } = heldClient();
  client.setData('/mail', 'old');
  watch(observeFetch(client, '/mail'));
  watch(observeFetch(client, { url: '/mail/1', onSuccess: () => client.post('/mail/1/seen') }));
  await network.reply('GET /mail/1', {});
  await network.reply('POST /mail/1/seen');
  expect(await network.sent()).toEqual(['GET /mail/1', 'POST /mail/1/seen', 'GET /mail']);
});

test('under one cacheKey, a write finds the entry at the URL that it was last read from', async () => {
  const { client, network } = heldClient();
  const current = watch(observeFetch(client, { cacheKey: 'current', url: '/todos/1' }));
  await network.reply('GET /todos/1', 1);
  current.setOptions({ cacheKey: 'current', url: '/todos/2' });
  void current.state.refetch();
  await network.reply('GET /todos/2', 2);
  for (const url of ['/todos/1', '/todos/2']) {
    void client.patch(url);
    await network.reply(`PATCH ${url}`);
  }
  expect((await network.sent()).slice(2)).toEqual(['PATCH /todos/1', 'PATCH /todos/2', 'GET /todos/2']);
});
