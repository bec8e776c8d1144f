import { useFetch } from '@roundtrip/react';
import { Devtools } from '@roundtrip/react/devtools';
import { act, fireEvent, render, screen, within } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, test, vi } from 'vitest';
import { browser, flush, forbidWarnings, load } from '../support/suspense-stage';

forbidWarnings();
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));

const wait = (ms = 100) => act(() => vi.advanceTimersByTimeAsync(ms));
const press = (name, role = 'button') => fireEvent.click(screen.getByRole(role, { name }));
const textsOf = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
const chosen = () => within(screen.getByRole('region', { name: 'Chosen entry' }));
const Reader = ({ url }) => useFetch(url).status && null;

function mount(urls, defaultOpen = true, options = undefined) {
  const { client, network, wrapper } = browser(options);
  const readers = urls.map((url) => <Reader key={url} url={url} />);
  const tree = [readers, <Devtools key="tools" defaultOpen={defaultOpen} />];
  return { client, network, ...render(tree, { wrapper }) };
}

test('each entry shows its status, age, watchers and data', async () => {
  const { client, network } = mount(['/todos', '/users']);
  await network.reply('GET /todos', { title: 'Milk' });
  await network.fail('GET /users', 503);
  client.setData('/spare', 1);
  await wait(5500);

  expect(textsOf('li')).toEqual([
    expect.stringMatching(/SUCCESS.*GET \/todos[45] s1 watching/),
    expect.stringMatching(/FAILED.*GET \/users–1 watching/),
    expect.stringMatching(/SUCCESS.*GET \/spare[45] s0 watching/),
  ]);
  chosen().getByText('"Milk"');
  chosen().getByText('mounted');
  press(/\/users/);
  chosen().getByText(/GET \/users failed: 503/);
});

test('the timeline says why each request went, also of those that went while it was closed', async () => {
  const { client, network } = mount(['/todos'], false);
  await network.reply('GET /todos', []);
  void client.patch('/todos/7');
  await network.reply('PATCH /todos/7');
  press('Open Roundtrip devtools');
  press(/Timeline/, 'tab');

  expect(textsOf('tbody td:not(:first-child, :nth-child(n + 5))').map((text) => text.trim())).toEqual([
    ...['pending', 'GET /todos', 'invalidated by PATCH /todos/7'],
    ...['invalidated', '/todos', 'invalidated by PATCH /todos/7'],
    ...['200', 'PATCH /todos/7', 'called'],
    ...['200', 'GET /todos', 'mounted'],
  ]);
});

test.each([
  ['Refetch', []],
  ['Invalidate', []],
  ['Remove', undefined],
])('%s acts on the chosen entry alone', async (action, data) => {
  const { client, network } = mount(['/todos', '/todos?page=2']);
  await network.reply('GET /todos', []);
  await network.reply('GET /todos?page=2', []);
  await wait();
  press(action);
  expect((await network.sent()).slice(2)).toEqual(['GET /todos']);
  expect(client.getData('/todos')).toEqual(data);
});

test('an entry that nobody watches can be refetched, once its request is known', async () => {
  const { client, network } = mount([]);
  client.setData('/a', 1);
  await wait();
  expect(chosen().getByRole('button', { name: 'Refetch' }).disabled).toBe(true);
  void client.prefetch({ url: '/a', staleTime: 0 });
  await network.reply('GET /a', 2);
  await wait();
  press('Refetch');
  await network.reply('GET /a', 3);
  expect(client.getData('/a')).toBe(3);
});

test('no credential reaches the page', async () => {
  const { client, network } = mount(['/me?api_key=SECRET'], true, { headers: { authorization: 'Bearer SECRET' } });
  const data = {
    name: 'Ann',
    auth: { id: 'SECRET' },
    user: { refreshToken: 'SECRET', avatar: 'https://files.test/a?sig=SECRET', note: 'Bearer SECRETSECRET' },
  };
  await (await network.take()).reply(data, { headers: { 'x-csrf-token': 'SECRET', location: '/b?token=SECRET' } });
  void client.prefetch({ method: 'POST', url: '/login', body: { password: 'SECRET' } });
  await network.fail('POST /login', 401, { message: 'token=SECRET is wrong' });
  await wait();
  act(() => {
    for (const details of document.querySelectorAll('details:not([open])')) details.open = true;
  });
  expect(document.body.textContent).toMatch(/"Ann".*refreshToken.*x-csrf-token/);
  let html = document.body.innerHTML;
  press(/\/login/);
  html += document.body.innerHTML;
  press(/Timeline/, 'tab');
  expect(html + document.body.innerHTML).not.toContain('SECRET');
});

test('a new scope leaves nothing of the old one in it', async () => {
  const { client, network } = mount([]);
  void client.prefetch('/inbox/ann');
  await network.reply('GET /inbox/ann', ['Hello']);
  act(() => client.setScope('bob'));
  await wait();
  let text = document.body.textContent;
  press(/Timeline/, 'tab');
  text += document.body.textContent;
  expect(text).not.toMatch(/ann|Hello/);
});

test('what it shows is bounded, however much the client holds or does', async () => {
  const { client } = mount([]);
  const cyclic = { rows: Array.from({ length: 500 }, (_, id) => ({ id })) };
  cyclic.self = cyclic;
  for (let id = 0; id < 210; id++) void client.prefetch({ cacheKey: ['row', id], fetcher: async () => cyclic });
  await flush();
  void client.invalidate();
  await wait();
  expect(textsOf('li')).toHaveLength(200);
  expect(document.body.textContent).toMatch(/And 10 more.*and 400 more/);

  fireEvent.change(document.querySelector('input'), { target: { value: '"row", 7]' } });
  expect(textsOf('li')).toHaveLength(1);
  fireEvent.change(document.querySelector('input'), { target: { value: '' } });
  fireEvent.click(document.querySelectorAll('[role=tab]')[1]);
  expect(textsOf('tbody tr')).toHaveLength(200);
  expect(textsOf('tbody tr')[0]).toContain('and 209 more');
}, 120_000);

test('closed or unmounted, it runs no timer', async () => {
  const { unmount } = mount([]);
  expect(vi.getTimerCount()).toBe(1);
  press('Close Roundtrip devtools');
  expect(vi.getTimerCount()).toBe(0);
  press('Open Roundtrip devtools');
  unmount();
  expect(vi.getTimerCount()).toBe(0);
  expect(document.adoptedStyleSheets).toEqual([]);
});

test('a server renders nothing for it, and it appears after hydration', async () => {
  const { client } = browser();
  client.setData('/private', 1);
  const tree = <Devtools client={client} defaultOpen />;
  const html = renderToString(tree);
  expect(html).toBe('');
  const page = load({ html });
  await page.hydrateWith(tree);
  expect(page.text()).toContain('/private');
});
