import { observeLoadMore } from '@roundtrip/core';
import { describe, expect, test } from 'vitest';
import { settle } from '../support/held-transport';
import { byPage, heldFeed, ids, loadedFeed, page, rows } from '../support/lists';
import { track, watch } from '../support/watch';

const rename = (list) => list.map((row) => (row.id === 1 ? { ...row, title: 'Edited' } : row));
const edited = (to) => rename(rows(1, to));

test('ten calls of loadMore send one request and share its result', async () => {
  const { feed, network } = await loadedFeed(1);
  const results = Array.from({ length: 10 }, () => feed.state.loadMore());
  await network.reply(page(2), rows(3, 4));
  expect(new Set(await Promise.all(results)).size).toBe(1);
  expect(await network.sent()).toEqual([page(1), page(2)]);
});

test('loadMore during the first load waits for that and asks for no more', async () => {
  const { feed, network } = heldFeed();
  const result = feed.state.loadMore();
  await network.reply(page(1), rows(1, 2));
  expect(await result).toMatchObject({ ok: true });
  expect(await network.sent()).toEqual([page(1)]);
});

test('loadMore from onSuccess goes on to the next page', async () => {
  const { feed, network } = heldFeed({ onSuccess: () => feed.state.loadMore() });
  await network.reply(page(1), rows(1, 2));
  await network.reply(page(2), rows(3, 4));
  await network.reply(page(3), rows(5, 5));
  expect(feed.state).toMatchObject({ list: rows(1, 5), fetching: false });
  expect(network.requests).toHaveLength(3);
});

test('loadMore during a refresh waits, and the old pages are still refreshed', async () => {
  const { feed, network } = await loadedFeed(2);
  void feed.state.refetch();
  const result = feed.state.loadMore();
  const from = feed.seen.length - 1;
  await network.reply(page(1), edited(2));
  await network.reply(page(2), rows(3, 4));
  await network.reply(page(3), rows(5, 6));

  expect(await result).toMatchObject({ ok: true });
  expect(feed.state.list).toEqual(edited(6));
  expect(feed.seen.slice(from, -1).every((state) => state.loadingMore && state.fetching)).toBe(true);
});

test('a write during loadMore refreshes the loaded pages first, and the page is asked for again', async () => {
  const { client, feed, network } = await loadedFeed(1);
  const result = feed.state.loadMore();
  const overtaken = await network.take(page(2));
  void client.delete('/rows/1');
  await network.reply('DELETE /rows/1');
  expect(overtaken.aborted).toBe(true);
  await overtaken.reply(rows(3, 4));
  await network.reply(page(1), rows(2, 3));
  await network.reply(page(2), rows(4, 5));
  expect(await result).toMatchObject({ ok: true });
  expect(ids(feed.state)).toEqual([2, 3, 4, 5]);
});

test('after a failed refresh of invalidated pages, loadMore refreshes them first', async () => {
  const { client, feed, network } = await loadedFeed(1);
  void client.invalidate('/rows');
  await network.fail(page(1));
  void feed.state.loadMore();
  await network.reply(page(1), edited(2));
  await network.reply(page(2), rows(3, 4));
  expect(feed.state.list).toEqual(edited(4));
});

test('a further page that fails leaves the rows, and loadMore asks for that page alone again', async () => {
  const { feed, network } = await loadedFeed(1);
  const result = feed.state.loadMore();
  await network.fail(page(2), 503);
  expect(await result).toMatchObject({ ok: false, error: { statusCode: 503 } });
  const failed = { status: 'FAILED', list: rows(1, 2), fetching: false, loadingMore: false };
  expect(feed.seen.find((state) => state.error)).toMatchObject(failed);

  void feed.state.loadMore();
  expect(feed.state).toMatchObject({ ...failed, fetching: true, loadingMore: true });
  await network.reply(page(2), rows(3, 4));
  expect(feed.state).toMatchObject({ status: 'SUCCESS', list: rows(1, 4) });
});

describe('a row that is edited while the next page loads stays edited', () => {
  test('by setData', async () => {
    const { feed, network } = await loadedFeed(1);
    const result = feed.state.loadMore();
    const next = await network.take(page(2));
    feed.state.setData((pages) => pages.map(rename));
    await settle();
    await next.reply(rows(3, 4));
    expect(await result).toMatchObject({ ok: true, data: [edited(2), rows(3, 4)] });
    expect(feed.state.list).toEqual(edited(4));
    expect(network.requests).toHaveLength(2);
  });

  test('by update', async () => {
    const { client, feed, network } = await loadedFeed(1);
    void feed.state.loadMore();
    void client.patch('/rows/1', { autoInvalidate: false, update: (cache) => cache.updateAll('/rows', rename) });
    await network.reply('PATCH /rows/1');
    await network.reply(page(2), rows(3, 4));
    expect(feed.state).toMatchObject({ list: edited(4), fetching: false });
    expect(network.requests).toHaveLength(3);
  });

  test.each([
    [200, edited(4)],
    [500, rows(1, 4)],
  ])('by an optimistic write, until it ends with %i', async (status, list) => {
    const { client, feed, network } = await loadedFeed(1);
    const result = feed.state.loadMore();
    void client.request({ method: 'PATCH', url: '/rows/1', optimistic: (cache) => cache.updateAll('/rows', rename) });
    await network.reply(page(2), rows(3, 4));
    expect(await result).toMatchObject({ ok: true });
    expect(feed.state).toMatchObject({ list: edited(4), loadingMore: false });

    await network.reply('PATCH /rows/1', {}, { status });
    expect(feed.state.list).toEqual(list);
  });
});

test('updateAll reaches each page with its number, and taking a row away does not end the list', async () => {
  const { client, feed, network } = await loadedFeed(2);
  const update = (cache) => cache.updateAll('/rows', (list, { page }) => (page === 2 ? list.slice(1) : list));
  void client.delete('/rows/3', { autoInvalidate: false, update });
  await network.reply('DELETE /rows/3');
  expect(ids(feed.state)).toEqual([1, 2, 4]);
  expect(feed.state.noMore).toBe(false);
});

test('the offset counts no row that is only optimistic', async () => {
  const { client, feed, network } = heldFeed({ request: ({ offset }) => `/rows?from=${offset}` });
  await network.reply('GET /rows?from=0', rows(1, 2));
  const optimistic = (cache) => cache.updateAll('/rows', (list) => [{ id: 0 }, ...list]);
  void client.request({ method: 'POST', url: '/rows', optimistic });
  void feed.state.loadMore();
  expect(await network.sent()).toContain('GET /rows?from=2');
});

describe('two consumers of one list', () => {
  test('share each page and see it loading', async () => {
    const { client, feed, network } = await loadedFeed(1, { staleTime: Infinity });
    const other = watch(observeLoadMore(client, { ...byPage, staleTime: Infinity }));
    void feed.state.loadMore();
    expect(other.seen.at(-1).loadingMore).toBe(true);
    void other.state.loadMore();
    await network.reply(page(2), rows(3, 4));
    expect([ids(feed.state), ids(other.state)]).toEqual([ids({ list: rows(1, 4) }), [1, 2, 3, 4]]);
    expect(await network.sent()).toEqual([page(1), page(2)]);
  });

  test('the page still comes when the one who asked has left', async () => {
    const { client, feed, network } = await loadedFeed(1, { staleTime: Infinity });
    const other = watch(observeLoadMore(client, { ...byPage, staleTime: Infinity }));
    void feed.state.loadMore();
    await network.take(page(2));
    feed.stop();
    await network.reply(page(2), rows(3, 4));
    expect(ids(other.state)).toEqual([1, 2, 3, 4]);
  });
});

describe.each([
  ['cancel', ({ feed }) => feed.state.cancel()],
  ["the client's cancel", ({ client }) => client.cancel('/rows')],
  ['unmounting', ({ feed }) => feed.stop()],
  ['reload', ({ feed }) => feed.state.reload()],
  ['a new scope', ({ client }) => client.setScope('other')],
  ['removal', ({ client }) => client.remove('/rows')],
])('%s', (_, interrupt) => {
  test.each(['its page is out', 'it waits for a refresh'])('ends a loadMore while %s', async (moment) => {
    const held = await loadedFeed(1);
    const { feed, network } = held;
    if (moment === 'it waits for a refresh') void feed.state.refetch();
    const result = track(feed.state.loadMore());
    const request = await network.take();
    interrupt(held);
    await settle();
    expect(request.aborted).toBe(true);
    await request.reply(rows(3, 4));
    for (const open of network.open()) await open.reply(rows(1, 2));

    expect(result.settled).toBe(true);
    expect(network.open()).toEqual([]);
    expect(feed.state).toMatchObject({ list: rows(1, 2), loadingMore: false });
  });
});

test('a new scope shows nothing of the old one, and begins with one page', async () => {
  const { client, feed, network } = await loadedFeed(2, { keepPreviousData: true });
  client.setScope('other');
  expect(feed.state).toMatchObject({ list: [], pages: [], total: undefined });
  await network.reply(page(1), rows(7, 8));
  expect(feed.state).toMatchObject({ list: rows(7, 8), fetching: false });
});

test('loadMore works after cancel, and with no subscriber', async () => {
  const { feed, network } = await loadedFeed(1, { staleTime: Infinity });
  feed.state.cancel();
  void feed.state.loadMore();
  await network.reply(page(2), rows(3, 4));
  feed.stop();
  const result = feed.state.loadMore();
  await network.reply(page(3), rows(5, 6));
  expect((await result).data).toHaveLength(3);
});
