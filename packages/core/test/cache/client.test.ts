import { type ClientEvent, createClient, observeFetch, observeRequest, RequestError } from '@roundtrip/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { BASE, heldClient, heldTransport, settle } from '../support/held-transport';
import { catchReports, elapse, fakeClock, track, watch } from '../support/watch';

describe('direct requests', () => {
  test.each(['get', 'post', 'put', 'patch', 'delete'] as const)(
    '%s goes out every time, past the cache',
    async (verb) => {
      const { client, network } = heldClient();
      const send = client[verb];
      const calls = [send('/x'), send('/x')];
      await network.reply(`${verb.toUpperCase()} /x`, 1);
      await network.reply(`${verb.toUpperCase()} /x`, 2);
      expect(await Promise.all(calls)).toEqual([1, 2]);
      expect(client.getData('/x')).toBeUndefined();
    },
  );

  test('head resolves with no data', async () => {
    const { client, network } = heldClient();
    const call = client.head('/x');
    await network.reply('HEAD /x');
    expect(await call).toBeUndefined();
  });

  test('a verb and read reject with a RequestError, where request and prefetch resolve', async () => {
    const { client, network } = heldClient();
    const [get, read, request, prefetch] = [
      client.get('/a'),
      client.read('/b'),
      client.request('/c'),
      client.prefetch('/d'),
    ].map(track);
    await settle();
    for (const each of network.open()) await each.fail(404);
    expect(get.error).toBeInstanceOf(RequestError);
    expect(read.error).toBeInstanceOf(RequestError);
    expect(request.value).toMatchObject({ ok: false, error: { kind: 'http', statusCode: 404 } });
    expect(prefetch).toEqual({ settled: true, value: undefined });
  });

  test('request resolves with the whole reply', async () => {
    const { client, network } = heldClient();
    const result = client.request({ url: '/x' });
    await network.reply('GET /x', 'hi', { status: 201, headers: { 'X-Id': '7' } });
    expect(await result).toMatchObject({ ok: true, data: 'hi', statusCode: 201, headers: { 'x-id': '7' } });
  });

  test('a wrong call resolves request and prefetch too', async () => {
    const { client } = heldClient();
    expect(await client.request({ url: '/users/:id' })).toMatchObject({ error: { kind: 'usage' } });
    await expect(client.prefetch({ url: '/users/:id' })).resolves.toBeUndefined();
  });

  test('the default transport is looked up at each call', async () => {
    const client = createClient({ baseUrl: BASE });
    const network = heldTransport();
    vi.stubGlobal('fetch', network.transport);
    onTestFinished(() => void vi.unstubAllGlobals());
    const call = client.get('/x');
    await network.reply('GET /x', 1);
    expect(await call).toBe(1);
  });
});

describe('getData and setData', () => {
  test('take a value or a function of the last one, and undefined changes nothing', async () => {
    const { client, network } = heldClient();
    client.setData<number>('/n', (previous) => (previous ?? 0) + 1);
    client.setData<number>({ url: '/n' }, (previous) => (previous ?? 0) + 1);
    client.setData('/n', undefined);
    expect(client.getData('/n')).toBe(2);
    expect(await client.read('/n')).toBe(2);
    expect(network.requests).toEqual([]);
  });

  test('an updater that throws leaves the data alone', () => {
    const { client } = heldClient();
    client.setData('/n', 1);
    expect(() => client.setData('/n', () => JSON.parse('{'))).toThrow(SyntaxError);
    expect(client.getData('/n')).toBe(1);
  });

  test('an entry that is removed while on screen still hears of setData', () => {
    const { client } = heldClient();
    client.setData('/n', 1);
    const number = watch(observeFetch(client, '/n'));
    client.remove('/n');
    expect(number.seen.at(-1)).toMatchObject({ status: 'LOADING', data: undefined });
    client.setData('/n', 2);
    expect(number.seen.at(-1)).toMatchObject({ status: 'SUCCESS', data: 2, fetching: false });
  });
});

describe('a view', () => {
  test('adds its headers, interceptors and defaults inside those of the client, and leaves that as it was', async () => {
    const order: string[] = [];
    const note = (name: string) => (request, next) => {
      order.push(name);
      return next(request);
    };
    const { client, network } = heldClient({ headers: { a: 'client', b: 'client' }, interceptors: [note('client')] });
    const view = client.extend({ headers: { b: 'view' }, interceptors: [note('view')], baseUrl: `${BASE}/v2` });
    void view.get('/x', { interceptors: [note('request')] });
    expect((await network.take('GET /v2/x')).headers).toMatchObject({ a: 'client', b: 'view' });
    expect(order).toEqual(['client', 'view', 'request']);
    void client.get('/x');
    expect((await network.take('GET /x')).headers).toMatchObject({ b: 'client' });
  });

  test('shares the cache, and judges freshness by its own defaults', async () => {
    const { client, network } = heldClient();
    client.setData('/x', 'cached');
    expect(await client.extend({}).read('/x')).toBe('cached');
    void client.extend({ staleTime: 0 }).prefetch('/x');
    await network.reply('GET /x', 'new');
    expect(client.getData('/x')).toBe('new');
  });
});

describe('callbacks', () => {
  function noting() {
    const calls: string[] = [];
    const callbacksOf = (name: string) => ({
      onSuccess: (data: unknown) => calls.push(`${name} ${data}`),
      onError: (error: RequestError) => calls.push(`${name} ${error.statusCode}`),
    });
    const { client, network } = heldClient(callbacksOf('client'));
    return { calls, network, view: client.extend(callbacksOf('view')), own: callbacksOf('own') };
  }

  test('of the client, the view and each watcher run in that order, once each', async () => {
    const { calls, network, view, own } = noting();
    const first = watch(observeFetch(view, { url: '/x', ...own }));
    watch(observeFetch(view, { url: '/x', ...own }));
    await network.reply('GET /x', 'ok');
    expect(calls.splice(0)).toEqual(['client ok', 'view ok', 'own ok', 'own ok']);
    void first.state.refetch();
    await network.fail('GET /x', 404);
    expect(calls).toEqual(['client 404', 'view 404', 'own 404', 'own 404']);
  });

  test('run in the same order for an on-demand request, and silent leaves only its own', async () => {
    const { calls, network, view, own } = noting();
    const { fetch } = observeRequest(view, { url: '/x', ...own }).getState();
    void fetch();
    await network.reply('GET /x', 'ok');
    void fetch({ silent: true });
    await network.fail('GET /x', 404);
    expect(calls).toEqual(['client ok', 'view ok', 'own ok', 'own 404']);
  });

  test('run for neither an abort nor a cache hit', async () => {
    const { calls, view, own } = noting();
    view.setData('/cached', 1);
    watch(observeFetch(view, { url: '/cached', ...own }));
    await view.read('/cached');
    const slow = watch(observeFetch(view, { url: '/slow', ...own }));
    await view.request({ url: '/x', signal: AbortSignal.abort() });
    slow.state.cancel();
    await settle();
    expect(calls).toEqual([]);
  });

  test('run once, after the retries, with the request, status and headers', async () => {
    fakeClock();
    const onError = vi.fn();
    const { client, network } = heldClient({ retry: 1, onError });
    void client.prefetch({ url: '/users/:id', params: { id: 7 } });
    await network.fail('GET /users/7', 503);
    await elapse(1000);
    await network.fail('GET /users/7', 500, undefined, { 'x-trace': 't' });
    expect(onError).toHaveBeenCalledExactlyOnceWith(expect.any(RequestError), {
      request: expect.objectContaining({ method: 'GET', url: '/users/:id', params: { id: 7 } }),
      input: undefined,
      statusCode: 500,
      headers: { 'x-trace': 't' },
    });
  });

  test('that throw or reject are reported and stop nothing, nor do listeners', async () => {
    const reports = catchReports();
    const throwing = (name: string) => () => {
      throw name;
    };
    const { client, network } = heldClient({ onSuccess: throwing('client') });
    client.subscribe(throwing('events'));
    const observer = observeFetch(client, { url: '/x', onSuccess: () => Promise.reject('own') });
    onTestFinished(observer.subscribe(throwing('listener')));
    const { seen } = watch(observer);
    const read = client.read('/x');
    await network.reply('GET /x', 1);
    expect(await read).toBe(1);
    expect(seen.at(-1)?.data).toBe(1);
    expect(new Set(reports)).toEqual(new Set(['client', 'events', 'listener', 'own']));
  });
});

describe('events', () => {
  test('tell the story of a read, each with its cause, until the listener leaves', async () => {
    fakeClock();
    const { client, network } = heldClient({ retry: 1 });
    const events: ClientEvent[] = [];
    const stop = client.extend({}).subscribe((event) => events.push(event));
    const story = () => events.splice(0).map(({ type, cause }) => `${type}: ${cause}`);
    const todos = watch(observeFetch(client, '/todos'));
    await network.fail('GET /todos', 503);
    await elapse(1000);
    await network.reply('GET /todos', []);
    expect(new Set(events.map(({ id, request }) => `${id} ${request.method} ${request.url}`)).size).toBe(1);
    expect(story()).toEqual(['start: mounted', 'retry: mounted', 'success: mounted']);

    void client.patch('/todos/7');
    await network.reply('PATCH /todos/7');
    await network.fail('GET /todos', 400);
    const why = 'invalidated by PATCH /todos/7';
    expect(story().slice(2)).toEqual([`invalidate: ${why}`, `start: ${why}`, `error: ${why}`]);

    void todos.state.refetch();
    await settle();
    todos.stop();
    await settle();
    client.remove();
    expect(story()).toEqual(['start: refetch', 'abort: refetch', 'remove: removed']);

    stop();
    void client.prefetch('/todos');
    await settle();
    expect(events).toEqual([]);
  });
});
