import { createClient } from '@roundtrip/core';
import { Fetch, Request, useFetch, useRequest } from '@roundtrip/react';
import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { renderStrict, renderStrictHook, step, until } from '../support/strict-render';
import { API, serveTodos, type Todo } from '../support/todo-api';

const api = serveTodos();
const newClient = () => createClient({ baseUrl: API });
const shows = (text: string) => until(() => screen.getByText(text));

function List() {
  const { status, data } = useFetch<Todo[]>('/todos');
  return <p>{status === 'SUCCESS' ? data.map(({ title }) => title).join() : status}</p>;
}

describe('useFetch', () => {
  test('is LOADING in its first render, and many components under StrictMode send one request', async () => {
    const { text } = renderStrict([<List key="a" />, <List key="b" />], newClient());
    expect(text()).toBe('LOADINGLOADING');
    await until(() => expect(text()).toBe('Milk,EggsMilk,Eggs'));
    expect(api.log).toEqual(['GET /todos']);
  });

  test('shows cached data in the first render of a later mount', async () => {
    const client = newClient();
    await client.prefetch('/todos');
    const todos = renderStrictHook(() => useFetch({ url: '/todos', staleTime: Infinity }), client);
    await step();
    expect(todos.renders[0]).toMatchObject({ status: 'SUCCESS', data: api.todos, fromCache: true, fetching: false });
    expect(api.log).toHaveLength(1);
  });

  test('shows a failure with the words of the server, runs onError once, and recovers on refetch', async () => {
    const onError = vi.fn();
    const todo = renderStrictHook(() => useFetch({ url: '/todos/:id', params: { id: 3 }, onError }), newClient());
    await until(() => expect(todo.result).toMatchObject({ status: 'FAILED', statusCode: 404 }));
    expect(todo.result.error?.message).toContain('No such todo');
    expect(onError).toHaveBeenCalledOnce();
    api.todos.push({ id: 3, title: 'Tea' });
    await step(todo.result.refetch);
    await until(() =>
      expect(todo.result).toMatchObject({ status: 'SUCCESS', data: { title: 'Tea' }, error: undefined }),
    );
  });

  test('waits with preventRequest for a value that another read brings', async () => {
    const first = renderStrictHook(() => {
      const id = useFetch<Todo[]>('/todos').data?.[0].id;
      return useFetch<Todo>({ url: '/todos/:id', params: { id }, preventRequest: !id });
    }, newClient());
    await until(() => expect(first.result.data?.title).toBe('Milk'));
    expect([...new Set(first.renders.map(({ status }) => status))]).toEqual(['NOT_SEND', 'LOADING', 'SUCCESS']);
    expect(api.log).toEqual(['GET /todos', 'GET /todos/1']);
  });
});

describe('useRequest', () => {
  function Add({ title, optimistic }: { title: string; optimistic?: boolean }) {
    const { fetch, error } = useRequest({
      method: 'POST',
      url: '/todos',
      optimistic: (cache) =>
        optimistic && cache.update<Todo[]>('/todos', (todos) => [...todos, { id: 0, title: 'draft' }]),
    });
    return (
      <button type="button" onClick={() => fetch({ body: { title } })}>
        {error ? `${error.statusCode}` : 'Add'}
      </button>
    );
  }

  async function clickAdd(props: Parameters<typeof Add>[0], times = 1) {
    const app = renderStrict([<List key="list" />, <Add key="add" {...props} />], newClient());
    await shows('Milk,Eggs');
    for (let count = 0; count < times; count++) fireEvent.click(screen.getByText('Add'));
    return app;
  }

  test('refreshes the list by itself', async () => {
    await clickAdd({ title: 'Tea' });
    await shows('Milk,Eggs,Tea');
    expect(api.log).toEqual(['GET /todos', 'POST /todos', 'GET /todos']);
  });

  test('sends two requests for two presses with the same body', async () => {
    await clickAdd({ title: 'Tea' }, 2);
    await shows('Milk,Eggs,Tea,Tea');
  });

  test('shows an optimistic change with the click, then what was saved', async () => {
    const { text } = await clickAdd({ title: 'Tea', optimistic: true });
    expect(text()).toBe('Milk,Eggs,draftAdd');
    await shows('Milk,Eggs,Tea');
  });

  test('takes it back when the server refuses', async () => {
    const { text } = await clickAdd({ title: '', optimistic: true });
    await shows('422');
    expect(text()).toBe('Milk,Eggs422');
  });

  test('with a request function refreshes the item and its list, and not its sibling', async () => {
    const app = renderStrictHook(
      () => ({
        list: useFetch<Todo[]>('/todos').data?.[0].title,
        item: useFetch<Todo>('/todos/1').data?.title,
        sibling: useFetch<Todo>('/todos/2').data?.title,
        save: useRequest({
          request: (todo: Todo) => ({ method: 'PUT', url: '/todos/:id', params: { id: todo.id }, body: todo }),
        }).fetch,
      }),
      newClient(),
    );
    await until(() => expect(app.result).toMatchObject({ list: 'Milk', item: 'Milk', sibling: 'Eggs' }));
    await step(() => app.result.save({ id: 1, title: 'Oat milk' }));
    await until(() => expect(app.result).toMatchObject({ list: 'Oat milk', item: 'Oat milk' }));
    expect(api.log.filter((line) => line === 'GET /todos/2')).toHaveLength(1);
  });
});

test('Fetch and Request do the same as render props', async () => {
  renderStrict(
    <>
      <Fetch url="/todos" select={(todos: Todo[]) => todos.length}>
        {({ data }) => <p>{data} todos</p>}
      </Fetch>
      <Request method="DELETE" url="/todos/:id" params={{ id: 1 }}>
        {({ fetch, status }) => (
          <button type="button" onClick={() => fetch()}>
            {status}
          </button>
        )}
      </Request>
    </>,
    newClient(),
  );
  await shows('2 todos');
  fireEvent.click(screen.getByText('NOT_SEND'));
  screen.getByText('LOADING');
  await shows('1 todos');
  screen.getByText('SUCCESS');
});
