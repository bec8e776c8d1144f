import { RequestProvider } from '@roundtrip/react';
import { render } from '@testing-library/react';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import { Account, App, createBrowserClient, renderPage } from '../src/react-use-api';
import { mockApi } from './support/api';
import { elapse, step, testPage, text } from './support/page';
import { serveShop } from './support/shop-routes';

const api = mockApi();
const { show } = testPage();
beforeEach(() => serveShop(api));

function mapStorage() {
  const items = new Map<string, string>();
  return {
    getItem: async (key: string) => items.get(key),
    setItem: async (key: string, value: string) => void items.set(key, value),
    removeItem: async (key: string) => void items.delete(key),
    getKeys: async (prefix: string) => [...items.keys()].filter((key) => key.startsWith(prefix)),
  };
}

function accountPage(client = createBrowserClient(mapStorage())) {
  return (revision = 0) => (
    <RequestProvider client={client}>
      <Account revision={revision} />
    </RequestProvider>
  );
}

test('the browser hydrates with no warning, and asks only for what the server left to it', async () => {
  document.body.innerHTML = await renderPage('Ada');
  onTestFinished(() => document.body.replaceChildren());
  const container = document.getElementById('root') as HTMLElement;
  const onServer = api.sent().length;
  expect(container.textContent).toBe('AdaCart: Product 0, Product 1Euro: 11Days: …');

  render(<App client={createBrowserClient(mapStorage())} />, { container, hydrate: true });
  await step();
  expect(container.textContent).toBe('AdaCart: Product 0, Product 1Euro: 11Days: 3');
  expect(api.sent().slice(onServer)).toEqual(['GET /delivery']);
});

test('a watched value reads the cart again', async () => {
  const page = accountPage();
  const replace = await show(page(0));
  const before = api.sent().length;
  await replace(page(1));
  expect(api.sent().slice(before)).toEqual(['GET /carts/2']);
});

test('on return, fromCache is true and only the network-only read waits', async () => {
  const page = accountPage();
  const replace = await show(page());
  expect(document.querySelector('h1')?.dataset.cached).toBe('false');
  await replace(null);
  api.hold();
  await replace(page());
  expect(document.querySelector('h1')?.dataset.cached).toBe('true');
  expect(text()).toBe('AdaCart: Product 0, Product 1Euro: 11Days: …');
});

test('memory holds the last fifty entries', async () => {
  const client = createBrowserClient(mapStorage());
  for (let page = 0; page < 60; page++) client.setData(`/pages/${page}`, page);
  await elapse(1);
  const kept = Array.from({ length: 60 }, (_, page) => client.getData(`/pages/${page}`)).filter(
    (page) => page !== undefined,
  );
  expect(kept.length).toBeLessThanOrEqual(50);
  expect(kept).toContain(59);
});

test('the next page load finds products, and only those, in the custom storage', async () => {
  const storage = mapStorage();
  const load = (client = createBrowserClient(storage)) => Promise.all([client.read('/products/1'), client.read('/me')]);
  const first = await load();
  await elapse(1000);
  expect(await load()).toEqual(first);
  expect(api.sent().sort()).toEqual(['GET /me', 'GET /me', 'GET /products/1']);
});

test('debug output tells of each request', async () => {
  const lines: string[] = [];
  await createBrowserClient(mapStorage(), (line) => lines.push(line)).read('/me');
  expect(lines).toEqual([expect.stringMatching(/GET \S+\/me start/), expect.stringMatching(/GET \S+\/me success 200/)]);
});
