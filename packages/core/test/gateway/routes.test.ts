import { createClient } from '@roundtrip/core';
import { createGateway } from '@roundtrip/core/server';
import { describe, expect, test } from 'vitest';
import { heldGateway } from '../support/gateway';

const allow = ['GET /v1/*', 'put /users/:id', 'POST /users/{id}/notes', 'GET /café'];

describe('the allow list', () => {
  test.each([
    ['GET /v1', 'GET /v1'],
    ['HEAD /v1/a/', 'HEAD /v1/a/'],
    ['GET /v1/a/../b/./c', 'GET /v1/b/c'],
    ['GET //v1///a', 'GET /v1/a'],
    ['GET /v1/:id/a:b/{x}', 'GET /v1/:id/a:b/%7Bx%7D'],
    ['GET /v1/a%2Fb/50%25/...', 'GET /v1/a%2Fb/50%25/...'],
    ['GET /v1/a?b=1&b=%2f+&c&d=/:e', 'GET /v1/a?b=1&b=%2f+&c&d=/:e'],
    ['PUT /users/7', 'PUT /users/7'],
    ['POST /users/7/notes', 'POST /users/7/notes'],
    ['GET /caf%c3%a9', 'GET /caf%c3%a9'],
  ])('forwards %s as %s', async (line, forwarded) => {
    const { call, network } = heldGateway({ allow });
    const [method, path] = line.split(' ');
    void call(path, { method });
    expect(await network.sent()).toEqual([forwarded.replace(' ', ' /base')]);
  });

  test.each([
    'DELETE /v1/a',
    'OPTIONS /v1/a',
    'GET /v10',
    'GET /V1/a',
    'GET /',
    'GET /v1/../admin',
    'GET /v1/%2e%2E/admin',
    'GET /v1\\..\\admin',
    'GET /v1/..%2Fadmin',
    'GET /v1/..%5cadmin',
    'GET /v1/%252e%252e/admin',
    'GET /v1/%25252525252e%25252525252e/admin',
    'GET /v1/%zz%2f..%2f..%2fadmin',
    'GET /v1/..;/admin',
    'GET /v1/..%00/admin',
    'GET //other.example/v1/a',
    'PUT /users',
    'PUT /users/7/role',
    'PUT /users/7%2Frole',
    'POST /users//notes',
    'POST /users/7%3F/notes',
  ])('refuses %s and sends nothing', async (line) => {
    const { call, network } = heldGateway({ allow });
    const [method, path] = line.split(' ');
    const response = await call(path, { method });
    expect([response.status, (await response.json()).detail]).toEqual([403, 'The gateway does not allow this route']);
    expect(await network.sent()).toEqual([]);
  });

  test.each(['ary/v1/a', '/../v1/a'])('answers 404 to /api%s, which is outside the prefix', async (path) => {
    expect((await heldGateway().call(path)).status).toBe(404);
  });

  test.each(['api', '/api/'])('takes %j as a prefix', async (prefix) => {
    const { call, network } = heldGateway({ prefix });
    void call('/v1');
    expect(await network.sent()).toEqual(['GET /base/v1']);
  });
});

test.each([
  [{ allow: undefined }, /needs an allow list/],
  [{ allow: ['/v1/*'] }, /cannot be in allow/],
  [{ allow: ['GET /v1/**'] }, /whole segment/],
  [{ client: createClient({ baseUrl: '/api' }) }, /absolute baseUrl/],
  [{ cors: { origins: ['app.test'] } }, /cannot be in cors.origins/],
  [{ cors: { origins: '*', credentials: true } }, /list the origins/],
])('wrong options are refused at once (%#)', (options, message) => {
  const client = createClient({ baseUrl: 'https://api.test' });
  expect(() => createGateway({ client, allow, ...options })).toThrow(message);
});

describe('CORS', () => {
  const origin = 'https://shop.test';
  const cors = { origins: ['https://SHOP.test/'] };
  const preflight = (method, from = origin) => ({
    method: 'OPTIONS',
    headers: { origin: from, 'access-control-request-method': method, 'access-control-request-headers': 'x-trace' },
  });

  test('a preflight is answered here, for a listed origin and an allowed route alone', async () => {
    const { call, network } = heldGateway({ allow, cors });
    const response = await call('/users/7', preflight('PUT'));
    expect(response.status).toBe(204);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'access-control-allow-origin': origin,
      'access-control-allow-methods': 'PUT',
      'access-control-allow-headers': 'x-trace',
    });
    expect(response.headers.has('access-control-allow-credentials')).toBe(false);
    expect((await call('/users/7', preflight('DELETE'))).status).toBe(403);
    expect((await call('/users/7', preflight('PUT', 'https://shop.test.example'))).status).toBe(403);
    expect(await network.sent()).toEqual([]);
  });

  test("a listed origin can read an answer and its headers, an error's too, whatever the upstream allows", async () => {
    const { call, network } = heldGateway({ cors: { ...cors, credentials: true } });
    const answer = call('/v1', { headers: { origin } });
    await network.fail(
      'GET /base/v1',
      429,
      {},
      { 'retry-after': '1', vary: 'Accept', 'access-control-allow-origin': '*' },
    );
    expect(Object.fromEntries((await answer).headers)).toMatchObject({
      'access-control-allow-origin': origin,
      'access-control-allow-credentials': 'true',
      'access-control-expose-headers': expect.stringContaining('retry-after'),
      vary: 'Accept, Origin',
    });
    expect((await call('/v2', { headers: { origin } })).headers.get('access-control-allow-origin')).toBe(origin);
  });

  test.each([
    [cors, { origin: 'https://other.example' }, false],
    [cors, { origin: 'null' }, false],
    [undefined, { origin }, false],
    [undefined, { origin: 'http://app.test', 'sec-fetch-site': 'cross-site' }, false],
    [undefined, { origin: 'https://app.test' }, true],
    [undefined, { origin: 'https://public.test', 'sec-fetch-site': 'same-origin' }, true],
    [{ origins: '*' }, { origin }, true],
  ])('with %j, a POST with %j is forwarded: %s', async (options, headers, forwarded) => {
    const { call, network } = heldGateway({ cors: options });
    void call('/v1', { method: 'POST', headers });
    expect(await network.sent()).toHaveLength(+forwarded);
  });
});
