import { getEventListeners } from 'node:events';
import { expect, test, vi } from 'vitest';
import { settle } from '../support/held-transport';
import { runsOf } from '../support/property-runs';
import { wireServer } from '../support/wire-server';

const { numRuns: requests, seed, testTimeout } = runsOf(500);
const JSON_HEADERS = { 'content-type': 'application/json' };

const BEHAVIOURS = [
  (response, body) => response.writeHead(200, JSON_HEADERS).end(body),
  (response, body) => response.writeHead(200, JSON_HEADERS).end(body),
  (response) => response.socket.resetAndDestroy(),
  (response) => response.socket.end(),
  (response) => response.socket.end('not HTTP\r\n\r\n'),
  () => {},
  (response) => response.writeHead(200, JSON_HEADERS).write('1'),
  // What is left of these two is valid JSON, and the wrong answer.
  (response) => response.writeHead(200, JSON_HEADERS).write('1', () => response.destroy()),
  (response) =>
    response.writeHead(200, { ...JSON_HEADERS, 'content-length': 9 }).write('1', () => response.socket.end()),
  (response) => response.writeHead(429, { 'retry-after': '0' }).end(),
  (response) => response.writeHead(503, { 'retry-after': '3600' }).end(),
];

test('against a server that resets, stalls, cuts off and limits, all settle and nothing is left', {
  timeout: testTimeout,
}, async () => {
  let random = seed;
  const { client, received } = await wireServer(
    (response, { url }) => {
      random = (random * 48_271) % 2_147_483_647;
      BEHAVIOURS[random % BEHAVIOURS.length](response, JSON.stringify(url));
    },
    { timeout: 1000, retry: { delay: () => 1 }, gcTime: 0 },
  );
  const running = new Set();
  client.subscribe(({ type, id }) => (type === 'start' ? running.add(id) : type !== 'retry' && running.delete(id)));
  const unhandled = vi.fn();
  process.on('unhandledRejection', unhandled);

  const outcomes = new Set();
  const sent = [];
  async function send(index, signal) {
    const url = `/${index}`;
    const meta = { marker: {} };
    sent.push(new WeakRef(meta.marker));
    const promise = [client.get, client.post, client.put, (_, request) => client.read({ url, ...request })][index % 4](
      url,
      { signal, meta },
    );
    const outcome = await promise.then(
      (data) => (data === url ? 'right data' : 'wrong data'),
      ({ kind }) => kind,
    );
    outcomes.add(outcome);
  }
  let next = 0;
  const signals = Array.from({ length: 100 }, () => new AbortController().signal);
  await Promise.all(
    signals.map(async (signal) => {
      while (next < requests) await send(next++, signal);
    }),
  );
  process.off('unhandledRejection', unhandled);

  expect(outcomes).toEqual(new Set(['right data', 'network', 'timeout', 'http']));
  const attempts = new Map();
  for (const { url } of received) attempts.set(url, (attempts.get(url) ?? 0) + 1);
  expect(received.filter(({ method, url }) => attempts.get(url) > (method === 'POST' ? 1 : 3))).toEqual([]);
  expect(received.length).toBeGreaterThan(attempts.size);

  await Promise.all(received.map(({ closed }) => closed));
  expect([running.size, unhandled.mock.calls]).toEqual([0, []]);
  expect(signals.flatMap((signal) => getEventListeners(signal, 'abort'))).toEqual([]);
  const stillHeld = async () => {
    await settle();
    gc();
    return sent.filter((reference) => reference.deref()).length;
  };
  await expect.poll(stillHeld, { timeout: 20_000 }).toBe(0);
});
