import { endpoint, type RequestError } from '@roundtrip/core';
import { SuspenseFetch, useSuspenseFetch, useSuspenseFetchAll } from '@roundtrip/react';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

interface User {
  name: string;
}
const getUser = endpoint('GET /me').returns<User>();

test('data is always there, and status narrows error', () => {
  const state = useSuspenseFetch<User>('/me');
  expectTypeOf(state.data).toEqualTypeOf<User>();
  if (state.status === 'FAILED') expectTypeOf(state.error).toEqualTypeOf<RequestError>();
  expectTypeOf(useSuspenseFetch({ ...getUser(), select: (user) => user.name }).data).toEqualTypeOf<string>();
  <SuspenseFetch {...getUser()}>{({ data }) => data.name}</SuspenseFetch>;
});

test('options for having no data do not compile', () => {
  // @ts-expect-error
  useSuspenseFetch({ url: '/me', preventRequest: true });
});

test('each request of a list keeps its own type', () => {
  const requests = [
    getUser(),
    { url: '/count', schema: z.number() },
    { cacheKey: 'a', fetcher: async () => true },
  ] as const;
  const [user, count, flag] = useSuspenseFetchAll({ requests });
  expectTypeOf([user.data, count.data, flag.data] as const).toEqualTypeOf<readonly [User, number, boolean]>();
  expectTypeOf(useSuspenseFetchAll<User>({ requests: ['/a'] }).map(({ data }) => data)).toEqualTypeOf<User[]>();
  expectTypeOf(useSuspenseFetchAll({ requests: [1, 2].map(() => getUser()) }).map(({ data }) => data)).toEqualTypeOf<
    User[]
  >();
});
