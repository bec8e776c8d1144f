import { createClient, RequestError } from '@roundtrip/core';
import { HttpResponse, http } from 'msw';
import { setupServer } from 'msw/node';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { replying } from '../support/bodies';
import { BASE } from '../support/held-transport';

// Made before msw replaces `fetch`, which is looked up at each call.
const client = createClient({ baseUrl: `${BASE}/v1`, retry: false, headers: { authorization: 'secret' } });
const server = setupServer();
beforeAll(() => server.listen({ onUnhandledRequest: 'error' }));
afterEach(() => server.resetHandlers());
afterAll(() => server.close());

async function errorFor(response) {
  server.use(http.get(`${BASE}/v1/users/7`, () => response));
  return (await client.request({ url: '/users/:id', params: { id: 7 }, query: { key: 'secret' } })).error;
}

test('an http error has the request, status, headers and body, and no secret in its message', async () => {
  const error = await errorFor(HttpResponse.json({ code: 1 }, { status: 404, headers: { 'X-Trace': 'a' } }));
  expect(error).toBeInstanceOf(RequestError);
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: 'RequestError',
    message: 'GET /users/7 failed: 404 Not Found',
    kind: 'http',
    statusCode: 404,
    headers: { 'x-trace': 'a' },
    body: { code: 1 },
    request: { method: 'GET', url: `${BASE}/v1/users/7?key=secret` },
  });
});

test.each([
  [{ message: 'm', title: 't', detail: 'd' }, ': d'],
  [{ message: 'm', title: 't' }, ': t'],
  [{ message: 'm', detail: [{ loc: 'body' }] }, ': m'],
  [null, ''],
])('the message goes on with what the server said in %j', async (body, ending) => {
  const { message } = await errorFor(HttpResponse.json(body, { status: 400 }));
  expect(message).toBe(`GET /users/7 failed: 400 Bad Request${ending}`);
});

test('a common status has its phrase although the server, as over HTTP/2, sends none', async () => {
  await expect(replying('', undefined, { status: 404 }).get('/x')).rejects.toThrow(/^GET \/x failed: 404 Not Found$/);
  await expect(replying('', undefined, { status: 499 }).get('/x')).rejects.toThrow(/^GET \/x failed: 499$/);
});

test.each([
  ['text/html', '<html>Gateway timeout</html>', '<html>Gateway timeout</html>'],
  ['application/json', '{"cut', '{"cut'],
  ['application/octet-stream', '{"a":1}', { a: 1 }],
  ['application/json', Buffer.from('{"a":"\xe9"}', 'latin1'), { a: '\ufffd' }],
])('the status decides before a body of type %s does', async (type, content, body) => {
  const error = await errorFor(new HttpResponse(content, { status: 504, headers: { 'content-type': type } }));
  expect(error).toMatchObject({ kind: 'http', statusCode: 504, body });
});

test('no answer is a network error with its cause', async () => {
  expect(await errorFor(HttpResponse.error())).toMatchObject({
    kind: 'network',
    statusCode: 0,
    message: 'GET /users/7 failed: the server could not be reached',
    cause: expect.any(TypeError),
  });
});

test.each([
  [new RangeError('Out of range'), 'Out of range'],
  ['a string', 'a string'],
  [{ message: 'An object' }, 'An object'],
  [undefined, 'A function threw'],
])('whatever a function throws is wrapped: %o', async (cause, message) => {
  const fail = () => {
    throw cause;
  };
  const results = await Promise.all([
    client.request({ fetcher: fail }),
    client.request({ url: '/x', interceptors: [fail] }),
    client.extend({ headers: fail }).request('/x'),
  ]);
  for (const { error } of results) expect(error).toMatchObject({ kind: 'thrown', message, cause });
});

test('instanceof tells a subclass and a look-alike apart', () => {
  class AuthError extends RequestError {}
  expect(new AuthError('a', { kind: 'http' })).toBeInstanceOf(RequestError);
  expect(new RequestError('a', { kind: 'http' })).not.toBeInstanceOf(AuthError);
  expect([null, { name: 'RequestError' }].some((value) => value instanceof RequestError)).toBe(false);
});
