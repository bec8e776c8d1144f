import { readFileSync } from 'node:fs';
import { observeFetch } from '@roundtrip/core';
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { settle } from '../support/held-transport';
import { runsOf } from '../support/property-runs';
import { keysOf, persisted, webStorage, withOutbox } from '../support/storages';
import { catchReports, elapse, fakeClock, watch } from '../support/watch';

// The samples are what users have in their storage. Never write them anew: a new format gets a new sample.
const WRITTEN_AT = 1_800_000_000_000;

function open(sample) {
  const storage = webStorage();
  const items = JSON.parse(readFileSync(new URL(`./samples/${sample}.json`, import.meta.url), 'utf8'));
  for (const [key, text] of Object.entries(items)) storage.setItem(key, text);
  return storage;
}

beforeEach(() => {
  fakeClock();
  vi.setSystemTime(WRITTEN_AT);
});

const CACHE_SAMPLES = ['cache-1', 'cache-2'];

test.each(CACHE_SAMPLES)('the sample %s opens: entries, and the marks that outdate one of them', async (sample) => {
  const { client, peek } = persisted(open(sample), { version: 3 });
  expect(await peek('/todos?page=1')).toEqual([{ id: 1, title: 'Milk' }]);
  expect(await peek({ cacheKey: ['seen', 7] })).toEqual(new Map([[1n, new Date(0)]]));
  expect([await peek('/users/7'), client.getData('/users/7')]).toEqual(['asks', { name: 'Ann' }]);
  await client.invalidate({ tag: 'lists' });
  expect(await peek('/todos?page=1')).toBe('asks');
});

test('a record of version 1 outlives a sweep, and becomes version 2 when its entry changes', async () => {
  const storage = open('cache-1');
  const versions = () => keysOf(storage, 'entry').map((key) => storage.getItem(key).split(' ')[2]);
  const { client, flush } = persisted(storage, { version: 3 });
  await flush();
  expect(versions()).toEqual(['1', '1', '1']);
  client.setData('/users/7', { name: 'Anna' });
  await flush();
  expect(versions()).toEqual(['1', '2', '1']);
});

test('the sample of outbox format 1 opens: a failed write, a pending one, and the claim of its sender', async () => {
  const { client, network, outbox } = withOutbox(open('outbox-1'), { staleTime: Infinity });
  client.setData('/stats', 1);
  watch(observeFetch(client, '/stats'));
  expect(await network.sent()).toEqual([]);
  const { pending, failed } = outbox.getState();
  expect(failed).toMatchObject([{ request: { body: { text: '' } }, error: { kind: 'http', statusCode: 422 } }]);

  await elapse(6000);
  const request = await network.take('PUT /notes/7?draft=1');
  expect(request).toMatchObject({
    body: { text: 'Milk' },
    headers: { 'if-match': '"a"', 'idempotency-key': pending[0].id },
  });
  await request.reply();
  expect((await network.take()).line).toBe('GET /stats');
});

test('a cache record from a later version is a miss, and a sweep leaves it', async () => {
  const storage = open('cache-2');
  for (const [key, text] of storage.items) storage.setItem(key, text.replace('entry 2', 'entry 3'));
  const { client, peek, flush } = persisted(storage, { version: 3 });
  await flush();
  expect([await peek('/todos?page=1'), client.getData('/todos?page=1')]).toEqual(['asks', undefined]);
  expect(keysOf(storage, 'entry')).toHaveLength(3);
});

test('a mark that is cut off still outdates its entries, also after a sweep', async () => {
  const storage = open('cache-1');
  for (const key of keysOf(storage, 'mark')) storage.setItem(key, 'roundtrip ma');
  const { peek, flush } = persisted(storage, { version: 3 });
  await flush();
  expect(await peek('/users/7')).toBe('asks');
});

describe('whatever has become of a stored record', () => {
  const { testTimeout: timeout, ...runs } = runsOf(100);
  const junk = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(null, -1, 1e99, '', [], {}, [[]], undefined));

  /** `value` with the part that `route` leads to replaced. JSON inside a string is entered too. */
  function replace(value, route, part) {
    if (route.length && typeof value === 'string' && value[0] === '[')
      return JSON.stringify(replace(JSON.parse(value), route, part));
    const names = Object(value) === value ? Object.keys(value) : [];
    if (!route.length || !names.length) return part;
    const name = names[route[0] % names.length];
    return Object.assign(value, { [name]: replace(value[name], route.slice(1), part) });
  }

  const place = fc.nat(999).map((share) => (text) => Math.floor((text.length * share) / 1000));
  const changeField = fc.tuple(fc.array(fc.nat(30), { minLength: 1, maxLength: 4 }), junk).map(
    ([route, part]) =>
      (text) =>
        text.replace(/\{.*/s, (json) => JSON.stringify(replace(JSON.parse(json), route, part))),
  );
  const damage = fc.oneof(
    place.map((at) => (text) => text.slice(0, at(text))),
    fc.tuple(place, fc.string({ maxLength: 3 })).map(
      ([at, put]) =>
        (text) =>
          text.slice(0, at(text)) + put + text.slice(at(text) + 1),
    ),
    fc.anything().map((value) => () => value),
    { arbitrary: changeField, weight: 5 },
  );

  function damaged(sample, kind, index, spoil) {
    const storage = open(sample);
    const keys = [...storage.items.keys()].filter((key) => kind.test(key));
    const key = keys[index % keys.length];
    storage.items.set(key, spoil(storage.getItem(key)));
    return storage;
  }

  test.each(CACHE_SAMPLES)(
    'reads of %s succeed, and it can be invalidated and removed',
    { timeout },
    async (sample) => {
      const reports = catchReports();
      const property = fc.asyncProperty(fc.nat(), damage, async (index, spoil) => {
        const storage = damaged(sample, /entry|mark/, index, spoil);
        const transport = async () => Response.json('from the network');
        const { client, flush, stop } = persisted(storage, { version: 3 }, { transport });
        const requests = ['/todos?page=1', '/users/7', { url: '/seen', cacheKey: ['seen', 7] }];
        await Promise.all(requests.map((request) => client.read(request)));
        await client.invalidate(['/todos', /users/, { cacheKey: 'seen' }]);
        for (const request of requests) expect(await client.read(request)).toBe('from the network');
        client.remove();
        await flush();
        stop();
        expect([keysOf(storage, 'entry'), reports]).toEqual([[], []]);
      });
      await fc.assert(property, runs);
    },
  );

  test('each write is sent or stays listed, and a new one gets through', { timeout }, async () => {
    catchReports();
    const property = fc.asyncProperty(fc.nat(), damage, async (index, spoil) => {
      const storage = damaged('outbox-1', /write/, index, spoil);
      const present = keysOf(storage, 'write').filter((key) => storage.getItem(key) !== null).length;
      vi.setSystemTime(WRITTEN_AT + 60_000);
      const transport = vi.fn(async () => new Response());
      const { post, outbox } = withOutbox(storage, { transport });
      expect((await post('new')).ok).toBe(true);
      await settle();
      const { pending, failed } = outbox.getState();
      outbox.stop();
      expect([pending, transport.mock.calls.length + failed.length]).toEqual([[], present + 1]);
    });
    await fc.assert(property, runs);
  });
});
