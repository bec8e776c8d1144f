// @vitest-environment node
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import Koa from 'koa';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createProxy, oauth, ownLogin, wrappedToken } from '../src/token-proxy';

const pageOrigin = 'https://app.test';
const clientSecret = 'very-secret';

async function listen(app: Koa) {
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** An API that has each kind of token endpoint, and honours only its latest token. */
async function startApi() {
  const state = { issued: 0, token: '', forwarded: [] as string[] };
  const issue = () => {
    state.token = `access-token-${++state.issued}`;
    return state.token;
  };
  const app = new Koa().use(async (context) => {
    const body = await text(context.req);
    const authorization = context.get('authorization');
    if (context.path === '/oauth/token' && authorization === `Basic ${btoa(`shop:${clientSecret}`)}`) {
      context.body = { access_token: issue(), token_type: 'Bearer', expires_in: 3600 };
    } else if (context.path === '/token' && new URLSearchParams(body).get('client_secret') === clientSecret) {
      context.body = { code: 0, data: { token: issue() } };
    } else if (context.path === '/login' && JSON.parse(body).clientSecret === clientSecret) {
      context.body = { code: 0, data: { token: issue() } };
    } else if (authorization === `Bearer ${state.token}`) {
      state.forwarded.push(`${context.method} ${context.url}`);
      context.set('x-debug', authorization);
      context.body = { got: body };
    } else context.status = 401;
  });
  return { state, baseUrl: await listen(app) };
}

describe.each([
  ['an OAuth token endpoint', oauth],
  ['a token endpoint that wraps its answer', wrappedToken],
  ['a login of its own kind', ownLogin],
])('with %s', (_kind, auth) => {
  async function start() {
    const { state, baseUrl } = await startApi();
    const settings = { baseUrl, clientId: 'shop', clientSecret, pageOrigin };
    const proxy = await listen(createProxy(settings, auth(settings)));
    const call = (path: string, init?: RequestInit) =>
      fetch(`${proxy}/proxy${path}`, { ...init, headers: { origin: pageOrigin, ...init?.headers } });
    return { state, call };
  }

  test('calls are forwarded under one token, and neither it nor the secret comes down', async () => {
    const { state, call } = await start();
    const read = await call('/v1/forecasts/oslo?days=2');
    const write = await call('/v1/alerts', { method: 'POST', body: 'frost' });
    expect([await read.json(), await write.json()]).toEqual([{ got: '' }, { got: 'frost' }]);
    expect(state).toMatchObject({ issued: 1, forwarded: ['GET /v1/forecasts/oslo?days=2', 'POST /v1/alerts'] });
    expect([...read.headers, ...write.headers].join()).not.toMatch(/access-token|very-secret/);
  });

  test('a revoked token is renewed, unseen by the page', async () => {
    const { state, call } = await start();
    await call('/v1/forecasts/oslo');
    state.token = 'revoked';
    expect((await call('/v1/forecasts/oslo')).status).toBe(200);
    expect(state.issued).toBe(2);
  });

  test("CORS lets in the page's origin and no other, and the token endpoint is out of reach", async () => {
    const { state, call } = await start();
    const preflight = await call('/v1/alerts', {
      method: 'OPTIONS',
      headers: { 'access-control-request-method': 'POST' },
    });
    for (const reply of [preflight, await call('/v1/forecasts/oslo')]) {
      expect([reply.ok, reply.headers.get('access-control-allow-origin')]).toEqual([true, pageOrigin]);
    }
    expect((await call('/v1/forecasts/oslo', { headers: { origin: 'https://other.test' } })).status).toBe(403);
    expect((await call('/oauth/token', { method: 'POST' })).status).toBe(403);
    expect(state.forwarded).toHaveLength(1);
  });
});
