import { logRequests, observeFetch } from '@roundtrip/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { heldClient } from '../support/held-transport';
import { elapse, fakeClock, watch } from '../support/watch';

function logged(options = undefined) {
  const { client, network } = heldClient(options);
  const lines = [];
  const stop = logRequests(client, (line) => lines.push(line.replace(/#\d+/, '#n')));
  return { client, network, lines, stop };
}

test('each event is one line, with its cause', async () => {
  fakeClock();
  const { client, network, lines, stop } = logged({ retry: { delay: () => 10 } });
  watch(observeFetch(client, '/todos?page=1'));
  await network.fail('GET /todos?page=1', 503);
  await elapse(10);
  await network.reply('GET /todos?page=1', []);
  void client.request({ method: 'POST', url: '/todos' });
  await (await network.take()).drop();
  client.cancel();
  stop();
  client.remove();

  expect(lines.map((line) => line.replace('[roundtrip] ', '').replace('https://api.test', ''))).toEqual([
    '#n GET /todos?page=1 start (mounted)',
    '#n GET /todos?page=1 retry 503 after 0 ms (mounted)',
    '#n GET /todos?page=1 success 200 after 10 ms (mounted)',
    '#n POST /todos start (called)',
    '#n POST /todos error network after 0 ms (called)',
    'GET /todos?page=1 invalidate (invalidated by POST /todos)',
    '#n GET /todos?page=1 start (invalidated by POST /todos)',
    '#n GET /todos?page=1 abort after 0 ms (invalidated by POST /todos)',
  ]);
});

test('it prints to the console by default, and names a fetcher by its key', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { client } = heldClient();
  logRequests(client);
  await client.read({ cacheKey: ['user\n', { id: 7, token: 'SECRET' }], fetcher: async () => 1 });
  expect(log.mock.calls[0]).toEqual([
    expect.stringMatching(/ \["user ", \{id: 7, token: \[hidden\]\}\] start \(read\)$/),
  ]);
});

test.each([
  '/a?access_token=SECRET',
  '/a?q=1&apiKey=SECRET',
  '/a?API-KEY=SECRET',
  '/a?key=SECRET',
  '/a?code=SECRET',
  '/a?user%5Bpassword%5D=SECRET',
  '/a?X-Amz-Signature=SECRET',
  '/a?client_secret=SECRET',
  '/a?back=%2Fb%3Ftoken%3DSECRET',
  '/a;jsessionid=SECRET',
  '/reset/eyJhbGciOi.SECRET.abc',
  'https://me:SECRET@api.test/a',
])('the credential in %s is not printed', async (url) => {
  const { client, network, lines } = logged({ headers: { authorization: 'Bearer SECRET' } });
  void client.request({ url, method: 'POST', body: { password: 'SECRET' } });
  await (await network.take()).fail(400, { message: 'SECRET is wrong' });
  expect(lines).toHaveLength(2);
  expect(lines.join()).not.toContain('SECRET');
});

test('names that only resemble a credential are printed', async () => {
  const { client, network, lines } = logged();
  const query = '?author=ann&keyword=a&postcode=1&passenger=2&sort=design';
  void client.request(`/a${query}`);
  await network.sent();
  expect(lines[0]).toContain(query);
});

test.each(['a=', '?a=%', '//', 'eyJ', 'x=%253D'])('a very long URL of %s gives a short line', async (piece) => {
  const { client, network, lines } = logged();
  void client.request(`/a?${piece.repeat(100_000)}`);
  await network.sent();
  expect(lines[0].length).toBeLessThan(2200);
});
