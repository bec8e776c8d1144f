import { observeFetch, type ReadRequest } from '@roundtrip/core';
import { beforeEach, describe, expect, test } from 'vitest';
import { heldClient } from '../support/held-transport';
import { elapse, fakeClock, watch } from '../support/watch';

const MONTH = 30 * 24 * 3600 * 1000;

beforeEach(fakeClock);

async function cached(options: ReadRequest = {}, headers: Record<string, string> = {}) {
  const { client, network } = heldClient();
  const request = { url: '/x', ...options };
  void client.prefetch({ ...request, fetchPolicy: undefined });
  await network.reply('GET /x', 'old', { headers });
  return { client, network, request, mount: () => watch(observeFetch(client, request)) };
}

test.each<[number, ReadRequest, Record<string, string>]>([
  [2000, {}, {}],
  [2000, {}, { 'cache-control': 'private' }],
  [60_000, {}, { 'cache-control': 'public, max-age=60' }],
  [60_000, {}, { 'cache-control': 's-maxage=5, Max-Age=60' }],
  [15_000, {}, { 'cache-control': 'max-age=60', age: '45' }],
  [500, { staleTime: 500 }, { 'cache-control': 'max-age=60' }],
  [500, { staleTime: 500 }, { 'cache-control': 'no-cache' }],
  [MONTH, { staleTime: MONTH, gcTime: Infinity }, {}],
])('data is fresh for %i ms with %j and %j', async (ms, options, headers) => {
  const { mount } = await cached(options, headers);
  await elapse(ms - 1);
  expect(mount().state).toMatchObject({ data: 'old', fetching: false, fromCache: true });
  await elapse(1);
  expect(mount().state).toMatchObject({ status: 'SUCCESS', data: 'old', fetching: true });
});

test.each<[ReadRequest, Record<string, string>]>([
  [{}, { 'cache-control': 'no-cache, max-age=60' }],
  [{}, { 'cache-control': 'max-age=0' }],
  [{}, { 'cache-control': 'max-age=60', age: '90' }],
  [{ staleTime: 0 }, { 'cache-control': 'max-age=60' }],
])('data is stale at once with %j and %j', async (options, headers) => {
  const { client, network, request } = await cached(options, headers);
  const read = client.read(request);
  await network.reply('GET /x', 'new');
  expect(await read).toBe('new');
});

test('data does not refresh merely by going stale on screen', async () => {
  const { network, mount } = await cached();
  mount();
  await elapse(MONTH);
  expect(network.requests).toHaveLength(1);
});

test('a no-store reply is shown while watched, and dropped as soon as it is not', async () => {
  const { client, network } = heldClient();
  const secret = watch(observeFetch(client, '/x'));
  await network.reply('GET /x', 'secret', { headers: { 'cache-control': 'no-store' } });
  await elapse(10_000);
  expect(secret.state.data).toBe('secret');
  secret.stop();
  await elapse(0);
  expect(client.getData('/x')).toBeUndefined();
});

test('a no-store reply is dropped although the refresh after it failed', async () => {
  const { client, network } = heldClient();
  const secret = watch(observeFetch(client, '/x'));
  await network.reply('GET /x', 'secret', { headers: { 'cache-control': 'no-store' } });
  void secret.state.refetch();
  await network.fail('GET /x');
  secret.stop();
  await elapse(0);
  expect(client.getData('/x')).toBeUndefined();
});

test('a failure is not fresh: the next reader asks again', async () => {
  const { client, network } = heldClient({ staleTime: Infinity });
  void client.prefetch('/x');
  await network.fail('GET /x');
  expect(watch(observeFetch(client, '/x')).seen[0].status).toBe('LOADING');
  expect(await network.sent()).toHaveLength(2);
});

describe('fetchPolicy', () => {
  test('cache-first asks only when data is missing or invalidated', async () => {
    const { client, network, mount } = await cached({ fetchPolicy: 'cache-first' });
    await elapse(60_000);
    const first = mount();
    expect(first.state).toMatchObject({ data: 'old', fetching: false });
    first.stop();
    await client.invalidate();
    expect(mount().state).toMatchObject({ data: 'old', fetching: true });
    watch(observeFetch(client, { url: '/missing', fetchPolicy: 'cache-first' }));
    expect(await network.sent()).toEqual(['GET /x', 'GET /x', 'GET /missing']);
  });

  test('network-only asks on every mount and never shows older data, even when that fails', async () => {
    const { network, mount } = await cached({ fetchPolicy: 'network-only' });
    const failing = mount();
    await network.fail('GET /x');
    expect(failing.seen.map(({ status, data }) => [status, data])).toEqual([
      ['LOADING', undefined],
      ['FAILED', undefined],
    ]);
    const working = mount();
    await network.reply('GET /x', 'old');
    expect(working.seen.map(({ status }) => status)).toEqual(['LOADING', 'SUCCESS']);
    expect(working.state.fromCache).toBe(false);
  });

  test('cache-only never asks, and follows what others put there', async () => {
    const { client, network } = heldClient({ fetchPolicy: 'cache-only' });
    const only = watch(observeFetch(client, '/x'));
    expect(only.state).toMatchObject({ status: 'NOT_SEND', fetching: false });
    await expect(client.read('/x')).rejects.toThrow(/cache-only/);
    client.setData('/x', 1);
    await client.invalidate();
    expect(only.state).toMatchObject({ status: 'SUCCESS', data: 1, fetching: false });
    expect(await client.read('/x')).toBe(1);
    expect(await network.sent()).toEqual([]);
  });
});
