import { observeLoadMore, observePagination } from '@roundtrip/core';
import { heldClient } from './held-transport';
import { watch } from './watch';

/** The rows with the ids `from` to `to`. */
export const rows = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, at) => ({ id: from + at, title: `Row ${from + at}` }));

/** The ids of the rows that a list shows. */
export const ids = ({ list }) => list.map((row) => row.id);

/** The line of the request for a page of `/rows`. */
export const page = (number: number) => `GET /rows?page=${number}`;

/** Pages of two rows, by number. */
export const byPage = { request: ({ page }) => ({ url: '/rows', query: { page } }), pageSize: 2, defaultPageSize: 2 };

/** A watched load-more list on a held network. */
export function heldFeed(options?, clientOptions?) {
  const { client, network } = heldClient(clientOptions);
  return { client, network, feed: watch(observeLoadMore(client, { ...byPage, ...options })) };
}

/** `heldFeed` with `count` full pages loaded. */
export async function loadedFeed(count: number, options?, clientOptions?) {
  const held = heldFeed(options, clientOptions);
  for (let number = 1; number <= count; number++) {
    if (number > 1) void held.feed.state.loadMore();
    await held.network.reply(page(number), rows(2 * number - 1, 2 * number));
  }
  return held;
}

/** A watched table on a held network. */
export function heldTable(options?, clientOptions?) {
  const { client, network } = heldClient(clientOptions);
  return { client, network, table: watch(observePagination(client, { ...byPage, ...options })) };
}
