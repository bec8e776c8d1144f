import { createClient, observeFetch, type RequestError, type Result } from '@roundtrip/core';
import { Fetch, Request, useFetch, useRequest } from '@roundtrip/react';
import { describe, expectTypeOf, test } from 'vitest';
import { z } from 'zod';

interface Todo {
  id: number;
  title: string;
}

describe('useFetch', () => {
  test('status narrows data and error, also once they are destructured', () => {
    const { status, data, error } = useFetch<Todo[]>('/todos');
    expectTypeOf(data).toEqualTypeOf<Todo[] | undefined>();
    if (status === 'SUCCESS') {
      expectTypeOf(data).toEqualTypeOf<Todo[]>();
      expectTypeOf(error).toEqualTypeOf<undefined>();
    } else if (status === 'FAILED') {
      expectTypeOf(data).toEqualTypeOf<Todo[] | undefined>();
      expectTypeOf(error).toEqualTypeOf<RequestError>();
    } else {
      expectTypeOf(status).toEqualTypeOf<'NOT_SEND' | 'LOADING'>();
      expectTypeOf(data).toEqualTypeOf<undefined>();
    }
  });

  test('data is unknown, unless a fetcher or a schema says what it is', () => {
    expectTypeOf(useFetch('/x').data).toBeUnknown();
    expectTypeOf(useFetch({ cacheKey: 'n', fetcher: async () => 1 }).data).toEqualTypeOf<number | undefined>();
    expectTypeOf(useFetch({ url: '/x', schema: z.string().transform(Number) }).data).toEqualTypeOf<
      number | undefined
    >();
  });

  test('select types what is seen, while the functions and callbacks have the whole', () => {
    const count = useFetch<Todo[], number>({
      url: '/todos',
      select: (todos) => todos.length,
      onSuccess: (todos) => expectTypeOf(todos).toEqualTypeOf<Todo[]>(),
      pollingInterval: ({ data }) => (data ?? 0) > 3 && 1000,
    });
    expectTypeOf(count.data).toEqualTypeOf<number | undefined>();
    expectTypeOf(count.refetch()).resolves.toEqualTypeOf<Result<Todo[]>>();
    count.setData((todos) => todos?.slice(1));
    // @ts-expect-error the cache holds todos
    count.setData(3);
    expectTypeOf(useFetch({ url: '/x', select: (todo: Todo) => todo.title }).data).toEqualTypeOf<string | undefined>();
  });

  test('placeholderData is checked, and takes no part in inference', () => {
    expectTypeOf(useFetch({ url: '/x', placeholderData: [] }).data).toBeUnknown();
    const fetcher = async (): Promise<Todo[]> => [];
    expectTypeOf(useFetch({ cacheKey: 'k', fetcher, placeholderData: [] }).data).toEqualTypeOf<Todo[] | undefined>();
    // @ts-expect-error it is no list of todos
    useFetch({ cacheKey: 'k', fetcher, placeholderData: 'soon' });
  });

  test('a misspelt option or value does not compile', () => {
    // @ts-expect-error it is staleTime
    useFetch({ url: '/x', staletime: 1 });
    // @ts-expect-error there is no such policy
    useFetch({ url: '/x', fetchPolicy: 'cache-last' });
  });

  test('observeFetch has the same state', () => {
    expectTypeOf(observeFetch<Todo>(createClient(), '/x').getState()).toEqualTypeOf(useFetch<Todo>('/x'));
  });
});

describe('useRequest', () => {
  test('without a request function, fetch takes fields to merge or nothing', async () => {
    const { fetch } = useRequest<Todo>({ method: 'POST', url: '/todos' });
    fetch();
    const result = await fetch({ body: { title: 'Milk' }, query: { a: 1 } });
    if (result.ok) expectTypeOf(result.data).toEqualTypeOf<Todo>();
    else expectTypeOf(result.error).toEqualTypeOf<RequestError>();
    // @ts-expect-error a body goes in `body`
    fetch({ title: 'Milk' });
  });

  test('a request function types the input everywhere', () => {
    const save = useRequest({
      request: (todo: Todo) => ({ method: 'PUT', url: '/todos/:id', params: { id: todo.id }, body: todo }),
      fetchKey: (todo) => todo.title,
      optimistic: (_, { input }) => expectTypeOf(input).toEqualTypeOf<Todo>(),
      onSuccess: (_, { input }) => expectTypeOf(input).toEqualTypeOf<Todo>(),
    });
    expectTypeOf(save.input).toEqualTypeOf<Todo | undefined>();
    expectTypeOf(save.fetch).parameters.toEqualTypeOf<[input: Todo]>();
    // @ts-expect-error it needs its todo
    save.fetch();
  });

  test('a request function without a parameter needs no input', () => {
    useRequest({ request: () => '/x' }).fetch();
    useRequest<Todo, void>({ request: () => '/x' }).fetch();
  });

  test('the generics are Data and Input, and a fetcher gives Data too', () => {
    const save = useRequest<Todo, number>({
      request: (id) => ({ url: `/todos/${id.toFixed()}` }),
      update: (_, { data }) => expectTypeOf(data).toEqualTypeOf<Todo>(),
    });
    if (save.status === 'SUCCESS') expectTypeOf(save.data).toEqualTypeOf<Todo>();
    expectTypeOf(save.fetches.any?.data).toEqualTypeOf<Todo | undefined>();
    const sdk = useRequest({ request: (id: number) => ({ fetcher: async () => `${id}` }) });
    expectTypeOf(sdk.data).toEqualTypeOf<string | undefined>();
  });

  test('an updater has to return what it was given', () => {
    useRequest({
      // @ts-expect-error a number is no list
      optimistic: (cache) => cache.update<Todo[]>('/todos', (todos) => todos.length),
    });
  });
});

test('the render props have the types of their hooks', () => {
  <Fetch<Todo[]> url="/todos">{(state) => state.status === 'SUCCESS' && state.data[0]?.title}</Fetch>;
  <Fetch url="/todos" select={(todos: Todo[]) => todos.length}>
    {({ data }) => data?.toFixed()}
  </Fetch>;
  <Request request={(id: number) => `/todos/${id}`}>{({ input }) => input?.toFixed()}</Request>;
});
