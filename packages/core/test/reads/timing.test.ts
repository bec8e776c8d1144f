import { type FetchOptions, observeFetch } from '@roundtrip/core';
import { beforeEach, describe, expect, test } from 'vitest';
import { heldClient } from '../support/held-transport';
import { elapse, fakeClock, watch } from '../support/watch';

beforeEach(fakeClock);

function polling(options?: FetchOptions) {
  const { client, network } = heldClient();
  const request = { url: '/job', pollingInterval: 100, ...options };
  const job = watch(observeFetch(client, request));
  /** Whether a request is out after `ms`. */
  const asksIn = (ms: number) => elapse(ms).then(() => network.open().length > 0);
  return { client, network, request, job, asksIn };
}

describe('polling', () => {
  test.each([100, 30 * 24 * 3600 * 1000])('asks %i ms after each answer, however fresh the data', async (ms) => {
    const { network, asksIn } = polling({ pollingInterval: ms, staleTime: Infinity });
    for (const round of [1, 2]) {
      await network.reply('GET /job', round);
      expect([await asksIn(ms - 1), await asksIn(1)]).toEqual([false, true]);
    }
  });

  test('never overlaps a reply that is slower than the interval', async () => {
    const { network, asksIn } = polling();
    await elapse(1000);
    await network.reply('GET /job', 1);
    expect(network.requests).toHaveLength(1);
    expect(await asksIn(100)).toBe(true);
  });

  test('goes on although the options are set faster than it polls', async () => {
    const { network, request, job } = polling();
    await network.reply('GET /job', 1);
    for (let time = 0; time < 100; time += 20) {
      job.setOptions({ ...request, pollingInterval: () => 100 });
      await elapse(20);
    }
    expect(network.open()).toHaveLength(1);
  });

  test('follows a function of the state, which may stop it', async () => {
    const { network, asksIn } = polling({ pollingInterval: ({ data }) => data !== 'done' && 250 });
    await network.reply('GET /job', 'running');
    expect([await asksIn(249), await asksIn(1)]).toEqual([false, true]);
    await network.reply('GET /job', 'done');
    expect(await asksIn(10_000)).toBe(false);
  });

  test('can be turned off and on', async () => {
    const { network, request, job, asksIn } = polling();
    await network.reply('GET /job', 1);
    job.setOptions({ ...request, pollingInterval: false });
    expect(await asksIn(1000)).toBe(false);
    job.setOptions(request);
    expect(await asksIn(100)).toBe(true);
  });

  test.each([{ preventRequest: true }, { fetchPolicy: 'cache-only' as const }])(
    'does not start with %j',
    async (options) => {
      expect(await polling(options).asksIn(1000)).toBe(false);
    },
  );

  test.each(['cancel', 'unmount'])('does not start again after a %s from inside onSuccess', async (how) => {
    const { network, job, asksIn } = polling({ onSuccess: () => (how === 'cancel' ? job.state.cancel() : job.stop()) });
    await network.reply('GET /job', 1);
    expect(await asksIn(10_000)).toBe(false);
  });

  test('is one request for two watchers, and goes on when either leaves', async () => {
    const { client, network, request, job, asksIn } = polling();
    await network.reply('GET /job', 1);
    await elapse(50);
    watch(observeFetch(client, request));
    await elapse(50);
    await network.reply('GET /job', 2);
    expect(await asksIn(99)).toBe(false);
    job.stop();
    expect(await asksIn(1)).toBe(true);
    expect(network.requests).toHaveLength(3);
  });

  test('goes on through failures by default', async () => {
    const { network, asksIn } = polling();
    for (let round = 0; round < 10; round++) {
      await network.fail('GET /job');
      expect(await asksIn(100)).toBe(true);
    }
  });

  test('with pollingErrorRetryCount 3 stops at the fourth failure in a row, until a refetch', async () => {
    const { network, job, asksIn } = polling({ pollingErrorRetryCount: 3 });
    const goesOn: boolean[] = [];
    for (const status of [500, 500, 500, 200, 500, 500, 500, 500]) {
      await network.reply('GET /job', 1, { status });
      goesOn.push(await asksIn(1000));
    }
    expect(goesOn).toEqual([true, true, true, true, true, true, true, false]);
    void job.state.refetch();
    await network.fail('GET /job');
    expect(await asksIn(100)).toBe(true);
  });
});

function searching(options: FetchOptions) {
  const { client, network } = heldClient({ staleTime: Infinity });
  const search = watch(observeFetch(client, { url: '/a', ...options }));
  return { client, network, search, type: (text: string) => search.setOptions({ url: `/${text}`, ...options }) };
}

describe('debounce', () => {
  test('lets the first request go, and of the later ones only that which is followed by quiet', async () => {
    const { network, search, type } = searching({ debounce: 100 });
    await network.reply('GET /a', 'for a');
    type('ab');
    expect(search.state).toMatchObject({ status: 'LOADING', fetching: true, data: undefined });
    await elapse(99);
    type('abc');
    await elapse(50);
    type('abc');
    await elapse(49);
    expect(await network.sent()).toEqual(['GET /a']);
    await elapse(1);
    expect(await network.sent()).toEqual(['GET /a', 'GET /abc']);
  });

  test('does not hold back cached data or a refetch', async () => {
    const { network, search, type } = searching({ debounce: 100 });
    await network.reply('GET /a', 'for a');
    type('ab');
    type('a');
    expect(search.state).toMatchObject({ data: 'for a', fetching: false });
    type('abc');
    void search.state.refetch();
    await network.reply('GET /abc', 1);
    await elapse(1000);
    expect(await network.sent()).toEqual(['GET /a', 'GET /abc']);
  });

  test.each(['cancel', 'unmount'])('drops what it holds on %s', async (how) => {
    const { network, search, type } = searching({ debounce: 100 });
    await network.reply('GET /a', 1);
    type('ab');
    if (how === 'cancel') search.state.cancel();
    else search.stop();
    await elapse(1000);
    expect(network.requests).toHaveLength(1);
  });

  test('drops what it holds when fresh data arrives in the meantime', async () => {
    const { client, network, search, type } = searching({ debounce: 100 });
    await network.reply('GET /a', 1);
    type('ab');
    void client.prefetch('/ab');
    await network.reply('GET /ab', 2);
    await elapse(1000);
    expect(search.state).toMatchObject({ data: 2, fetching: false });
    expect(network.requests).toHaveLength(2);
  });
});

test('throttle sends the first request at once, and the latest when the time is up', async () => {
  const { network, type } = searching({ throttle: 100 });
  for (const text of ['ab', 'abc', 'abcd']) {
    await elapse(30);
    type(text);
  }
  await elapse(9);
  expect(await network.sent()).toEqual(['GET /a']);
  await elapse(1);
  expect(await network.sent()).toEqual(['GET /a', 'GET /abcd']);
  await elapse(100);
  type('b');
  expect(await network.sent()).toContain('GET /b');
});

test('delay holds back the first request too', async () => {
  const { network, search } = searching({ delay: 100 });
  await elapse(99);
  expect([search.state.status, network.requests.length]).toEqual(['LOADING', 0]);
  await elapse(1);
  expect(network.requests).toHaveLength(1);
});
