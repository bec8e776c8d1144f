import { observeFetch } from '@roundtrip/core';
import { beforeEach, describe, expect, test } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { elapse, fakeClock, watch } from '../support/watch';

beforeEach(fakeClock);

async function loaded() {
  const { client, network } = heldClient();
  const reading = client.read('/x');
  await network.reply('GET /x', 'data', { headers: { 'cache-control': 'no-cache' } });
  await reading;
  return { client, network };
}

describe('stale data that a route loader has just awaited', () => {
  test('is fresh for its first mount, and for no later one', async () => {
    const { client, network } = await loaded();
    expect(watch(observeFetch(client, '/x')).seen[0]).toMatchObject({ data: 'data', fetching: false });
    expect(await network.sent()).toHaveLength(1);
    await settle();
    watch(observeFetch(client, '/x'));
    expect(await network.sent()).toHaveLength(2);
  });

  test.each([
    ['a mount that comes later', (client) => elapse(1000).then(() => watch(observeFetch(client, '/x')))],
    ['a network-only mount', (client) => watch(observeFetch(client, { url: '/x', fetchPolicy: 'network-only' }))],
    ['a mount after an invalidation', (client) => client.invalidate().then(() => watch(observeFetch(client, '/x')))],
    ['another read', (client) => void client.prefetch('/x')],
  ])('is asked for again by %s', async (_name, act) => {
    const { client, network } = await loaded();
    await act(client);
    expect(await network.sent()).toHaveLength(2);
  });
});
