import { observeFetch } from '@roundtrip/core';
import { describe, expect, test, vi } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { elapse, fakeClock, track, watch } from '../support/watch';

describe('one read for one identity', () => {
  test('serves every watcher, reader and view', async () => {
    const { client, network } = heldClient();
    const watchers = [1, 2].map(() => watch(observeFetch(client, '/x')));
    const early = client.read('/x');
    await settle();
    const late = client.extend({ timeout: 60_000 }).read('/x');
    await network.reply('GET /x', { id: 1 });
    expect(new Set([await early, await late, ...watchers.map(({ state }) => state.data)]).size).toBe(1);
    expect(network.requests).toHaveLength(1);
  });

  test('an abort detaches only its caller, the first one too, and the last one aborts the request', async () => {
    const { client, network } = heldClient();
    const controllers = [new AbortController(), new AbortController()];
    const [first, second] = controllers.map(({ signal }) => track(client.read({ url: '/x', signal })));
    const request = await network.take();
    controllers[0].abort();
    await settle();
    expect(first.error).toMatchObject({ kind: 'abort' });
    expect([second.settled, request.aborted]).toEqual([false, false]);
    controllers[1].abort();
    await settle();
    expect([second.settled, request.aborted]).toEqual([true, true]);
  });

  test('a route loader gets its data although the component on the same read has left', async () => {
    const { client, network } = heldClient();
    const component = watch(observeFetch(client, '/x'));
    const loader = client.read('/x');
    await settle();
    component.stop();
    await network.reply('GET /x', 1);
    expect(await loader).toBe(1);
  });

  test('a watcher who arrives in the tick when the last one left takes the request over', async () => {
    const { client, network } = heldClient();
    const first = watch(observeFetch(client, '/x'));
    const request = await network.take();
    first.stop();
    const second = watch(observeFetch(client, '/x'));
    await request.reply(1);
    expect(second.state.data).toBe(1);
    expect(network.requests).toHaveLength(1);
  });

  test('a prevented watcher does not keep it going', async () => {
    const { client, network } = heldClient();
    watch(observeFetch(client, { url: '/x', preventRequest: true }));
    const asking = watch(observeFetch(client, '/x'));
    await settle();
    asking.stop();
    await settle();
    expect(network.requests[0].aborted).toBe(true);
  });

  test('with abortOnUnmount false it outlives its watcher and fills the cache', async () => {
    const { client, network } = heldClient();
    watch(observeFetch(client, { url: '/x', abortOnUnmount: false })).stop();
    await network.reply('GET /x', 1);
    expect(client.getData('/x')).toBe(1);
  });

  test('a fetcher is shared by its key, and its signal aborts when the last one leaves', async () => {
    const { client } = heldClient();
    const fetcher = vi.fn((_: { signal: AbortSignal }) => new Promise(() => {}));
    const watchers = [1, 2].map(() => watch(observeFetch(client, { cacheKey: 'sdk', fetcher })));
    await settle();
    for (const { stop } of watchers) stop();
    await settle();
    expect(fetcher).toHaveBeenCalledOnce();
    expect(fetcher.mock.calls[0][0].signal.aborted).toBe(true);
  });
});

describe.each(['first', 'last'])('an overtaken read that answers %s', (order) => {
  test.each(['refetch', 'invalidate', 'remove', 'write'])(
    'never counts after a %s, and its waiters get the newer result',
    async (how) => {
      const { client, network } = heldClient();
      const onSuccess = vi.fn();
      const todos = watch(observeFetch(client, { url: '/todos', onSuccess }));
      const read = client.read('/todos');
      const old = await network.take();
      if (how === 'refetch') void todos.state.refetch();
      else if (how === 'write') await Promise.all([client.post('/todos'), network.reply('POST /todos')]);
      else void client[how as 'remove']('/todos');

      if (order === 'first') await old.reply('old');
      await network.reply('GET /todos', 'new');
      if (order === 'last') await old.reply('old');
      expect(await read).toBe('new');
      expect(todos.state).toMatchObject({ data: 'new', fetching: false });
      expect(onSuccess).toHaveBeenCalledExactlyOnceWith('new', expect.anything());
    },
  );
});

test.each(['reply', 'fail'] as const)(
  'data that is set is untouched by the late %s of an earlier read',
  async (end) => {
    const { client, network } = heldClient();
    const todos = watch(observeFetch(client, '/todos'));
    const read = client.read('/todos');
    const old = await network.take();
    client.setData('/todos', 'set');
    await old[end]();
    expect(await read).toBe('set');
    expect(todos.state).toMatchObject({ status: 'SUCCESS', data: 'set', fetching: false });
  },
);

test('a slow reply never shows once its letter has been deleted', async () => {
  const { client, network } = heldClient({ staleTime: Infinity });
  const search = watch(observeFetch(client, '/search?q=a'));
  await network.reply('GET /search?q=a', 'for a');
  search.setOptions('/search?q=ab');
  const slow = await network.take();
  search.setOptions('/search?q=a');
  await slow.reply('for ab');
  expect(search.seen.map(({ data }) => data)).toEqual([undefined, 'for a', undefined, 'for a']);
});

describe('nothing more is sent', () => {
  test.each(['read', 'get'] as const)('after an abort during the wait before a retry (%s)', async (how) => {
    fakeClock();
    const { client, network } = heldClient({ retry: 2 });
    const controller = new AbortController();
    const { signal } = controller;
    const call = track(how === 'get' ? client.get('/x', { signal }) : client.read({ url: '/x', signal }));
    await network.fail('GET /x', 503);
    controller.abort();
    await settle();
    expect(call.error).toMatchObject({ kind: 'abort' });
    await elapse(60_000);
    expect(network.requests).toHaveLength(1);
  });

  test('after leaving a screen whose read is backing off or delayed', async () => {
    fakeClock();
    const { client, network } = heldClient({ retry: 2 });
    const watchers = [watch(observeFetch(client, '/x')), watch(observeFetch(client, { url: '/later', delay: 100 }))];
    await network.fail('GET /x', 503);
    for (const { stop } of watchers) stop();
    await elapse(60_000);
    expect(await network.sent()).toEqual(['GET /x']);
  });

  test('for a signal that had aborted before', async () => {
    const { client, network } = heldClient();
    const request = { url: '/x', signal: AbortSignal.abort() };
    await expect(client.read(request)).rejects.toMatchObject({ kind: 'abort' });
    const watcher = watch(observeFetch(client, request));
    expect(await network.sent()).toEqual([]);
    expect(watcher.seen.map(({ status }) => status)).toEqual(['NOT_SEND']);
  });

  test('for a watcher whose signal has aborted, when its entry is invalidated', async () => {
    const { client, network } = heldClient();
    const controller = new AbortController();
    watch(observeFetch(client, { url: '/x', signal: controller.signal }));
    await network.reply('GET /x', 1);
    controller.abort();
    void client.invalidate();
    expect(await network.sent()).toEqual(['GET /x']);
  });
});

test.each(['cancel', 'unmount', 'change of request', 'logout'])(
  'the promise of a refetch settles on %s',
  async (how) => {
    const { client } = heldClient();
    const todos = watch(observeFetch(client, '/todos'));
    const refetch = track(todos.state.refetch());
    await settle();
    if (how === 'cancel') todos.state.cancel();
    else if (how === 'unmount') todos.stop();
    else if (how === 'logout') client.setScope('next');
    else todos.setOptions('/other');
    await settle();
    expect(refetch.value).toMatchObject({ ok: false, error: { kind: 'abort' } });
  },
);

test('a reply that is overtaken at any moment of its way into the cache never counts', async () => {
  for (let microtasks = 0, landed = false; !landed; microtasks++) {
    const { client, network } = heldClient();
    const todos = watch(observeFetch(client, '/todos'));
    // A reply with no body to read reaches the cache by microtasks alone.
    void (await network.take()).reply();
    for (let left = microtasks; left > 0; left--) await undefined;
    landed = todos.state.status === 'SUCCESS';
    void client.invalidate();
    await network.reply('GET /todos', 'new');
    expect(todos.state).toMatchObject({ data: 'new', fetching: false });
    expect(microtasks).toBeLessThan(500);
  }
});
