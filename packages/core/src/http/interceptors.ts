import type { Meta } from './register';
import type { Reply, Transport } from './request';

/** A request on its way out, as interceptors see it. */
export interface OutgoingRequest {
  /** Upper-case. */
  method: string;
  /** Resolved, with its query. */
  url: string;
  /** By lower-case name. */
  headers: Record<string, string>;
  /** Not yet encoded. */
  body: unknown;
  signal: AbortSignal;
  init: RequestInit;
  meta: Meta;
  /**
   * Whether credentials may be added: `url` is at the origin of the `baseUrl` in force where this interceptor was
   * given, or at one of `trustedOrigins`, and the request does not say `auth: false`.
   */
  trusted: boolean;
}

/** Sends a request, and rejects with a `RequestError`. */
export type Send = (request: OutgoingRequest) => Promise<Reply>;

/** Wraps every attempt. It may change either side, call `next` again, or answer by itself. */
export type Interceptor = (request: OutgoingRequest, next: Send) => Promise<Reply>;

const TRANSPORT = /* @__PURE__ */ Symbol.for('roundtrip.transport');

/** Notes a client's `transport` on a request's signal, where interceptors neither see it nor drop it. */
export function noteTransport(signal: AbortSignal, transport: Transport | undefined): AbortSignal {
  return Object.defineProperty(signal, TRANSPORT, { value: transport, configurable: true });
}

/** The `transport` of the client that is sending `request`, for an interceptor that sends a request of its own. */
export function transportOf({ signal }: OutgoingRequest): Transport | undefined {
  return (signal as { [TRANSPORT]?: Transport })[TRANSPORT];
}

/** Wraps `send` in the interceptors, the first one outermost. Each is told whether `trusts` holds for its request. */
export function compose(
  interceptors: readonly Interceptor[] | undefined,
  trusts: (url: string) => boolean,
  send: Send,
): Send {
  return (interceptors || []).reduceRight<Send>(
    (next, interceptor) => async (request) =>
      // A request that an interceptor builds anew still aborts with the one that it was given.
      interceptor({ ...request, trusted: trusts(request.url) }, (changed) =>
        next(changed.signal ? changed : { ...changed, signal: request.signal }),
      ),
    send,
  );
}
