import { bearerAuth, envelope } from '@roundtrip/core';
import { clientCredentials } from '@roundtrip/core/server';
import { describe, expect, test, vi } from 'vitest';
import { heldGateway } from '../support/gateway';
import { BASE } from '../support/held-transport';
import { elapse, fakeClock } from '../support/watch';

const TOKEN = 'the/upstream+token';
const auth = bearerAuth({ getToken: () => TOKEN });

describe('going up', () => {
  test("the caller's credentials, and headers about its connection or its page, stay down", async () => {
    const { call, network } = heldGateway({}, { interceptors: [auth] });
    const dropped = `cookie authorization proxy-authorization x-api-key x-auth-token x-csrf-token x-session-id keep-alive te
      x-github-token ocp-apim-subscription-key
      upgrade x-hop referer x-forwarded-for x_forwarded_for sec-fetch-mode x-http-method-override x-original-url`;
    const kept = { accept: 'text/csv', 'if-none-match': '"1"', 'idempotency-key': 'k', 'x-page-token': 'p' };
    const headers = Object.fromEntries(dropped.split(/\s+/).map((name) => [name, 'private']));
    void call('/v1', { headers: { ...headers, ...kept, connection: 'close, X-Hop' } });
    expect((await network.take()).headers).toEqual({
      ...kept,
      'accept-encoding': 'gzip, deflate, br',
      authorization: `Bearer ${TOKEN}`,
    });
  });

  test("the client's headers win over the caller's, except on what the body is", async () => {
    const seen = vi.fn((request, next) => next(request));
    const headers = { 'x-tenant': 'ours', 'content-type': 'application/json' };
    const { call, network } = heldGateway({}, { headers, interceptors: [seen] });
    void call('/v1', {
      method: 'POST',
      body: 'a,b',
      headers: { 'x-tenant': 'b', 'content-type': 'text/csv', 'x-a': 'a' },
    });
    const sent = await network.take();
    expect(sent.headers).toMatchObject({ 'x-tenant': 'ours', 'content-type': 'text/csv' });
    expect(new TextDecoder().decode(sent.body)).toBe('a,b');
    expect(seen.mock.calls[0][0].headers['x-a']).toBe('a');
  });

  test('a body that breaks off is a 400, and nothing is sent', async () => {
    const { call, network } = heldGateway();
    const body = new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) });
    expect((await call('/v1', { method: 'POST', body, duplex: 'half' })).status).toBe(400);
    expect(await network.sent()).toEqual([]);
  });
});

describe('coming down', () => {
  async function headersFor(headers, status = 200) {
    const { call, network } = heldGateway({}, { interceptors: [auth] });
    const answer = call('/v1/a');
    await (await network.take()).reply(undefined, { status, headers });
    return Object.fromEntries((await answer).headers);
  }

  test.each([200, 401])("the upstream's cookies and any header with the token stay up, in a %i", async (status) => {
    const headers = await headersFor(
      {
        'set-cookie': 'session=1',
        'www-authenticate': 'Basic',
        'x-debug': `got Bearer ${TOKEN}`,
        location: `/next?t=${encodeURIComponent(TOKEN)}`,
        connection: 'x-hop',
        'x-hop': '1',
        'strict-transport-security': 'max-age=1',
        etag: '"1"',
      },
      status,
    );
    expect(headers).toEqual({ etag: '"1"' });
  });

  test.each([
    [`${BASE}/base/v1/b?c=1`, '/api/v1/b?c=1'],
    ['/base/v1/b', '/api/v1/b'],
    ['b', '/api/v1/b'],
    ['/basement', `${BASE}/basement`],
    ['https://files.test/b', 'https://files.test/b'],
  ])('a link to %s becomes %s', async (url, expected) => {
    expect(await headersFor({ location: url, link: `<${url}>; rel="next"` }, 201)).toEqual({
      location: expected,
      link: `<${expected}>; rel="next"`,
    });
  });

  test('an envelope is left for the caller to open', async () => {
    const { call, network } = heldGateway({}, { interceptors: [envelope()] });
    const answer = call('/v1');
    await (await network.take()).reply({ success: false });
    expect(await (await answer).json()).toEqual({ success: false });
  });

  test('an interceptor may answer by itself', async () => {
    const mock = async () => ({ data: { mocked: true }, statusCode: 201, headers: { 'x-a': 'a' } });
    const response = await heldGateway({}, { interceptors: [mock] }).call('/v1');
    expect([response.status, response.headers.get('x-a'), await response.json()]).toEqual([201, 'a', { mocked: true }]);
  });

  test('a 503 is passed on at once, with no retry', async () => {
    const { call, network } = heldGateway({}, { retry: 2 });
    const answer = call('/v1');
    await (await network.take()).fail(503);
    expect((await answer).status).toBe(503);
  });
});

describe('without an answer', () => {
  test('a lost connection is a 502 that names nothing, and onError gets the cause', async () => {
    const onError = vi.fn();
    const { call, network } = heldGateway({}, { onError });
    const answer = call('/v1');
    await (await network.take()).drop();
    expect((await answer).status).toBe(502);
    expect(await (await answer).text()).not.toContain('api.test');
    expect(onError.mock.calls[0][0].kind).toBe('network');
  });

  test('30 seconds of silence are a 504', async () => {
    fakeClock();
    const answer = heldGateway().call('/v1');
    await elapse(30_000);
    expect((await answer).status).toBe(504);
  });

  test("a token endpoint's refusal is a 502, and its body stays up", async () => {
    const options = { tokenUrl: `${BASE}/token`, clientId: 'app', clientSecret: 'hush' };
    const { call, network } = heldGateway({}, { interceptors: [clientCredentials(options)] });
    const answer = call('/v1');
    await network.fail('POST /token', 401, { error: 'invalid_client', message: 'hush' });
    expect((await answer).status).toBe(502);
    expect(await (await answer).text()).not.toMatch(/hush|invalid_client/);
  });
});
