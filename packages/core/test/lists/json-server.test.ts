import { once } from 'node:events';
import { createClient, observeLoadMore, observePagination } from '@roundtrip/core';
import jsonServer from 'json-server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ids, rows } from '../support/lists';
import { watch } from '../support/watch';

async function serve(count) {
  const app = jsonServer
    .create()
    .use(jsonServer.bodyParser)
    .use(jsonServer.router({ rows: rows(1, count) }));
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return createClient({ baseUrl: `http://127.0.0.1:${server.address().port}` });
}

const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

test.each([
  ['page', ({ page, pageSize }) => ({ url: '/rows', query: { _page: page, _limit: pageSize } })],
  ['offset', ({ offset, pageSize }) => ({ url: '/rows', query: { _start: offset, _limit: pageSize } })],
  ['Link header', ({ cursor }) => cursor ?? '/rows?_page=1&_limit=10'],
])('json-server is read to its end by %s, with no getPage and no request too many', async (_, request) => {
  const client = await serve(30);
  const started = [];
  client.subscribe(({ type }) => type === 'start' && started.push(type));
  const feed = watch(observeLoadMore(client, { request }));
  while (!feed.state.noMore) expect(await feed.state.loadMore()).toMatchObject({ ok: true });
  expect(feed.state).toMatchObject({ list: rows(1, 30), total: 30 });
  expect(started).toHaveLength(3);

  await client.patch('/rows/25', { body: { title: 'Edited' } });
  await until(() => expect(feed.state.list[24].title).toBe('Edited'));
});

test('a table on json-server pages, sorts, and steps back when its last row is deleted', async () => {
  const client = await serve(21);
  const request = ({ page, pageSize, sorter }) => ({
    url: '/rows',
    query: { _page: page, _limit: pageSize, _sort: sorter?.field, _order: sorter && 'desc' },
  });
  const table = watch(observePagination(client, { request }));
  await until(() => expect(table.state.pagination).toMatchObject({ total: 21, totalPage: 3 }));
  table.state.pagination.changeCurrent(3);
  await until(() => expect(ids(table.state)).toEqual([21]));

  await client.delete('/rows/21');
  await until(() => expect(table.state).toMatchObject({ list: rows(11, 20), total: 20, pagination: { current: 2 } }));

  table.state.tableProps.onChange({ current: 2 }, {}, { field: 'id', order: 'descend' });
  await until(() => expect(table.state).toMatchObject({ list: rows(11, 20).reverse(), pagination: { current: 1 } }));
});
