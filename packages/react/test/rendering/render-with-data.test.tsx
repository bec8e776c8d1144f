// @vitest-environment node
import { dehydrate } from '@roundtrip/core';
import {
  defaultClient,
  Hydrate,
  RequestProvider,
  SuspenseFetch,
  useFetch,
  useFetchAll,
  useLoadMore,
  usePagination,
} from '@roundtrip/react';
import { renderWithData } from '@roundtrip/react/server';
import { Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { heldClient } from '../../../core/test/support/held-transport';
import { provided, serve, streamPage, tableClient, textOf } from '../support/server-pages';

function Show(options) {
  const { status, data, error } = useFetch(options);
  return <p>{`[${data ?? error?.kind ?? status}]`}</p>;
}

test('the requests of one pass go in parallel, and a dependent one takes another pass', async () => {
  function Team() {
    const { data: id } = useFetch('/me');
    return <Show url="/teams/:id" params={{ id }} preventRequest={!id} />;
  }
  const { client, network } = heldClient();
  const page = serve(client, [<Team key="1" />, <Show key="2" url="/news" />, <Show key="3" url="/news" />]);
  expect(await network.sent()).toEqual(['GET /me', 'GET /news']);
  await network.reply('GET /me', 7);
  await network.reply('GET /news', 'news');
  await network.reply('GET /teams/7', 'red');
  expect(textOf((await page).html)).toBe('[red][news][news]');
  expect(network.requests).toHaveLength(3);
});

test.each([{ gcTime: 0 }, { staleTime: 0 }, { fetchPolicy: 'network-only' }, { maxEntries: 0 }])(
  'with %o each request goes once, and is in the script',
  async (options) => {
    const { client, sent } = tableClient({ '/a': 'first', '/b': 'second' }, options);
    const Chain = () => (useFetch('/a').data ? <Show url="/b" /> : null);
    const { html, script } = await serve(client, <Chain />);
    expect([textOf(html), sent]).toEqual(['[second]', ['/a', '/b']]);
    expect(script).toMatch(/first.*second/);
  },
);

test('entries are held only while the page renders', async () => {
  const { client } = tableClient({ '/a': 1 }, { gcTime: 0 });
  await serve(client, <Show url="/a" />);
  expect(client.getData('/a')).toBeUndefined();
});

test('prevented, cache-only, wrong and ssr: false reads send nothing', async () => {
  const { client, sent } = tableClient({});
  client.setData('/cached', 'cached');
  const reads = [
    { url: '/a', preventRequest: true },
    { url: '/cached', preventRequest: true },
    { url: '/a', fetchPolicy: 'cache-only' },
    { url: '/a/:id' },
    { url: '/a', ssr: false },
    { url: '/a', responseType: 'response' },
    { url: '/a', responseType: 'blob' },
  ];
  const { html } = await serve(
    client,
    reads.map((read) => <Show key={JSON.stringify(read)} {...read} />),
  );
  expect([textOf(html), sent]).toEqual(['[NOT_SEND][cached][NOT_SEND][usage][LOADING][LOADING][LOADING]', []]);
});

test('what was prefetched is not asked for again', async () => {
  const { client, sent } = tableClient({ '/a': 'a' }, { staleTime: Infinity });
  await client.prefetch('/a');
  expect(textOf((await serve(client, <Show url="/a" />, { maxRequests: 0 })).html)).toBe('[a]');
  expect(sent).toEqual(['/a']);
});

test('a reader with a schema gets checked data, although another asked first', async () => {
  const { client, sent } = tableClient({ '/a': 'a' });
  const schema = z.string().transform((text) => `${text}!`);
  const Later = () => (useFetch('/a').data ? <Show url="/a" schema={schema} /> : null);
  expect([textOf((await serve(client, <Later />)).html), sent]).toEqual(['[a!]', ['/a']]);
});

test('nested providers, whose views are new in every pass, make one request each', async () => {
  const { client, sent } = tableClient((_path, init) => new Headers(init.headers).get('x-team'));
  const page = ['red', 'blue'].map((team) => (
    <RequestProvider key={team} headers={{ 'x-team': team }}>
      <Show url="/team" />
    </RequestProvider>
  ));
  expect([textOf((await serve(client, page)).html), sent.length]).toEqual(['[red][blue]', 2]);
});

test('the list hooks render their first page', async () => {
  const { client } = tableClient((path) => Response.json([path], { headers: { 'x-total-count': '30' } }));
  function Lists() {
    const table = usePagination({ request: ({ page }) => ({ url: `/table/${page}` }) });
    const feed = useLoadMore({
      request: ({ page, startTime }) => ({ url: `/feed/${page}`, headers: { since: `${startTime}` } }),
    });
    const all = useFetchAll({ requests: ['/x', '/y'] });
    return `${table.list} ${table.total} ${feed.list} ${feed.noMore} ${all.map(({ data }) => data)}`;
  }
  expect((await serve(client, <Lists />)).html).toBe('/table/1 30 /feed/1 false /x,/y');
});

test('a failing or hanging API gives FAILED', async () => {
  const { client } = tableClient(
    { '/hangs': () => new Promise(() => {}), '/drops': () => Promise.reject(new TypeError('fetch failed')) },
    { timeout: false },
  );
  const page = [
    <Show key="1" url="/missing" />,
    <Show key="2" url="/hangs" timeout={1} />,
    <Show key="3" url="/drops" />,
  ];
  expect(textOf((await serve(client, page)).html)).toBe('[http][timeout][network]');
});

test('past maxRequests it stops, and names the limit and the last request', async () => {
  const { client, sent } = tableClient(() => 1);
  let count = 0;
  const Restless = () => <Show url={`/page/${++count}`} />;
  await expect(serve(client, <Restless />, { maxRequests: 3 })).rejects.toMatchObject({
    kind: 'usage',
    message: expect.stringMatching(/GET \/page\/4 .*maxRequests \(3\)/),
  });
  expect(sent).toHaveLength(3);
});

test('a pass that asks for more than 100 sends none of them', async () => {
  const { client, sent } = tableClient(() => 1);
  const Many = ({ length }) => useFetchAll({ requests: Array.from({ length }, (_, at) => `/${at}`) }).length;
  await expect(serve(client, <Many length={101} />)).rejects.toThrow('maxRequests (100)');
  expect(sent).toEqual([]);
  expect((await serve(client, <Many length={100} />)).html).toBe('100');
});

test('an error of the render is passed on, and a wrong call says what to change', async () => {
  const { client } = tableClient({ '/a': 1 });
  function Broken() {
    useFetch('/a');
    throw new Error('broken');
  }
  await expect(serve(client, <Broken />)).rejects.toThrow('broken');
  await expect(serve(defaultClient, null)).rejects.toThrow('a client for each page request');
  await expect(serve(client, null, { maxRequests: Number.NaN })).rejects.toThrow('maxRequests');
  await expect(renderWithData({ client })).rejects.toThrow('render must be a function');
});

test('a filter chooses what is in the script', async () => {
  const { client } = tableClient({ '/a': 'public', '/b': 'private' });
  const { script } = await serve(client, [<Show key="a" url="/a" />, <Show key="b" url="/b" />], { filter: '/a' });
  expect([script.includes('public'), script.includes('private')]).toEqual([true, false]);
});

test('suspending reads are fetched too: in a boundary, outside one, and in a render that waits', async () => {
  const read = (url) => <SuspenseFetch url={url}>{({ data }) => data}</SuspenseFetch>;
  const page = (
    <>
      {read('/a')}
      <Suspense fallback="…">{read('/b')}</Suspense>
    </>
  );
  const routes = { '/a': 'A', '/b': 'B' };
  expect(textOf((await serve(tableClient(routes).client, page)).html)).toBe('AB');
  const { client, sent } = tableClient(routes);
  const { html } = await renderWithData({ client, render: () => streamPage(client, page, { whole: true }).done });
  expect([textOf(html), sent]).toEqual(['AB', ['/a', '/b']]);
});

test('two roots of one page can be rendered with one client at the same time', async () => {
  const { client, sent } = tableClient({ '/a': 'first', '/b': 'second' }, { gcTime: 0 });
  const Chain = () => (useFetch('/a').data ? <SuspenseFetch url="/b">{({ data }) => data}</SuspenseFetch> : null);
  const [one, two] = await Promise.all([serve(client, <Show url="/a" />), serve(client, <Chain />, { id: 'two' })]);
  expect([textOf(one.html), textOf(two.html), sent]).toEqual(['[first]', 'second', ['/a', '/b']]);
  expect(two.script).toMatch(/id="two".*first.*second/);
});

test('a plain render shows what the client has, and sends nothing', async () => {
  const { client, sent } = tableClient({ '/a': 'a' });
  await client.prefetch('/a');
  expect(textOf(renderToString(provided(client, [<Show key="a" url="/a" />, <Show key="b" url="/b" />])))).toBe(
    '[a][LOADING]',
  );
  expect(sent).toEqual(['/a']);
});

test('<Hydrate> without a provider shows its data, and leaves none for the next page', () => {
  const { client } = tableClient({});
  client.setData('/me', 'Ann');
  const snapshot = dehydrate(client);
  const page = <Show url="/me" />;
  expect(textOf(renderToString(<Hydrate snapshot={snapshot}>{page}</Hydrate>))).toBe('[Ann]');
  renderToString(<Hydrate snapshot={snapshot} />);
  expect(textOf(renderToString(page))).toBe('[LOADING]');
});
