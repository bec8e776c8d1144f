import { type Client, observeFetch, observeRequest } from '@roundtrip/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { followTimers } from '../support/follow-timers';
import { heldClient, settle } from '../support/held-transport';
import { elapse, fakeClock, watch } from '../support/watch';

const MONTH = 30 * 24 * 3600 * 1000;
const kept = (client: Client, urls: string[]) => urls.filter((url) => client.getData(url) !== undefined);

describe.each(['a server', 'a device'])('on %s', (runtime) => {
  function start() {
    if (runtime === 'a device') vi.stubGlobal('window', {});
    onTestFinished(() => void vi.unstubAllGlobals());
  }

  test.each([
    [undefined, 300_000],
    [1000, 1000],
    [MONTH, MONTH],
  ])('with gcTime %s an entry goes %i ms after its last watcher', async (gcTime, ms) => {
    start();
    fakeClock();
    const { client, network } = heldClient({ gcTime });
    const watcher = watch(observeFetch(client, '/x'));
    await network.reply('GET /x', 1);
    await elapse(2 * ms);
    watcher.stop();
    await elapse(ms - 1);
    expect(client.getData('/x')).toBe(1);
    await elapse(1);
    expect(client.getData('/x')).toBeUndefined();
  });

  test('with gcTime Infinity it stays', async () => {
    start();
    fakeClock();
    const { client } = heldClient({ gcTime: Infinity });
    client.setData('/x', 1);
    await elapse(12 * MONTH);
    expect(client.getData('/x')).toBe(1);
  });

  test('the data of an expired entry is freed', async () => {
    start();
    fakeClock();
    const { client } = heldClient({ gcTime: 1000 });
    client.setData('/x', { big: true });
    const data = new WeakRef(client.getData('/x') as object);
    await elapse(10_000);
    client.setData('/other', 1);
    await settle();
    gc?.();
    expect(data.deref()).toBeUndefined();
  });

  test('nothing that the engine leaves behind keeps the process alive', async () => {
    start();
    const timers = followTimers();
    const keepsAlive = () => [...timers].some((timer) => timer.hasRef());
    const { client, network } = heldClient({ retry: 2, loaderDelay: MONTH });
    const polling = watch(observeFetch(client, { url: '/poll', pollingInterval: MONTH }));
    const retrying = watch(observeFetch(client, '/retry'));
    const waiting = watch(observeFetch(client, '/wait'));
    const debounced = watch(observeRequest(client, { url: '/search', debounce: MONTH }));
    void debounced.state.fetch();
    void client.prefetch('/done');
    await network.reply('GET /poll', 1);
    await network.reply('GET /done', 1);
    await network.fail('GET /retry', 503, undefined, { 'retry-after': '60' });
    expect(keepsAlive()).toBe(true);
    for (const { stop } of [polling, retrying, waiting, debounced]) stop();
    await settle();
    expect(keepsAlive()).toBe(false);
  });
});

test('with gcTime 0 a read still gets its data, and a remount in the same tick keeps it', async () => {
  const { client, network } = heldClient({ gcTime: 0 });
  const read = client.read('/read');
  await network.reply('GET /read', 1);
  expect(await read).toBe(1);
  expect(client.getData('/read')).toBeUndefined();

  const observer = observeFetch(client, '/x');
  const first = watch(observer);
  await network.reply('GET /x', 1);
  first.stop();
  const second = watch(observer);
  await settle();
  expect(second.state.data).toBe(1);
});

describe('maxEntries', () => {
  test('drops the least recently used first', async () => {
    const { client } = heldClient({ maxEntries: 2, staleTime: Infinity });
    client.setData('/a', 1);
    client.setData('/b', 1);
    await client.read('/a');
    client.setData('/c', 1);
    expect(kept(client, ['/a', '/b', '/c'])).toEqual(['/a', '/c']);
  });

  test('neither counts nor drops what is watched or being read', async () => {
    const { client, network } = heldClient({ maxEntries: 1 });
    watch(observeFetch(client, '/watched'));
    await network.reply('GET /watched', 1);
    const read = client.read('/read');
    for (const url of ['/a', '/b']) client.setData(url, 1);
    expect(kept(client, ['/watched', '/a', '/b'])).toEqual(['/watched', '/b']);
    await network.reply('GET /read', 2);
    expect(await read).toBe(2);
  });

  test('is 10,000 by default', () => {
    const { client } = heldClient();
    for (let id = 0; id <= 10_000; id++) client.setData(`/${id}`, 1);
    expect(kept(client, ['/0', '/1', '/10000'])).toEqual(['/1', '/10000']);
  });
});

test('two clients share no data and no request', async () => {
  const [first, second] = [heldClient(), heldClient()];
  const reads = [first.client.read('/me'), second.client.read('/me')];
  await first.network.reply('GET /me', 'ann');
  await second.network.reply('GET /me', 'bob');
  expect(await Promise.all(reads)).toEqual(['ann', 'bob']);
});

test('a gcTime that is raised while the entry is watched counts', async () => {
  fakeClock();
  const { client, network } = heldClient();
  const read = watch(observeFetch(client, { url: '/x', gcTime: 20 }));
  await network.reply('GET /x', 1);
  read.setOptions({ url: '/x', gcTime: 60_000 });
  read.stop();
  await elapse(59_000);
  expect(client.getData('/x')).toBe(1);
});
