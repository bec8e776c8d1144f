import { observeFetch, type ReadRequest } from '@roundtrip/core';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { BASE, heldClient, settle } from '../support/held-transport';
import { track, watch } from '../support/watch';

type Pair = [name: string, ReadRequest, ReadRequest];
const at = (request: ReadRequest): ReadRequest => ({ url: '/x', ...request });
const deps = (...values: unknown[]) => at({ deps: values });
const post = (body: unknown) => at({ method: 'POST', body });

const same: Pair[] = [
  ['query in another order', at({ query: { a: 1, b: 2 } }), { url: '/x?b=2&a=1' }],
  ['query as URLSearchParams', at({ query: new URLSearchParams('a=b c') }), at({ query: { a: 'b c' } })],
  ['an undefined query value', at({ query: { a: undefined } }), at({})],
  ['a Date in a query', at({ query: { at: new Date(0) } }), at({ query: { at: new Date(0) } })],
  ['path values written out', { url: '/users/:id', params: { id: 7 } }, { url: '/users/7' }],
  ['an absolute URL under the base', { url: `${BASE}/x` }, at({})],
  ['the method in lower case', at({ method: 'get' }), at({})],
  ['the default responseType', at({ responseType: 'auto' }), at({})],
  ['body fields in another order', post({ a: 1, b: 2, c: undefined }), post({ b: 2, a: 1 })],
  ['headers in another form', at({ headers: { A: '1', b: '2' } }), at({ headers: new Headers({ b: '2', a: '1' }) })],
  ['empty headers and deps', at({ headers: {}, deps: [] }), at({})],
  ['a key as a string', { cacheKey: 'a' }, { cacheKey: ['a'] }],
  ['a key, whatever the URL', { cacheKey: 'a', url: '/x' }, { cacheKey: 'a', url: '/y', method: 'POST' }],
  ['key fields in another order', { cacheKey: [{ a: 1n, b: 2, c: undefined }] }, { cacheKey: [{ b: 2, a: 1n }] }],
  ['Sets and Maps by content', deps(new Set([1, 2]), new Map([[1, {}]])), deps(new Set([2, 1]), new Map([[1, {}]]))],
  ['options that change no answer', at({ timeout: 1, tags: ['t'], staleTime: 1, meta: { a: 1 } }), at({})],
];

const different: Pair[] = [
  ['method', at({ method: 'POST' }), at({})],
  ['query', at({ query: { a: 1 } }), at({ query: { a: 2 } })],
  ['order of a repeated query value', at({ query: { a: [1, 2] } }), at({ query: { a: [2, 1] } })],
  ['body', post({ a: 1 }), post({ a: 2 })],
  ['URLSearchParams body', post(new URLSearchParams('a=1')), post(new URLSearchParams('a=2'))],
  ['responseType', at({ responseType: 'text' }), at({})],
  ['auth', at({ auth: false }), at({})],
  ['credentials', at({ init: { credentials: 'include' } }), at({})],
  ['header', at({ headers: { tenant: 'a' } }), at({ headers: { tenant: 'b' } })],
  ['baseUrl', at({ baseUrl: `${BASE}/v2` }), at({})],
  ['deps beside a key', { cacheKey: 'a', deps: [1] }, { cacheKey: 'a', deps: [2] }],
  ['header beside a key', { cacheKey: 'a', headers: { tenant: 'a' } }, { cacheKey: 'a' }],
  ['baseUrl beside a key', { cacheKey: 'a', baseUrl: `${BASE}/v2` }, { cacheKey: 'a' }],
  ['kind: key or URL', { cacheKey: '/x' }, at({})],
  ['split of a key', { cacheKey: ['a\nb'] }, { cacheKey: ['a', 'b'] }],
  ['kind: number or text', deps(1), deps('1')],
  ['kind: number or BigInt', deps(1), deps(1n)],
  ['kind: null or absent', deps({ a: null }), deps({})],
  ['kind: Set or array', deps(new Set([1])), deps([1])],
  ['Date', deps(new Date(0)), deps(new Date(1))],
  ['Map', deps(new Map([['a', 1]])), deps(new Map([['a', 2]]))],
];

function shareAnEntry(first: ReadRequest, second: ReadRequest): boolean {
  const { client } = heldClient();
  client.setData(first, 'data');
  return client.getData(second) === 'data';
}

test.each(same)('one identity: %s', (_, first, second) => expect(shareAnEntry(first, second)).toBe(true));
test.each(different)('another identity: another %s', (_, first, second) =>
  expect(shareAnEntry(first, second)).toBe(false),
);

test('the headers and base of a view count as those of the request', () => {
  const { client } = heldClient();
  client.extend({ headers: { tenant: 'a' } }).setData('/x', 'of a');
  expect(client.getData('/x')).toBeUndefined();
  expect(client.extend({ headers: { tenant: 'b' } }).getData('/x')).toBeUndefined();
  expect(client.extend({ headers: { Tenant: 'a' } }).getData('/x')).toBe('of a');
  expect(client.getData(at({ headers: { tenant: 'a' } }))).toBe('of a');
  client.setData('/x', 'plain');
  expect(client.extend({ baseUrl: `${BASE}/v2` }).getData('/x')).toBeUndefined();
});

test('views whose headers are functions never share data', () => {
  const { client } = heldClient();
  const viewFor = (user: string) => client.extend({ headers: () => ({ user }) });
  viewFor('ann').setData('/me', 'ann');
  expect(viewFor('bob').getData('/me')).toBeUndefined();
});

test('a token that rotates on the client keeps the cache', async () => {
  let token = 0;
  const { client, network } = heldClient({ headers: () => ({ authorization: `${++token}` }), staleTime: Infinity });
  void client.prefetch('/x');
  await network.reply('GET /x', 1);
  expect(await client.read('/x')).toBe(1);
});

const cyclic: Record<string, unknown> = {};
cyclic.self = cyclic;

test.each([
  [/deps.*onDone/, deps({ onDone() {} })],
  [/deps/, deps(Symbol('id'))],
  [/cacheKey.*cyclic/, { url: '/x', cacheKey: [cyclic] }],
  [/body.*cacheKey/, post(new FormData())],
  [/body.*cacheKey/, post(new Blob(['a']))],
  [/cacheKey/, { fetcher: async () => 1 }],
])('what has no content is a usage error that matches %s', async (message, request) => {
  const { client, network } = heldClient();
  const usage = { kind: 'usage', message: expect.stringMatching(message) };
  await expect(client.read(request)).rejects.toMatchObject(usage);
  expect(watch(observeFetch(client, request)).state).toMatchObject({ status: 'FAILED', error: usage });
  expect(await network.sent()).toEqual([]);
});

describe('data that no schema has checked', () => {
  const schema = z.object({ id: z.string().transform(Number) });

  test('is checked once, when a reader with one arrives', async () => {
    const { client, network } = heldClient({ staleTime: Infinity });
    client.setData('/user', { id: '7' });
    const user = watch(observeFetch(client, { url: '/user', schema }));
    expect(await client.read({ url: '/user', schema })).toEqual({ id: 7 });
    expect(await client.read({ url: '/user', schema })).toEqual({ id: 7 });
    expect(user.seen.flatMap(({ data }) => data ?? [])).toEqual([{ id: 7 }]);
    expect(network.requests).toEqual([]);
  });

  test('fails only the reader whose schema refuses it', async () => {
    const { client } = heldClient();
    client.setData('/user', { id: null });
    await expect(client.read({ url: '/user', schema })).rejects.toMatchObject({ kind: 'validation' });
    expect(await client.read('/user')).toEqual({ id: null });
  });

  test('is checked for a reader who joined a request that had none', async () => {
    const { client, network } = heldClient();
    void client.prefetch('/user');
    await settle();
    const read = track(client.read({ url: '/user', schema }));
    await network.reply('GET /user', { id: '7' });
    expect(read.value).toEqual({ id: 7 });
  });
});
