import { parse } from 'devalue';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectSame, NEARLY_JSON } from '../support/nearly-json';
import { runsOf } from '../support/property-runs';
import { asyncStorage, contentsOf, keysOf, persisted, webStorage } from '../support/storages';

function catchWarnings() {
  const spy = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.flat();
}

async function store(url, data, options) {
  const storage = webStorage();
  const { client, flush } = persisted(storage, options);
  client.setData(url, data);
  await flush();
  return storage;
}

function nested(depth, leaf) {
  let data = leaf;
  for (let level = 0; level < depth; level++) data = level % 2 ? [data] : { reply: data };
  return data;
}

const { testTimeout: timeout, ...runs } = runsOf(100);

test('any data comes back as it was, and JSON or devalue itself reads the record', { timeout }, async () => {
  const key = fc.string().filter((name) => name !== '__proto__');
  const rich = { withDate: true, withMap: true, withSet: true, withBigInt: true, withNullPrototype: true };
  const values = fc.oneof(fc.anything({ key }), fc.anything({ key, ...rich }));
  const property = fc.asyncProperty(values, fc.boolean(), async (value, twice) => {
    const data = twice ? { zero: 0, value, again: value } : { value };
    const storage = await store('/data', data);
    const [text] = storage.items.values();
    expect(await persisted(storage).peek('/data')).toEqual(data);
    const { record } = JSON.parse(text.slice(text.indexOf('{')));
    expect((typeof record === 'string' ? parse(record) : record).data).toEqual(data);
  });
  await fc.assert(property, runs);
});

test.each(NEARLY_JSON)('%s comes back as it was', async (_name, make) => {
  expectSame(await persisted(await store('/data', make())).peek('/data'), make());
});

test('plain JSON is stored as it is', async () => {
  const data = { rows: [{ id: 1, title: 'Milk "fresh"', done: false, due: null }], toJSON: 'a field like any other' };
  expect(contentsOf(await store('/data', data))).toContain(JSON.stringify(data));
});

test.each([200, 500])('a repeated string of %i characters counts once towards maxEntrySize', async (length) => {
  const data = Array.from({ length: 20 }, () => 'x'.repeat(length));
  const storage = await store('/data', data, { maxEntrySize: 1000 });
  expect(await persisted(storage).peek('/data')).toEqual(data);
  expect(storage.used()).toBeLessThan(1000);
});

test('a long string that many rows repeat is stored once', async () => {
  const avatar = `data:,${'x'.repeat(6000)}`;
  const data = Array.from({ length: 100 }, (_, id) => ({ id, avatar }));
  const storage = await store('/rows', data);
  expect(await persisted(storage).peek('/rows')).toEqual(data);
  expect(contentsOf(storage).split(avatar)).toHaveLength(2);
});

test('a query with an instance of a class in it does not cost the entry', async () => {
  const day = new (class Day {
    toJSON = () => 'monday';
  })();
  expect(await persisted(await store({ url: '/a', query: { day } }, 1)).peek('/a?day=monday')).toBe(1);
});

test('a cycle stays a cycle', async () => {
  const parent = { children: [] };
  parent.children.push({ parent });
  const read = await persisted(await store('/tree', parent)).peek('/tree');
  expect(read.children[0].parent).toBe(read);
});

test.each([2000, 100_000])('JSON nested %i deep is stored', async (depth) => {
  let data = await persisted(await store('/thread', nested(depth, 'end'))).peek('/thread');
  for (let level = 0; level < depth; level++) data = data.reply ?? data[0];
  expect(data).toBe('end');
});

test.each([
  ['/deep', () => nested(100_000, new Date(0)), {}, /stack/],
  ['/instance', () => new (class Row {})(), {}, /non-POJO/],
  ['/method', () => ({ toJSON: () => 1 }), {}, /function/],
  ['/huge', () => 'x'.repeat(10_000_001), {}, /maxEntrySize/],
  ['/rows', () => Array.from({ length: 200 }, (_, id) => ({ id })), { maxEntrySize: 1000 }, /maxEntrySize/],
  ['/dated', () => [new Date(0), new Set(['x'.repeat(2000)])], { maxEntrySize: 1000 }, /maxEntrySize/],
])('%s is left out, with a warning that names it and the reason', async (url, make, options, reason) => {
  const warnings = catchWarnings();
  expect(keysOf(await store(url, make(), options), 'entry')).toEqual([]);
  expect(warnings()).toEqual([expect.stringContaining(`GET ${url}`)]);
  expect(warnings()[0]).toMatch(reason);
});

test.each([undefined, 'Milk'])('rows of %s past maxEntrySize are refused without a look at the rest', async (title) => {
  catchWarnings();
  const storage = webStorage();
  const { client, flush } = persisted(storage, { maxEntrySize: 10_000 });
  const read = vi.fn(() => title);
  const row = (id) => Object.defineProperty({ id }, 'title', { enumerable: true, get: read });
  client.setData(
    '/export',
    Array.from({ length: 3000 }, (_, id) => row(id)),
  );
  await flush();
  expect([storage.length, read.mock.calls.length < 1000]).toEqual([0, true]);
});

test('a storage that does not list what it holds is warned of, and a sound one is not', async () => {
  const warnings = catchWarnings();
  await persisted(asyncStorage()).load('/me', 'ann');
  expect(warnings()).toEqual([]);
  await persisted({ ...asyncStorage(), getKeys: () => [] }).load('/me', 'ann');
  expect(warnings()).toEqual([expect.stringMatching(/getKeys.*logout would erase nothing.*keyPrefix/)]);
});
