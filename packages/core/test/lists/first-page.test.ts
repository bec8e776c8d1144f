import { observeFetch, observeLoadMore } from '@roundtrip/core';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { heldClient } from '../support/held-transport';
import { byPage, ids, loadedFeed, page, rows } from '../support/lists';
import { watch } from '../support/watch';

const FIRST = '/rows?page=1';
const addRow = (list) => [{ id: 0 }, ...list];

describe("the request of a feed's first page", () => {
  test('reaches that page through getData and setData', async () => {
    const { client, feed } = await loadedFeed(2);
    expect(client.getData(FIRST)).toEqual(rows(1, 2));
    client.setData(FIRST, addRow);
    expect(ids(feed.state)).toEqual([0, 1, 2, 3, 4]);
    client.setData(FIRST, rows(2, 2));
    expect([ids(feed.state), client.getData(FIRST)]).toEqual([[2, 3, 4], rows(2, 2)]);
  });

  test('takes an optimistic change, once for the feed and once for an ordinary reader', async () => {
    const { client, feed, network } = await loadedFeed(2);
    const plain = watch(observeFetch(client, FIRST));
    await network.reply(page(1), rows(1, 2));
    void client.request({ method: 'POST', url: '/rows', optimistic: (cache) => cache.update(FIRST, addRow) });
    expect([ids(feed.state), plain.state.data.length]).toEqual([[0, 1, 2, 3, 4], 3]);
    await network.fail('POST /rows');
    expect([ids(feed.state), plain.state.data.length]).toEqual([[1, 2, 3, 4], 2]);
  });
});

describe('a feed whose first page was prefetched', () => {
  async function prefetched(options?, reply: unknown = rows(1, 2), prepare = (_client) => {}) {
    const { client, network } = heldClient({ staleTime: Infinity });
    void client.prefetch(FIRST);
    await network.reply(page(1), reply);
    prepare(client);
    return { network, feed: watch(observeLoadMore(client, { ...byPage, ...options })) };
  }

  test('shows it from its first state, asks for nothing, and goes on from it', async () => {
    const onSuccess = vi.fn();
    const { feed, network } = await prefetched({ onSuccess });
    expect(feed.seen[0]).toMatchObject({ status: 'SUCCESS', fetching: false, fromCache: true, list: rows(1, 2) });
    expect(feed.state).toBe(feed.seen[0]);
    expect([await network.sent(), onSuccess.mock.calls]).toEqual([[page(1)], []]);
    void feed.state.loadMore();
    await network.reply(page(2), rows(3, 4));
    expect(ids(feed.state)).toEqual([1, 2, 3, 4]);
  });

  test('does so on a change of request too', async () => {
    const { feed, network } = await prefetched({ request: () => '/other' });
    feed.setOptions(byPage);
    expect([ids(feed.state), await network.sent()]).toEqual([
      [1, 2],
      [page(1), 'GET /other'],
    ]);
  });

  test.each([
    ['stale', { staleTime: 0 }, undefined],
    ['invalidated', {}, (client) => void client.invalidate()],
  ])('refreshes one that is %s', async (_, options, prepare) => {
    const { feed, network } = await prefetched(options, undefined, prepare);
    expect(feed.seen[0]).toMatchObject({ fetching: true, list: rows(1, 2) });
    await network.reply(page(1), rows(5, 6));
    expect(ids(feed.state)).toEqual([5, 6]);
  });

  test.each([
    ['that its schema has not seen', { schema: z.array(z.any()) }, undefined],
    ['under network-only', { fetchPolicy: 'network-only' }, undefined],
    ['that is no page', {}, { other: 1 }],
  ])('does not begin with a reply %s', async (_, options, reply) => {
    const { feed, network } = await prefetched(options, reply);
    expect([feed.seen[0].status, feed.state.status]).toEqual(['LOADING', 'LOADING']);
    expect(await network.sent()).toEqual([page(1), page(1)]);
  });
});
