import { type DirectRequest, observeFetch, observeRequest } from '@roundtrip/core';
import { describe, expect, test, vi } from 'vitest';
import { heldClient, settle } from '../support/held-transport';
import { addTodo, appendReply, loadedTodos } from '../support/todos';
import { catchReports, elapse, fakeClock, watch } from '../support/watch';

const mistake = new Error('a mistake');
function throwing(): never {
  throw mistake;
}

test('a change shows at once, stays through the refresh, and gives way to its answer', async () => {
  const { client, network, screens } = await loadedTodos();
  void addTodo(client, 'b');
  expect(client.getData('/todos')).toEqual(['a', 'b']);
  await network.reply('POST /todos/b');
  await network.reply('GET /todos', ['a', 'saved b']);
  expect(screens()).toEqual(['a', 'a,b', 'a,saved b']);
});

describe.each([
  ['b', 'c'],
  ['c', 'b'],
])('of two writes, with %s answered before %s', (...order) => {
  test.each([[[]], [['b']], [['c']], [['b', 'c']]])(
    'those not yet failed show, when %j succeed',
    async (saved: string[]) => {
      const { client, network, screens } = await loadedTodos();
      void addTodo(client, 'b');
      void addTodo(client, 'c');
      let alive = ['a', 'b', 'c'];
      const expected = ['a', 'a,b', 'a,b,c'];
      for (const title of order) {
        expect(await network.sent()).toHaveLength(3);
        await network.reply(`POST /todos/${title}`, {}, { status: saved.includes(title) ? 200 : 400 });
        if (saved.includes(title)) continue;
        alive = alive.filter((each) => each !== title);
        expected.push(alive.join());
      }
      expect(network.open()).toHaveLength(saved.length ? 1 : 0);
      await network.open()[0]?.reply(alive);
      expect(screens()).toEqual(expected);
    },
  );
});

test('the later of two changes to one value stays on top when it succeeds first', async () => {
  const { client, network, screens } = await loadedTodos();
  for (const title of ['first', 'second'])
    void addTodo(client, title, { optimistic: (cache) => cache.update('/todos', () => [title]) });
  await network.reply('POST /todos/second');
  await network.reply('POST /todos/first');
  expect(screens()).toEqual(['a', 'first', 'second']);
});

test('a reply during the write is set aside, and a refresh follows even a failure', async () => {
  const { client, network, todos, screens } = await loadedTodos();
  void todos.state.refetch();
  void addTodo(client, 'b');
  await network.reply('GET /todos', ['a', 'theirs']);
  await network.fail('POST /todos/b', 400);
  await network.reply('GET /todos', ['a', 'theirs']);
  expect(screens()).toEqual(['a', 'a,b', 'a', 'a,theirs']);
});

test('a change stays through the retries of its write', async () => {
  fakeClock();
  const { client, network, screens } = await loadedTodos();
  void addTodo(client, 'b', { method: 'PUT', retry: 1 });
  await network.fail('PUT /todos/b', 503);
  await elapse(1000);
  await network.reply('PUT /todos/b');
  expect(screens()).toEqual(['a', 'a,b']);
});

test('data that is set during a write goes beneath the layer and outlasts its failure', async () => {
  const { client, network, screens } = await loadedTodos();
  void addTodo(client, 'b');
  client.setData<string[]>('/todos', (todos = []) => [...todos, 'pushed']);
  await network.fail('POST /todos/b', 400);
  expect(screens()).toEqual(['a', 'a,b', 'a,pushed,b', 'a,pushed']);
});

test('a saved change is refreshed although data was set while an earlier write held it up', async () => {
  const { client, network, todos } = await loadedTodos();
  void addTodo(client, 'b');
  void addTodo(client, 'c');
  await network.reply('POST /todos/c');
  client.setData('/todos', ['a', 'c']);
  await network.fail('POST /todos/b', 400);
  await network.open()[0]?.reply(['a', 'c']);
  expect(todos.state.data).toEqual(['a', 'c']);
});

test('an updater given to setData builds on a saved change that an earlier write holds up', async () => {
  const { client, network, todos } = await loadedTodos();
  void addTodo(client, 'b');
  void addTodo(client, 'c', { update: appendReply });
  await network.reply('POST /todos/c', 'c');
  client.setData<string[]>('/todos', (list = []) => [...list, 'pushed']);
  expect(todos.state.data?.toSorted()).toEqual(['a', 'b', 'c', 'pushed']);
  await network.fail('POST /todos/b', 400);
  expect(todos.state.data?.toSorted()).toEqual(['a', 'c', 'pushed']);
});

test.each<[string, DirectRequest<string>]>([
  ['an interceptor', { interceptors: [throwing] }],
  ['a fetcher', { fetcher: throwing }],
])('the layer goes when %s throws before returning a promise', async (_, options) => {
  const { client, screens } = await loadedTodos();
  const add = watch(
    observeRequest(client, {
      method: 'POST',
      url: '/todos',
      optimistic: (cache) => cache.update<string[]>('/todos', (todos) => [...todos, 'b']),
      ...options,
    }),
  );
  await add.state.fetch();
  expect(add.state).toMatchObject({ status: 'FAILED', error: { kind: 'thrown', cause: mistake } });
  expect(screens()).toEqual(['a', 'a,b', 'a']);
});

test.each<[string, DirectRequest<string>]>([
  ['optimistic', { optimistic: throwing }],
  ['an optimistic updater', { optimistic: (cache) => cache.update('/todos', throwing) }],
  ['update', { update: throwing }],
  ['an updater of update', { update: (cache) => cache.update('/todos', throwing) }],
])('when %s throws it is reported, the write succeeds and the list is refreshed', async (_, options) => {
  const reports = catchReports();
  const { client, network, todos } = await loadedTodos();
  const write = addTodo(client, 'b', options);
  await network.reply('POST /todos/b', 'b');
  expect(await write).toMatchObject({ ok: true });
  expect(reports).toContain(mistake);
  await network.reply('GET /todos', ['a', 'b']);
  expect(todos.state.data).toEqual(['a', 'b']);
});

test('updaters skip an entry without data, which is loaded anew after the write', async () => {
  const { client, network } = heldClient();
  const updater = vi.fn();
  const todos = watch(observeFetch(client, '/todos'));
  const early = await network.take();
  void addTodo(client, 'b', {
    optimistic: (cache) => cache.update('/todos', updater),
    update: (cache) => cache.update('/todos', updater),
  });
  await network.reply('POST /todos/b');
  await early.reply(['a']);
  await network.reply('GET /todos', ['a', 'b']);
  expect(updater).not.toHaveBeenCalled();
  expect(todos.state.data).toEqual(['a', 'b']);
});

describe('update', () => {
  test('replaces the layer in one step, and its entry is not refetched', async () => {
    const { client, network, screens } = await loadedTodos();
    client.setData('/todos?page=2', []);
    watch(observeFetch(client, '/todos?page=2'));
    void addTodo(client, 'b', { update: appendReply });
    await network.reply('POST /todos/b', 'saved b');
    expect(screens()).toEqual(['a', 'a,b', 'a,saved b']);
    expect(network.open().map(({ line }) => line)).toEqual(['GET /todos?page=2']);
  });

  test('does not run for a failure', async () => {
    const { client, network } = await loadedTodos();
    const update = vi.fn();
    void addTodo(client, 'b', { update });
    await network.fail('POST /todos/b', 502);
    expect(update).not.toHaveBeenCalled();
  });

  test('is not undone by a read that began before it', async () => {
    const { client, network, todos, screens } = await loadedTodos();
    void todos.state.refetch();
    const early = await network.take();
    void client.post<string>('/todos/b', { update: appendReply });
    await network.reply('POST /todos/b', 'b');
    await early.reply(['a']);
    expect(screens()).toEqual(['a', 'a,b']);
  });

  test('does not show twice when a refresh has already brought the change', async () => {
    const { client, network, todos, screens } = await loadedTodos();
    void client.post<string>('/todos/b', { update: appendReply });
    void todos.state.refetch();
    await network.reply('GET /todos', ['a', 'b']);
    await network.reply('POST /todos/b', 'b');
    expect(screens()).toEqual(['a', 'a,b']);
  });

  test('with updateAll reaches every match, with its request, and those are still refreshed', async () => {
    const { client, network, todos } = await loadedTodos();
    client.setData('/todos?done=1', []);
    client.setData('/users', []);
    void client.post<string>('/todos/b', {
      update: (cache, { data }) =>
        cache.updateAll<string[]>('/todos', (list, { request }) => [...list, `${data} in ${request.url}`]),
    });
    await network.reply('POST /todos/b', 'b');
    expect(todos.state).toMatchObject({ data: ['a', 'b in /todos'], fetching: true });
    expect([client.getData('/todos?done=1'), client.getData('/users')]).toEqual([['b in /todos?done=1'], []]);
  });

  test('has run by the time the promise resolves and onSuccess runs', async () => {
    const { client, network } = await loadedTodos();
    const found: unknown[] = [];
    const look = () => found.push(client.getData('/todos'));
    const add = observeRequest<string>(client, { method: 'POST', url: '/todos', update: appendReply, onSuccess: look });
    void add.getState().fetch().then(look);
    await network.reply('POST /todos', 'b');
    await settle();
    expect(found.map(String)).toEqual(['a,b', 'a,b']);
  });
});
