import { getEventListeners } from 'node:events';
import { expect, test, vi } from 'vitest';
import { openBody } from '../support/bodies';
import { heldClient } from '../support/held-transport';
import { elapse, fakeClock, track } from '../support/watch';
import { wireServer } from '../support/wire-server';

const DAY = 86_400_000;

function formWith(value) {
  const body = new FormData();
  body.set('field', value);
  return { method: 'POST', body };
}

test.each([
  ['by default', {}, 30_000],
  ['for a form without files', formWith('text'), 30_000],
  ['where a file has one', { responseType: 'blob', timeout: 50 }, 50],
  ['where it is longer than a timer can be', { timeout: 30 * DAY }, 30 * DAY],
])('an attempt times out %s', async (_name, request, ms) => {
  fakeClock();
  const { client, network } = heldClient();
  const outcome = track(client.request({ url: '/x', ...request }));
  await elapse(ms - 1);
  expect(outcome.settled).toBe(false);
  await elapse(1);
  expect(outcome.value.error).toMatchObject({ kind: 'timeout', message: expect.stringContaining(`${ms} ms`) });
  expect(network.requests[0].aborted).toBe(true);
});

test.each([
  { timeout: false },
  { timeout: Infinity },
  { responseType: 'blob' },
  { responseType: 'arraybuffer' },
  { responseType: 'response' },
  { method: 'PUT', body: new Blob(['a']) },
  formWith(new File(['a'], 'a.txt')),
])('there is no timeout for %o', async (request) => {
  fakeClock();
  const outcome = track(heldClient().client.request({ url: '/x', ...request }));
  await elapse(DAY);
  expect(outcome.settled).toBe(false);
});

test.each([undefined, new AbortController().signal])(
  'a body that stalls times out, with the signal %o',
  async (signal) => {
    fakeClock();
    const { client, network } = heldClient();
    const result = client.request({ url: '/x', signal });
    const body = openBody('application/json');
    await network.reply('GET /x', body.response);
    await body.write('[1,');
    await elapse(30_000);
    expect((await result).error.kind).toBe('timeout');
  },
);

test('a body that breaks off is a network error, not a short success', async () => {
  const { client } = await wireServer((response) =>
    response.writeHead(200, { 'content-length': 9 }).write('12', () => response.destroy()),
  );
  await expect(client.get('/x', { retry: false })).rejects.toMatchObject({ kind: 'network' });
});

test('each attempt has the whole timeout, and delay is no part of it', async () => {
  fakeClock();
  const { client, network } = heldClient({ timeout: 100, retry: { delay: () => 500 } });
  const result = client.get('/x', { delay: 1000 });
  await elapse(999);
  expect(network.requests).toEqual([]);
  await elapse(100);
  await network.fail('GET /x', 503);
  await elapse(599);
  await network.reply('GET /x', 'late');
  expect(await result).toBe('late');
});

test('a signal that has aborted sends nothing', async () => {
  const { client, network } = heldClient();
  await expect(client.get('/x', { signal: AbortSignal.abort() })).rejects.toMatchObject({ kind: 'abort' });
  expect(await network.sent()).toEqual([]);
});

test('a request that has ended leaves no timer, and no listener on its signal', async () => {
  fakeClock();
  const { client, network } = heldClient();
  const { signal } = new AbortController();
  void client.request({ url: '/x', signal });
  await network.reply('GET /x', 1);
  expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
});
