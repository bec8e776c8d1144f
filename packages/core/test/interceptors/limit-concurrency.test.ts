import { bearerAuth, limitConcurrency } from '@roundtrip/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { loggedIn } from '../support/logged-in';
import { runsOf } from '../support/property-runs';
import { elapse, fakeClock, track } from '../support/watch';

const limited = (limit, options) => heldClient({ interceptors: [limitConcurrency(limit)], ...options });
const openLines = (network) => network.open().map(({ line }) => line);

test('requests go in order, a few at a time, however the earlier ones end', async () => {
  const { client, network } = limited(2);
  for (const name of 'abcde') void client.request({ url: `/${name}`, auth: name === 'd' ? false : undefined });
  expect(await network.sent()).toEqual(['GET /a', 'GET /b']);
  await network.fail('GET /b');
  expect(openLines(network)).toEqual(['GET /a', 'GET /c']);
  await (await network.take('GET /a')).drop();
  await network.reply('GET /c');
  expect(openLines(network)).toEqual(['GET /d', 'GET /e']);
});

test('a request that is aborted while it waits is never sent, and one that is out gives up its place', async () => {
  const { client, network } = limited(1);
  const [first, second] = [new AbortController(), new AbortController()];
  void client.request({ url: '/a', signal: first.signal });
  const waiting = client.request({ url: '/b', signal: second.signal });
  for (const url of ['/c', '/d']) void client.request(url);
  await settle();
  second.abort();
  expect((await waiting).error.kind).toBe('abort');
  expect(await network.sent()).toEqual(['GET /a']);
  first.abort();
  expect(await network.sent()).toEqual(['GET /a', 'GET /c']);
});

test('waiting does not count towards the timeout', async () => {
  fakeClock();
  const { client, network } = limited(1, { timeout: 100 });
  void client.request({ url: '/slow', timeout: false });
  const result = client.get('/a');
  await elapse(1000);
  await network.reply('GET /slow');
  await elapse(99);
  await network.reply('GET /a', 'in time');
  expect(await result).toBe('in time');
});

test('a request that waits to be retried holds no place', async () => {
  fakeClock();
  const { client, network } = limited(1, { retry: 1 });
  for (const url of ['/a', '/b']) void client.request(url);
  await network.fail('GET /a', 503);
  expect(openLines(network)).toEqual(['GET /b']);
});

test.each([0, -1, 1.5, Number.NaN, undefined, '2'])('%j is refused as a limit', (limit) => {
  expect(() => limitConcurrency(limit)).toThrow(expect.objectContaining({ kind: 'usage' }));
});

const REFRESH = 'POST /refresh';
const copying = async (request, next) => next({ ...(await request), headers: { ...request.headers } });

describe.each([
  ['outside', (auth, limit) => [limitConcurrency(limit), copying, auth]],
  ['inside', (auth, limit) => [auth, copying, limitConcurrency(limit)]],
  [
    'on both sides of',
    (auth, limit) => [limitConcurrency(limit + 1), limitConcurrency(limit), auth, limitConcurrency(limit)],
  ],
])('%s bearerAuth', (_, arrange) => {
  /** Answers as a server would whose only good token is `'new'`, in the order that `pick` chooses. */
  async function drain(network, refreshStatus, pick = () => 0) {
    await settle();
    for (let open = network.open(); open.length; open = network.open()) {
      const request = open[pick() % open.length];
      if (request.line === REFRESH) await request.reply({ token: 'new' }, { status: refreshStatus });
      else await request.reply('ok', { status: request.headers.authorization === 'Bearer new' ? 200 : 401 });
    }
    return network.requests.filter(({ line }) => line === REFRESH).length;
  }
  const start = (client, count) => Array.from({ length: count }, (_, index) => track(client.request(`/${index}`)));

  test.each([1, 4, 100])('100 requests that get 401 cause one refresh, %i at a time', async (limit) => {
    const { client, network } = loggedIn((auth) => arrange(auth, limit));
    const results = start(client, 100);
    expect(await drain(network, 200)).toBe(1);
    expect(results.map(({ value }) => value?.data)).toEqual(Array(100).fill('ok'));
  });

  test('100 requests that get 401 cause one refresh and one onFailure when that fails', async () => {
    const { client, network, session, onFailure } = loggedIn((auth) => arrange(auth, 4));
    onFailure.mockImplementation(() => delete session.token);
    const results = start(client, 100);
    expect(await drain(network, 400)).toBe(1);
    expect(results.map(({ value }) => value?.error.statusCode)).toEqual(Array(100).fill(401));
    expect(onFailure).toHaveBeenCalledOnce();
  });

  test('the refresh goes ahead of the queue, and the limit holds again afterwards', async () => {
    const { client, network } = loggedIn((auth) => arrange(auth, 1));
    start(client, 5);
    await network.fail('GET /0', 401);
    await network.reply(REFRESH, { token: 'new' });
    void client.request({ url: '/public', auth: false });
    await settle();
    expect(network.open()).toHaveLength(1);
  });

  test('a refresh that forgot auth: false does not wait either', async () => {
    const auth = bearerAuth({ getToken: () => 'old', refresh: () => client.post('/refresh') });
    const { client, network } = heldClient({ interceptors: arrange(auth, 1).filter((each) => each !== copying) });
    start(client, 5);
    await network.fail('GET /0', 401);
    expect(openLines(network)).toContain(REFRESH);
  });

  test('in any order of replies there is one refresh, and every request ends', async () => {
    const cases = [fc.integer({ min: 1, max: 4 }), fc.constantFrom(200, 400), fc.infiniteStream(fc.nat(9))];
    const property = fc.asyncProperty(...cases, async (limit, status, picks) => {
      const { client, network } = loggedIn((auth) => arrange(auth, limit));
      const results = start(client, 8);
      const pick = () => {
        expect(openLines(network).filter((line) => line !== REFRESH).length).toBeLessThanOrEqual(limit);
        return picks.next().value;
      };
      expect(await drain(network, status, pick)).toBe(1);
      expect(results.map(({ value }) => value?.ok)).toEqual(Array(8).fill(status === 200));
    });
    await fc.assert(property, runsOf(40));
  });
});
