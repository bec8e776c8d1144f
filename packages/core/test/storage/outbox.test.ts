import { observeFetch, observeRequest } from '@roundtrip/core';
import { createStorage } from 'unstorage';
import { describe, expect, test, vi } from 'vitest';
import { settle } from '../support/held-transport';
import { asyncStorage, keysOf, webStorage, withOutbox } from '../support/storages';
import { elapse, fakeClock, track, watch } from '../support/watch';

const keyOf = (request) => request.headers['idempotency-key'];

test.each([webStorage, asyncStorage, createStorage])(
  'writes go one at a time, in order, each under its own key (%#)',
  async (make) => {
    const { network, post, bodies } = withOutbox(make());
    const results = [1, 1, 2].map((n) => post({ n }));
    for (const n of [1, 1, 2]) {
      await settle();
      expect(network.open().map(({ body }) => body)).toEqual([{ n }]);
      await network.reply('POST /notes', { saved: n });
    }
    expect((await Promise.all(results)).map(({ data }) => data.saved)).toEqual([1, 1, 2]);
    expect(new Set(network.requests.map(keyOf)).size).toBe(3);
    expect(bodies()).toEqual({ pending: [], failed: [] });
  },
);

test('a write is in storage before it is sent, and nothing is left once it is answered', async () => {
  const storage = asyncStorage();
  const { network, post } = withOutbox(storage);
  const release = storage.hold('before', 'setItem');
  const result = post({ n: 1 });
  expect(await network.sent()).toEqual([]);
  await release();
  const request = await network.take();
  expect(keysOf(storage, 'write')).toHaveLength(1);
  void request.reply();
  await result;
  expect(storage.items.size).toBe(0);
});

describe('a write goes on waiting', () => {
  test.each([0, 401, 408, 429, 500, 501, 503])(
    'after the status %i, under the same key, ahead of later ones',
    async (status) => {
      fakeClock();
      const onError = vi.fn();
      const { network, post, outbox } = withOutbox(webStorage(), { onError, retry: 2 });
      const [first] = [post('a'), post('b')].map(track);
      for (let tries = 0; tries < 3; tries++) {
        const request = await network.take();
        await (status ? request.fail(status) : request.drop());
        expect(outbox.getState().pending[0].error.statusCode).toBe(status);
        await elapse(2000);
      }
      expect(first.settled).toBe(false);
      await network.reply('POST /notes');
      expect(network.requests.map(({ body }) => body).join('')).toBe('aaaab');
      expect(new Set(network.requests.slice(0, 4).map(keyOf)).size).toBe(1);
      expect([first.value.ok, onError.mock.calls]).toEqual([true, []]);
    },
  );

  test('after a timeout', async () => {
    fakeClock();
    const { network, post } = withOutbox(webStorage(), { timeout: 1000 });
    void post('a');
    await elapse(1400);
    expect(network.requests.map(({ aborted }) => aborted)).toEqual([true, false]);
  });

  test('with a backoff that grows to half a minute, whatever navigator.onLine says', async () => {
    fakeClock();
    vi.stubGlobal('navigator', { onLine: false });
    const times = [];
    const transport = async () => Promise.reject(times.push(Date.now()));
    void withOutbox(webStorage(), { transport }).post('a');
    await elapse(300_000);
    vi.unstubAllGlobals();
    const gaps = times.slice(1).map((time, index) => time - times[index]);
    expect(gaps[0]).toBeLessThanOrEqual(300);
    expect(gaps.length).toBeGreaterThan(10);
    for (const gap of gaps.slice(7)) expect(Math.abs(gap - 22_500)).toBeLessThanOrEqual(7500);
  });

  test('until the network returns, but never less than Retry-After', async () => {
    fakeClock();
    let report = (_change) => {};
    const presence = (given) => {
      report = given;
      return () => {};
    };
    const { network, post } = withOutbox(webStorage(), { presence });
    void post('a');
    await (await network.take()).drop();
    report('reconnect');
    await network.fail('POST /notes', 429, {}, { 'retry-after': '120' });
    report('reconnect');
    await elapse(119_000);
    expect(network.requests).toHaveLength(2);
    await elapse(1000);
    expect(network.requests).toHaveLength(3);
  });

  test('as it was when it was accepted', async () => {
    const { network, post, outbox } = withOutbox(webStorage());
    const body = { text: 'first' };
    void post(body, { headers: { 'Idempotency-Key': 'mine' } });
    body.text = 'changed';
    await (await network.take()).drop();
    await outbox.retry(outbox.getState().pending[0].id);
    const again = await network.take();
    expect([again.body, keyOf(again)]).toEqual([{ text: 'first' }, 'mine']);
  });
});

describe('a write that is refused', () => {
  test('fails, stays in failed, lets the next one go, and can be retried under its key', async () => {
    const { network, post, outbox, bodies } = withOutbox(webStorage());
    const [first] = [post('a'), post('b')];
    await network.fail('POST /notes', 422, { message: 'Too short' });
    await network.reply('POST /notes');
    expect((await first).error).toMatchObject({ kind: 'http', statusCode: 422 });
    const [{ id, error }] = outbox.getState().failed;
    expect(error).toMatchObject({ statusCode: 422, body: { message: 'Too short' } });

    void outbox.retry(id);
    expect(bodies()).toEqual({ pending: ['a'], failed: [] });
    await network.reply('POST /notes');
    expect([keyOf(network.requests[0]), keyOf(network.requests[2])]).toEqual([id, id]);
    expect(bodies()).toEqual({ pending: [], failed: [] });
  });

  test('is not sent again by a later page load, where it can be discarded', async () => {
    const storage = webStorage();
    const first = withOutbox(storage);
    void first.post('a');
    await first.network.fail('POST /notes', 400);
    first.outbox.stop();
    const { network, outbox } = withOutbox(storage);
    expect(await network.sent()).toEqual([]);
    await outbox.discard(outbox.getState().failed[0].id);
    expect([storage.length, outbox.getState().failed]).toEqual([0, []]);
  });

  test("includes one that a captive portal's page has answered", async () => {
    const { network, post, bodies } = withOutbox(webStorage());
    void post('a');
    await network.reply(
      'POST /notes',
      new Response('<!doctype html><html>', { headers: { 'content-type': 'text/html' } }),
    );
    expect(bodies().failed).toEqual(['a']);
  });
});

test('a 404 for a DELETE whose first answer was lost is success', async () => {
  fakeClock();
  const { network, post } = withOutbox(webStorage());
  const result = post(undefined, { method: 'DELETE' });
  await (await network.take()).drop();
  await elapse(300);
  await network.fail('DELETE /notes', 404);
  expect((await result).ok).toBe(true);
});

describe('the caller', () => {
  test('sees queued and its optimistic change while the write waits, and a refresh when it has gone', async () => {
    fakeClock();
    const { client, network, outbox } = withOutbox(webStorage(), { staleTime: Infinity });
    client.setData('/notes', ['a']);
    const notes = watch(observeFetch(client, '/notes'));
    const optimistic = (cache) => cache.update('/notes', (list) => [...list, 'b']);
    const add = watch(observeRequest(client, { method: 'POST', url: '/notes', outbox, optimistic }));
    void add.state.fetch();
    const request = await network.take();
    expect(add.state).toMatchObject({ status: 'LOADING', queued: false });
    await request.drop();
    expect([add.state.status, add.state.queued, notes.state.data]).toEqual(['LOADING', true, ['a', 'b']]);
    await elapse(300);
    await network.reply('POST /notes');
    await network.reply('GET /notes', ['a', 'B']);
    expect([add.state.status, add.state.queued]).toEqual(['SUCCESS', false]);
    expect([...new Set(notes.seen.map(({ data }) => data))]).toEqual([['a'], ['a', 'b'], ['a', 'B']]);
  });

  test.each([
    ['while it is being stored', []],
    ['on the wire', ['a']],
    ['behind another', ['a']],
  ])('who aborts %s has nothing more sent, and finds %j in failed', async (when, failed) => {
    fakeClock();
    const storage = asyncStorage();
    const { network, post, bodies } = withOutbox(storage);
    const controller = new AbortController();
    if (when === 'behind another') void post('first');
    const result = post('a', { signal: controller.signal });
    if (when !== 'while it is being stored') await settle();
    controller.abort('enough');
    expect((await result).error).toMatchObject({ kind: 'abort', cause: 'enough' });
    if (when === 'behind another') await network.reply('POST /notes');
    await elapse(10_000);
    expect(network.open()).toEqual([]);
    expect([bodies(), storage.items.size]).toEqual([{ pending: [], failed }, failed.length]);
  });

  test('gets an abort, and loses the optimistic change, when the write is discarded', async () => {
    const { client, network, post, outbox } = withOutbox(webStorage());
    client.setData('/notes', []);
    const first = post('a', { optimistic: (cache) => cache.update('/notes', () => ['a']) });
    void post('b');
    await settle();
    await outbox.discard(outbox.getState().pending[0].id);
    expect([(await first).error.kind, client.getData('/notes')]).toEqual(['abort', []]);
    expect((await network.take()).body).toBe('b');
  });

  test('gets an abort at stop, and a usage error after it', async () => {
    const storage = webStorage();
    const { post, outbox } = withOutbox(storage);
    const results = [post('out'), post('waiting')];
    await settle();
    results.push(post('being stored'));
    outbox.stop();
    results.push(post('late'));
    expect((await Promise.all(results)).map(({ error }) => error.kind)).toEqual(['abort', 'abort', 'abort', 'usage']);
    expect(keysOf(storage, 'write')).toHaveLength(3);
  });
});

describe('scopes', () => {
  test('a write waits, unseen, while its scope is not the current one', async () => {
    fakeClock();
    const { client, network, post, bodies } = withOutbox(webStorage());
    const result = post('of-ann');
    await (await network.take()).drop();
    client.setScope('bob');
    expect((await result).error.kind).toBe('abort');
    await elapse(100_000);
    expect([network.requests.length, bodies().pending]).toEqual([1, []]);
    client.setScope('ann');
    expect((await network.take()).body).toBe('of-ann');
  });

  test('a write on the wire at logout gets its answer, and the next stays', async () => {
    const storage = webStorage();
    const { client, network, post } = withOutbox(storage);
    const results = [post('a'), post('b')];
    const request = await network.take();
    client.setScope('bob');
    await request.reply();
    expect((await Promise.all(results)).map(({ ok }) => ok)).toEqual([true, false]);
    expect([network.requests.length, keysOf(storage, 'write').length]).toEqual([1, 1]);
  });

  test("a write never goes out with the next user's credentials", async () => {
    let give = (_headers) => {};
    const headers = () =>
      new Promise((resolve) => {
        give = resolve;
      });
    const { client, network, post } = withOutbox(webStorage(), { headers });
    const result = post('of-ann');
    await settle();
    client.setScope('bob');
    give({ authorization: 'bob' });
    expect([(await result).error.kind, await network.sent()]).toEqual(['abort', []]);
  });

  test.each([undefined, null, ''])('a server must name one, which %j does not', (scope) => {
    expect(() => withOutbox(webStorage(), { scope })).toThrow(/needs a scope/);
  });
});

test('the state keeps its identity until it changes, and a listener hears each change', async () => {
  const { network, post, outbox } = withOutbox(webStorage());
  const empty = outbox.getState();
  const counts = [];
  outbox.subscribe(({ pending }) => counts.push(pending.length));
  await settle();
  expect(outbox.getState()).toBe(empty);
  void post('a');
  await network.reply('POST /notes');
  expect([counts, outbox.getState().failed === empty.failed]).toEqual([[1, 0], true]);
});
