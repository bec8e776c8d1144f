import { createClient, dehydrate, hydrate, observeFetch, observeLoadMore } from '@roundtrip/core';
import { expect, test } from 'vitest';
import { heldClient, settle } from '../support/held-transport';

const INTERNAL = 'http://api.internal:8080/v1';

function serverClient(answer, options?) {
  return createClient({ baseUrl: INTERNAL, retry: false, transport: async (url) => answer(url), ...options });
}

const written = (client) => JSON.stringify(dehydrate(client));

test('no request header, credential or scope is in a snapshot, and the headers that lists need are', async () => {
  const headers = {
    'set-cookie': 'sid=SECRET',
    authorization: 'SECRET',
    'x-access-token': 'SECRET',
    'x-api-key': 'SECRET',
    'x-forwarded-host': 'SECRET',
    'x-total-count': '42',
    'x-next-page-token': 'abc',
  };
  const server = serverClient(() => Response.json([], { headers }), { scope: 'SECRET', headers: { cookie: 'SECRET' } });
  await server.prefetch('/a');
  await server.extend({ headers: { 'x-tenant': 'SECRET' } }).prefetch({ url: '/b', headers: { 'x-own': 'SECRET' } });
  expect(dehydrate(server).entries).toHaveLength(2);
  expect(written(server)).not.toContain('SECRET');

  const { client } = heldClient({ scope: 'SECRET' });
  hydrate(client, dehydrate(server));
  expect(observeFetch(client, '/a').getState().headers).toMatchObject({
    'x-total-count': '42',
    'x-next-page-token': 'abc',
  });
});

test("URLs in headers move from the server's base to the browser's", async () => {
  const headers = { link: `<${INTERNAL}/a?page=2>; rel="next"`, location: `${INTERNAL}0/a` };
  const server = serverClient(() => Response.json([], { headers }));
  await server.prefetch('/a');
  expect(written(server)).not.toContain('internal');

  const { client } = heldClient({ baseUrl: 'https://shop.test/api' });
  hydrate(client, dehydrate(server));
  expect(observeFetch(client, '/a').getState().headers).toMatchObject({
    link: '<https://shop.test/api/a?page=2>; rel="next"',
    location: 'https://shop.test/v10/a',
  });
});

test.each(['/v1/feed', '/elsewhere'])('the pages of a list that links to %s hold no secret', async (path) => {
  const headers = { link: `<http://api.internal:8080${path}?page=2&api_key=SECRET>; rel="next"`, 'x-token': 'SECRET' };
  const server = serverClient(() => Response.json([1], { headers }));
  observeLoadMore(server, { request: () => ({ url: '/feed' }) }).subscribe(() => {});
  await settle();
  expect(written(server)).toContain('page=2');
  expect(written(server)).not.toMatch(/internal|SECRET/);
});

test('a failure has no base, stack, cause or echoed credential', async () => {
  const server = serverClient(
    (url) =>
      Response.json(
        { detail: `No route to ${url.split('?')[0]}`, seen: ['SECRET-token', 'SECRET-sid'] },
        { status: 500 },
      ),
    {
      headers: { authorization: 'Bearer SECRET-token', cookie: 'lang=en; sid=SECRET-sid' },
      interceptors: [(request, next) => next({ ...request, url: `${request.url}?key=SECRET` })],
    },
  );
  await server.prefetch('/a');
  await server.prefetch({
    cacheKey: 'b',
    fetcher: () => Promise.reject(new Error('connect ECONNREFUSED api.internal:8080', { cause: 'SECRET' })),
  });
  expect(written(server)).toMatch(/No route to \/a.*ECONNREFUSED/);
  expect(written(server)).not.toMatch(/internal|SECRET|secrets\.test/);
});

test('a base that a request or a view names is not in a snapshot either', async () => {
  const server = serverClient((url) => Response.json(1, { headers: { location: url } }));
  await server.prefetch({ url: '/a', baseUrl: 'http://billing.internal' });
  await server.extend({ baseUrl: 'http://search.internal' }).prefetch('/b');
  expect(dehydrate(server).entries).toHaveLength(2);
  expect(written(server)).not.toContain('internal');
});
