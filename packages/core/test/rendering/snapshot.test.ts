import { readFileSync } from 'node:fs';
import { createClient, dehydrate, hydrate, observeFetch, observeLoadMore } from '@roundtrip/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { heldClient } from '../support/held-transport';
import { expectSame, NEARLY_JSON } from '../support/nearly-json';

const throughJson = (snapshot) => JSON.parse(JSON.stringify(snapshot));

function snapshotWith(data, options?) {
  const server = createClient(options);
  server.setData('/a', data);
  return throughJson(dehydrate(server));
}

function hydrated(snapshot, options?) {
  const made = heldClient(options);
  hydrate(made.client, snapshot);
  return made;
}

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe('what a snapshot carries', () => {
  test('Date, Map, Set, BigInt, undefined and cycles survive JSON', () => {
    const data = { at: new Date(5), by: new Map([[1, new Set([2n])]]), none: undefined, odd: Number.NaN, self: {} };
    data.self = data;
    expect(hydrated(snapshotWith(data)).client.getData('/a')).toStrictEqual(data);
  });

  test.each([
    ['plain JSON', { rows: [{ id: 1, tags: [] }, null, { id: '1', tags: [1, 'id'] }], none: undefined }],
    ['both zeros', [0, -0, 0]],
    ['an array with holes', Object.assign([], { 2: 'last' })],
    ['JSON nested 300 deep', JSON.parse(`${'['.repeat(300)}${']'.repeat(300)}`)],
  ])('%s comes back as it was, and opening the snapshot leaves that unchanged', (_name, data) => {
    const snapshot = snapshotWith(data);
    const text = JSON.stringify(snapshot);
    expect(hydrated(snapshot).client.getData('/a')).toStrictEqual(data);
    expect(JSON.stringify(snapshot)).toBe(text);
  });

  test.each(NEARLY_JSON)('%s survives JSON', (_name, make) => {
    expectSame(hydrated(snapshotWith(make())).client.getData('/a'), make());
  });

  test('plain JSON is written as it is, and no object is shared between a snapshot and a cache', () => {
    const server = createClient();
    server.setData('/a', { rows: [{ id: 1 }] });
    const snapshot = dehydrate(server);
    const text = JSON.stringify(snapshot);
    expect(text).toContain('{"rows":[{"id":1}]}');
    const [first, second] = [hydrated(snapshot).client, hydrated(snapshot).client];
    server.getData('/a').rows[0].id = 2;
    first.getData('/a').rows[0].id = 3;
    expect([JSON.stringify(snapshot), second.getData('/a')]).toEqual([text, { rows: [{ id: 1 }] }]);
  });

  test('a field called __proto__ stays a field', () => {
    const text = '{"row":{"__proto__":{"admin":true}}}';
    const data = hydrated(snapshotWith(JSON.parse(text))).client.getData('/a');
    expect(JSON.stringify(data)).toBe(text);
    expect(data.row.admin).toBeUndefined();
  });

  test.each([
    ['a Blob', new Blob(['x'])],
    ['an instance of a class', new (class Money {})()],
    ['a function', { run() {} }],
    ['a field under a symbol', { [Symbol('hidden')]: 1 }],
    ['data nested past the stack', JSON.parse(`${'['.repeat(50_000)}${']'.repeat(50_000)}`)],
  ])('%s is left out with a warning, and the rest goes', (_name, data) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const server = createClient();
    server.setData('/odd', data);
    server.setData('/plain', 1);
    const { client } = hydrated(dehydrate(server));
    expect([client.getData('/odd'), client.getData('/plain')]).toEqual([undefined, 1]);
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('/odd'));
  });

  test('a query with an instance of a class in it does not cost the entry', () => {
    const day = new (class Day {
      toJSON = () => 'monday';
    })();
    const server = createClient();
    server.setData({ url: '/a', query: { day } }, 1);
    expect(hydrated(dehydrate(server)).client.getData('/a?day=monday')).toBe(1);
  });

  test('an empty reply is data too', async () => {
    const server = heldClient();
    void server.client.prefetch('/a');
    await server.network.reply('GET /a', undefined, { status: 204 });
    const { client } = hydrated(throughJson(dehydrate(server.client)));
    expect(observeFetch(client, '/a').getState()).toMatchObject({ status: 'SUCCESS', statusCode: 204 });
  });

  test('a filter chooses the entries, and filters find them again', () => {
    const server = createClient();
    server.setData({ url: '/todos/1', tags: ['todo'] }, 1);
    server.setData({ cacheKey: ['user', 7] }, 2);
    server.setData('/private', 3);
    const { client } = hydrated(dehydrate(server, ['/todos/*', { cacheKey: 'user' }]));
    const held = () => ['/todos/1', { cacheKey: ['user', 7] }, '/private'].map((each) => client.getData(each));
    expect(held()).toEqual([1, 2, undefined]);
    client.remove([{ tag: 'todo' }, { cacheKey: 'user' }]);
    expect(held()).toEqual([undefined, undefined, undefined]);
  });

  test('an optimistic change is not in it', () => {
    const { client: server } = heldClient();
    server.setData('/a', ['old']);
    void server.request({ method: 'POST', url: '/a', optimistic: (cache) => cache.update('/a', () => ['draft']) });
    expect(server.getData('/a')).toEqual(['draft']);
    expect(hydrated(dehydrate(server)).client.getData('/a')).toEqual(['old']);
  });

  test("a schema's output is not put through the schema again", async () => {
    const request = { url: '/a', schema: z.string().transform((text) => new Date(text)) };
    const server = heldClient();
    void server.client.prefetch(request);
    await server.network.reply('GET /a', '2020-01-01');
    const { client } = hydrated(throughJson(dehydrate(server.client)));
    expect(await client.read(request)).toEqual(new Date('2020-01-01'));
  });
});

describe('hydrating', () => {
  test('older data never replaces newer, and newer replaces older', () => {
    vi.useFakeTimers({ now: 1000 });
    const older = snapshotWith('older');
    vi.setSystemTime(2000);
    const { client } = heldClient();
    client.setData('/a', 'own');
    vi.setSystemTime(3000);
    hydrate(client, older);
    expect(client.getData('/a')).toBe('own');
    hydrate(client, snapshotWith('newer'));
    expect(client.getData('/a')).toBe('newer');
  });

  test("a server's clock that runs ahead does not make its data newer than the browser's own", () => {
    vi.useFakeTimers({ now: 60_000 });
    const snapshot = snapshotWith('server');
    vi.setSystemTime(1000);
    const { client } = heldClient();
    client.setData('/a', 'own');
    hydrate(client, snapshot);
    expect(client.getData('/a')).toBe('own');
  });

  test('old data is fresh for its first mount only', async () => {
    vi.useFakeTimers({ now: 1000 });
    const snapshot = snapshotWith(1);
    vi.setSystemTime(3_600_000);
    const { client, network } = hydrated(snapshot);
    const stop = observeFetch(client, '/a').subscribe(() => {});
    expect(await network.sent()).toEqual([]);
    stop();
    observeFetch(client, '/a').subscribe(() => {});
    expect(await network.sent()).toEqual(['GET /a']);
  });

  test("an entry waits five minutes for a reader, and then follows that reader's gcTime", async () => {
    vi.useFakeTimers();
    const [read, unread] = [hydrated(snapshotWith(1)), hydrated(snapshotWith(1))];
    vi.advanceTimersByTime(299_000);
    expect([read.client.getData('/a'), unread.client.getData('/a')]).toEqual([1, 1]);
    observeFetch(read.client, { url: '/a', gcTime: 0 }).subscribe(() => {})();
    await read.network.sent();
    expect(read.client.getData('/a')).toBeUndefined();
    vi.advanceTimersByTime(2000);
    expect(unread.client.getData('/a')).toBeUndefined();
  });

  test.each([
    ['ann', 'ann', 1],
    ['ann', 'bob', undefined],
    ['ann', undefined, undefined],
    [undefined, 'ann', undefined],
  ])('a snapshot of scope %s, in scope %s, gives %s', (from, scope, data) => {
    expect(hydrated(snapshotWith(1, { scope: from }), { scope }).client.getData('/a')).toBe(data);
  });

  test.each([
    ['from a later release', { version: 3, entries: [] }, /version 3/],
    ['that is something else', 'text', /not what dehydrate/],
    ['with a broken entry', { version: 1, entries: [[{ key: 9 }]] }, /cannot be read/],
    ['with half an entry', { version: 1, entries: [[{ key: 1 }, '/a']] }, /incomplete/],
    ['with half a plain entry', { version: 2, entries: [{ key: '/a', data: 1 }] }, /incomplete/],
  ])('a snapshot %s is reported, and does not throw', (_name, snapshot, message) => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(hydrated(snapshot).client.getData('/a')).toBeUndefined();
    expect(error.mock.calls.map(([each]) => each.message)).toEqual([expect.stringMatching(message)]);
  });
});

// Pages in caches hold these formats. A sample is never written again: a new version gets a new file.
test.each([1, 2])('a snapshot of version %i opens', async (version) => {
  const sample = JSON.parse(readFileSync(new URL(`snapshot-v${version}.json`, import.meta.url), 'utf8'));
  const { client, network } = hydrated(sample, { scope: 'ann' });
  expect(observeFetch(client, '/todos?page=1').getState()).toMatchObject({
    data: [{ id: 1, title: 'Milk' }],
    headers: { link: '<https://api.test/todos?page=2>; rel="next"' },
    updatedAt: 1_700_000_000_000,
  });
  expect(client.getData({ cacheKey: ['stats', 1] })).toEqual({ at: new Date(0), by: new Map([['a', new Set([1n])]]) });
  expect(client.getData({ url: '/me', headers: { 'accept-language': 'de' } })).toEqual({ name: 'Ann' });
  const feed = observeLoadMore(client, { request: ({ cursor }) => ({ url: cursor ?? '/feed' }) });
  feed.subscribe(() => {});
  expect(feed.getState().list).toEqual([1, 2]);
  void feed.getState().loadMore();
  expect(await network.sent()).toEqual(['GET /feed?after=2']);
});
