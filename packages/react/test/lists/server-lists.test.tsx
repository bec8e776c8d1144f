import { dehydrate, hydrate } from '@roundtrip/core';
import { Hydrate, readServerData, useFetchAll, useLoadMore, usePagination } from '@roundtrip/react';
import { act } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { ids, rows } from '../../../core/test/support/lists';
import { INTERNAL, provided, serve, tableClient } from '../support/server-pages';
import { browser, forbidWarnings, load } from '../support/suspense-stage';

forbidWarnings();

/** Renders `page` on a server whose every reply is the first two of five rows, and hydrates it. */
async function serveAndHydrate(page) {
  const headers = { 'x-total-count': '5', link: `<${INTERNAL}/rows?p=2>; rel=next`, 'set-cookie': 'id=SECRET' };
  const server = tableClient(() => Response.json(rows(1, 2), { headers }));
  const served = await serve(server.client, page);
  const shown = load(served);
  const html = shown.text();
  const { client, network } = browser();
  hydrate(client, readServerData());
  await shown.hydrateWith(provided(client, page));
  expect(served.script).not.toMatch(/SECRET|api\.internal/);
  expect(shown.text()).toBe(html);
  expect(await network.sent()).toEqual([]);
  return { html, shown, network, sent: server.sent };
}

test("a feed renders its first page on the server, and goes on from the server's link and start time", async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: 1000 });
  const request = ({ cursor, startTime }) => ({ url: cursor ?? '/rows', query: { startTime } });
  function Feed() {
    const feed = useLoadMore({ request });
    return <button type="button" onClick={feed.loadMore}>{`${ids(feed)} of ${feed.total}, ${feed.noMore}`}</button>;
  }
  const { html, shown, network, sent } = await serveAndHydrate(<Feed />);
  expect([html, sent]).toEqual(['1,2 of 5, false', ['/rows?startTime=1000']]);

  vi.setSystemTime(9000);
  act(() => shown.element.querySelector('button').click());
  await network.reply('GET /rows?p=2&startTime=1000', rows(3, 5));
  expect(shown.text()).toBe('1,2,3,4,5 of 5, true');
});

test('a feed and a table begin with a first page that was prefetched and dehydrated', async () => {
  const server = tableClient(() =>
    Response.json(rows(1, 2), { headers: { link: `<${INTERNAL}/rows?p=2>; rel=next` } }),
  );
  await server.client.prefetch('/rows');
  function Lists() {
    const feed = useLoadMore({ request: ({ cursor }) => cursor ?? '/rows' });
    const table = usePagination({ request: () => '/rows' });
    return <button type="button" onClick={feed.loadMore}>{`${ids(feed)} and ${ids(table)}`}</button>;
  }
  const page = (
    <Hydrate snapshot={dehydrate(server.client)}>
      <Lists />
    </Hydrate>
  );
  const shown = load({ html: renderToString(provided(tableClient({}).client, page)) });
  expect(shown.text()).toBe('1,2 and 1,2');
  const { client, network } = browser();
  await shown.hydrateWith(provided(client, page));
  expect(await network.sent()).toEqual([]);
  act(() => shown.element.querySelector('button').click());
  await network.reply('GET /rows?p=2', rows(3, 4));
  expect(shown.text()).toBe('1,2,3,4 and 1,2');
});

test('a table renders its page and its pager on the server', async () => {
  function Table() {
    const table = usePagination({ request: ({ page }) => `/rows?p=${page}`, defaultPageSize: 2 });
    return `${ids(table)} on ${table.pagination.current} of ${table.pagination.totalPage}`;
  }
  expect(await serveAndHydrate(<Table />)).toMatchObject({ html: '1,2 on 1 of 3', sent: ['/rows?p=1'] });
});

test('useFetchAll renders all its reads on the server', async () => {
  const Counts = () => `${useFetchAll({ requests: ['/a', '/b'] }).map(({ data }) => data?.length)}`;
  expect(await serveAndHydrate(<Counts />)).toMatchObject({ html: '2,2', sent: ['/a', '/b'] });
});
