import { RequestError } from '@roundtrip/core';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { BASE, heldClient } from '../support/held-transport';

test('the client’s wrap a view’s, which wrap the request’s, and all run again on a retry', async () => {
  const log = [];
  const named = (name) => (request, next) => {
    log.push(name);
    return next(request).finally(() => log.push(`/${name}`));
  };
  const { client, network } = heldClient({ interceptors: [named('a'), named('b')], retry: { delay: () => 0 } });
  const result = client.extend({ interceptors: [named('view')] }).get('/x', { interceptors: [named('own')] });
  await network.fail('GET /x', 503);
  await expect.poll(() => network.requests, { timeout: 20_000 }).toHaveLength(2);
  await network.reply('GET /x', 1);
  await result;
  expect(log.join(' ')).toBe('a b view own /own /view /b /a a b view own /own /view /b /a');
});

test('one sees the request resolved but not encoded', async () => {
  const look = vi.fn(async () => ({ data: 1 }));
  const { client } = heldClient({
    headers: { 'X-A': '1' },
    meta: { a: 1 },
    init: { mode: 'cors' },
    interceptors: [look],
  });
  await client.request({
    method: 'put',
    url: '/x/:id',
    params: { id: 1 },
    query: { q: 2 },
    body: { n: 3 },
    meta: { b: 2 },
  });
  expect(look.mock.calls[0][0]).toEqual({
    method: 'PUT',
    url: `${BASE}/x/1?q=2`,
    headers: { 'x-a': '1' },
    body: { n: 3 },
    signal: expect.any(AbortSignal),
    init: { mode: 'cors' },
    meta: { a: 1, b: 2 },
    trusted: true,
  });
});

test('one may change either side', async () => {
  const change = async (request, next) => {
    const headers = { ...request.headers, 'X-A': 'new' };
    const reply = await next({ ...request, method: 'put', url: `${request.url}/y`, headers, body: [request.body] });
    return { ...reply, data: reply.data + 1 };
  };
  const { client, network } = heldClient({ headers: { 'x-a': 'old' }, interceptors: [change] });
  const result = client.post('/x', { body: 1 });
  await network.reply('PUT /x/y', 1);
  expect([await result, network.requests[0].body, network.requests[0].headers['x-a']]).toEqual([2, [1], 'new']);
});

test('what one changes in place does not pile up over retries or requests', async () => {
  const headers = { 'x-n': '' };
  const append = (request, next) => {
    request.headers['x-n'] += '1';
    return next(request);
  };
  const { client, network } = heldClient({ headers, interceptors: [append], retry: { delay: () => 0 } });
  void client.request('/x');
  await network.fail('GET /x', 503);
  await expect.poll(() => network.requests.map((sent) => sent.headers['x-n']), { timeout: 20_000 }).toEqual(['1', '1']);
  expect(headers).toEqual({ 'x-n': '' });
});

test('next rejects with a RequestError, and may be called again', async () => {
  const again = (request, next) => next(request).catch((error) => error instanceof RequestError && next(request));
  const { client, network } = heldClient({ interceptors: [again] });
  const result = client.get('/x');
  await network.fail('GET /x', 401);
  await network.reply('GET /x', 'second');
  expect(await result).toBe('second');
});

test('one may answer by itself, but must answer', async () => {
  const { client, network } = heldClient();
  const answering = (reply) => client.request({ url: '/x', interceptors: [() => reply] });
  expect(await answering({ data: 1 })).toEqual({ ok: true, data: 1, statusCode: 200, headers: {} });
  expect((await answering(undefined)).error).toMatchObject({
    kind: 'usage',
    message: expect.stringContaining('return next(request)'),
  });
  expect(network.requests).toEqual([]);
});

test('an abort does not wait for one, and what it sends afterwards goes nowhere', async () => {
  let resume: () => void;
  const hold = (request, next) => new Promise((resolve) => (resume = resolve)).then(() => next(request));
  const { client, network } = heldClient({ interceptors: [hold] });
  const controller = new AbortController();
  const result = client.request({ url: '/x', signal: controller.signal });
  await network.sent();
  controller.abort();
  expect((await result).error.kind).toBe('abort');
  resume();
  expect(await network.sent()).toEqual([]);
});

test.each([
  ['another origin', { url: 'https://other.example/x' }, []],
  ['another baseUrl', { url: '/x', baseUrl: 'https://other.example' }, []],
  ['auth: false', { url: '/x', auth: false }, []],
  [
    'a URL that an outer one has changed',
    { url: '/x' },
    [(request, next) => next({ ...request, url: 'https://other.example' })],
  ],
])('trusted is false for %s', async (_name, request, outer) => {
  const { client } = heldClient({ interceptors: [...outer, async ({ trusted }) => ({ data: trusted })] });
  expect((await client.request(request)).data).toBe(false);
});

test('none runs for a fetcher', async () => {
  const { client } = heldClient({ interceptors: [async () => ({ data: 'intercepted' })] });
  expect((await client.request({ fetcher: async () => 'own' })).data).toBe('own');
});

test('a request that is built anew without a signal still aborts with the caller’s', async () => {
  const rebuild = ({ method, url, headers }, next) => next({ method, url, headers });
  const { client, network } = heldClient({ interceptors: [rebuild] });
  const controller = new AbortController();
  const result = client.request({ url: '/x', signal: controller.signal });
  const sent = await network.take('GET /x');
  controller.abort();
  expect([(await result).error.kind, sent.aborted]).toEqual(['abort', true]);
});

test('a 404 that is turned into a reply still goes through the schema', async () => {
  const { client } = heldClient({ interceptors: [async () => ({ data: 'gone', statusCode: 404, headers: {} })] });
  await expect(client.get('/x', { schema: z.number() })).rejects.toMatchObject({ kind: 'validation' });
});
