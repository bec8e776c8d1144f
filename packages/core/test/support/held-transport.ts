import type { ClientOptions, Transport } from '@roundtrip/core';
import { createClient } from '@roundtrip/core';

/** The base of every client made by `heldClient`. Nothing is ever sent there. */
export const BASE = 'https://api.test';

// Taken at import, so that it still works once a test has faked the timers.
const { setImmediate: realImmediate } = globalThis;

/** Lets everything run that waits for no timer and no reply. It moves no fake clock. */
export async function settle(): Promise<void> {
  for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => realImmediate(resolve));
}

/** A request that has reached the transport. Each way of answering it resolves once the client has taken that in. */
export interface HeldRequest {
  method: string;
  url: string;
  /** `'GET /todos?page=2'`, without `BASE`. */
  line: string;
  headers: Record<string, string>;
  /** Parsed, where it is JSON. */
  body: unknown;
  init: RequestInit;
  readonly aborted: boolean;
  answered: boolean;
  /** Answers with `data` as JSON, with no bytes for `undefined`, or with a Response as it is. */
  reply(data?: unknown, init?: ResponseInit): Promise<void>;
  /** Answers with an error status. */
  fail(status?: number, body?: unknown, headers?: Record<string, string>): Promise<void>;
  /** Loses the connection. */
  drop(): Promise<void>;
}

/** A network on which nothing is answered until the test says so. */
export interface HeldNetwork {
  transport: Transport;
  /** Every request so far, oldest first. */
  requests: HeldRequest[];
  /** Those that are neither answered nor aborted. */
  open(): HeldRequest[];
  /** The lines of every request, once the client has sent all that it is going to. */
  sent(): Promise<string[]>;
  /** The oldest open request, or the oldest with this line. It throws if the client does not send one. */
  take(line?: string): Promise<HeldRequest>;
  /** Answers the oldest open request with this line. */
  reply(line: string, data?: unknown, init?: ResponseInit): Promise<void>;
  /** Fails the oldest open request with this line. */
  fail(line: string, status?: number, body?: unknown, headers?: Record<string, string>): Promise<void>;
}

function parsed(body: unknown): unknown {
  try {
    return typeof body === 'string' ? JSON.parse(body) : body;
  } catch {
    return body;
  }
}

function toResponse(data: unknown, init?: ResponseInit): Response {
  if (data instanceof Response) return data;
  if (data === undefined) return new Response(null, init);
  // Under happy-dom, `Response.json` labels its body as plain text.
  const headers = new Headers(init?.headers);
  if (!headers.has('content-type')) headers.set('content-type', 'application/json');
  return new Response(JSON.stringify(data), { ...init, headers });
}

/**
 * A transport whose replies the test releases. It does not heed the abort signal, so a test can deliver a reply that
 * comes too late. `wait` runs after every step; React tests give one that wraps it in `act`.
 */
export function heldTransport(wait: () => Promise<void> = settle): HeldNetwork {
  const requests: HeldRequest[] = [];
  const transport: Transport = (url, init) =>
    new Promise((resolve, reject) => {
      const method = init.method ?? 'GET';
      const end = (finish: () => void): Promise<void> => {
        request.answered = true;
        finish();
        return wait();
      };
      const request: HeldRequest = {
        method,
        url,
        line: `${method} ${url.replace(BASE, '')}`,
        headers: Object.fromEntries(new Headers(init.headers)),
        body: parsed(init.body),
        init,
        get aborted() {
          return !!init.signal?.aborted;
        },
        answered: false,
        reply: (data, options) => end(() => resolve(toResponse(data, options))),
        fail: (status = 500, body, headers) => request.reply(body, { status, headers }),
        drop: () => end(() => reject(new TypeError('fetch failed'))),
      };
      requests.push(request);
    });

  const open = (): HeldRequest[] => requests.filter((request) => !request.answered && !request.aborted);
  const take = async (line?: string): Promise<HeldRequest> => {
    await wait();
    const found = open().find((request) => line === undefined || request.line === line);
    if (found) return found;
    throw new Error(`No open request ${line ?? ''}. Open: [${open().map((request) => request.line)}]`);
  };
  return {
    transport,
    requests,
    open,
    take,
    sent: () => wait().then(() => requests.map((request) => request.line)),
    reply: async (line, data, init) => (await take(line)).reply(data, init),
    fail: async (line, status, body, headers) => (await take(line)).fail(status, body, headers),
  };
}

/** A client on a held network, with retries off unless `options` say otherwise. */
export function heldClient(options?: ClientOptions, wait?: () => Promise<void>) {
  const network = heldTransport(wait);
  const client = createClient({ baseUrl: BASE, transport: network.transport, retry: false, ...options });
  return { client, network };
}
