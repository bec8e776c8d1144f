import { observeRequest, RequestError, type RequestOptions } from '@roundtrip/core';
import { describe, expect, test, vi } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { elapse, fakeClock, track, watch } from '../support/watch';

const aborted = { ok: false, error: { kind: 'abort' } };

function onDemand<Input>(options: RequestOptions<unknown, Input>) {
  const { client, network } = heldClient();
  return { client, network, call: watch(observeRequest(client, options)) };
}

describe('fetch', () => {
  test('merges its input over the options, with headers, query and params by name', async () => {
    const { network, call } = onDemand({
      method: 'POST',
      url: '/:team/:id',
      params: { team: 'red', id: 1 },
      query: { a: 1, b: 1, c: 1 },
      headers: { 'X-A': '1', 'X-B': '1', 'X-C': '1' },
      body: { old: true },
    });
    const input = { params: { id: 2 }, query: { b: 2, c: undefined }, headers: { 'x-b': '2', 'x-c': undefined } };
    void call.state.fetch({ ...input, body: { title: 'Milk' } });
    const { headers, body } = await network.take('POST /red/2?a=1&b=2');
    expect([headers['x-a'], headers['x-b'], headers['x-c'], body]).toEqual(['1', '2', undefined, { title: 'Milk' }]);
    void call.state.fetch();
    expect((await network.take('POST /red/1?a=1&b=1&c=1')).body).toEqual({ old: true });
  });

  test('keeps the method and url of the options where the input leaves them undefined', async () => {
    const { network, call } = onDemand({ method: 'POST', url: '/todos' });
    void call.state.fetch({ method: undefined, url: undefined });
    expect(await network.sent()).toEqual(['POST /todos']);
  });

  test('builds its request with the request function, whose mistake is a failure', async () => {
    const { network, call } = onDemand({
      method: 'PUT',
      request: (todo: { id: number }) => ({ url: `/todos/${todo.id}`, body: todo }),
    });
    void call.state.fetch({ id: 7 });
    expect((await network.take('PUT /todos/7')).body).toEqual({ id: 7 });
    expect(await call.state.fetch(null as never)).toMatchObject({ error: { kind: 'thrown' } });
    expect(call.state.status).toBe('FAILED');
  });

  test.each(['GET', 'POST'])('always goes to the network: two equal %s calls are two requests', async (method) => {
    const { client, network, call } = onDemand({ method, url: '/x' });
    client.setData('/x', 'cached');
    void call.state.fetch();
    void call.state.fetch();
    expect(await network.sent()).toHaveLength(2);
  });

  test('rejects only with throwOnError, and then harms no caller who does not wait', async () => {
    const { network, call } = onDemand({ url: '/x', throwOnError: true });
    const waited = track(call.state.fetch());
    void call.state.fetch();
    await network.fail('GET /x');
    await network.fail('GET /x');
    expect(waited.error).toBeInstanceOf(RequestError);
    expect(call.state.status).toBe('FAILED');
  });
});

describe('the state', () => {
  test.each([
    [false, undefined],
    [true, 'first'],
  ])('is LOADING on every call; with keepPreviousData %s its data is then %s', async (keepPreviousData, kept) => {
    const { network, call } = onDemand({ url: '/x', keepPreviousData });
    void call.state.fetch();
    await network.reply('GET /x', 'first');
    void call.state.fetch();
    await network.fail('GET /x', 404);
    void call.state.fetch();
    expect(call.seen.map(({ status, fetching, data, error }) => [status, fetching, data, error?.statusCode])).toEqual([
      ['NOT_SEND', false, undefined, undefined],
      ['LOADING', true, undefined, undefined],
      ['SUCCESS', false, 'first', undefined],
      ['LOADING', true, kept, undefined],
      ['FAILED', false, kept, 404],
      ['LOADING', true, kept, undefined],
    ]);
  });

  test('follows the latest call, while each promise and callback gets its own result', async () => {
    const onSuccess = vi.fn();
    const { network, call } = onDemand({ request: (id: number) => `/${id}`, onSuccess });
    const calls = [1, 2, 3].map((id) => call.state.fetch(id));
    await network.reply('GET /1', 'one');
    expect(call.state).toMatchObject({ status: 'LOADING', input: 3 });
    await network.reply('GET /3', 'three');
    await network.reply('GET /2', 'two');
    expect(call.state).toMatchObject({ status: 'SUCCESS', data: 'three', input: 3 });
    expect(await Promise.all(calls)).toMatchObject([{ data: 'one' }, { data: 'two' }, { data: 'three' }]);
    expect(onSuccess.mock.calls.map(([data, { input }]) => `${input} ${data}`)).toEqual(['1 one', '3 three', '2 two']);
  });

  test('returns to NOT_SEND on cancel, which aborts every call and runs no onError', async () => {
    const onError = vi.fn();
    const { network, call } = onDemand({ method: 'POST', url: '/x', onError });
    const calls = [call.state.fetch(), call.state.fetch()];
    await settle();
    call.state.cancel();
    expect(await Promise.all(calls)).toMatchObject([aborted, aborted]);
    expect(call.state).toMatchObject({ status: 'NOT_SEND', fetching: false, error: undefined });
    expect(network.open()).toEqual([]);
    expect(onError).not.toHaveBeenCalled();
  });

  test('returns to NOT_SEND on reset, and stays there when the call answers', async () => {
    const { network, call } = onDemand({ method: 'POST', url: '/x' });
    const result = call.state.fetch({ body: 1 });
    call.state.reset();
    await network.reply('POST /x', 1);
    expect(await result).toMatchObject({ ok: true });
    expect(call.state).toMatchObject({ status: 'NOT_SEND', data: undefined, input: undefined });
  });

  test('is not disturbed by a cancelled call when a new one follows at once', async () => {
    const { network, call } = onDemand({ url: '/x' });
    void call.state.fetch();
    await settle();
    call.state.cancel();
    void call.state.fetch();
    await settle();
    expect(call.state.status).toBe('LOADING');
    await network.reply('GET /x', 2);
    expect(call.state.data).toBe(2);
  });

  test('has withLoader once the call has lasted loaderDelay', async () => {
    fakeClock();
    const { network, call } = onDemand({ url: '/x', loaderDelay: 100 });
    void call.state.fetch();
    await elapse(99);
    expect(call.state.withLoader).toBe(false);
    await elapse(1);
    expect(call.state.withLoader).toBe(true);
    await network.reply('GET /x');
    expect(call.state.withLoader).toBe(false);
  });
});

test('with withProgress the state has the progress of the latest call alone', async () => {
  const { network, call } = onDemand({ url: '/file', withProgress: true });
  void call.state.fetch();
  const { readable, writable } = new TransformStream();
  const writer = writable.getWriter();
  await network.reply('GET /file', new Response(readable, { headers: { 'content-length': '8' } }));
  const receive = (text: string) => writer.write(new TextEncoder().encode(text)).then(settle);
  await receive('ab');
  expect(call.state).toMatchObject({ status: 'LOADING', queued: false, progress: { loaded: 2, total: 8 } });
  void call.state.fetch();
  await receive('cd');
  expect(call.state.progress).toBeUndefined();
});

test('refetch calls again with the last input', async () => {
  const { network, call } = onDemand({ request: (id: number) => `/${id}` });
  void call.state.fetch(7);
  await network.fail('GET /7');
  const again = call.state.refetch();
  await network.reply('GET /7', 'ok');
  expect(await again).toMatchObject({ data: 'ok' });
});

test('the callbacks run in order, and are the latest that were given', async () => {
  const calls: string[] = [];
  const optionsOf = (age: string) => ({
    request: (id: number) => `/${id}`,
    ...Object.fromEntries(
      ['onStart', 'onSuccess', 'onError', 'onSettled'].map((name) => [
        name,
        (_: unknown, { input }: { input: number }) => calls.push(`${age} ${name} ${input}`),
      ]),
    ),
  });
  const { network, call } = onDemand(optionsOf('old'));
  void call.state.fetch(1);
  call.setOptions(optionsOf('new'));
  await network.reply('GET /1');
  expect(calls.splice(0)).toEqual(['old onStart 1', 'new onSuccess 1', 'new onSettled 1']);
  void call.state.fetch(2);
  await network.fail('GET /2');
  expect(calls).toEqual(['new onStart 2', 'new onError 2', 'new onSettled 2']);
});

describe('when its consumer leaves', () => {
  test.each([
    [{ method: 'GET' }, true],
    [{ method: 'HEAD' }, true],
    [{ method: 'POST' }, false],
    [{ method: 'DELETE' }, false],
    [{ method: 'GET', abortOnUnmount: false }, false],
    [{ method: 'POST', abortOnUnmount: true }, true],
  ])('a call with %j is aborted: %s; one that goes on runs its callbacks', async (options, aborts) => {
    const onSuccess = vi.fn();
    const { network, call } = onDemand({ url: '/x', onSuccess, ...options });
    const result = call.state.fetch();
    const request = await network.take();
    call.stop();
    await settle();
    await request.reply();
    expect([request.aborted, (await result).ok, onSuccess.mock.calls.length]).toEqual([
      aborts,
      !aborts,
      aborts ? 0 : 1,
    ]);
  });

  test('a fetcher goes on', async () => {
    const { call } = onDemand({ fetcher: ({ signal }) => settle().then(() => signal.aborted) });
    const result = call.state.fetch();
    call.stop();
    expect(await result).toMatchObject({ ok: true, data: false });
  });
});
