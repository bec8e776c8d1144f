import { observeFetch } from '@roundtrip/core';
import { createStorage } from 'unstorage';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { settle } from '../support/held-transport';
import { asyncStorage, contentsOf, keysOf, persisted, webStorage } from '../support/storages';
import { elapse, fakeClock, track, watch } from '../support/watch';

const refuse = () => {
  throw new Error('refused');
};

test.each([
  ['missing', () => undefined],
  ['full', () => webStorage(0)],
  ['throwing', () => ({ getItem: refuse, setItem: refuse, removeItem: refuse, getKeys: refuse })],
  ['rejecting', () => Object.assign(asyncStorage(), { before: refuse })],
])('with a storage that is %s, reads, invalidations and logouts work', async (_name, make) => {
  const { client, load, peek, flush } = persisted(make());
  await load('/todos', [1]);
  expect(await peek('/todos')).toEqual([1]);
  await client.invalidate();
  await load('/todos', [2]);
  client.setScope('bob');
  await flush();
  expect(await peek('/todos')).toBe('asks');
});

test('a storage that rejects one read and throws on the next leaves no rejection unhandled', async () => {
  let reads = 0;
  const getItem = (key) =>
    !key.includes(':mark:') ? null : reads++ % 2 ? refuse() : Promise.reject(new Error('late'));
  const { load, peek } = persisted({ ...asyncStorage(), getItem });
  await load('/todos', [1]);
  await settle();
  expect(await peek('/todos')).toEqual([1]);
});

describe('a storage that hangs', () => {
  test('holds up one read for a second, later ones not at all, and flush settles', async () => {
    fakeClock();
    const storage = asyncStorage();
    storage.hold('before');
    const { client, network, flush } = persisted(storage);
    const first = client.read('/a');
    await elapse(1000);
    await network.reply('GET /a', [1]);
    const second = client.read('/b');
    await network.reply('GET /b', [2]);
    expect([await first, await second]).toEqual([[1], [2]]);
    const flushed = track(flush());
    await elapse(1000);
    expect(flushed.settled).toBe(true);
  });

  test('holds up an invalidation for a second', async () => {
    fakeClock();
    const storage = asyncStorage();
    storage.hold('before');
    const invalidated = track(persisted(storage).client.invalidate('/a'));
    await elapse(1000);
    expect(invalidated.settled).toBe(true);
  });

  test('is used again once it answers, and its late record never replaces a reply', async () => {
    fakeClock();
    const storage = asyncStorage();
    const first = persisted(storage);
    for (const url of ['/a', '/b', '/c', '/d']) await first.load(url, ['stored']);
    const { client, network, peek } = persisted(storage);
    const release = storage.hold('before');
    const [a, b] = ['/a', '/b'].map((url) => watch(observeFetch(client, url)));
    await elapse(1500);
    await network.reply('GET /a', ['new']);
    await (await network.take('GET /b')).drop();
    await release();
    expect(a.state.data).toEqual(['new']);
    expect(b.state).toMatchObject({ status: 'FAILED', data: ['stored'] });
    await peek('/c');
    expect(await peek('/d')).toEqual(['stored']);
  });

  test('does not keep a save that lands long after a logout', async () => {
    fakeClock();
    const storage = asyncStorage();
    const { client } = persisted(storage);
    const release = storage.hold('before', 'setItem');
    client.setData('/me', ['of-ann']);
    await settle();
    client.setScope('bob');
    await elapse(60_000);
    await release();
    expect(contentsOf(storage)).toBe('');
  });
});

test.each([
  ['an invalidation', (client) => client.invalidate('/todos')],
  ['a logout', (client) => client.setScope('bob')],
  [
    'each of thousands of invalidations',
    async (client) => {
      for (let id = 0; id < 2500; id++) await client.invalidate(id ? `/other/${id}` : '/todos');
    },
  ],
])('%s during an outage reaches the storage when it is back', async (_name, act) => {
  fakeClock();
  const storage = asyncStorage();
  const { client, load } = persisted(storage);
  await load('/todos', [1]);
  storage.before = refuse;
  await act(client);
  await elapse(5000);
  storage.before = undefined;
  await elapse(30_000);
  expect(await persisted(storage).peek('/todos')).toBe('asks');
});

describe('a storage that is full', () => {
  test('gives up its oldest entries for a new one, and none of the app’s own items', async () => {
    fakeClock();
    const storage = webStorage(3000);
    storage.setItem('theme', 'dark');
    const { load } = persisted(storage);
    for (let id = 0; id < 30; id++) {
      await load(`/items/${id}`, [id]);
      await elapse(1);
    }
    const later = persisted(storage);
    expect([await later.peek('/items/0'), await later.peek('/items/29')]).toEqual(['asks', [29]]);
    expect(storage.getItem('theme')).toBe('dark');
  });

  test('drops the older record of an entry that has outgrown it, and keeps the others', async () => {
    const storage = webStorage(3000);
    const { client, load, flush } = persisted(storage);
    await load('/small', [1]);
    await load('/big', [1]);
    client.setData('/big', ['x'.repeat(5000)]);
    await flush();
    const later = persisted(storage);
    expect([await later.peek('/small'), await later.peek('/big')]).toEqual([[1], 'asks']);
  });

  test('still takes an invalidation', async () => {
    const storage = webStorage();
    const { client, load, flush } = persisted(storage);
    await load('/todos', [1]);
    storage.quota = storage.used();
    await client.invalidate('/todos');
    await flush();
    expect(await persisted(storage).peek('/todos')).toBe('asks');
  });
});

describe('the cost and size of storage', () => {
  test('saving one entry takes the same operations with 100 or 10,000 in the cache', async () => {
    const operationsAt = async (size) => {
      const storage = asyncStorage();
      const { client, flush } = persisted(storage);
      for (let id = 0; id < size; id++) client.setData(`/items/${id}`, { id });
      await flush();
      expect(keysOf(storage, 'entry')).toHaveLength(size);
      storage.log.length = 0;
      client.setData('/items/7', { id: 'changed' });
      await flush();
      return storage.log;
    };
    const few = await operationsAt(100);
    expect(few.filter((operation) => operation !== 'getItem')).toEqual(['setItem']);
    expect(await operationsAt(10_000)).toEqual(few);
  });

  test('many changes of one entry in one tick are one write', async () => {
    const storage = asyncStorage();
    const { client, flush } = persisted(storage);
    for (let count = 0; count < 100; count++) client.setData('/count', count);
    await flush();
    expect(storage.log.filter((operation) => operation === 'setItem')).toHaveLength(1);
    expect(await persisted(storage).peek('/count')).toBe(99);
  });

  test('many saves at once to a sync storage are followed by one sweep, which keeps to maxEntries', async () => {
    const storage = webStorage();
    const getKeys = vi.fn(() => [...storage.items.keys()]);
    const { client } = persisted({ ...storage, getKeys }, { maxEntries: 20 });
    for (let id = 0; id < 200; id++) client.setData(`/items/${id}`, id);
    await settle();
    expect([getKeys.mock.calls.length, keysOf(storage, 'entry').length]).toEqual([1, 15]);
  });

  test('a sweep leaves a record that was renewed after it had read the expired one', async () => {
    fakeClock();
    const storage = asyncStorage();
    await persisted(storage, { maxAge: 1000 }).load('/todos', ['old']);
    await elapse(2000);
    const { client, flush } = persisted(storage, { maxAge: 1000 });
    const release = storage.hold('after', 'getItem', ':entry:');
    const swept = flush();
    await settle();
    client.setData('/todos', ['new']);
    await settle();
    await release();
    await swept;
    expect(await persisted(storage).peek('/todos')).toEqual(['new']);
  });

  test('an async storage is given 16 saves at a time', async () => {
    const storage = asyncStorage();
    const { client, flush } = persisted(storage);
    const release = storage.hold('before', 'setItem');
    for (let id = 0; id < 100; id++) client.setData(`/items/${id}`, id);
    await settle();
    expect(storage.log.filter((operation) => operation === 'setItem')).toHaveLength(16);
    await release();
    await flush();
    expect(keysOf(storage, 'entry')).toHaveLength(100);
  });

  test('a read from a sync storage sets no timer', async () => {
    const storage = webStorage();
    await persisted(storage).load('/todos', [1]);
    const { client } = persisted(storage, { timeout: 1234 });
    const setTimer = vi.spyOn(globalThis, 'setTimeout');
    onTestFinished(() => setTimer.mockRestore());
    expect(await client.read('/todos')).toEqual([1]);
    expect(setTimer.mock.calls.map(([, ms]) => ms)).not.toContain(1234);
  });

  test('entries and marks stay near maxEntries, and merging marks revives nothing', async () => {
    const storage = asyncStorage();
    const first = persisted(storage, { maxEntries: 20 });
    for (let id = 0; id < 200; id++) {
      first.client.setData(`/items/${id}`, id);
      await first.flush();
      expect(keysOf(storage, 'entry').length).toBeLessThanOrEqual(25);
    }
    await first.load('/todos', [1]);
    for (let id = 0; id < 200; id++) {
      await first.client.invalidate(id ? `/others/${id}` : '/todos');
      await first.flush();
      expect(keysOf(storage, 'mark').length).toBeLessThanOrEqual(25);
    }
    expect(await persisted(storage).peek('/todos')).toBe('asks');
  });

  test('what has expired is removed, in every scope, though nobody asks for it', async () => {
    fakeClock();
    const storage = webStorage();
    const first = persisted(storage, { maxAge: 1000 });
    await first.load('/todos', [1]);
    await first.client.invalidate('/todos');
    await elapse(1000);
    await persisted(storage, { maxAge: 1000 }, { scope: 'bob' }).flush();
    expect(storage.length).toBe(0);
  });

  test('a new process reads nothing until it is asked, and never all that is stored', async () => {
    const filled = asyncStorage();
    const first = persisted(filled);
    for (let id = 0; id < 500; id++) first.client.setData(`/items/${id}`, id);
    await first.flush();
    const storage = asyncStorage(filled.items);
    const { load } = persisted(storage);
    await settle();
    expect(storage.log).toEqual([]);
    await load('/todos', [1]);
    expect(storage.log.length).toBeLessThan(30);
  });

  test('a sweep goes on for as long as it finds what has expired', async () => {
    fakeClock();
    const storage = webStorage();
    const { client, flush, load } = persisted(storage, { maxAge: 1000 });
    for (let id = 0; id < 500; id++) client.setData(`/items/${id}`, id);
    await elapse(1000);
    await load('/todos', [1]);
    await flush();
    expect(storage.length).toBe(1);
  });

  test('a client for each page request does not list the keys each time', async () => {
    const storage = asyncStorage();
    for (let id = 0; id < 20; id++) await persisted(storage).load(`/items/${id}`, [id]);
    expect(storage.log.filter((operation) => operation === 'getKeys')).toHaveLength(1);
  });

  test.each([
    [60_000, [{ ttl: 60 }]],
    [Infinity, []],
  ])(
    'with a maxAge of %d, unstorage is told %j, and no other storage gets a third argument',
    async (maxAge, options) => {
      fakeClock();
      const told = [];
      for (const storage of [createStorage(), asyncStorage()]) {
        const setItem = vi.spyOn(storage, 'setItem');
        await persisted(storage, { maxAge }).load('/todos', [1]);
        told.push(...setItem.mock.calls.map((call) => call.slice(2)));
      }
      expect(told).toEqual([options, []]);
    },
  );
});
