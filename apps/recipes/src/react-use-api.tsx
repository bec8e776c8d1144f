// A page that renders on the server with no prefetch code. In an app, `renderPage` has a module of its own.
import { type Client, createClient, hydrate, logRequests, persist, type StorageLike } from '@roundtrip/core';
import { RequestProvider, readServerData, useFetch, useFetchAll } from '@roundtrip/react';
import { renderWithData } from '@roundtrip/react/server';
import axios from 'axios';
import { type ReactNode, StrictMode } from 'react';
import { renderToStaticMarkup, renderToString } from 'react-dom/server';

const baseUrl = 'https://api.test';
const bank = axios.create({ baseURL: `${baseUrl}/bank`, headers: { 'x-partner': 'shop' } });

interface CartLine {
  productId: number;
}

/** The same component on both sides. A new `revision` reads the cart again. */
export function Account({ revision = 0 }: { revision?: number }): ReactNode {
  const me = useFetch<{ name: string; cartId?: number }>('/me');
  const productIds = useFetch({
    url: '/carts/:id',
    params: { id: me.data?.cartId },
    preventRequest: me.data?.cartId === undefined,
    deps: [revision],
    select: (lines: CartLine[]) => lines.map((line) => line.productId),
  });
  const products = useFetchAll<{ name: string }>({
    requests: productIds.data?.map((id) => ({ url: '/products/:id', params: { id } })) ?? [],
  });
  const rate = useFetch({
    cacheKey: 'rate',
    fetcher: async ({ signal }) => (await bank.get<{ euro: number }>('/rate', { signal })).data,
  });
  // Left to the browser, and never shown from the cache.
  const delivery = useFetch<{ days: number }>({ url: '/delivery', ssr: false, fetchPolicy: 'network-only' });
  return (
    <main>
      <h1 data-cached={me.fromCache}>{me.data?.name}</h1>
      <p>{`Cart: ${products.map(({ data }) => data?.name).join(', ')}`}</p>
      <p>{`Euro: ${rate.data?.euro ?? '…'}`}</p>
      <p>{`Days: ${delivery.data?.days ?? '…'}`}</p>
    </main>
  );
}

/** What both sides render. */
export function App({ client }: { client: Client }): ReactNode {
  return (
    <StrictMode>
      <RequestProvider client={client}>
        <Account />
      </RequestProvider>
    </StrictMode>
  );
}

/** Answers one page request. Its client is its own, so nothing passes from one visitor to the next. */
export async function renderPage(authorization: string): Promise<string> {
  const client = createClient({ baseUrl, headers: { authorization }, timeout: 3000 });
  const { title } = await client.read<{ title: string }>('/site');
  const { html, script } = await renderWithData({
    client,
    maxRequests: 20,
    // Only these are embedded: the browser has no use for /site.
    filter: ['/me', '/carts/*', '/products/*', { cacheKey: 'rate' }],
    render: () => renderToString(<App client={client} />),
  });
  return `<!doctype html>${renderToStaticMarkup(<title>{title}</title>)}<div id="root">${html}</div>${script}`;
}

/** The client for `hydrateRoot(root, <App client={client} />)`: bounded in memory, with products in your own storage. */
export function createBrowserClient(storage: StorageLike, debug?: (line: string) => void): Client {
  const client = createClient({ baseUrl, maxEntries: 50 });
  persist(client, { storage, filter: '/products/*' });
  if (debug) logRequests(client, debug);
  hydrate(client, readServerData());
  return client;
}
