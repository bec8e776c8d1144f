import { observeRequest, type RequestOptions } from '@roundtrip/core';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { elapse, fakeClock, track, watch } from '../support/watch';

const aborted = { ok: false, error: { kind: 'abort' } };

beforeEach(fakeClock);

function onDemand(options: RequestOptions<unknown, string>) {
  const { client, network } = heldClient();
  const call = watch(observeRequest(client, { request: (name: string) => `/${name}`, ...options }));
  return { network, call, fetchAll: (...names: string[]) => names.map((name) => track(call.state.fetch(name))) };
}

describe('concurrency', () => {
  test('latest aborts the earlier call, with no moment at NOT_SEND', async () => {
    const { network, call, fetchAll } = onDemand({ concurrency: 'latest' });
    const [first] = fetchAll('a');
    const early = await network.take();
    const [second] = fetchAll('b');
    await network.reply('GET /b', 'b');
    await early.reply('a');
    expect([early.aborted, first.value, second.value]).toMatchObject([true, aborted, { data: 'b' }]);
    expect(call.seen.slice(1).map(({ status }) => status)).toEqual(['LOADING', 'LOADING', 'SUCCESS']);
  });

  test('queue sends one at a time, in order, also after a failure', async () => {
    const { network, call, fetchAll } = onDemand({ concurrency: 'queue' });
    const calls = fetchAll('a', 'b', 'c');
    expect(await network.sent()).toEqual(['GET /a']);
    await network.fail('GET /a');
    expect(await network.sent()).toEqual(['GET /a', 'GET /b']);
    await network.reply('GET /b', 'b');
    expect(call.state.status).toBe('LOADING');
    await network.reply('GET /c', 'c');
    expect(calls.map(({ value }) => value)).toMatchObject([{ ok: false }, { data: 'b' }, { data: 'c' }]);
  });

  test('a call that is aborted in the queue lets none behind it overtake', async () => {
    const controller = new AbortController();
    const { network, fetchAll } = onDemand({
      concurrency: 'queue',
      request: (name) => ({ url: `/${name}`, signal: name === 'b' ? controller.signal : undefined }),
    });
    const [, second] = fetchAll('a', 'b', 'c');
    controller.abort();
    expect(await network.sent()).toEqual(['GET /a']);
    expect(second.value).toMatchObject(aborted);
    await network.reply('GET /a');
    expect(await network.sent()).toEqual(['GET /a', 'GET /c']);
  });

  test('ignore gives a call during another its result, and lets the next one go', async () => {
    const onSuccess = vi.fn();
    const { network, call, fetchAll } = onDemand({ concurrency: 'ignore', onSuccess });
    const calls = fetchAll('a', 'b');
    await network.reply('GET /a', 'a');
    expect(calls.map(({ value }) => value)).toMatchObject([{ data: 'a' }, { data: 'a' }]);
    expect([call.state.input, onSuccess.mock.calls.length]).toEqual(['a', 1]);
    fetchAll('c');
    expect(await network.sent()).toEqual(['GET /a', 'GET /c']);
  });

  test.each(['ignore', 'queue'] as const)(
    'with %s, a callback may call again and wait for that',
    async (concurrency) => {
      const { network, call, fetchAll } = onDemand({
        concurrency,
        onSuccess: (data) => data === 'a' && call.state.fetch('b'),
      });
      fetchAll('a');
      await network.reply('GET /a', 'a');
      await network.reply('GET /b', 'b');
      expect(call.state.data).toBe('b');
    },
  );
});

describe('pacing', () => {
  test('debounce sends the last call after the quiet, and merged calls share its result', async () => {
    const onSuccess = vi.fn();
    const { network, call, fetchAll } = onDemand({ debounce: 100, onSuccess });
    const [first] = fetchAll('a');
    await elapse(99);
    const [second] = fetchAll('b');
    await elapse(99);
    expect([call.state.status, network.requests.length]).toEqual(['LOADING', 0]);
    await elapse(1);
    await network.reply('GET /b', 'b');
    expect([first.value, second.value]).toMatchObject([{ data: 'b' }, { data: 'b' }]);
    expect(onSuccess).toHaveBeenCalledOnce();
  });

  test('throttle sends the first call at once and the last when the time is up', async () => {
    const { network, fetchAll } = onDemand({ throttle: 100 });
    const calls = fetchAll('a', 'b', 'c');
    await network.reply('GET /a', 'a');
    await elapse(99);
    expect(network.open()).toEqual([]);
    await elapse(1);
    await network.reply('GET /c', 'c');
    expect(calls.map(({ value }) => value)).toMatchObject([{ data: 'a' }, { data: 'c' }, { data: 'c' }]);
  });

  test('a debounced write is still sent after its consumer has left', async () => {
    const { network, call, fetchAll } = onDemand({ method: 'PUT', debounce: 100 });
    fetchAll('draft');
    call.stop();
    await elapse(100);
    expect(await network.sent()).toEqual(['PUT /draft']);
  });
});

describe.each([{ debounce: 100 }, { throttle: 100 }, { concurrency: 'queue' as const }, { delay: 100 }])(
  'held by %j',
  (options) => {
    test.each(['cancel', 'unmount'])('every call settles at once on %s, and nothing more is sent', async (how) => {
      const { network, call, fetchAll } = onDemand(options);
      const calls = fetchAll('a', 'b', 'c');
      const sent = await network.sent();
      if (how === 'cancel') call.state.cancel();
      else call.stop();
      await settle();
      expect(calls.map(({ value }) => value)).toMatchObject([aborted, aborted, aborted]);
      await elapse(1000);
      expect(await network.sent()).toEqual(sent);
    });
  },
);

describe('fetchKey', () => {
  test('gives each key its own state, concurrency, cancel and refetch', async () => {
    const { network, call, fetchAll } = onDemand({ fetchKey: (name) => name, concurrency: 'latest' });
    fetchAll('a', 'b', 'c');
    await network.reply('GET /a', 'a');
    const { a } = call.state.fetches;
    call.state.fetches.b.cancel();
    await network.fail('GET /c');
    expect(call.state.fetches).toMatchObject({ a: { data: 'a' }, b: { status: 'NOT_SEND' }, c: { status: 'FAILED' } });
    expect(call.state.fetches.a).toBe(a);
    expect(call.state.status).toBe('FAILED');
    void a.refetch();
    expect((await network.take()).line).toBe('GET /a');
    call.state.reset();
    expect(call.state.fetches).toEqual({});
  });

  test.each(['constructor', '__proto__', ''])('takes the key %j like any other', async (key) => {
    const { network, call, fetchAll } = onDemand({ fetchKey: () => key });
    fetchAll('a');
    await network.reply('GET /a', 'a');
    expect(Object.entries(call.state.fetches)).toMatchObject([[key, { data: 'a' }]]);
  });
});

describe('polling', () => {
  test('begins with the first call, repeats its input, and ends on cancel', async () => {
    const { network, call, fetchAll } = onDemand({ pollingInterval: 100 });
    await elapse(1000);
    fetchAll('job');
    await network.reply('GET /job', 1);
    await elapse(100);
    await network.reply('GET /job', 2);
    call.state.cancel();
    await elapse(1000);
    expect(await network.sent()).toEqual(['GET /job', 'GET /job']);
  });

  test.each(['cancel', 'unmount'])('does not start again after a %s from inside onSuccess', async (how) => {
    const onSuccess = () => (how === 'cancel' ? call.state.cancel() : call.stop());
    const { network, call, fetchAll } = onDemand({ pollingInterval: 100, onSuccess });
    fetchAll('job');
    await network.reply('GET /job', 1);
    await elapse(1000);
    expect(network.requests).toHaveLength(1);
  });

  test('stops past pollingErrorRetryCount, and when its function says so', async () => {
    const { network, fetchAll } = onDemand({ pollingInterval: ({ data }) => !data && 100, pollingErrorRetryCount: 1 });
    fetchAll('job');
    await network.fail('GET /job');
    await elapse(100);
    await network.fail('GET /job');
    await elapse(1000);
    fetchAll('job');
    await network.reply('GET /job', 'done');
    await elapse(1000);
    expect(network.requests).toHaveLength(3);
  });
});
