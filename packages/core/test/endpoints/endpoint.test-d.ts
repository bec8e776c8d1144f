import { bindApi, createClient, endpoint, observeFetch, observeRequest, type Result, stream } from '@roundtrip/core';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

interface User {
  id: number;
  name: string;
}
interface Search {
  q?: string;
}

const client = createClient();
const getUser = endpoint('GET /users/:id').returns<User>();
const listUsers = endpoint('GET /users').query<Search>().returns<User[]>();
const saveUser = endpoint('PUT /users/:id').body<User>().returns<User>();
const user: User = { id: 1, name: 'Ada' };
const params = { id: 1 };

declare function namesIn<Route extends string>(
  route: Route,
): keyof NonNullable<NonNullable<Parameters<ReturnType<typeof endpoint<Route>>>[0]>['params']>;

test('path values are read from the route as they are at run time', () => {
  expectTypeOf(namesIn('GET /a/:one/b/{two}/:three_3')).toEqualTypeOf<'one' | 'two' | 'three_3'>();
  expectTypeOf(namesIn('GET /files/:name.json')).toEqualTypeOf<'name'>();
  expectTypeOf(namesIn('POST /jobs/:id:cancel')).toEqualTypeOf<'id'>();
  expectTypeOf(namesIn('GET /compare/{base}...{head-ref}')).toEqualTypeOf<'base' | 'head-ref'>();
  expectTypeOf(namesIn('GET http://host:8080/at/12:30/\\:me/:1/:id?next=/:no&f={x}')).toEqualTypeOf<'id'>();
  expectTypeOf(namesIn('/users/:id')).toEqualTypeOf<'id'>();
});

test('a route may be a member of an enum, or any string', () => {
  enum Routes {
    User = 'GET /users/:id',
  }
  expectTypeOf(namesIn(Routes.User)).toEqualTypeOf<'id'>();
  endpoint('GET /a/:id' as string)({ params });
});

test('a wrong or missing path value does not compile', () => {
  getUser({ params });
  // @ts-expect-error: no input
  getUser();
  // @ts-expect-error: no id
  getUser({ params: {} });
  // @ts-expect-error: a name that the route lacks
  getUser({ params: { id: 1, team: 2 } });
  // @ts-expect-error: no value
  getUser({ params: { id: undefined } });
  // @ts-expect-error: the route has none
  listUsers({ params });
});

test('a wrong or missing query does not compile', () => {
  listUsers();
  listUsers({ query: { q: 'a' }, signal: new AbortController().signal, staleTime: 0 });
  // @ts-expect-error: wrong type
  listUsers({ query: { q: 1 } });
  // @ts-expect-error: wrong name
  listUsers({ query: { term: 'a' } });
  // @ts-expect-error: a needed field
  endpoint('GET /search').query<{ q: string }>()();
  // @ts-expect-error: none is declared
  getUser({ params, query: { q: 'a' } });
});

test('a wrong or missing body does not compile', () => {
  saveUser({ params, body: user });
  endpoint('POST /a').body<User | undefined>()();
  // @ts-expect-error: no body
  saveUser({ params });
  // @ts-expect-error: no name
  saveUser({ params, body: { id: 1 } });
  // @ts-expect-error: its fields are optional, but it is not
  endpoint('PATCH /a').body<Partial<User>>()();
  // @ts-expect-error: none is declared
  getUser({ params, body: user });
});

test('the reply is typed by a schema, by responseType or by returns', () => {
  const withZod = endpoint('GET /a', { schema: z.string().transform(Number), staleTime: 1 }).query<Search>();
  const withValibot = endpoint('GET /a', { schema: v.object({ id: v.number() }) });
  expectTypeOf(client.read(withZod())).toEqualTypeOf<Promise<number>>();
  expectTypeOf(client.read(withValibot())).toEqualTypeOf<Promise<{ id: number }>>();
  expectTypeOf(client.get('/a', { schema: z.boolean() })).toEqualTypeOf<Promise<boolean>>();
  expectTypeOf(client.read(endpoint('GET /a', { responseType: 'blob' })())).toEqualTypeOf<Promise<Blob>>();
  expectTypeOf(client.read(endpoint('GET /a')())).toEqualTypeOf<Promise<unknown>>();
  // @ts-expect-error: the schema says otherwise
  withZod.returns<string>();
});

test('every client method knows the reply', () => {
  const request = getUser({ params });
  expectTypeOf(client.read(request)).toEqualTypeOf<Promise<User>>();
  expectTypeOf(client.request(request)).toEqualTypeOf<Promise<Result<User>>>();
  expectTypeOf(client.getData(request)).toEqualTypeOf<User | undefined>();
  client.prefetch(request);
  client.invalidate([request, listUsers()]);
  stream(client, request);
  client.setData(request, (previous) => previous && { ...previous, name: 'Bo' });
  // @ts-expect-error: no name
  client.setData(request, { id: 1 });
  // @ts-expect-error: no name
  client.setData(request, () => ({ id: 1 }));
  // @ts-expect-error: it is no string
  client.read<string>(request);
});

test('cache edits know the entry and the reply', () => {
  client.request({
    ...saveUser({ params, body: user }),
    update(cache, { data }) {
      expectTypeOf(data).toEqualTypeOf<User>();
      cache.update(listUsers(), (users) => [...users, data]);
      // @ts-expect-error: not a list of users
      cache.update(listUsers(), (users) => users.map(({ id }) => ({ id })));
    },
  });
  saveUser({ params, body: user, update: (_, { data }) => expectTypeOf(data).toEqualTypeOf<User>() });
});

test('observers know the reply and the input', () => {
  expectTypeOf(observeFetch(client, getUser({ params })).getState().data).toEqualTypeOf<User | undefined>();
  const { fetch } = observeRequest(client, { request: saveUser }).getState();
  expectTypeOf(fetch({ params, body: user })).toEqualTypeOf<Promise<Result<User>>>();
  // @ts-expect-error: no body
  fetch({ params });
});

test('bindApi keeps the types of its table', () => {
  const api = bindApi(client, { getUser, listUsers, ping: 'GET /ping', join: 'POST /teams/:team' });
  expectTypeOf(api.getUser({ params })).toEqualTypeOf<Promise<User>>();
  expectTypeOf(api.listUsers()).toEqualTypeOf<Promise<User[]>>();
  expectTypeOf(api.ping()).toEqualTypeOf<Promise<unknown>>();
  expectTypeOf(api.ping<string>({ query: { any: 1 } })).toEqualTypeOf<Promise<string>>();
  api.join({ params: { team: 1 }, body: user });
  // @ts-expect-error: no id
  api.getUser();
  // @ts-expect-error: no team
  api.join({ body: user });
  // @ts-expect-error: a GET has no body
  api.ping({ body: user });
  // @ts-expect-error: neither an endpoint nor a route
  bindApi(client, { size: 1 });
});

test('a table whose routes are only known as strings takes any input', () => {
  const table = { ping: 'GET /ping', join: 'POST /teams/:team' };
  const api = bindApi(client, table);
  api.ping();
  api.join({ params: { team: 1 }, body: user });
});
