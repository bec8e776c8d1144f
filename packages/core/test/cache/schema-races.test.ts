import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { heldClient, settle } from '../support/held-transport';
import { track } from '../support/watch';

const schema = z.object({ id: z.string().transform(Number) });

describe('while a schema looks at cached data', () => {
  async function checking(request) {
    const { client, network } = heldClient({ staleTime: Infinity });
    client.setData('/user', { id: '7' });
    let open = () => {};
    const gate = new Promise((resolve) => {
      open = resolve;
    });
    const slow = schema.refine(() => gate.then(() => true));
    const read = track(client.read({ url: '/user', schema: slow, ...request }));
    await settle();
    expect(read.settled).toBe(false);
    const finish = () => {
      open();
      return settle();
    };
    return { client, network, read, finish };
  }

  test('data that lands meanwhile is checked too', async () => {
    const { client, network, read, finish } = await checking();
    void client.prefetch({ url: '/user', staleTime: 0 });
    await network.reply('GET /user', { id: null });
    await finish();
    expect(read.error).toMatchObject({ kind: 'validation' });
  });

  test('a removal leaves the reader with what it found, checked', async () => {
    const { client, read, finish } = await checking();
    client.remove();
    await finish();
    expect(read.value).toEqual({ id: 7 });
  });

  test('a new scope aborts the read', async () => {
    const { client, read, finish } = await checking();
    client.setScope('bob');
    await finish();
    expect(read.error).toMatchObject({ kind: 'abort' });
  });

  test('the reader’s signal ends its wait at once', async () => {
    const controller = new AbortController();
    const { read } = await checking({ signal: controller.signal });
    controller.abort();
    await settle();
    expect(read.error).toMatchObject({ kind: 'abort' });
  });
});

test.each([
  ['began the request', false],
  ['joined a request that had no schema', true],
])('a reader who %s gets data that is checked once, though a callback empties the entry', async (_, joins) => {
  const { client, network } = heldClient({ onSuccess: () => client.remove() });
  if (joins) void client.prefetch('/user');
  const read = track(client.read({ url: '/user', schema }));
  await network.reply('GET /user', { id: '7' });
  expect(read.value).toEqual({ id: 7 });
});
