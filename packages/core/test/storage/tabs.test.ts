import { observeFetch, persist, syncTabs } from '@roundtrip/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { contentsOf, webStorage } from '../support/storages';
import { track, watch } from '../support/watch';

const until = (check) => vi.waitFor(check, { timeout: 20_000, interval: 2 });

function openTab(options = {}, scope = 'ann') {
  const { client, network } = heldClient({ scope, staleTime: Infinity });
  const onScopeChange = vi.fn();
  const stop = syncTabs(client, { onScopeChange, ...options });
  onTestFinished(stop);
  const events = [];
  client.subscribe(({ type, request, cause }) =>
    events.push({ type, path: request.url && new URL(request.url).pathname, cause }),
  );
  const touched = (type) => events.filter((event) => event.type === type).map(({ path }) => path);
  for (const url of ['/todos', '/users', '/last']) client.setData(url, [url]);
  return { client, network, onScopeChange, stop, events, touched };
}

/** Messages keep their order, so once this one has arrived, all before it have. */
async function drain(from, to) {
  await from.client.invalidate('/last');
  await until(() => expect(to.touched('invalidate')).toContain('/last'));
}

describe('an invalidation', () => {
  test('by a write has another tab refetch what it shows, once, and does not come back', async () => {
    const [here, there] = [openTab(), openTab()];
    const todos = watch(observeFetch(there.client, '/todos'));
    void here.client.post('/todos');
    await here.network.reply('POST /todos');
    await drain(here, there);
    await there.network.reply('GET /todos', ['new']);
    expect(todos.state.data).toEqual(['new']);
    expect(there.events[0].cause).toBe('invalidated by POST /todos in another tab');
    await there.client.invalidate('/users');
    await until(() => expect(here.touched('invalidate')).toEqual(['/todos', '/last', '/users']));
  });

  test.each([
    ['/todos/*', ['/todos', '/last']],
    [/TODOS/i, ['/todos', '/last']],
    [({ url }) => url === '/todos', ['/todos', '/users', '/last', '/last']],
  ])('by %o reaches %o', async (filter, paths) => {
    const [here, there] = [openTab(), openTab()];
    await here.client.invalidate(filter);
    await here.client.invalidate('/last');
    await until(() => expect(there.touched('invalidate')).toEqual(paths));
  });

  test('reaches a view that only the other tab has, as a write to another base does not', async () => {
    const [here, there] = [openTab(), openTab()];
    const view = there.client.extend({ baseUrl: 'https://other.test/v2' });
    for (const url of ['/todos', '/users']) view.setData(url, []);
    void here.client.post('/users');
    await here.network.reply('POST /users');
    await here.client.invalidate('/todos');
    await drain(here, there);
    expect(there.touched('invalidate')).toEqual(['/users', '/todos', '/v2/todos', '/last']);
  });

  test('does not reach another name, another scope, or a tab that has stopped', async () => {
    const strangers = [openTab({ name: 'other' }), openTab({}, 'bob'), openTab()];
    strangers[2].stop();
    const [here, there] = [openTab(), openTab()];
    await drain(here, there);
    await settle();
    expect(strangers.flatMap(({ events }) => events)).toEqual([]);
  });
});

test('an entry that another tab evicts or removes stays here', async () => {
  const [here, there] = [openTab(), openTab()];
  here.client.remove('/users');
  here.client.setData({ url: '/users', gcTime: 0 }, ['brief']);
  await drain(here, there);
  expect([here.client.getData('/users'), there.client.getData('/users')]).toEqual([undefined, ['/users']]);
  expect(there.events.map(({ path }) => path)).toEqual(['/last']);
});

describe('a change of scope in another tab', () => {
  test.each(['bob', 'ann', undefined])('clears this one and holds its reads until setScope(%o)', async (scope) => {
    const [here, there] = [openTab(), openTab()];
    const todos = watch(observeFetch(there.client, { url: '/todos', keepPreviousData: true }));
    here.client.setScope('bob');
    await until(() => expect(there.onScopeChange).toHaveBeenCalledWith('bob'));
    const read = track(there.client.read('/users'));
    expect(await there.network.sent()).toEqual([]);
    expect([todos.state.data, there.client.getData('/users')]).toEqual([undefined, undefined]);

    there.client.setScope(scope);
    await there.network.reply('GET /todos', ['fresh']);
    expect([todos.state.data, read.settled]).toEqual([['fresh'], true]);
  });

  test('lets no direct call out until setScope, but one with auth: false', async () => {
    const [here, there] = [openTab(), openTab()];
    here.client.setScope('bob');
    await until(() => expect(there.onScopeChange).toHaveBeenCalled());
    const fetcher = vi.fn();
    for (const request of [{ url: '/me' }, { method: 'POST', url: '/todos' }, { fetcher }]) {
      const { error } = await there.client.request(request);
      expect(error).toMatchObject({ kind: 'abort', message: expect.stringContaining('call setScope') });
    }
    void there.client.request({ url: '/session', auth: false });
    expect([await there.network.sent(), fetcher.mock.calls]).toEqual([['GET /session'], []]);

    there.client.setScope('bob');
    void there.client.request({ method: 'POST', url: '/todos' });
    expect(await there.network.sent()).toEqual(['GET /session', 'POST /todos']);
  });

  test('is followed without an echo', async () => {
    const here = openTab();
    const there = openTab({ onScopeChange: (scope) => there.client.setScope(scope) });
    here.client.setScope('bob');
    here.client.setData('/last', []);
    await until(() => expect(there.touched('remove')).toContain('/todos'));
    await drain(there, here);
    expect(here.onScopeChange).not.toHaveBeenCalled();
  });

  test('leaves a tab alone that is already in the new scope', async () => {
    const [here, there] = [openTab(), openTab({}, 'bob')];
    here.client.setScope('bob');
    await drain(here, there);
    expect([there.onScopeChange.mock.calls, there.client.getData('/todos')]).toEqual([[], ['/todos']]);
  });

  test('reloads the page by default', async () => {
    const reload = vi.fn();
    vi.stubGlobal('location', { origin: '', reload });
    onTestFinished(() => vi.unstubAllGlobals());
    const here = openTab();
    openTab({ onScopeChange: undefined });
    here.client.setScope(undefined);
    await until(() => expect(reload).toHaveBeenCalledOnce());
  });

  test('erases what this tab has stored, and nothing is stored while it is paused', async () => {
    const [here, there] = [openTab(), openTab()];
    const storage = webStorage();
    const { flush } = persist(there.client, { storage });
    await flush();
    expect(storage.length).toBe(3);
    here.client.setScope('bob');
    await until(() => expect(there.onScopeChange).toHaveBeenCalled());
    there.client.setData('/todos', [1]);
    await flush();
    expect(contentsOf(storage)).toBe('');
  });
});

test('without BroadcastChannel the client works as before', async () => {
  vi.stubGlobal('BroadcastChannel', undefined);
  onTestFinished(() => vi.unstubAllGlobals());
  const tab = openTab();
  await tab.client.invalidate('/todos');
  expect(tab.touched('invalidate')).toEqual(['/todos']);
});
