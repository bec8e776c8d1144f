import { observeFetch, observeRequest, type PresenceChange } from '@roundtrip/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { elapse, fakeClock, track, watch } from '../support/watch';

test('a listener may stop a poller that the same return to the front was about to wake', async () => {
  fakeClock();
  let report = (_: PresenceChange) => {};
  const { client, network } = heldClient({
    presence(given) {
      report = given;
      return () => {};
    },
  });
  const first = observeFetch(client, { url: '/a', pollingInterval: 100 });
  watch(first);
  const second = watch(observeFetch(client, { url: '/b', pollingInterval: 100 }));
  await network.reply('GET /a', 1);
  await network.reply('GET /b', 1);
  report('hide');
  await elapse(100);
  onTestFinished(first.subscribe(second.stop));
  report('focus');
  expect(await network.sent()).toEqual(['GET /a', 'GET /b', 'GET /a']);
});

test('a listener that cancels a debounced call ends it once', async () => {
  fakeClock();
  const { client, network } = heldClient();
  const onSettled = vi.fn();
  const search = observeRequest(client, { url: '/search', debounce: 100, onSettled });
  onTestFinished(search.subscribe(({ status, cancel }) => status === 'LOADING' && cancel()));
  const call = track(search.getState().fetch());
  await elapse(100);
  expect(call.value).toMatchObject({ error: { kind: 'abort' } });
  expect(onSettled).toHaveBeenCalledOnce();
  expect(network.requests).toEqual([]);
});

test('data that a listener sets as a read is replaced is not left fetching', async () => {
  const { client, network } = heldClient();
  const todos = watch(observeFetch(client, '/todos'));
  await network.take();
  client.subscribe(({ type }) => type === 'abort' && client.setData('/todos', ['set']));
  void todos.state.refetch();
  await settle();
  expect(todos.state.data).toEqual(['set']);
  expect(todos.state.fetching).toBe(network.open().length > 0);
});

test('a listener may invalidate the entry whose reply it is being told of', async () => {
  const { client, network } = heldClient();
  const observer = observeFetch(client, '/todos');
  onTestFinished(observer.subscribe(({ data, fetching }) => data === 1 && !fetching && client.invalidate()));
  await network.reply('GET /todos', 1);
  await network.reply('GET /todos', 2);
  expect(observer.getState()).toMatchObject({ status: 'SUCCESS', data: 2, fetching: false });
});

test('a listener may move its observer to another request, and later listeners end on the new state', async () => {
  const { client, network } = heldClient();
  const observer = observeFetch(client, '/first');
  onTestFinished(observer.subscribe(({ data }) => data === 'first' && observer.setOptions('/second')));
  const later = watch(observer);
  await network.reply('GET /first', 'first');
  expect(later.seen.at(-1)).toMatchObject({ status: 'LOADING', data: undefined });
  await network.reply('GET /second', 'second');
  expect(later.seen.at(-1)).toMatchObject({ status: 'SUCCESS', data: 'second' });
});

test('a logout in the callback of one watcher keeps the reply from the next', async () => {
  const { client, network } = heldClient({ scope: 'ann' });
  const onSuccess = vi.fn();
  watch(observeFetch(client, { url: '/me', onSuccess: () => client.setScope(undefined) }));
  const second = watch(observeFetch(client, { url: '/me', onSuccess }));
  await network.reply('GET /me', 'ann');
  expect(onSuccess).not.toHaveBeenCalled();
  expect(second.state).toMatchObject({ status: 'LOADING', data: undefined });
});

test('while several entries are removed, a listener finds none of their watchers at NOT_SEND', async () => {
  const { client, network } = heldClient();
  const first = observeFetch(client, '/a');
  watch(first);
  const second = watch(observeFetch(client, '/b'));
  await network.reply('GET /a', 1);
  await network.reply('GET /b', 1);
  const statuses: string[] = [];
  onTestFinished(first.subscribe(() => statuses.push(second.state.status)));
  client.remove();
  expect(statuses).toEqual(['LOADING']);
});
