import { endpoint, type Result } from '@roundtrip/core';
import {
  Fetch,
  Request,
  SuspenseFetch,
  useFetch,
  useFetchAll,
  useLoadMore,
  usePagination,
  useRequest,
  useStream,
  useSuspenseFetch,
  useSuspenseFetchAll,
} from '@roundtrip/react';
import { expectTypeOf, test } from 'vitest';

interface User {
  id: number;
  name: string;
}

const getUser = endpoint('GET /users/:id').returns<User>();
const listUsers = endpoint('GET /users').query<{ page?: number }>().returns<{ list: User[]; total: number }>();
const saveUser = endpoint('PUT /users/:id').body<User>().returns<User>();
const params = { id: 1 };
const user: User = { id: 1, name: 'Ada' };

test('useFetch knows the reply, through a spread too', () => {
  expectTypeOf(useFetch(getUser({ params })).data).toEqualTypeOf<User | undefined>();
  expectTypeOf(useFetch({ ...getUser({ params }), select: ({ name }) => name }).data).toEqualTypeOf<
    string | undefined
  >();
  expectTypeOf(useSuspenseFetch(getUser({ params })).data).toEqualTypeOf<User>();
  // @ts-expect-error: no name
  useFetch({ ...getUser({ params }), placeholderData: { id: 1 } });
  // @ts-expect-error: no name
  useFetch(getUser({ params })).setData({ id: 1 });
  // @ts-expect-error: it is no string
  useFetch<string>(getUser({ params }));
});

test('a list of requests has a list of replies', () => {
  const requests = [1, 2].map((id) => getUser({ params: { id } }));
  expectTypeOf(useFetchAll({ requests }).map(({ data }) => data)).toEqualTypeOf<(User | undefined)[]>();
  expectTypeOf(useSuspenseFetchAll({ requests }).map(({ data }) => data)).toEqualTypeOf<User[]>();
});

test('different endpoints that suspend together each keep their reply', () => {
  const countUsers = endpoint('GET /count').returns<number>();
  const [first, second] = useSuspenseFetchAll({ requests: [getUser({ params }), countUsers()] });
  expectTypeOf(first.data).toEqualTypeOf<User>();
  expectTypeOf(second.data).toEqualTypeOf<number>();
});

test('useRequest takes the input of its endpoint', () => {
  const save = useRequest({
    request: saveUser,
    onSuccess(data, { input }) {
      expectTypeOf(data).toEqualTypeOf<User>();
      expectTypeOf(input.body).toEqualTypeOf<User>();
    },
    optimistic: (cache, { input }) => cache.update(getUser({ params: input.params }), () => input.body),
  });
  expectTypeOf(save.fetch({ params, body: user })).toEqualTypeOf<Promise<Result<User>>>();
  // @ts-expect-error: no input
  save.fetch();
  // @ts-expect-error: no params
  save.fetch({ body: user });
  // @ts-expect-error: no name
  save.fetch({ params, body: { id: 1 } });
});

test('useRequest needs no input where its endpoint needs none', () => {
  const list = useRequest({ request: listUsers });
  list.fetch();
  list.fetch({ query: { page: 1 } });
  // @ts-expect-error: wrong type
  list.fetch({ query: { page: '1' } });
});

test('useRequest knows the reply of an endpoint inside a function', () => {
  const save = useRequest({ request: (body: User) => saveUser({ params: { id: body.id }, body }) });
  expectTypeOf(save.fetch(user)).toEqualTypeOf<Promise<Result<User>>>();
});

test('lists know their rows', () => {
  expectTypeOf(usePagination({ request: ({ page }) => listUsers({ query: { page } }) }).list).toEqualTypeOf<User[]>();
  expectTypeOf(useLoadMore({ request: ({ page }) => listUsers({ query: { page } }) }).list).toEqualTypeOf<User[]>();
});

test('a stream knows its messages', () => {
  expectTypeOf(useStream(getUser({ params })).data?.data).toEqualTypeOf<User | undefined>();
});

test('render props know the reply and the input', () => {
  <Fetch {...getUser({ params })}>{({ data }) => data?.name}</Fetch>;
  <SuspenseFetch {...getUser({ params })}>{({ data }) => data.name}</SuspenseFetch>;
  <Request request={saveUser}>{({ fetch, data }) => void fetch({ params, body: data ?? user })}</Request>;
  // @ts-expect-error: no such field
  <Fetch {...getUser({ params })}>{({ data }) => data?.title}</Fetch>;
  // @ts-expect-error: no body
  <Request request={saveUser}>{({ fetch }) => void fetch({ params })}</Request>;
});
