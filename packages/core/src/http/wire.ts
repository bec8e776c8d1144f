import type { Abortable } from '../platform/cancellation';
import { DEV } from '../platform/development';
import { encodeBody, hasFile, isStream } from './body';
import { type Attempt, DEFAULT_TIMEOUT, withDeadline } from './deadline';
import { type ReadOptions, readBody } from './decode';
import { failure, messageOf, type RequestError, type Subject } from './error';
import { checkHeaders, headersOf, presentHeaders } from './headers';
import type { OutgoingRequest, Reply, Transport } from './request';
import { parseRetryAfter } from './retry';
import { describeRefusal, redirectNote } from './status';
import { type FetchInit, type ProgressListeners, sendWithUploadProgress } from './upload';
import { originOf } from './url';
import { warnOfRedirectedWrite } from './warnings';

/** What goes on the wire. */
export type WireRequest = Pick<OutgoingRequest, 'method' | 'url' | 'headers' | 'body' | 'init'>;

/** How one attempt is sent and read. */
export interface WireOptions extends ReadOptions, ProgressListeners {
  /** What errors call the request. */
  path: string;
  timeout?: number | false;
  transport?: Transport;
  /** Those of its headers that the cache added to get a 304. */
  validators?: Record<string, string>;
}

/**
 * JSON comes first, or Laravel answers a failed form with a redirect. The other types are spelled out because Rails
 * takes a list with the full wildcard to be from a browser, and answers HTML. Being under 128 bytes, it causes no
 * preflight.
 */
const ACCEPT = 'application/json, application/*;q=0.9, text/*;q=0.9, image/*;q=0.9, audio/*;q=0.9, video/*;q=0.9';

/** Sends one attempt and reads its reply, unless `outer` aborts. It throws or rejects with a `RequestError`. */
export function sendOnce(request: WireRequest, outer: Abortable, options: WireOptions): Promise<Reply> {
  const { url, body } = request;
  const { responseType, path } = options;
  const subject = { method: String(request.method).toUpperCase(), url, path };
  let init: FetchInit;
  try {
    init = toInit(subject.method, request, options);
  } catch (cause) {
    throw failure(subject, 'usage', messageOf(cause), { cause });
  }
  const slow = (responseType && /blob|arraybuffer|response/.test(responseType)) || (body != null && hasFile(body));
  const timeout = options.timeout ?? (!slow && DEFAULT_TIMEOUT);
  return withDeadline(
    subject,
    outer,
    timeout,
    (attempt) => exchange(subject, init, options, attempt),
    responseType === 'response',
  );
}

/** Builds the `init` for `fetch`. It throws for an invalid request. */
function toInit(method: string, request: WireRequest, { responseType = 'auto', json }: WireOptions): FetchInit {
  const given = Object.entries(request.init ?? {});
  for (const [name, value] of given) {
    if (value && /^(method|body|signal)$/.test(name))
      throw new TypeError(`init has ${name}${DEV ? `: move it to the option ${name}` : ''}`);
  }
  if (!/^(auto|json|text|blob|arraybuffer|document|response)$/.test(responseType)) {
    throw new TypeError(`responseType '${responseType}' is unknown`);
  }
  if (responseType === 'document' && typeof DOMParser === 'undefined') {
    throw new TypeError(`there is no DOMParser${DEV ? " here: use responseType 'text'" : ''}`);
  }
  const headers = presentHeaders(request.headers);
  const body = encodeBody(request.body, headers, json);
  checkHeaders(headers);
  if (responseType === 'auto' || responseType === 'json') headers.accept ??= ACCEPT;
  if (body !== undefined && /^(GET|HEAD)$/.test(method)) {
    throw new TypeError(`a ${method} has no body${DEV ? ': use query, or POST' : ''}`);
  }
  // To be ready for a redirect, `fetch` would keep a copy of all that a stream has sent.
  const streaming = body && isStream(body) ? ({ duplex: 'half', redirect: 'error' } as const) : undefined;
  const init = { method, headers, body, signal: undefined };
  return streaming || given.length ? { ...streaming, ...request.init, ...init } : init;
}

async function exchange(subject: Subject, init: FetchInit, options: WireOptions, attempt: Attempt): Promise<Reply> {
  const { transport } = options;
  init.signal = attempt.signal;
  const upload = !transport && sendWithUploadProgress(subject.url, init, options);
  let response: Response;
  try {
    response = await (upload || (transport ?? fetch)(subject.url, init));
  } catch (cause) {
    throw sendFailure(subject, cause, !!transport || isSendable(subject.url, init));
  }
  const statusCode = response.status;
  const retryHeaders = subject.method === 'GET' && !response.ok && headersForRetry(init, response, options);
  if (retryHeaders) {
    response.body?.cancel?.().catch(() => {});
    return exchange(subject, { ...init, headers: retryHeaders }, options, attempt);
  }
  if (DEV) warnOfRedirectedWrite(subject, response);
  // With mode 'no-cors' the response is opaque and its status is hidden, so getting one counts as success.
  const ok = response.ok || response.type === 'opaque';
  const headers = headersOf(response);
  let data: unknown;
  try {
    // XMLHttpRequest has reported the download already.
    data = await readBody(
      subject,
      response,
      headers,
      upload ? { ...options, onProgress: undefined } : options,
      attempt,
    );
  } catch (cause) {
    // For an error status, an unreadable body is ignored and the `http` error below is thrown.
    if (ok) throw readFailure(subject, cause, { statusCode, headers, response });
  }
  if (ok) return { data, statusCode, headers, response };
  throw failure(subject, 'http', describeRefusal(response, data) + redirectNote(response), {
    statusCode,
    headers,
    body: data,
    retryAfter: parseRetryAfter(headers['retry-after']),
  });
}

/**
 * The headers to retry with when one that we added caused the failure; otherwise `undefined`. A 406 rejects our default
 * Accept. A 304 after a redirect may be about a different file from the cached one, since `fetch` forwards the
 * validators to the new location.
 */
function headersForRetry(
  { headers }: FetchInit,
  { status, redirected }: Response,
  { validators }: WireOptions,
): Record<string, string> | undefined {
  const ours: Record<string, string> | false | undefined =
    status === 406 ? { accept: ACCEPT } : status === 304 && redirected && validators;
  const kept = Object.entries(headers).filter(([name, value]) => !ours || ours[name] !== value);
  return kept.length < Object.keys(headers).length ? Object.fromEntries(kept) : undefined;
}

/** The error for whatever a transport threw. The platform's own message may repeat the URL, query and all. */
function sendFailure(subject: Subject, cause: unknown, sendable: boolean): RequestError {
  if (!sendable) {
    const relative = `the URL is relative${DEV ? ': set baseUrl' : ''}`;
    return failure(subject, 'usage', originOf(subject.url) ? 'its URL, method or init is not valid' : relative, {
      cause,
    });
  }
  // Node, Bun and Deno say when they would not follow a redirect. A browser fails as if the connection were lost.
  return /unexpected ?redirect|redirect (mode|count)/i.test(`${cause} ${Object(cause).cause}`)
    ? failure(subject, 'http', 'a redirect was not followed', { cause })
    : failure(subject, 'network', 'the server could not be reached', { cause });
}

/** `fetch` rejects alike for an invalid request and a lost connection. `new Request` throws only for the former. */
function isSendable(url: string, init: RequestInit): boolean {
  try {
    return !!new Request(url, { ...init, body: undefined });
  } catch {
    return false;
  }
}

/** The error for whatever was thrown while the body of a successful reply was read. */
export function readFailure(
  subject: Subject,
  cause: unknown,
  { statusCode, headers, response }: Omit<Reply, 'data'>,
): RequestError {
  const isParse = cause instanceof SyntaxError;
  const kind = isParse ? 'parse' : cause instanceof RangeError ? 'too-large' : 'network';
  const reason = kind === 'network' ? 'the reply broke off' : messageOf(cause);
  const body = isParse ? cause.cause : undefined;
  return failure(subject, kind, reason + redirectNote(response), { statusCode, headers, cause, body });
}
