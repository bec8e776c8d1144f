// @vitest-environment node
import { SuspenseFetch, useFetch, useSuspenseFetch } from '@roundtrip/react';
import { Suspense } from 'react';
import { expect, test, vi } from 'vitest';
import { heldClient } from '../../../core/test/support/held-transport';
import { streamPage, tableClient, textOf } from '../support/server-pages';

const part = (url, options?) => (
  <Suspense key={url} fallback="…">
    <SuspenseFetch url={url} {...options}>
      {({ data }) => <p>{data}</p>}
    </SuspenseFetch>
  </Suspense>
);

test('the shell goes first, and each part follows with its data as that comes', async () => {
  const { client, network } = heldClient({ gcTime: 0, staleTime: 0 });
  const page = streamPage(client, <main>{[part('/slow'), part('/fast')]}</main>);
  await vi.waitFor(() => expect(textOf(page.html)).toBe('……'));
  await network.reply('GET /fast', 'hare');
  await vi.waitFor(() => expect(page.html).toMatch(/<p>hare<\/p><script type="application\/json"[^<]*"hare"/));
  await network.reply('GET /slow', 'tortoise');
  expect(await page.done).toMatch(/<p>tortoise<\/p><script type="application\/json"[^<]*"tortoise"/);
  expect(await network.sent()).toEqual(['GET /slow', 'GET /fast']);
});

test('a part that fails, hangs or has ssr: false keeps its fallback, and the page ends', async () => {
  const { client, sent } = tableClient({ '/ok': 'ok', '/hangs': () => new Promise(() => {}) });
  const parts = [part('/ok'), part('/missing'), part('/hangs', { timeout: 1 }), part('/later', { ssr: false })];
  const page = streamPage(client, <main>{parts}</main>, { whole: true });
  expect(textOf(await page.done)).toBe('ok………');
  expect(page.errors.map(({ kind }) => kind).sort()).toEqual(['http', 'timeout', 'usage']);
  expect(sent).toEqual(['/ok', '/missing', '/hangs']);
});

test('useFetch in a streamed page renders the same, whichever part came first', async () => {
  const Plain = () => useFetch('/a').status;
  const page = <SuspenseFetch url="/a">{() => <Plain />}</SuspenseFetch>;
  expect(textOf(await streamPage(tableClient({ '/a': 1 }).client, page).done)).toBe('LOADING');
});

test('suspending on a server without a client is a usage error', async () => {
  const Page = () => useSuspenseFetch('https://api.test/a').data;
  await expect(streamPage(undefined, <Page />).done).rejects.toMatchObject({
    kind: 'usage',
    message: expect.stringContaining('RequestProvider'),
  });
});
