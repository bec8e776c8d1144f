import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, request as httpRequest, type IncomingMessage, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { getRequestListener } from '@hono/node-server';
import { createClient } from '@roundtrip/core';
import { clientCredentials, createGateway } from '@roundtrip/core/server';
import { Hono } from 'hono';
import Koa from 'koa';
import { describe, expect, onTestFinished, test } from 'vitest';
import { catchReports } from '../support/watch';

const digest = (bytes) => createHash('sha1').update(bytes).digest('hex');
const toListener = (fetch) => getRequestListener(fetch, { overrideGlobalObjects: false });

async function listen(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const hosts = {
  Hono: (gateway) => toListener(new Hono().all('/api/*', (c) => gateway(c.req.raw)).fetch),
  // As `serve` does by default.
  'Hono, with its own Request and Response as the globals'(gateway) {
    const { Request, Response } = globalThis;
    onTestFinished(
      () => void Object.defineProperties(globalThis, { Request: { value: Request }, Response: { value: Response } }),
    );
    return getRequestListener(new Hono().all('/api/*', (c) => gateway(c.req.raw)).fetch);
  },
  Koa(gateway) {
    const forward = toListener(gateway);
    const app = new Koa();
    app.silent = true;
    app.use((ctx, next) => {
      if (!ctx.path.startsWith('/api/')) return next();
      ctx.respond = false;
      return forward(ctx.req, ctx.res);
    });
    return app.callback();
  },
};

describe.each(Object.keys(hosts))('under %s', (host) => {
  /** A gateway in front of `handle`. Calls use node:http, which neither unpacks nor normalises nor follows. */
  async function serve(handle) {
    const upstream = { issued: 0, good: '', paths: [] };
    const baseUrl = await listen(async (request, response) => {
      if (request.url === '/token') {
        upstream.good = `token-${++upstream.issued}`;
        return response.end(JSON.stringify({ access_token: upstream.good }));
      }
      upstream.paths.push(request.url);
      if (request.headers.authorization === `Bearer ${upstream.good}`) return handle(request, response);
      await buffer(request);
      response.writeHead(401).end('expired');
    });
    const auth = clientCredentials({ tokenUrl: `${baseUrl}/token`, clientId: 'app', clientSecret: 'hush' });
    const client = createClient({ baseUrl, interceptors: [auth] });
    const origin = await listen(hosts[host](createGateway({ client, prefix: '/api', allow: ['* /v1/*'] })));
    const open = (path, options) => httpRequest(origin, { path: `/api${path}`, ...options });
    async function call(path, options, body) {
      const [response] = await once(open(path, options).end(body), 'response');
      return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
    }
    return { upstream, open, call };
  }
  const echoDigest = async (request, response) =>
    response.end(`${request.headers['content-length']} ${digest(await buffer(request))}`);

  test.each([
    [200, 'application/json', Buffer.from('\ufeff{ "big": 12345678901234567890 }')],
    [422, 'application/json', Buffer.from('\ufeff{ "big": 12345678901234567890 }')],
    [404, 'text/html; charset=gbk', Buffer.from([0xc4, 0xe3, 0xba, 0xc3])],
    [500, 'application/octet-stream', randomBytes(300_000)],
    [401, 'text/plain', Buffer.from('still no')],
  ])('a %i of %s comes down byte for byte', async (status, type, bytes) => {
    const { call } = await serve((_, response) => {
      response.writeHead(status, { 'content-type': type }).write(bytes);
      response.end();
    });
    const answer = await call('/v1/a');
    expect([answer.status, answer.headers['content-type'], digest(answer.body)]).toEqual([status, type, digest(bytes)]);
  });

  test.each([
    ['GET', 204],
    ['GET', 304],
    ['HEAD', 200],
    ['HEAD', 404],
    ['DELETE', 204],
  ])('a %s that is answered %i comes down with no body', async (method, status) => {
    const { call } = await serve((_, response) => response.writeHead(status, { etag: '"1"' }).end());
    expect(await call('/v1/a', { method })).toMatchObject({ status, headers: { etag: '"1"' }, body: { length: 0 } });
  });

  test.each([
    [200, 'gzip', gzipSync, undefined],
    [400, 'br', brotliCompressSync, undefined],
    [200, 'unheard-of', Buffer.from, 'unheard-of'],
  ])('the headers of a %i packed as %s describe the bytes that come down', async (status, coding, pack, left) => {
    const text = 'text '.repeat(1000);
    const bytes = pack(text);
    const { call } = await serve((_, response) =>
      response.writeHead(status, { 'content-encoding': coding, 'content-length': bytes.length }).end(bytes),
    );
    const { headers, body } = await call('/v1/a', { headers: { 'accept-encoding': 'gzip, zstd' } });
    expect([String(body), headers['content-encoding']]).toEqual([text, left]);
    expect([undefined, '5000']).toContain(headers['content-length']);
  });

  test('a redirect is passed on and not followed', async () => {
    const { call, upstream } = await serve((_, response) => response.writeHead(307, { location: '/admin' }).end());
    expect(await call('/v1/a', { method: 'POST' }, 'a')).toMatchObject({
      status: 307,
      headers: { location: '/api/admin' },
    });
    expect(upstream.paths).toEqual(['/v1/a']);
  });

  test('a redirect of a streamed upload is not followed either', async () => {
    const { call, upstream } = await serve(async (request, response) => {
      await buffer(request);
      response.writeHead(303, { location: '/admin' }).end();
    });
    expect((await call('/v1/a', { method: 'POST' }, randomBytes(2e6))).status).toBe(502);
    expect(upstream.paths).toEqual(['/v1/a']);
  });

  test.each(['/v1/../admin', '/v1/%252e%252e/admin', '/v1/..%2fadmin'])('%s is refused', async (path) => {
    const { call, upstream } = await serve(echoDigest);
    expect((await call(path)).status).toBe(403);
    expect(upstream.paths).toEqual([]);
  });

  test('a body of up to 1 MiB is sent again when the token has expired', async () => {
    const { call, upstream } = await serve(echoDigest);
    await call('/v1/a');
    upstream.good = 'none';
    const bytes = randomBytes(2 ** 20);
    expect(String((await call('/v1/a', { method: 'POST' }, bytes)).body)).toBe(`${bytes.length} ${digest(bytes)}`);
    expect(upstream.issued).toBe(2);
  });

  test("a larger body gets the 401, and the caller's next try works", async () => {
    const { call, upstream } = await serve(echoDigest);
    await call('/v1/a');
    upstream.good = 'none';
    const bytes = randomBytes(3e6);
    expect((await call('/v1/a', { method: 'PUT' }, bytes)).status).toBe(401);
    expect(String((await call('/v1/a', { method: 'PUT' }, bytes)).body)).toBe(`${bytes.length} ${digest(bytes)}`);
  });

  test('a refusal comes down while the upload is still open', async () => {
    const { open } = await serve((_, response) => response.writeHead(413).end('too large'));
    const caller = open('/v1/a', { method: 'PUT', headers: { 'content-length': 1e9 } });
    caller.on('error', () => {}).write('start');
    const [response] = await once(caller, 'response');
    expect([response.statusCode, String(await buffer(response))]).toEqual([413, 'too large']);
  });

  test('a caller who hangs up during the upload does not leave a whole body upstream', async () => {
    let arrive: (request: IncomingMessage) => void;
    const arrived = new Promise((resolve) => (arrive = resolve));
    const { open } = await serve((request) => arrive(request));
    const caller = open('/v1/a', { method: 'PUT' });
    caller.on('error', () => {}).write('start');
    const request = await arrived;
    caller.destroy();
    await expect(buffer(request)).rejects.toThrow();
  });

  test('a large body of unknown length arrives whole', async () => {
    const { call } = await serve(echoDigest);
    const bytes = randomBytes(3e6);
    const { body } = await call('/v1/a', { method: 'PUT', headers: { 'transfer-encoding': 'chunked' } }, bytes);
    expect(String(body)).toBe(`undefined ${digest(bytes)}`);
  });

  test('a part goes up before the rest is written, and comes down before the rest is', async () => {
    let upstreamResponse: ServerResponse;
    const { open } = await serve(async (request, response) => {
      upstreamResponse = response;
      const [first] = await once(request, 'data');
      caller.end('second');
      await once(request, 'end');
      response.write(first);
    });
    const caller = open('/v1/a', { method: 'POST' });
    caller.write('first');
    const [response] = await once(caller, 'response');
    expect(String((await once(response, 'data'))[0])).toBe('first');
    upstreamResponse.end();
    await once(response, 'end');
  });

  test.each([
    ['before the answer', undefined],
    ['during the answer', 200],
    ['during a long error', 500],
  ])('a caller who hangs up %s aborts the upstream call', async (_, status) => {
    let arrive: (response: ServerResponse) => void;
    const arrived = new Promise((resolve) => (arrive = resolve));
    const { open } = await serve((_, response) => arrive(response));
    const caller = open('/v1/a').end();
    caller.on('error', () => {});
    const response = await arrived;
    if (status) {
      response.writeHead(status).write(Buffer.alloc(100_000));
      await once(caller, 'response');
    }
    globalThis.gc();
    caller.destroy();
    await once(response, 'close');
    expect(response.writableEnded).toBe(false);
  });

  test('an answer that breaks off does not come down as a whole one', async () => {
    // The adapter logs it.
    catchReports();
    let upstreamResponse: ServerResponse;
    const { open } = await serve((_, response) => {
      upstreamResponse = response;
      response.write('half');
    });
    const [response] = await once(open('/v1/a').end(), 'response');
    upstreamResponse.destroy();
    await expect(buffer(response)).rejects.toThrow();
  });
});
