import { createClient, observeFetch, observeLoadMore, persist } from '@roundtrip/core';
import { createStorage, prefixStorage } from 'unstorage';
import { describe, expect, test } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { asyncStorage, contentsOf, keysOf, persisted, webStorage } from '../support/storages';
import { elapse, fakeClock, watch } from '../support/watch';

const cacheControl = (value) => ({ headers: { 'cache-control': value } });

describe.each([
  ['Web Storage', webStorage],
  ['an async storage', asyncStorage],
  ['unstorage', createStorage],
  ['a part of an unstorage', () => prefixStorage(createStorage(), 'app')],
])('on %s', (_name, make) => {
  test('a later page load reads fresh data with no request', async () => {
    const storage = make();
    await persisted(storage).load('/todos', [1]);
    expect(await persisted(storage).peek('/todos')).toEqual([1]);
  });

  test('requests that differ only in their query or punctuation stay apart', async () => {
    const storage = make();
    const urls = ['/a?page=1', '/a?page=2', '/a/b', '/a:b', '/a/b$', '/A/b'];
    const first = persisted(storage);
    for (const url of urls) await first.load(url, { url });
    const second = persisted(storage);
    for (const url of urls) expect(await second.peek(url)).toEqual({ url });
  });

  test('data comes back as it was, whatever it looks like', async () => {
    const storage = make();
    const values = [
      'true',
      '12',
      '',
      null,
      0,
      new Date(5),
      new Map([[1n, new Set([2])]]),
      JSON.parse('{"__proto__":1}'),
    ];
    const first = persisted(storage);
    for (const [index, value] of values.entries()) first.client.setData(`/v/${index}`, value);
    await first.flush();
    const second = persisted(storage);
    for (const [index, value] of values.entries()) expect(await second.peek(`/v/${index}`)).toEqual(value);
  });

  test('an invalidation and a removal reach entries that are only stored', async () => {
    const storage = make();
    const first = persisted(storage);
    for (const url of ['/a', '/b', '/c']) await first.load(url, [url]);
    const second = persisted(storage);
    await second.client.invalidate('/a');
    second.client.remove('/b');
    await second.flush();
    const third = persisted(storage);
    expect([await third.peek('/a'), await third.peek('/b'), await third.peek('/c')]).toEqual(['asks', 'asks', ['/c']]);
    expect([third.client.getData('/a'), third.client.getData('/b')]).toEqual([['/a'], undefined]);
  });
});

describe('reading through', () => {
  test('shows stale data before the network answers, then the answer', async () => {
    const storage = webStorage();
    await persisted(storage).load('/todos', ['old']);
    const { client, network } = persisted(storage, {}, { staleTime: 0 });
    const todos = watch(observeFetch(client, '/todos'));
    await settle();
    expect(todos.state).toMatchObject({ status: 'SUCCESS', data: ['old'], fetching: true, fromCache: true });
    await network.reply('GET /todos', ['new']);
    expect(todos.state).toMatchObject({ data: ['new'], fetching: false, fromCache: false });
  });

  test('keeps stored data on screen when the network fails', async () => {
    const storage = webStorage();
    await persisted(storage).load('/todos', ['old']);
    const { client, network } = persisted(storage, {}, { staleTime: 0 });
    const todos = watch(observeFetch(client, '/todos'));
    await (await network.take()).drop();
    expect(todos.state).toMatchObject({ status: 'FAILED', data: ['old'] });
  });

  test.each([{ fetchPolicy: 'cache-only' }, { preventRequest: true }])('fills a watcher with %o', async (options) => {
    const storage = asyncStorage();
    await persisted(storage).load('/todos', [1]);
    const { client, network } = persisted(storage);
    const todos = watch(observeFetch(client, { url: '/todos', ...options }));
    expect(await network.sent()).toEqual([]);
    expect(todos.state).toMatchObject({ status: 'SUCCESS', data: [1] });
  });

  test("answers a 'cache-only' read", async () => {
    const storage = asyncStorage();
    await persisted(storage).load('/todos', [1]);
    expect(await persisted(storage).client.read({ url: '/todos', fetchPolicy: 'cache-only' })).toEqual([1]);
  });

  test("never stands in for a refetch or a 'network-only' read", async () => {
    const storage = webStorage();
    await persisted(storage).load('/todos', [1]);
    expect(await persisted(storage).peek({ url: '/todos', fetchPolicy: 'network-only' })).toBe('asks');
    const { client, network } = persisted(storage);
    void observeFetch(client, '/todos').getState().refetch();
    expect(await network.sent()).toEqual(['GET /todos']);
  });

  test('takes what another process has refreshed, once its own copy is stale', async () => {
    fakeClock();
    const storage = asyncStorage();
    const [one, other] = [0, 1].map(() => persisted(storage, {}, { staleTime: 1000 }));
    await one.load('/todos', [1]);
    await elapse(1500);
    await other.load('/todos', [2]);
    expect(await one.peek('/todos')).toEqual([2]);
  });

  test('never stands in for a poll', async () => {
    fakeClock();
    const storage = webStorage();
    const { client, network } = persisted(storage);
    watch(observeFetch(client, { url: '/todos', pollingInterval: 1000 }));
    await network.reply('GET /todos', [1]);
    await elapse(500);
    persisted(storage).client.setData('/todos', [2]);
    await elapse(500);
    expect(await network.sent()).toEqual(['GET /todos', 'GET /todos']);
  });

  test('sends the stored validator, and keeps the data on a 304', async () => {
    const storage = webStorage();
    await persisted(storage).load('/todos', [1], { headers: { etag: '"a"' } });
    const { client, network } = persisted(storage, {}, { staleTime: 0 });
    const read = client.read('/todos');
    const request = await network.take();
    await request.reply(undefined, { status: 304 });
    expect([request.headers['if-none-match'], await read]).toEqual(['"a"', [1]]);
  });

  test('does not write back what it has read', async () => {
    const storage = asyncStorage();
    await persisted(storage).load('/todos', [1]);
    storage.log.length = 0;
    const second = persisted(storage);
    await second.peek('/todos');
    await second.flush();
    expect(new Set(storage.log)).toEqual(new Set(['getItem']));
  });

  test('restores every loaded page of a list', async () => {
    const storage = webStorage();
    const options = { request: ({ page }) => ({ url: '/feed', query: { page } }), pageSize: 1 };
    const first = persisted(storage);
    const feed = watch(observeLoadMore(first.client, options));
    await first.network.reply('GET /feed?page=1', ['a']);
    void feed.state.loadMore();
    await first.network.reply('GET /feed?page=2', ['b']);
    await first.flush();
    const second = persisted(storage);
    const again = watch(observeLoadMore(second.client, options));
    expect(await second.network.sent()).toEqual([]);
    expect(again.state.list).toEqual(['a', 'b']);
  });
});

describe('what is stored', () => {
  test('follows the filter', async () => {
    const storage = webStorage();
    const first = persisted(storage, { filter: ['/todos/*', { tag: 'keep' }] });
    for (const request of ['/todos/1', '/users', { url: '/me', tags: ['keep'] }]) await first.load(request, [1]);
    const second = persisted(storage);
    expect([await second.peek('/todos/1'), await second.peek('/users'), await second.peek('/me')]).toEqual([
      [1],
      'asks',
      [1],
    ]);
  });

  test('includes what was cached before persist was called', async () => {
    const storage = webStorage();
    const { client } = heldClient({ scope: 'ann' });
    client.setData('/todos', [1]);
    await persist(client, { storage }).flush();
    expect(await persisted(storage).peek('/todos')).toEqual([1]);
  });

  test('is never a no-store reply, nor its predecessor or an edit of it', async () => {
    const storage = webStorage();
    const { client, network, load, flush } = persisted(storage);
    await load('/todos', ['first']);
    const todos = watch(observeFetch(client, '/todos'));
    void todos.state.refetch();
    await network.reply('GET /todos', ['secret'], cacheControl('No-Store'));
    void todos.state.refetch();
    await network.fail('GET /todos');
    client.setData('/todos', (list) => [...list, 'edit']);
    await flush();
    expect(keysOf(storage, 'entry')).toEqual([]);
  });

  test.each([
    ['public', 0],
    ['ann', 1],
  ])('under the scope %s, a private reply makes %i records', async (scope, count) => {
    const storage = webStorage();
    await persisted(storage, {}, { scope }).load('/me', {}, cacheControl('max-age=60, private'));
    expect(keysOf(storage, 'entry')).toHaveLength(count);
  });

  test('holds no request header and no cookie', async () => {
    const storage = webStorage();
    const { load } = persisted(storage, {}, { headers: { authorization: 'hush-1' } });
    await load({ url: '/me', headers: { 'x-key': 'hush-2' } }, {}, { headers: { 'set-cookie': 'hush-3' } });
    expect(keysOf(storage, 'entry')).toHaveLength(1);
    expect(contentsOf(storage)).not.toContain('hush');
  });

  test('has no optimistic change in it', async () => {
    const storage = webStorage();
    const { client, load, flush } = persisted(storage);
    await load('/todos', [1]);
    void client.request({ method: 'POST', url: '/todos', optimistic: (cache) => cache.update('/todos', () => [1, 2]) });
    await flush();
    expect(await persisted(storage).peek('/todos')).toEqual([1]);
  });

  test('leaves out data that has no stored form, and drops its older record', async () => {
    const storage = webStorage();
    const { client, load, flush } = persisted(storage);
    await load('/file', [1]);
    client.setData('/file', new Blob(['x']));
    await flush();
    expect(keysOf(storage, 'entry')).toEqual([]);
  });

  test('leaves out a view whose headers come from a function, which another process could mistake for its own', async () => {
    const storage = webStorage();
    const { client, network, flush } = persisted(storage);
    void client.extend({ headers: () => ({ authorization: 'a' }) }).prefetch('/me');
    await network.reply('GET /me', {});
    await flush();
    expect(keysOf(storage, 'entry')).toEqual([]);
  });

  test('stays as it is after stop, and when memory evicts an entry', async () => {
    const storage = webStorage();
    const first = persisted(storage, {}, { maxEntries: 1 });
    await first.load('/a', [1]);
    await first.load('/b', [2]);
    expect(await first.peek('/a')).toEqual([1]);
    first.stop();
    first.client.setData('/a', [3]);
    await first.flush();
    expect(await persisted(storage).peek('/a')).toEqual([1]);
  });
});

describe('who may read it', () => {
  test.each([
    ['scope', {}, { scope: 'bob' }],
    ['name', { name: 'other' }, {}],
    ['baseUrl', {}, { baseUrl: 'https://other.test' }],
    ['version', { version: 2 }, {}],
  ])('not a client with another %s', async (_what, options, clientOptions) => {
    const storage = webStorage();
    await persisted(storage).load('/todos', [1]);
    const other = persisted(storage, options, clientOptions);
    expect([await other.peek('/todos'), other.client.getData('/todos')]).toEqual(['asks', undefined]);
  });

  test('nobody, past maxAge', async () => {
    fakeClock();
    const storage = webStorage();
    await persisted(storage).load('/todos', [1]);
    await elapse(86_399_000);
    expect(await persisted(storage).peek('/todos')).toEqual([1]);
    await elapse(1000);
    expect(await persisted(storage).peek('/todos')).toBe('asks');
  });

  test("nobody, once the scope is left; another scope's entries and the app's own items stay", async () => {
    const storage = webStorage();
    storage.setItem('theme', 'dark');
    await persisted(storage, {}, { scope: 'bob' }).load('/me', ['bob']);
    const before = contentsOf(storage);
    await persisted(storage).load('/earlier', ['ann']);
    const ann = persisted(storage);
    await ann.load('/me', ['ann']);
    await ann.client.invalidate('/me');
    ann.client.setScope('bob');
    await ann.flush();
    expect(contentsOf(storage)).toBe(before);
    expect(await ann.peek('/me')).toEqual(['bob']);
  });

  test('a server must name a scope, and stores nothing once it has none', async () => {
    const storage = webStorage();
    expect(() => persist(createClient(), { storage })).toThrow(expect.objectContaining({ kind: 'usage' }));
    const { client, load } = persisted(storage);
    client.setScope(undefined);
    await load('/todos', [1]);
    expect(storage.length).toBe(0);
  });
});

test.each([
  [{ storage: {} }, /no getItem/],
  [{ storage: { getItem() {}, setItem() {}, removeItem() {} } }, /no getKeys/],
  [{ storage: webStorage(), maxAge: Number.NaN }, /maxAge/],
  [{ storage: webStorage(), filter: '/users/:id' }, /params\.id/],
])('wrong options are refused, with their name (%#)', (options, message) => {
  expect(() => persist(createClient({ scope: 'ann' }), options)).toThrow(message);
});
