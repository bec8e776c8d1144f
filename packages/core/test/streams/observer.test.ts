import { observeStream, syncTabs } from '@roundtrip/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openBody } from '../support/bodies';
import { heldClient, settle } from '../support/held-transport';
import { elapse, fakeClock, watch } from '../support/watch';

const TEXT = { url: '/feed', initial: '', reduce: (text, { data }) => text + data };

async function opened(options, clientOptions) {
  const { client, network } = heldClient(clientOptions);
  const observer = observeStream(client, { ...TEXT, ...options });
  const feed = watch(observer);
  const body = openBody();
  await (await network.take()).reply(body.response);
  await body.write('data: a\n\n');
  return { client, network, observer, feed, body };
}

test('it is LOADING until the stream opens, then SUCCESS, and fetching until it ends', async () => {
  const onSuccess = vi.fn();
  const { feed, body } = await opened({ reconnect: false, onSuccess });
  await body.write('data: b\n\ndata: c\n\n');
  await body.end();
  expect(feed.seen.map(({ status, fetching, data }) => `${status} ${fetching} ${data}`)).toEqual([
    'LOADING true ',
    'SUCCESS true ',
    'SUCCESS true a',
    'SUCCESS true ab',
    'SUCCESS true abc',
    'SUCCESS false abc',
  ]);
  expect(onSuccess).toHaveBeenCalledExactlyOnceWith('abc', expect.objectContaining({ statusCode: 200 }));
});

test('without reduce, data is the latest message', async () => {
  const { feed, body } = await opened({ reduce: undefined, initial: undefined });
  await body.write('event: move\nid: 2\ndata: b\n\n');
  expect(feed.state.data).toEqual({ event: 'move', data: 'b', id: '2' });
});

test('nothing opens without a subscriber, and the last one to leave closes it', async () => {
  const { network, observer, feed, body, client } = await opened();
  observeStream(client, '/unwatched').getState();
  const stop = observer.subscribe(() => {});
  feed.stop();
  await settle();
  expect(body.cancelled).toBe(false);
  stop();
  expect(await network.sent()).toEqual(['GET /feed']);
  expect(body.cancelled).toBe(true);
});

test('a subscriber that comes later starts over', async () => {
  const { network, observer, feed } = await opened();
  feed.stop();
  await settle();
  expect(watch(observer).state).toMatchObject({ status: 'LOADING', data: '' });
  expect(await network.sent()).toHaveLength(2);
});

test('data goes on across a reconnection', async () => {
  fakeClock();
  const { network, feed, body } = await opened();
  await body.breakOff();
  expect(feed.state).toMatchObject({ status: 'SUCCESS', fetching: false, reconnecting: true });
  await elapse(1000);
  const second = openBody();
  await network.reply('GET /feed', second.response);
  await second.write('data: b\n\n');
  expect(feed.state).toMatchObject({ data: 'ab', fetching: true, reconnecting: false });
});

test('a failure keeps the data, and reaches the client’s onError and then its own', async () => {
  const calls = [];
  const { feed, body } = await opened(
    { reconnect: false, onError: () => calls.push('own') },
    { onError: () => calls.push('client') },
  );
  await body.breakOff();
  expect(feed.state).toMatchObject({ status: 'FAILED', fetching: false, data: 'a', error: { kind: 'network' } });
  expect(calls).toEqual(['client', 'own']);
});

test('a reduce that throws fails the stream and closes it', async () => {
  const { feed, body } = await opened({ reduce: (_, { data }) => JSON.parse(data) });
  expect(feed.state).toMatchObject({ status: 'FAILED', error: { kind: 'thrown', cause: expect.any(SyntaxError) } });
  expect(body.cancelled).toBe(true);
});

test('cancel keeps the data and takes no more, even from the same chunk', async () => {
  const onError = vi.fn();
  const { observer, feed, body } = await opened({ onError });
  observer.subscribe(({ data, cancel }) => data === 'ab' && cancel());
  await body.write('data: b\n\ndata: c\n\n');
  expect(feed.state).toMatchObject({ status: 'SUCCESS', fetching: false, data: 'ab' });
  expect([body.cancelled, onError.mock.calls]).toEqual([true, []]);
});

test('a signal cancels it, and before it opens that leads to NOT_SEND', async () => {
  const { client, network } = heldClient();
  const controller = new AbortController();
  const feed = watch(observeStream(client, { url: '/feed', signal: controller.signal }));
  const request = await network.take();
  controller.abort();
  expect([feed.state.status, request.aborted]).toEqual(['NOT_SEND', true]);
});

test('refetch starts over, and resolves when the stream has opened, failed or been replaced', async () => {
  const { network, feed, body } = await opened();
  const replaced = feed.state.refetch();
  const refused = feed.state.refetch();
  expect(feed.state).toMatchObject({ status: 'LOADING', data: '' });
  await network.fail('GET /feed', 403);
  const accepted = feed.state.refetch();
  await network.reply('GET /feed', openBody().response);
  expect(await Promise.all([replaced, refused, accepted])).toMatchObject([
    { error: { kind: 'abort' } },
    { error: { statusCode: 403 } },
    { ok: true, statusCode: 200 },
  ]);
  expect(body.cancelled).toBe(true);
});

test('the same request keeps its connection and takes the latest reduce; another starts over', async () => {
  const { network, feed, body } = await opened();
  feed.setOptions({ ...TEXT, reduce: (text, { data }) => `${text}+${data}` });
  await body.write('data: b\n\n');
  expect(feed.state.data).toBe('a+b');
  feed.setOptions({ ...TEXT, query: { room: 2 } });
  expect(feed.state).toMatchObject({ status: 'LOADING', data: '' });
  expect(await network.sent()).toEqual(['GET /feed', 'GET /feed?room=2']);
  expect(body.cancelled).toBe(true);
});

test('preventRequest closes it and keeps the data; lifting it starts over', async () => {
  const { network, feed, body } = await opened();
  feed.setOptions({ ...TEXT, preventRequest: true });
  expect(feed.state).toMatchObject({ status: 'SUCCESS', fetching: false, data: 'a' });
  feed.setOptions({ ...TEXT });
  expect(await network.sent()).toHaveLength(2);
  expect([body.cancelled, feed.state.status]).toEqual([true, 'LOADING']);
});

test('a wrong call is FAILED, unless it is prevented', async () => {
  const { client, network } = heldClient();
  const feed = watch(observeStream(client, { url: '/rooms/:id', preventRequest: true }));
  expect(feed.state.status).toBe('NOT_SEND');
  feed.setOptions({ url: '/rooms/:id' });
  expect(feed.state).toMatchObject({ status: 'FAILED', error: { kind: 'usage' } });
  expect(await network.sent()).toEqual([]);
});

test.each([
  ['opens a GET anew', 'GET', 'LOADING', 2],
  ['does not send a POST again', 'POST', 'NOT_SEND', 1],
])('a change of scope drops the data at once, and %s', async (_name, method, status, requests) => {
  const { client, network, feed, body } = await opened({ method });
  client.setScope('other');
  expect(feed.seen.at(-1)).toMatchObject({ status, data: '' });
  expect(await network.sent()).toHaveLength(requests);
  expect(body.cancelled).toBe(true);
});

test('a change of scope drops the data of an observer that nobody watches', async () => {
  const { client, feed } = await opened();
  feed.stop();
  await settle();
  client.setScope('other');
  expect(feed.state.data).toBe('');
});

test('an observer that was left in one scope opens again for a subscriber in the next', async () => {
  const { client, network, observer, feed } = await opened();
  feed.stop();
  await settle();
  client.setScope('other');
  expect(watch(observer).state.status).toBe('LOADING');
  expect(await network.sent()).toHaveLength(2);
});

test('a change of scope in another tab closes it until this tab has a scope again', async () => {
  const { client, network, feed, body } = await opened({}, { scope: 'ann' });
  const other = heldClient({ scope: 'ann' }).client;
  const name = crypto.randomUUID();
  for (const tab of [client, other]) onTestFinished(syncTabs(tab, { name, onScopeChange: () => {} }));
  other.setScope('bob');
  await expect.poll(() => body.cancelled, { timeout: 20_000 }).toBe(true);
  expect([feed.state.data, await network.sent()]).toEqual(['', ['GET /feed']]);
  client.setScope('bob');
  expect(await network.sent()).toHaveLength(2);
});
