import { dehydrate, hydrate } from '@roundtrip/core';
import {
  Hydrate,
  readServerData,
  SuspenseFetch,
  useFetch,
  useLoadMore,
  usePagination,
  useSuspenseFetchAll,
} from '@roundtrip/react';
import { act, render } from '@testing-library/react';
import { lazy, Profiler, Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { INTERNAL, provided, serve, streamPage, tableClient } from '../support/server-pages';
import { browser, flush, forbidWarnings, load } from '../support/suspense-stage';

forbidWarnings();

const HOSTILE = '</script><script>alert(1)</script><!--<script \u2028\u2029"&amp;\'$&';

function Show(options) {
  const { status, data, error } = useFetch(options);
  return <p>{`[${data ?? error?.message ?? status}]`}</p>;
}

/** Renders `page` on a server with these routes, and hydrates it once `before` has run. */
async function visit(routes, page, before = () => {}) {
  const served = await serve(tableClient(routes).client, page);
  const loaded = load(served);
  const { client, network } = browser();
  hydrate(client, readServerData());
  before(client);
  await loaded.hydrateWith(provided(client, page));
  return { ...served, ...loaded, client, network };
}

function snapshotOf(entries) {
  const { client } = tableClient({});
  for (const [url, data] of Object.entries(entries)) client.setData(url, data);
  return dehydrate(client);
}

test("a client that has been dehydrated renders its cache, also on a server with a DOM's globals", async () => {
  const server = tableClient({ '/a': 'a' }).client;
  await server.prefetch('/a');
  const snapshot = dehydrate(server);
  const { text, hydrateWith } = load({ html: renderToString(provided(server, <Show url="/a" />)) });
  expect(text()).toBe('[a]');
  const { client, network } = browser();
  hydrate(client, snapshot);
  await hydrateWith(provided(client, <Show url="/a" />));
  expect([text(), await network.sent()]).toEqual(['[a]', []]);
});

describe('a page from renderWithData', () => {
  test.each([{}, { staleTime: 0 }, { gcTime: 0 }, { fetchPolicy: 'network-only' }])(
    'hydrates minutes late with no request, with %o',
    async (options) => {
      vi.useFakeTimers({ toFake: ['Date'] });
      const late = () => vi.setSystemTime(Date.now() + 120_000);
      const { text, network } = await visit({ '/a': 'a' }, <Show url="/a" {...options} />, late);
      expect([text(), await network.sent()]).toEqual(['[a]', []]);
    },
  );

  test('renders no component a second time', async () => {
    const onRender = vi.fn();
    const line = ({ status, fetching, data, headers }) =>
      `${status} ${fetching} ${data.list} ${headers['content-type']}`;
    function Reader() {
      const state = useFetch('/a');
      return state.data && line(state);
    }
    const page = (
      <Profiler id="page" onRender={onRender}>
        <Reader />
        <SuspenseFetch url="/a">{line}</SuspenseFetch>
      </Profiler>
    );
    await visit({ '/a': { list: [1] } }, page);
    expect(onRender).toHaveBeenCalledOnce();
  });

  test('a read that failed hydrates as FAILED, and is then tried again', async () => {
    const gone = () => Response.json({ message: `See ${INTERNAL}/help` }, { status: 410 });
    const { html, script, text, network } = await visit({ '/a': gone }, <Show url="/a" />);
    expect(html).toMatch(/GET \/a failed: 410.*See \/help/);
    expect(html + script).not.toContain('internal');
    await network.reply('GET /a', 'back');
    expect([text(), await network.sent()]).toEqual(['[back]', ['GET /a']]);
  });

  test('a cache that fills before hydration causes no mismatch, and shows afterwards', async () => {
    const page = [<Show key="a" url="/a" />, <Show key="b" url="/b" ssr={false} />];
    const { html, text } = await visit({ '/a': 'a' }, page, (client) => {
      client.setData('/a', 'A');
      client.setData('/b', 'B');
    });
    expect([html, text()]).toEqual(['<p>[a]</p><p>[LOADING]</p>', '[A][B]']);
  });

  test('a boundary that hydrates after the cache has changed has no mismatch', async () => {
    const pageWith = (Part) => (
      <Suspense>
        <Part url="/a" />
      </Suspense>
    );
    const { text, hydrateWith } = load(await serve(tableClient({ '/a': 'old' }).client, pageWith(Show)));
    const { client } = browser();
    hydrate(client, readServerData());
    let arrive: (module: object) => void;
    await hydrateWith(provided(client, pageWith(lazy(() => new Promise((resolve) => (arrive = resolve))))));
    client.setData('/a', 'new');
    expect(text()).toBe('[old]');
    await act(async () => arrive({ default: Show }));
    expect(text()).toBe('[new]');
  });

  test("lists hydrate with their totals, and follow a link under the browser's base", async () => {
    const headers = { 'x-total-count': '30', link: `<${INTERNAL}/feed?after=1>; rel="next"` };
    let more: () => unknown;
    function Lists() {
      const table = usePagination({ request: ({ page }) => ({ url: `/table/${page}` }) });
      const feed = useLoadMore({ request: ({ cursor }) => ({ url: cursor ?? '/feed' }) });
      more = feed.loadMore;
      return `${table.list} ${table.total} ${feed.list} ${feed.noMore}`;
    }
    const { text, script, network } = await visit(() => Response.json([1], { headers }), <Lists />);
    expect([text(), await network.sent(), script.includes('internal')]).toEqual(['1 30 1 false', [], false]);
    act(() => void more());
    await network.reply('GET /feed?after=1', [2]);
    expect(text()).toBe('1 30 1,2 true');
  });

  test("a schema's output hydrates as it is", async () => {
    const schema = z.string().transform((text) => text.length);
    const { text, network } = await visit({ '/a': 'four' }, <Show url="/a" schema={schema} />);
    expect([text(), await network.sent()]).toEqual(['[4]', []]);
  });

  test('data that cannot be written is left to the browser', async () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    class Money {
      toString = () => '5 €';
    }
    const { html, text } = await visit({}, <Show cacheKey="price" fetcher={async () => new Money()} />);
    expect([html, text()]).toEqual(['<p>[LOADING]</p>', '[5 €]']);
  });

  test('markup in data, keys, headers, errors and the id stays text', async () => {
    const { client: server } = tableClient({
      '/a': () => Response.json({ [HOSTILE]: HOSTILE }, { headers: { 'x-note': '</script><!--' } }),
      '/b': () => Response.json({ message: HOSTILE }, { status: 500 }),
    });
    server.setData({ cacheKey: HOSTILE }, 1);
    const Reader = ({ url }) => useFetch(url).status;
    const page = [<Reader key="a" url="/a" />, <Reader key="b" url="/b" />];
    const { script } = await serve(server, page, { id: HOSTILE });
    expect(script.match(/<[^ >]*|[\u2028\u2029]/g)).toEqual(['<script', '</script']);

    load({ html: '<h1 id="roundtrip-data">{}</h1>', script });
    const { client } = browser();
    hydrate(client, readServerData(HOSTILE));
    expect([client.getData('/a'), client.getData({ cacheKey: HOSTILE })]).toEqual([{ [HOSTILE]: HOSTILE }, 1]);
    expect(readServerData()).toBeUndefined();
  });
});

describe('<Hydrate>', () => {
  test('each part hydrates from its own snapshot, and what is outside from none', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const older = snapshotOf({ '/a': 'older' });
    vi.setSystemTime(Date.now() + 1);
    const page = (
      <>
        <Hydrate snapshot={snapshotOf({ '/a': 'newer' })}>
          <Show url="/a" />
        </Hydrate>
        <Hydrate snapshot={older}>
          <Show url="/a" />
        </Hydrate>
        <Show url="/a" />
      </>
    );
    const { text, hydrateWith } = load({ html: renderToString(provided(tableClient({}).client, page)) });
    expect(text()).toBe('[newer][older][LOADING]');
    const { client, network } = browser();
    await hydrateWith(provided(client, page));
    expect([text(), await network.sent()]).toEqual(['[newer][newer][newer]', []]);
  });

  test('after a navigation its data is in the first render, and it updates others without a warning', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    const { client, network, wrapper } = browser();
    client.setData('/header', 'old');
    const statuses = new Set();
    const Page = () => void statuses.add(useFetch('/page').status);
    const app = (snapshot) => (
      <>
        <Show url="/header" />
        <Hydrate snapshot={snapshot}>{snapshot && <Page />}</Hydrate>
      </>
    );
    const { container, rerender } = render(app(undefined), { wrapper });
    vi.setSystemTime(Date.now() + 1);
    rerender(app(snapshotOf({ '/header': 'new', '/page': 1 })));
    await flush();
    expect([container.textContent, [...statuses], await network.sent()]).toEqual(['[new]', ['SUCCESS'], []]);
  });
});

describe('a streamed page', () => {
  const one = (url) => (
    <Suspense>
      <SuspenseFetch url={url} staleTime={0} gcTime={0}>
        {({ data }) => <p>{data.length}</p>}
      </SuspenseFetch>
    </Suspense>
  );
  const streamed = async (routes, page, options?) =>
    load({ html: await streamPage(tableClient(routes, options).client, page, { whole: true }).done });

  test('hydrates from the data beside its markup, which stays text', async () => {
    const { element, text, hydrateWith } = await streamed({ '/a': HOSTILE }, one('/a'));
    expect(element.querySelectorAll('script')).toHaveLength(1);
    const { client, network } = browser();
    await hydrateWith(provided(client, one('/a')));
    expect([text(), client.getData('/a'), await network.sent()]).toEqual([`${HOSTILE.length}`, HOSTILE, []]);
  });

  test('each state of useSuspenseFetchAll has a transfer', async () => {
    const All = () =>
      useSuspenseFetchAll({ requests: ['/a', '/b'] }).map(({ data, transfer }) => (
        <p key={data}>
          {data}
          {transfer}
        </p>
      ));
    const { text, hydrateWith } = await streamed({ '/a': 'A', '/b': 'B' }, <All />);
    const { client, network } = browser();
    await hydrateWith(provided(client, <All />));
    expect([text(), await network.sent()]).toEqual(['AB', []]);
  });

  test('a cache that has filled meanwhile causes no mismatch, and is not overwritten', async () => {
    const { text, hydrateWith } = await streamed({ '/a': 'a' }, one('/a'));
    const { client } = browser();
    client.setData('/a', 'newer');
    await hydrateWith(provided(client, one('/a')));
    expect(text()).toBe('5');
  });

  test('a write that came before a part hydrated makes that part refresh', async () => {
    const { text, hydrateWith } = await streamed({ '/a': 'a' }, one('/a'));
    const { client, network } = browser();
    void client.post('/a');
    await network.reply('POST /a');
    await hydrateWith(provided(client, one('/a')));
    await network.reply('GET /a', 'ab');
    expect(text()).toBe('2');
  });

  test('data from another scope is not taken in', async () => {
    const { hydrateWith } = await streamed({ '/a': 'a' }, one('/a'), { scope: 'ann' });
    const { client, network } = browser({ scope: 'bob' });
    await hydrateWith(provided(client, one('/a')));
    expect([client.getData('/a'), await network.sent()]).toEqual([undefined, ['GET /a']]);
  });

  test('suspending reads hydrate from renderWithData too', async () => {
    const { html, text, network } = await visit({ '/a': 'once' }, one('/a'));
    expect([text(), await network.sent(), html.includes('once')]).toEqual(['4', [], false]);
  });
});
