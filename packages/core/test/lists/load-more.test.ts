import { observeFetch, observeLoadMore } from '@roundtrip/core';
import { describe, expect, test, vi } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { byPage, heldFeed, ids, loadedFeed, page, rows } from '../support/lists';
import { elapse, fakeClock, watch } from '../support/watch';

const lines = (network) => network.open().map(({ line }) => line);

test('a list is an empty array until its first page has come, and grows by a page at a time', async () => {
  const { feed, network } = heldFeed();
  expect(feed.state).toMatchObject({ status: 'LOADING', list: [], pages: [], noMore: false, loadingMore: false });
  await network.reply(page(1), { list: rows(1, 2), total: 3 });

  const result = feed.state.loadMore();
  expect(feed.state).toMatchObject({ status: 'SUCCESS', fetching: true, loadingMore: true, withLoader: false });
  await network.reply(page(2), { list: rows(3, 3), total: 3 });

  const pages = [
    { list: rows(1, 2), total: 3 },
    { list: rows(3, 3), total: 3 },
  ];
  expect(feed.state).toMatchObject({ list: rows(1, 3), pages, data: pages, total: 3, noMore: true, fetching: false });
  expect(await result).toMatchObject({ ok: true, data: pages, statusCode: 200 });
  expect(await feed.state.loadMore()).toMatchObject({ ok: true, data: pages });
  expect(await network.sent()).toEqual([page(1), page(2)]);
});

describe('what a page is asked for with', () => {
  test('the offset, with another size after the first page', async () => {
    const request = ({ offset, pageSize }) => `/rows?from=${offset}&size=${pageSize}`;
    const { feed, network } = heldFeed({ request, pageSize: 3, incrementSize: 1 });
    await network.reply('GET /rows?from=0&size=3', rows(1, 3));
    void feed.state.loadMore();
    await network.reply('GET /rows?from=3&size=1', rows(4, 4));
    expect(feed.state.noMore).toBe(false);
  });

  test.each([['abc'], [0]])('the cursor %j', async (next) => {
    const { feed, network } = heldFeed({ request: ({ cursor }) => ({ url: '/rows', query: { cursor } }) });
    await network.reply('GET /rows', { items: rows(1, 1), next });
    void feed.state.loadMore();
    await network.reply(`GET /rows?cursor=${next}`, { items: rows(2, 3), next: null });
    expect(feed.state).toMatchObject({ list: rows(1, 3), noMore: true });
  });

  test.each([
    ['append', 6, [5, 6, 3, 4]],
    ['prepend', 5, [3, 4, 5, 6]],
  ])('the row at the end that grows, with %s', async (direction, edge, order) => {
    const request = ({ lastItem }) => ({ url: '/rows', query: { past: lastItem?.id } });
    const { feed, network } = heldFeed({ request, direction });
    await network.reply('GET /rows', rows(5, 6));
    void feed.state.loadMore();
    await network.reply(`GET /rows?past=${edge}`, rows(3, 4));
    expect(ids(feed.state)).toEqual(order);
  });

  test('one start time for all pages, which is no part of the identity and is renewed by a refresh', async () => {
    fakeClock();
    vi.setSystemTime(1000);
    const request = ({ page, startTime }) => `/rows?page=${page}&t=${startTime}`;
    const { client, feed, network } = heldFeed({ request, staleTime: Infinity });
    await network.reply('GET /rows?page=1&t=1000', rows(1, 2));
    await elapse(500);
    feed.stop();

    const again = watch(observeLoadMore(client, { request, pageSize: 2, staleTime: Infinity }));
    void again.state.loadMore();
    await network.reply('GET /rows?page=2&t=1000', rows(3, 4));
    void again.state.refetch();
    await elapse(1);
    await network.reply('GET /rows?page=1&t=1500', rows(0, 1));
    await network.reply('GET /rows?page=2&t=1500', rows(2, 3));
    expect(ids(again.state)).toEqual([0, 1, 2, 3]);
  });

  test('the fields of a request among the options, beneath those of the page', async () => {
    const request = ({ page }) => ({ query: { page }, headers: { a: 'page' } });
    const { network } = heldFeed({ request, url: '/rows', query: { q: 'x' }, headers: { a: 'all', b: 'all' } });
    expect((await network.take('GET /rows?q=x&page=1')).headers).toMatchObject({ a: 'page', b: 'all' });
  });

  test('a fetcher with a cacheKey', async () => {
    const request = ({ offset }) => ({ cacheKey: 'rows', fetcher: async () => rows(offset + 1, offset + 2) });
    const { feed } = heldFeed({ request });
    await settle();
    await feed.state.loadMore();
    expect(ids(feed.state)).toEqual([1, 2, 3, 4]);
  });
});

test('a row that comes twice is shown once, and still counts towards the offset', async () => {
  const { feed, network } = heldFeed({ request: ({ offset }) => `/rows?from=${offset}`, itemKey: 'id' });
  await network.reply('GET /rows?from=0', rows(1, 2));
  void feed.state.loadMore();
  await network.reply('GET /rows?from=2', rows(2, 3));
  void feed.state.loadMore();
  await network.reply('GET /rows?from=4', rows(4, 5));
  expect(ids(feed.state)).toEqual([1, 2, 3, 4, 5]);
});

test('refetch renews every page in order and swaps them in together', async () => {
  const { feed, network } = await loadedFeed(2);
  const before = feed.state.list;
  const result = feed.state.refetch();
  await settle();
  expect(lines(network)).toEqual([page(1)]);
  await network.reply(page(1), rows(0, 1));
  expect(feed.state).toMatchObject({ fetching: true, loadingMore: false });
  expect(feed.state.list).toBe(before);
  await network.reply(page(2), rows(2, 3));

  expect(ids(feed.state)).toEqual([0, 1, 2, 3]);
  // Row 2 has moved to another page.
  expect(feed.state.list[2]).toBe(before[1]);
  expect(await result).toMatchObject({ ok: true, data: [rows(0, 1), rows(2, 3)] });
});

test('a refresh stops where the list now ends, and one that fails half way changes no row', async () => {
  const { feed, network } = await loadedFeed(3);
  void feed.state.refetch();
  await network.reply(page(1), rows(7, 8));
  await network.fail(page(2));
  expect(feed.state).toMatchObject({ status: 'FAILED', list: rows(1, 6) });

  void feed.state.refetch();
  await network.reply(page(1), rows(7, 7));
  expect(feed.state).toMatchObject({ status: 'SUCCESS', list: rows(7, 7), noMore: true, fetching: false });
});

test('reload goes back to the first page, also when an invalidation overtakes it', async () => {
  const { client, feed, network } = await loadedFeed(3);
  const result = feed.state.reload();
  await network.take(page(1));
  void client.invalidate('/rows');
  await network.reply(page(1), rows(8, 9));
  expect(await result).toMatchObject({ ok: true, data: [rows(8, 9)] });
  expect(feed.state).toMatchObject({ list: rows(8, 9), fetching: false });
});

test('a remount restores every loaded page at once', async () => {
  const { client, feed, network } = await loadedFeed(2, { staleTime: Infinity });
  feed.stop();
  await settle();
  const again = observeLoadMore(client, { ...byPage, staleTime: Infinity });
  expect(again.getState()).toMatchObject({ list: rows(1, 4), fromCache: true });
  void watch(again).state.loadMore();
  expect(await network.sent()).toEqual([page(1), page(2), page(3)]);
});

test('another filter starts over with one request, and the page that was on its way never shows', async () => {
  const { feed, network } = await loadedFeed(2);
  const more = feed.state.loadMore();
  const late = await network.take(page(3));
  const from = feed.seen.length;
  feed.setOptions({ ...byPage, request: ({ page }) => ({ url: '/rows', query: { page, q: 'x' } }) });
  expect(feed.state).toMatchObject({ status: 'LOADING', list: [], loadingMore: false });
  await late.reply(rows(5, 6));
  await network.reply('GET /rows?page=1&q=x', rows(11, 12));

  expect(feed.seen.slice(from).map(ids)).toEqual([[], [11, 12]]);
  expect(await more).toMatchObject({ ok: false, error: { kind: 'abort' } });
  expect(network.requests).toHaveLength(4);
});

test('the first page is another entry than a plain read of its URL', async () => {
  const { client } = await loadedFeed(2);
  expect(observeFetch(client, '/rows?page=1').getState()).toMatchObject({ status: 'LOADING', data: undefined });
});

test('rows and functions keep their identity as the list grows, even when getPage makes new rows', async () => {
  const getPage = (data) => ({ list: data.map((row) => ({ ...row })) });
  const { feed, network } = await loadedFeed(1, { getPage });
  const before = feed.state;
  feed.setOptions({ ...byPage, getPage: (data) => getPage(data) });
  expect(feed.state).toBe(before);
  void before.loadMore();
  await network.reply(page(2), rows(3, 4));

  expect(feed.state.list[1]).toBe(before.list[1]);
  for (const name of ['loadMore', 'reload', 'refetch', 'cancel', 'setData', 'sentinelRef'])
    expect(feed.state[name]).toBe(before[name]);
});

test('the next page of 10,000 rows looks at each row a few times at most', async () => {
  let looks = 0;
  const itemKey = (row) => ++looks && row.id;
  const { client } = heldClient();
  const request = ({ offset }) => ({ cacheKey: 'rows', fetcher: async () => rows(offset + 1, offset + 500) });
  const feed = watch(observeLoadMore(client, { request, pageSize: 500, itemKey }));
  while (feed.state.list.length < 10_000) await feed.state.loadMore();
  const before = feed.state.list;
  looks = 0;
  await feed.state.loadMore();

  expect(feed.state.list).toHaveLength(10_500);
  expect(before.every((row, at) => row === feed.state.list[at])).toBe(true);
  expect(looks).toBeLessThanOrEqual(2 * 10_500);
});

test('select, placeholderData and a polling function see the pages', async () => {
  fakeClock();
  const { feed, network } = heldFeed({
    select: (pages) => pages.flat().length,
    placeholderData: [rows(0, 0)],
    pollingInterval: ({ list }) => list.length < 2 && 1000,
  });
  expect(feed.state).toMatchObject({ placeholder: true, data: 1, list: rows(0, 0), noMore: false });
  await network.reply(page(1), rows(1, 1));
  await elapse(1000);
  await network.reply(page(1), rows(1, 2));
  await elapse(5000);
  expect(feed.state).toMatchObject({ placeholder: false, data: 2, list: rows(1, 2) });
  expect(network.requests).toHaveLength(2);
});

test("the client's callbacks hear of each reply once, and the list's of its pages", async () => {
  const heard = [];
  const onSuccess = (who) => (data) => heard.push([who, data]);
  const onError = vi.fn();
  const { feed, network } = await loadedFeed(
    2,
    { onSuccess: onSuccess('list') },
    { onSuccess: onSuccess('client'), onError },
  );
  expect(heard).toEqual([
    ['client', rows(1, 2)],
    ['list', [rows(1, 2)]],
    ['client', rows(3, 4)],
    ['list', [rows(1, 2), rows(3, 4)]],
  ]);
  void feed.state.loadMore();
  await network.fail(page(3));
  expect(onError).toHaveBeenCalledTimes(1);
});

test('a prevented list sends nothing, though its request function throws', async () => {
  const { feed, network } = heldFeed({ preventRequest: true, request: () => undefined.id });
  expect(feed.state).toMatchObject({ status: 'NOT_SEND', list: [], error: undefined });
  expect(await network.sent()).toEqual([]);
});

test.each([
  [{ request: undefined }, 'usage', /request function/],
  [{ pageSize: 0 }, 'usage', /size of a page is 0/],
  [{ request: () => ({}) }, 'usage', /no URL/],
  [{ request: () => undefined.id }, 'thrown', /undefined/],
])('a wrong list fails with its cause and sends nothing: %#', async (options, kind, message) => {
  const { feed, network } = heldFeed(options);
  expect(feed.state).toMatchObject({ status: 'FAILED', list: [], error: { kind } });
  expect(feed.state.error.message).toMatch(message);
  expect(await feed.state.loadMore()).toMatchObject({ ok: false, error: { kind } });
  expect(await network.sent()).toEqual([]);
});
