import { observeFetchAll } from '@roundtrip/core';
import { expect, test } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { watch } from '../support/watch';

const dataOf = (states) => states.map(({ data }) => data);

function watchAll(requests) {
  const { client, network } = heldClient();
  return { client, network, all: watch(observeFetchAll(client, { requests })) };
}

test('each request has a state of its own, in order, and equal ones share a request', async () => {
  const { all, network } = watchAll([
    '/a',
    { url: '/b' },
    { url: '/a', select: ({ n }) => n },
    { preventRequest: true },
  ]);
  expect(await network.sent()).toEqual(['GET /a', 'GET /b']);
  await network.fail('GET /b');
  const [, failed] = all.state;
  await network.reply('GET /a', { n: 1 });

  expect(all.state.map(({ status }) => status)).toEqual(['SUCCESS', 'FAILED', 'SUCCESS', 'NOT_SEND']);
  expect(dataOf(all.state)).toEqual([{ n: 1 }, undefined, 1, undefined]);
  expect(all.state[1]).toBe(failed);
  expect(all.seen.at(-1)).toBe(all.state);
});

test('a request that moves keeps its state and is not sent again; one that leaves is aborted', async () => {
  const fresh = (url) => ({ url, staleTime: 0 });
  const { all, network } = watchAll([]);
  expect(all.state).toEqual([]);
  all.setOptions({ requests: ['/a', '/b'].map(fresh) });
  await network.reply('GET /b', 2);
  const [, b] = all.state;
  const from = all.seen.length;

  all.setOptions({ requests: ['/b', '/c', '/d'].map(fresh) });
  expect(all.seen.slice(from).map(dataOf)).toEqual([[2, undefined, undefined]]);
  expect(all.state[0]).toBe(b);
  expect(await network.sent()).toEqual(['GET /a', 'GET /b', 'GET /c', 'GET /d']);
  expect(network.open().map(({ line }) => line)).toEqual(['GET /c', 'GET /d']);

  await network.reply('GET /d', 4);
  expect(dataOf(all.state)).toEqual([2, undefined, 4]);
  all.stop();
  await settle();
  expect(network.open()).toEqual([]);
});

test('keepPreviousData keeps what was in the same place', async () => {
  const { all, network } = watchAll([{ url: '/a', keepPreviousData: true }]);
  await network.reply('GET /a', 1);
  all.setOptions({ requests: [{ url: '/b', keepPreviousData: true }] });
  expect(all.state).toMatchObject([{ data: 1, placeholder: true }]);
});

test('equal options publish nothing', async () => {
  const { all, network } = watchAll([{ url: '/a' }]);
  await network.reply('GET /a', 1);
  const { state, seen } = { ...all, seen: all.seen.length };
  all.setOptions({ requests: [{ url: '/a' }] });
  expect(all.state).toBe(state);
  expect(all.seen).toHaveLength(seen);
});

test('no published state holds data of a scope that has been left', async () => {
  const { client, all, network } = watchAll(['/a', '/b']);
  await network.reply('GET /a', 1);
  await network.reply('GET /b', 2);
  const from = all.seen.length;
  client.setScope('other');
  expect(new Set(all.seen.slice(from).flatMap(dataOf))).toEqual(new Set([undefined]));
});

test('a request may be dropped from inside a callback', async () => {
  const { all, network } = watchAll([{ url: '/a', onSuccess: () => all.setOptions({ requests: ['/b'] }) }, '/b']);
  await network.reply('GET /a', 1);
  await network.reply('GET /b', 2);
  expect(dataOf(all.state)).toEqual([2]);
});

test('a thousand requests all arrive', async () => {
  const numbers = Array.from({ length: 1000 }, (_, at) => at);
  const { all } = watchAll(numbers.map((at) => ({ cacheKey: [at], fetcher: async () => at })));
  await settle();
  expect(dataOf(all.state)).toEqual(numbers);
});
