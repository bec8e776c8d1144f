import { type ClientOptions, observeFetch, observeRequest, type PresenceChange } from '@roundtrip/core';
import { beforeEach, describe, expect, test } from 'vitest';
import { heldClient } from '../support/held-transport';
import { elapse, fakeClock, watch } from '../support/watch';

beforeEach(fakeClock);

/** A client that hears of focus and connectivity as a React Native app would tell it. */
function nativeApp(options?: ClientOptions) {
  const reporters = new Set<(change: PresenceChange) => void>();
  const presence = (report: (change: PresenceChange) => void) => {
    reporters.add(report);
    return () => void reporters.delete(report);
  };
  const report = (change: PresenceChange) => {
    for (const each of [...reporters]) each(change);
  };
  return { ...heldClient({ presence, ...options }), report, reporters };
}

async function loaded(options?: object) {
  const app = nativeApp();
  const todos = watch(observeFetch(app.client, { url: '/todos', ...options }));
  await app.network.reply('GET /todos', 1);
  /** Whether `change` leads to a request, which is then answered. */
  const refreshesOn = async (change: PresenceChange) => {
    app.report(change);
    await elapse(0);
    const [request] = app.network.open();
    await request?.reply(2);
    return !!request;
  };
  return { ...app, todos, refreshesOn };
}

test('the source is connected once, and only while something watches', async () => {
  const { client, reporters } = nativeApp();
  expect(reporters.size).toBe(0);
  const watchers = [watch(observeFetch(client, '/a')), watch(observeFetch(client, '/b'))];
  expect(reporters.size).toBe(1);
  for (const { stop } of watchers) stop();
  expect(reporters.size).toBe(0);
});

test('by default a read refreshes on reconnect and not on focus', async () => {
  const { refreshesOn } = await loaded();
  await elapse(10_000);
  expect(await refreshesOn('focus')).toBe(false);
  expect(await refreshesOn('reconnect')).toBe(true);
});

test.each([{ refetchOnReconnect: false }, { staleTime: 60_000 }, { fetchPolicy: 'cache-first' }])(
  'a reconnect does not refresh with %j',
  async (options) => {
    const { refreshesOn } = await loaded(options);
    await elapse(10_000);
    expect(await refreshesOn('reconnect')).toBe(false);
  },
);

test('a reconnect tries a failed read again, and leaves a prevented one alone', async () => {
  const { client, network, report } = nativeApp();
  watch(observeFetch(client, { url: '/failed', staleTime: Infinity }));
  watch(observeFetch(client, { url: '/prevented', preventRequest: true }));
  await (await network.take()).drop();
  report('reconnect');
  expect(await network.sent()).toEqual(['GET /failed', 'GET /failed']);
});

test.each([
  [true, 5000],
  [300, 300],
])('refetchOnFocus %j leaves at least %i ms between two refreshes', async (refetchOnFocus, gap) => {
  const { refreshesOn } = await loaded({ refetchOnFocus });
  await elapse(10_000);
  expect(await refreshesOn('focus')).toBe(true);
  await elapse(gap - 1);
  expect(await refreshesOn('focus')).toBe(false);
  await elapse(1);
  expect(await refreshesOn('focus')).toBe(true);
});

describe('polling in an app that is out of sight', () => {
  test('stops although its timer was set, and three pollers all resume on return', async () => {
    const { client, network, report } = nativeApp();
    for (const url of ['/a', '/b', '/c']) watch(observeFetch(client, { url, pollingInterval: 100 }));
    for (const url of ['/a', '/b', '/c']) await network.reply(`GET ${url}`, 1);
    await elapse(50);
    report('hide');
    await elapse(1000);
    expect(network.open()).toEqual([]);
    report('focus');
    expect((await network.sent()).slice(3)).toEqual(['GET /a', 'GET /b', 'GET /c']);
  });

  test('goes on with pollingWhenHidden', async () => {
    const { network, report } = await loaded({ pollingInterval: 100, pollingWhenHidden: true });
    report('hide');
    await elapse(100);
    expect(network.open()).toHaveLength(1);
  });

  test('resumes once pollingWhenHidden is turned on', async () => {
    const { client, network, report } = nativeApp();
    const job = watch(observeFetch(client, { url: '/job', pollingInterval: 100 }));
    await network.reply('GET /job', 1);
    report('hide');
    await elapse(1000);
    expect(network.open()).toEqual([]);
    job.setOptions({ url: '/job', pollingInterval: 100, pollingWhenHidden: true });
    await elapse(0);
    expect(network.open()).toHaveLength(1);
  });

  test('is not hurried by a return before the poll is due', async () => {
    const { refreshesOn, report } = await loaded({ pollingInterval: 100 });
    report('hide');
    await elapse(50);
    expect(await refreshesOn('focus')).toBe(false);
  });

  test('stops and resumes for an on-demand request too', async () => {
    const { client, network, report } = nativeApp();
    const job = watch(observeRequest(client, { url: '/job', pollingInterval: 100 }));
    void job.state.fetch();
    await network.reply('GET /job', 1);
    report('hide');
    await elapse(1000);
    expect(network.open()).toEqual([]);
    report('focus');
    expect(await network.sent()).toHaveLength(2);
  });

  test('stays stopped when the only watcher moves to another request', async () => {
    const { network, report, todos } = await loaded({ pollingInterval: 100 });
    report('hide');
    todos.setOptions({ url: '/other', pollingInterval: 100 });
    await network.reply('GET /other', 1);
    await elapse(1000);
    expect(network.open()).toEqual([]);
  });
});
