import type { Abortable } from '../platform/cancellation';
import { encodeBody, hasFile, isStream } from './body';
import { DEFAULT_TIMEOUT, withDeadline } from './deadline';
import { type Reading, readBody } from './decode';
import { type ErrorDetails, failure, messageOf, type RequestError, type Subject } from './error';
import { checkHeaders, headersOf, presentHeaders } from './headers';
import type { OutgoingRequest } from './interceptors';
import type { Reply, Transport } from './request';
import { parseRetryAfter } from './retry';
import { statusLine } from './status';
import { canWatchUpload, type ProgressListeners, uploadTransport } from './upload';
import { originOf } from './url';

/** What goes on the wire. */
export type WireRequest = Pick<OutgoingRequest, 'method' | 'url' | 'headers' | 'body' | 'init'>;

/** How one attempt is sent and read. */
export interface WireOptions extends Reading, ProgressListeners {
  /** What errors call the request. */
  path: string;
  timeout?: number | false;
  transport?: Transport;
}

/** Sends one attempt and reads its reply, unless `outer` aborts. It throws or rejects with a `RequestError`. */
export function sendOnce(request: WireRequest, outer: Abortable, options: WireOptions): Promise<Reply> {
  const { url, body } = request;
  const { responseType, path } = options;
  const subject = { method: String(request.method).toUpperCase(), url, path };
  let init: RequestInit;
  try {
    init = toInit(subject.method, request, responseType);
  } catch (cause) {
    throw failure(subject, 'usage', messageOf(cause), { cause });
  }
  const slow = (responseType && /blob|arraybuffer|response/.test(responseType)) || (body != null && hasFile(body));
  const timeout = options.timeout ?? (!slow && DEFAULT_TIMEOUT);
  return withDeadline(
    subject,
    outer,
    timeout,
    ({ signal }) => exchange(subject, init, options, signal),
    responseType === 'response',
  );
}

async function exchange(
  subject: Subject,
  init: RequestInit,
  options: WireOptions,
  signal: AbortSignal,
): Promise<Reply> {
  const upload = !options.transport && options.onUploadProgress && canWatchUpload(init);
  const transport = upload ? uploadTransport(options) : (options.transport ?? fetch);
  let response: Response;
  try {
    init.signal = signal;
    response = await transport(subject.url, init);
  } catch (cause) {
    throw sendFailure(subject, cause, !!options.transport || isSendable(subject.url, init));
  }
  const statusCode = response.status;
  // With mode 'no-cors' an answer shows nothing but that it came.
  const ok = response.ok || response.type === 'opaque';
  const headers = headersOf(response);
  let data: unknown;
  try {
    const reading: Reading = {
      responseType: options.responseType,
      // A HEAD has the length of a body that never comes.
      maxResponseBytes: subject.method === 'HEAD' ? Infinity : options.maxResponseBytes,
      // An upload's transport has reported the download already.
      onProgress: upload ? undefined : options.onProgress,
    };
    data = await readBody(response, headers, reading, signal);
  } catch (cause) {
    // The status decides before the body does.
    if (ok) throw readFailure(subject, cause, { statusCode, headers });
  }
  if (ok) return { data, statusCode, headers, response };
  throw httpError(subject, statusLine(response), { statusCode, headers, body: data });
}

/** The error for whatever a transport threw. The platform's own message may repeat the URL, query and all. */
function sendFailure(subject: Subject, cause: unknown, sendable: boolean): RequestError {
  if (sendable) return failure(subject, 'network', 'the server could not be reached', { cause });
  const reason = originOf(subject.url) ? 'its URL, method or init is not valid' : 'the URL is relative: set baseUrl';
  return failure(subject, 'usage', reason, { cause });
}

/** `fetch` rejects a wrong call just as it does a lost connection, but `Request` minds only the first. */
function isSendable(url: string, init: RequestInit): boolean {
  try {
    return !!new Request(url, { ...init, body: undefined });
  } catch {
    return false;
  }
}

/** What `fetch` is given. It throws for a wrong call. */
function toInit(method: string, request: WireRequest, responseType: string | undefined): RequestInit {
  for (const name in request.init) {
    const misplaced = /^(method|body|signal)$/.test(name) && request.init[name as 'body'];
    if (misplaced) throw new TypeError(`init has ${name}: move it to the option ${name}`);
  }
  if (responseType !== undefined && !/^(auto|json|text|blob|arraybuffer|document|response)$/.test(responseType)) {
    throw new TypeError(`responseType '${responseType}' is unknown`);
  }
  const headers = presentHeaders(request.headers);
  const body = encodeBody(request.body, headers);
  checkHeaders(headers);
  if (body !== undefined && /^(GET|HEAD)$/.test(method))
    throw new TypeError(`a ${method} has no body: use query, or POST`);
  if (responseType === 'document' && typeof DOMParser === 'undefined')
    throw new TypeError("there is no DOMParser here: use responseType 'text'");
  // To be ready for a redirect, `fetch` would keep a copy of all that a stream has sent.
  const streaming = body && isStream(body) ? ({ duplex: 'half', redirect: 'error' } as const) : undefined;
  const init = { method, headers, body, signal: null };
  return streaming || Object.keys(request.init ?? {}).length ? { ...streaming, ...request.init, ...init } : init;
}

/** The error for whatever was thrown while the body of a successful reply was read. */
export function readFailure(
  subject: Subject,
  cause: unknown,
  { statusCode, headers }: Omit<Reply, 'data'>,
): RequestError {
  const kind = cause instanceof SyntaxError ? 'parse' : cause instanceof RangeError ? 'too-large' : 'network';
  const reason = kind === 'network' ? 'the reply broke off' : messageOf(cause);
  return failure(subject, kind, reason, {
    statusCode,
    headers,
    cause,
    body: kind === 'parse' ? (cause as Error).cause : undefined,
  });
}

function httpError(subject: Subject, status: string, details: Omit<ErrorDetails, 'kind'>): RequestError {
  const { detail, title, message } = Object(details.body);
  const said = [detail, title, message].find((text) => text && typeof text === 'string');
  const retryAfter = parseRetryAfter(details.headers?.['retry-after']);
  return failure(subject, 'http', said ? `${status}: ${said}` : status, { ...details, retryAfter });
}
