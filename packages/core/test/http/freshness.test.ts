import { createClient, dehydrate, hydrate, observeFetch, observeLoadMore } from '@roundtrip/core';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { BASE, heldClient } from '../support/held-transport';
import { elapse, fakeClock, watch } from '../support/watch';

const NOW = Date.UTC(2030, 0, 1);
const HOUR = 3_600_000;
const at = (ms) => new Date(NOW + ms).toUTCString();

beforeEach(() => {
  fakeClock();
  vi.setSystemTime(NOW);
});

function redirected(data, headers) {
  const response = Response.json(data, { headers });
  return Object.defineProperties(response, { redirected: { value: true }, url: { value: `${BASE}/v7.json` } });
}

async function asksAfter({ client, network }, ms) {
  const { length } = network.requests;
  await elapse(ms);
  void client.prefetch('/x');
  return (await network.sent()).length > length;
}

async function loaded(headers, response?) {
  const held = heldClient();
  void held.client.prefetch('/x');
  await held.network.reply('GET /x', response ?? 'old', { headers });
  return held;
}

test.each([
  ['lay 55 s in a cache that adds no Age', { 'cache-control': 'max-age=60', date: at(-55_000) }, 5000],
  ['has an Age greater than its Date tells', { 'cache-control': 'max-age=60', date: at(-5000), age: '30' }, 30_000],
  ['comes from a server whose clock is hours behind', { 'cache-control': 'max-age=60', date: at(-5 * HOUR) }, 60_000],
  ['comes from a server whose clock is hours ahead', { 'cache-control': 'max-age=60', date: at(5 * HOUR) }, 60_000],
  ['has max-age beside an Expires in the past', { 'cache-control': 'max-age=60', expires: at(-HOUR) }, 60_000],
  ['expires in a second, by a clock that is off', { date: at(5 * HOUR), expires: at(5 * HOUR + 1000) }, 1000],
  ['has only a far Expires, as static servers add', { date: at(0), expires: at(HOUR) }, 2000],
  ['varies by a header', { vary: 'Accept, Cookie' }, 2000],
])('a reply that %s is fresh for what is left', async (_, headers, ms) => {
  const held = await loaded(headers);
  expect([await asksAfter(held, ms - 1), await asksAfter(held, 1)]).toEqual([false, true]);
});

test.each([
  { expires: at(-1000) },
  { expires: 'Thu, 19 Nov 1981 08:52:00 GMT', date: at(0) },
  { expires: '0' },
  { expires: '-1' },
  { expires: '2099' },
  { vary: '*' },
  { vary: 'Accept, *', 'cache-control': 'max-age=60' },
  { 'cache-control': 'max-age=60', date: at(-61_000) },
  { 'cache-control': 'max-age=60, stale-while-revalidate=86400', date: at(-2 * HOUR) },
])('a reply with %j is not reused', async (headers) => {
  expect(await asksAfter(await loaded(headers), 0)).toBe(true);
});

test('data that is set after a no-cache reply is fresh', async () => {
  const held = await loaded({ 'cache-control': 'no-cache' });
  held.client.setData('/x', 'mine');
  expect([await asksAfter(held, 1999), await asksAfter(held, 1)]).toEqual([false, true]);
});

describe('after a redirect', () => {
  const YEAR = { 'cache-control': 'max-age=31536000' };

  test('the target’s long lifetime is not the first URL’s', async () => {
    const held = await loaded({}, redirected('v7', YEAR));
    expect([await asksAfter(held, 1999), await asksAfter(held, 1)]).toEqual([false, true]);
  });

  test('nor is it once the entry has been through a snapshot', async () => {
    const { client } = await loaded({}, redirected('v7', YEAR));
    const browser = heldClient();
    hydrate(browser.client, dehydrate(client));
    expect(browser.client.getData('/x')).toBe('v7');
    expect(await asksAfter(browser, 61_000)).toBe(true);
  });

  test('nor is it that of a feed that began with that page, once through a snapshot', async () => {
    const { client } = await loaded({}, redirected([{ id: 1 }], YEAR));
    const feed = { request: () => ({ url: '/x' }) };
    watch(observeLoadMore(client, feed));
    const browser = heldClient();
    hydrate(browser.client, dehydrate(client));
    await elapse(61_000);
    expect(watch(observeLoadMore(browser.client, feed)).state).toMatchObject({ list: [{ id: 1 }], fetching: true });
  });

  test('the target’s no-cache still counts', async () => {
    expect(await asksAfter(await loaded({}, redirected('v7', { 'cache-control': 'no-cache' })), 0)).toBe(true);
  });

  test('the target’s validators are not sent to the first URL, which may lead elsewhere by now', async () => {
    const held = await loaded({}, redirected('v7', { etag: '"7"', 'last-modified': at(-HOUR) }));
    await asksAfter(held, 2000);
    expect(Object.keys((await held.network.take()).headers).filter((name) => name.startsWith('if-'))).toEqual([]);
  });
});

test('a write in the same second as the read is not hidden by a 304 to Last-Modified', async () => {
  let title = 'old';
  const transport = async (_url, { method, headers }) => {
    if (method === 'PUT') title = 'new';
    if (new Headers(headers).get('if-modified-since') === at(0)) return new Response(null, { status: 304 });
    return Response.json(title, { headers: { date: at(0), 'last-modified': at(0) } });
  };
  const client = createClient({ baseUrl: BASE, transport });
  await client.read('/x');
  await client.put('/x');
  expect(await client.read('/x')).toBe('new');
});

test('a reply’s lifetime does not outlast its session', async () => {
  const held = await loaded({ 'cache-control': 'max-age=3600' });
  watch(observeFetch(held.client, { url: '/x', preventRequest: true }));
  held.client.reset('bob');
  held.client.setData('/x', 'bob’s');
  expect(await asksAfter(held, 2000)).toBe(true);
});

test('the validators of one URL are not sent to another that has the same cacheKey', async () => {
  const { client, network } = heldClient({ staleTime: 0 });
  void client.prefetch({ url: '/reports/2', cacheKey: 'report' });
  await network.reply('GET /reports/2', 'two', { headers: { 'last-modified': at(-HOUR) } });
  void client.prefetch({ url: '/reports/1', cacheKey: 'report' });
  expect((await network.take()).headers).not.toHaveProperty('if-modified-since');
});
