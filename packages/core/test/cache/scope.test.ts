import { observeFetch, observeRequest } from '@roundtrip/core';
import { describe, expect, test, vi } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { addTodo, appendReply, loadedTodos } from '../support/todos';
import { elapse, fakeClock, track, watch } from '../support/watch';

const aborted = { ok: false, error: { kind: 'abort' } };

describe('a new scope', () => {
  test('drops every entry at once and refetches what is watched', async () => {
    const { client, network, todos } = await loadedTodos({}, { scope: 'ann' });
    client.setData('/unwatched', 'of ann');
    client.setScope('bob');
    expect(client.getData('/unwatched')).toBeUndefined();
    expect(todos.state).toMatchObject({ status: 'LOADING', data: undefined, headers: undefined });
    await network.reply('GET /todos', ['of bob']);
    expect(todos.state.data).toEqual(['of bob']);
    expect(await network.sent()).toHaveLength(2);
  });

  test('is not entered by the id that is already in force', async () => {
    const { client, network, todos } = await loadedTodos({}, { scope: 'ann' });
    client.setScope('ann');
    expect(todos.state.data).toEqual(['a']);
    expect(await network.sent()).toHaveLength(1);
  });

  test('aborts cached and direct reads, and their late replies land nowhere', async () => {
    const onSuccess = vi.fn();
    const { client, network } = heldClient({ scope: 'ann', onSuccess });
    const reads = [client.read('/me'), client.get('/mail'), client.read({ url: '/search', method: 'POST' })].map(track);
    await settle();
    client.setScope(undefined);
    for (const request of network.requests) await request.reply('of ann');
    expect(network.requests.map((request) => request.aborted)).toEqual([true, true, true]);
    for (const { error } of reads) expect(error).toMatchObject({ kind: 'abort' });
    expect(client.getData('/me')).toBeUndefined();
    expect(onSuccess).not.toHaveBeenCalled();
  });

  test('ends the retries of a read', async () => {
    fakeClock();
    const { client, network } = heldClient({ retry: 2 });
    const read = track(client.read('/me'));
    await network.fail('GET /me', 503);
    client.setScope('bob');
    await settle();
    expect(read.error).toMatchObject({ kind: 'abort' });
    await elapse(60_000);
    expect(network.requests).toHaveLength(1);
  });

  test('drops previous data, also for the requests that follow', async () => {
    const { client, todos } = await loadedTodos({ keepPreviousData: true });
    todos.setOptions({ url: '/todos?page=2', keepPreviousData: true });
    client.setScope('bob');
    expect(todos.state.data).toBeUndefined();
    todos.setOptions({ url: '/todos?page=3', keepPreviousData: true });
    expect(todos.state.data).toBeUndefined();
  });

  test('empties prevented watchers and those of views, before any listener hears of it', async () => {
    const { client } = heldClient();
    const view = client.extend({ headers: { tenant: 'x' } });
    client.setData('/a', 'old');
    view.setData('/b', 'old');
    const first = observeFetch(client, '/a');
    const second = watch(observeFetch(view, { url: '/b', preventRequest: true }));
    const found: unknown[] = [];
    const stop = first.subscribe(() => found.push(second.state.data));
    view.setScope('bob');
    stop();
    expect(found).toEqual([undefined]);
    expect(second.seen.at(-1)?.status).toBe('NOT_SEND');
  });

  test.each(['watched', 'not watched'])('clears the state of on-demand requests that are %s', async (how) => {
    const { client, network } = heldClient();
    const observer = observeRequest(client, { url: '/me', keepPreviousData: true, fetchKey: () => 'me' });
    if (how === 'watched') watch(observer);
    void observer.getState().fetch();
    await network.reply('GET /me', 'ann');
    client.setScope('bob');
    expect(observer.getState()).toMatchObject({ status: 'NOT_SEND', data: undefined });
    expect(observer.getState().fetches).toEqual({});
  });
});

describe('a write stays in the scope where it began', () => {
  test.each([['bob'], ['bob', 'ann']])('its late reply touches no cache (%s %s)', async (...scopes) => {
    const { client, network, todos } = await loadedTodos({}, { scope: 'ann' });
    const write = addTodo(client, 'b', { update: appendReply, invalidates: '/todos' });
    await settle();
    for (const scope of scopes) client.setScope(scope);
    await network.reply('GET /todos', ['new']);
    expect(todos.state.data).toEqual(['new']);
    await network.reply('POST /todos/b', 'b');
    expect(await write).toMatchObject({ ok: true, data: 'b' });
    expect(todos.state).toMatchObject({ data: ['new'], fetching: false });
  });

  test('it is not retried under the next login', async () => {
    fakeClock();
    const { client, network } = heldClient({ retry: 2 });
    const write = track(client.request({ method: 'PUT', url: '/me' }));
    const attempt = await network.take();
    client.setScope('bob');
    await attempt.fail(503);
    await elapse(60_000);
    expect(write.value).toMatchObject(aborted);
    expect(network.requests).toHaveLength(1);
  });

  test('it is not sent when the login changes while its headers are being worked out', async () => {
    let give = (_: Record<string, string>) => {};
    const { client, network } = heldClient({ headers: () => new Promise((resolve) => (give = resolve)) });
    const write = client.request({ method: 'POST', url: '/pay' });
    await settle();
    client.setScope('bob');
    give({ authorization: 'of bob' });
    expect(await write).toMatchObject(aborted);
    expect(await network.sent()).toEqual([]);
  });

  test.each([{ delay: 100 }, { debounce: 100 }])('it fails unsent when held by %j', async (options) => {
    fakeClock();
    const { client, network } = heldClient();
    const save = watch(observeRequest(client, { method: 'POST', url: '/pay', ...options }));
    const write = track(save.state.fetch());
    client.setScope('bob');
    await elapse(100);
    expect(write.value).toMatchObject(aborted);
    expect(network.requests).toEqual([]);
  });

  test('those behind it in a queue fail unsent, and its own reply does not show', async () => {
    const { client, network } = heldClient();
    const save = watch(observeRequest(client, { method: 'POST', url: '/pay', concurrency: 'queue' }));
    const writes = [save.state.fetch(), save.state.fetch()];
    await settle();
    client.setScope('bob');
    await network.reply('POST /pay', 'of ann');
    expect(await Promise.all(writes)).toMatchObject([{ ok: true }, aborted]);
    expect(await network.sent()).toHaveLength(1);
    expect(save.state).toMatchObject({ status: 'NOT_SEND', data: undefined });
  });
});

test('a write that has been answered ends well, though the scope changes while its reply is handled', async () => {
  const logIn = async (request, next) => {
    const reply = await next(request);
    client.setScope(reply.data.user);
    return reply;
  };
  const { client, network } = heldClient({ interceptors: [logIn] });
  const result = client.request({ method: 'POST', url: '/login' });
  await network.reply('POST /login', { user: 'ann' });
  expect(await result).toMatchObject({ ok: true, data: { user: 'ann' } });
});
