import { inspect } from 'node:util';
import { createClient, limitConcurrency } from '@roundtrip/core';
import { clientCredentials } from '@roundtrip/core/server';
import { expect, test } from 'vitest';
import { BASE, heldTransport, settle } from '../support/held-transport';
import { elapse, fakeClock } from '../support/watch';

const TOKEN = 'POST /token';
const credentials = { tokenUrl: `${BASE}/token`, clientId: 'app', clientSecret: 'hush_hush' };
const tokenOf = (request) => request.headers.authorization;

function setUp(options, outer = []) {
  const network = heldTransport();
  const { transport } = network;
  const interceptors = [...outer, clientCredentials({ ...credentials, ...options })];
  return { network, client: createClient({ baseUrl: BASE, transport, interceptors, retry: false, timeout: false }) };
}

test('the token request is a form, with the id and the secret form-encoded in a Basic header', async () => {
  const { client, network } = setUp({ clientId: 'a:b', clientSecret: 'é +', scope: ['r', 'w'], fields: { aud: 'x' } });
  void client.request('/a');
  const { headers, body, init } = await network.take(TOKEN);
  expect(headers).toMatchObject({
    authorization: `Basic ${btoa('a%3Ab:%C3%A9+%2B')}`,
    'content-type': 'application/x-www-form-urlencoded',
  });
  expect(Object.fromEntries(new URLSearchParams(body))).toEqual({
    grant_type: 'client_credentials',
    scope: 'r w',
    aud: 'x',
  });
  expect(init.redirect).toBe('manual');
});

test("the token request may have a transport of its own, in the place of the client's", async () => {
  const tokens = heldTransport();
  const { client, network } = setUp({ transport: tokens.transport });
  void client.request('/a');
  await tokens.reply(TOKEN, { access_token: 'first' });
  expect(await network.sent()).toEqual(['GET /a']);
});

test('the id and the secret can go in the form instead', async () => {
  const { client, network } = setUp({ credentialsIn: 'body' });
  void client.request('/a');
  const request = await network.take(TOKEN);
  expect(request.body).toBe('grant_type=client_credentials&client_id=app&client_secret=hush_hush');
  expect(tokenOf(request)).toBeUndefined();
});

test('100 requests share one token request, and their 100 401s share one more', async () => {
  const { client, network } = setUp();
  for (let index = 0; index < 100; index++) void client.request('/a');
  await network.reply(TOKEN, { access_token: 'first' });
  expect(network.open().map(tokenOf)).toEqual(Array(100).fill('Bearer first'));
  for (const request of network.open()) await request.fail(401);
  await network.reply(TOKEN, { access_token: 'second' });
  expect(network.open().map(tokenOf)).toEqual(Array(100).fill('Bearer second'));
});

test('the abort of the first caller does not fail the others', async () => {
  const { client, network } = setUp({}, [limitConcurrency(1)]);
  const controller = new AbortController();
  void client.request({ url: '/a', signal: controller.signal });
  void client.request('/b');
  await settle();
  controller.abort();
  await network.reply(TOKEN, { access_token: 'first' });
  expect(await network.sent()).toEqual([TOKEN, 'GET /b']);
});

test.each([
  [3600, 3_540_000],
  ['10', 5000],
])('a token that lasts %j seconds is renewed after %i ms', async (lifetime, renewAt) => {
  fakeClock();
  const { client, network } = setUp();
  void client.request('/a');
  await network.reply(TOKEN, { access_token: 'first', expires_in: lifetime });
  await elapse(renewAt - 1);
  void client.request('/b');
  await elapse(1);
  void client.request('/c');
  await network.reply(TOKEN, { access_token: 'second' });
  expect(network.open().map(tokenOf)).toEqual(['Bearer first', 'Bearer first', 'Bearer second']);
});

test('a token is used to its end while the token endpoint is down, and not after', async () => {
  fakeClock();
  const { client, network } = setUp();
  void client.request('/a');
  await network.reply(TOKEN, { access_token: 'first', expires_in: 10 });
  await elapse(9000);
  void client.request('/b');
  await network.fail(TOKEN, 503);
  expect(tokenOf(await network.take('GET /b'))).toBe('Bearer first');
  await elapse(1000);
  const late = client.request('/c');
  await network.fail(TOKEN, 503);
  expect((await late).error.message).toBe('POST /token failed: the token endpoint answered 503');
});

test.each([
  [401, '{"error":"invalid_client","message":"hush_hush is wrong"}', /401 invalid_client$/],
  [400, '{"error":"hush_hush"}', /400$/],
  [200, 'hush_hush', /no readable JSON/],
  [200, '{"data":"hush_hush"}', /no access_token.*adaptor/],
])('a refusal (%i %s) is explained without the secret, and is not remembered', async (status, text, message) => {
  const { client, network } = setUp();
  const result = client.request('/a');
  await network.reply(TOKEN, new Response(text, { status }));
  const { error } = await result;
  expect(error.message).toMatch(message);
  expect(inspect(error, { depth: null })).not.toContain('hush');
  void client.request('/a');
  expect(await network.sent()).toEqual([TOKEN, TOKEN]);
});

test('a reply such as { code, data: { token } } is read through an adaptor', async () => {
  const { client, network } = setUp({ adaptor: ({ data }) => ({ access_token: data.token }) });
  void client.request('/a');
  await network.reply(TOKEN, { code: 0, data: { token: 'first' } });
  expect(tokenOf(await network.take('GET /a'))).toBe('Bearer first');
});

test('a request to another origin gets no token and asks for none', async () => {
  const { client, network } = setUp();
  void client.request('https://other.example/a');
  await settle();
  expect(network.requests.map(tokenOf)).toEqual([undefined]);
});

test('a missing setting is named at once', () => {
  expect(() => clientCredentials({ ...credentials, clientSecret: undefined })).toThrow(/needs a clientSecret/);
  expect(() => clientCredentials({ ...credentials, tokenUrl: '/token' })).toThrow(/absolute tokenUrl/);
});
