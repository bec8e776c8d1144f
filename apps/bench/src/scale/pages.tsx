import { createClient } from '@roundtrip/core';
import { RequestProvider, useFetch } from '@roundtrip/react';
import { renderWithData } from '@roundtrip/react/server';
import type { ReactNode } from 'react';
import { renderToString } from 'react-dom/server';
import { BASE_URL } from '../adapters/adapter';
import { nextTurn, range, type Sample, settledMemory, timed, verify } from '../probe/measure';

/** The second request depends on the first, so a page takes three passes. */
function Page(): ReactNode {
  const name = useFetch<{ name: string }>('/me').data?.name;
  const { data } = useFetch<{ name: string }>({ url: '/notes/:name', params: { name }, preventRequest: !name });
  return <p>{data?.name}</p>;
}

/** Renders a page with 100 kB of data, and gives a weak hold on its client. */
async function renderPage(visitor: number): Promise<WeakRef<object>> {
  const name = `visitor-${visitor}`;
  const transport = async (): Promise<Response> => {
    await nextTurn();
    return Response.json({ name, text: name.padEnd(50_000) });
  };
  const client = createClient({ baseUrl: BASE_URL, transport });
  const app = (
    <RequestProvider client={client}>
      <Page />
    </RequestProvider>
  );
  const { html } = await renderWithData({ client, render: () => renderToString(app) });
  verify(html === `<p>${name}</p>`, 'each visitor gets their own page');
  return new WeakRef(client);
}

/** What is left in memory after `count` interleaved pages, once as many have warmed it. */
export default async function pages(count: number): Promise<Sample> {
  await Promise.all(range(count, count).map(renderPage));
  const before = await settledMemory();
  let clients: WeakRef<object>[] = [];
  const { cpu } = await timed(async () => {
    clients = await Promise.all(range(count).map(renderPage));
  });
  const after = await settledMemory();
  return {
    'heap growth kB': (after.heapUsed - before.heapUsed) / 1000,
    'clients still alive': clients.filter((client) => client.deref()).length,
    'cpu ms per page': cpu / count,
  };
}
