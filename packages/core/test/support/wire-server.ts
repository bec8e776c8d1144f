import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { type ClientOptions, createClient } from '@roundtrip/core';
import { onTestFinished } from 'vitest';

/** A request as it came over the wire. */
export interface Received {
  method: string;
  url: string;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** Resolves when the reply has ended or its connection has closed. */
  closed: Promise<unknown>;
}

/** Starts a loopback server for this test, with a client for it. `answer` runs once a request's body has arrived. */
export async function wireServer(
  answer: (response: ServerResponse, request: Received, count: number) => unknown = (response) => response.end(),
  options?: ClientOptions,
) {
  const received: Received[] = [];
  const { server, baseUrl } = await listen(async (incoming, response) => {
    const closed = new Promise((resolve) => response.on('close', resolve));
    const body = await buffer(incoming).catch(() => undefined);
    if (!body) return;
    const request = { method: `${incoming.method}`, url: `${incoming.url}`, headers: incoming.headers, body, closed };
    answer(response, request, received.push(request));
  });
  return { client: createClient({ baseUrl, ...options }), baseUrl, received, server };
}

/** Serves `handler` on loopback until this test ends. */
export async function listen(handler: (request: IncomingMessage, response: ServerResponse) => unknown) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { server, baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** Writes `chunk` for as long as the client takes it, and returns a count of the bytes written so far. */
export function pour(response: ServerResponse, chunk: string | Buffer, times = Infinity): { bytes: number } {
  const written = { bytes: 0 };
  const write = (): void => {
    while (written.bytes < times * chunk.length) {
      written.bytes += chunk.length;
      if (!response.write(chunk)) return;
    }
    response.end();
  };
  response.on('drain', write);
  write();
  return written;
}
