import { type FetchState, observeFetch } from '@roundtrip/core';
import { describe, expect, test, vi } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { elapse, fakeClock, watch } from '../support/watch';

const rowOf = ({ status, fetching, data, error }: FetchState) => [status, fetching, data, error?.statusCode];

describe('the state table', () => {
  test('a read goes through loading, data, refreshing, failure and recovery', async () => {
    const { client, network } = heldClient();
    const todos = watch(observeFetch(client, '/todos'));
    await network.reply('GET /todos', 'first');
    void todos.state.refetch();
    await network.fail('GET /todos', 500);
    void todos.state.refetch();
    await network.reply('GET /todos', 'second');
    expect(todos.seen.map(rowOf)).toEqual([
      ['LOADING', true, undefined, undefined],
      ['SUCCESS', false, 'first', undefined],
      ['SUCCESS', true, 'first', undefined],
      ['FAILED', false, 'first', 500],
      ['FAILED', true, 'first', 500],
      ['SUCCESS', false, 'second', undefined],
    ]);
  });

  test('with nothing to show it is LOADING through retries, and again after a failure', async () => {
    fakeClock();
    const { client, network } = heldClient({ retry: 1 });
    const todos = watch(observeFetch(client, '/todos'));
    await network.fail('GET /todos', 503);
    await elapse(1000);
    await network.fail('GET /todos', 503);
    void todos.state.refetch();
    expect(todos.seen.map(rowOf)).toEqual([
      ['LOADING', true, undefined, undefined],
      ['FAILED', false, undefined, 503],
      ['LOADING', true, undefined, undefined],
    ]);
  });

  test.each([undefined, null, 0, '', false])(
    'the reply %j is data: it is cached, and stays through a refresh',
    async (data) => {
      const { client, network } = heldClient({ staleTime: Infinity });
      const value = watch(observeFetch(client, '/x'));
      await network.reply('GET /x', data);
      expect(await client.read('/x')).toBe(data);
      void value.state.refetch();
      expect(rowOf(value.state)).toEqual(['SUCCESS', true, data, undefined]);
    },
  );

  test('it has the status code, headers and time of the reply, and says where the data came from', async () => {
    fakeClock();
    const { client, network } = heldClient();
    const first = watch(observeFetch(client, '/x'));
    await network.reply('GET /x', 1, { status: 203, headers: { 'X-Total': '9' } });
    const reply = { statusCode: 203, headers: { 'x-total': '9' }, updatedAt: Date.now() };
    await elapse(500);
    const second = watch(observeFetch(client, '/x'));
    expect(first.state).toMatchObject({ ...reply, fromCache: false });
    expect(second.state).toMatchObject({ ...reply, fromCache: true });
    void second.state.refetch();
    await network.reply('GET /x', 1);
    expect(second.state).toMatchObject({ fromCache: false, updatedAt: Date.now() });
  });

  test('a fetcher that throws before it returns a promise is a failure', async () => {
    const { client } = heldClient();
    const value = watch(observeFetch(client, { cacheKey: 'sdk', fetcher: () => JSON.parse('{') }));
    await settle();
    expect(value.state).toMatchObject({ status: 'FAILED', error: { kind: 'thrown', cause: expect.any(SyntaxError) } });
  });
});

describe('preventRequest', () => {
  test('sends nothing and checks nothing, until it is lifted', async () => {
    const { client, network } = heldClient();
    const onError = vi.fn();
    const user = (id?: number) => ({ url: '/users/:id', params: { id }, preventRequest: !id, onError });
    const watcher = watch(observeFetch(client, user()));
    expect(await network.sent()).toEqual([]);
    watcher.setOptions(user(7));
    await network.reply('GET /users/7', 'ann');
    watcher.setOptions(user());
    expect(watcher.seen.map(({ status }) => status)).toEqual(['NOT_SEND', 'LOADING', 'SUCCESS', 'NOT_SEND']);
    expect(onError).not.toHaveBeenCalled();
  });

  test('still shows cached data, and refetch still asks', async () => {
    const { client, network } = heldClient({ staleTime: 0 });
    client.setData('/x', 'cached');
    const watcher = watch(observeFetch(client, { url: '/x', preventRequest: true }));
    expect(rowOf(watcher.state)).toEqual(['SUCCESS', false, 'cached', undefined]);
    const refetch = watcher.state.refetch();
    expect(watcher.state.fetching).toBe(true);
    await network.reply('GET /x', 'new');
    expect(await refetch).toMatchObject({ ok: true, data: 'new' });
  });

  test('aborts the request that is out', async () => {
    const { client, network } = heldClient();
    const watcher = watch(observeFetch(client, '/x'));
    await settle();
    watcher.setOptions({ url: '/x', preventRequest: true });
    await settle();
    expect([watcher.state.status, network.requests[0].aborted]).toEqual(['NOT_SEND', true]);
  });
});

test('cancel detaches one watcher, who gets no callback, and leaves the request to the other', async () => {
  const { client, network } = heldClient();
  const onSuccess = vi.fn();
  const [leaving, staying] = [{ onSuccess }, {}].map((options) =>
    watch(observeFetch(client, { url: '/x', ...options })),
  );
  await settle();
  leaving.state.cancel();
  expect([leaving.state.status, staying.state.status]).toEqual(['NOT_SEND', 'LOADING']);
  await network.reply('GET /x', 1);
  expect(staying.state.data).toBe(1);
  expect(onSuccess).not.toHaveBeenCalled();
});

describe('withLoader', () => {
  test('turns on once a wait has lasted loaderDelay, with a placeholder too, and never for a refresh', async () => {
    fakeClock();
    const { client, network } = heldClient({ loaderDelay: 300 });
    const watcher = watch(observeFetch(client, { url: '/x', placeholderData: 'soon' }));
    await elapse(299);
    expect(watcher.state.withLoader).toBe(false);
    await elapse(1);
    expect(watcher.seen.at(-1)?.withLoader).toBe(true);
    await network.reply('GET /x', 1);
    void watcher.state.refetch();
    await elapse(1000);
    expect(watcher.state).toMatchObject({ fetching: true, withLoader: false });
  });

  test('never shows for a quick reply, and the next request waits its own time', async () => {
    fakeClock();
    const { client, network } = heldClient({ loaderDelay: 300 });
    const watcher = watch(observeFetch(client, '/a'));
    await elapse(200);
    await network.reply('GET /a', 1);
    watcher.setOptions('/b');
    await elapse(299);
    expect(watcher.seen.some(({ withLoader }) => withLoader)).toBe(false);
  });
});

test('progress is reported to the watcher who asked for it, although another began the request', async () => {
  const { client, network } = heldClient();
  const plain = watch(observeFetch(client, '/x'));
  const request = await network.take();
  const eager = watch(observeFetch(client, { url: '/x', withProgress: true }));
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  await request.reply(new Response(readable, { headers: { 'content-length': '4' } }));
  await writer.write(new TextEncoder().encode('ab'));
  await settle();
  expect(eager.state).toMatchObject({ status: 'LOADING', progress: { loaded: 2, total: 4 } });
  expect(plain.state.progress).toBeUndefined();
});

describe('an observer', () => {
  test('is started by its first subscriber and stopped by its last, and can start again', async () => {
    const { client, network } = heldClient();
    const { getState, subscribe, setOptions } = observeFetch(client, '/never');
    setOptions('/x');
    expect(getState()).toBe(getState());
    expect(await network.sent()).toEqual([]);
    const listener = () => {};
    const [first, second] = [subscribe(listener), subscribe(listener)];
    first();
    first();
    const request = await network.take('GET /x');
    second();
    await settle();
    expect(request.aborted).toBe(true);
    const third = subscribe(listener);
    await network.reply('GET /x', 1);
    expect(getState().data).toBe(1);
    third();
  });

  test('publishes nothing and sends nothing for equal options', async () => {
    const { client, network } = heldClient({ staleTime: 0 });
    const options = () => ({ url: '/x', query: { a: [1] }, select: (data: unknown) => ({ data }), onSuccess() {} });
    const watcher = watch(observeFetch(client, options()));
    await network.reply('GET /x?a=1', 1);
    watcher.setOptions(options());
    expect(await network.sent()).toHaveLength(1);
    expect(watcher.seen).toHaveLength(2);
  });

  test('refuses what is not a client', () => {
    expect(() => observeFetch({} as never, '/x')).toThrow(/createClient/);
  });
});
