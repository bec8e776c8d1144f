import { encodeBody, hasFile, isStream } from './body';
import { type Attempt, DEFAULT_TIMEOUT, withDeadline } from './deadline';
import { type Reading, readBody } from './decode';
import { type ErrorDetails, failure, messageOf, type RequestError, type Subject } from './error';
import { checkHeaders, presentHeaders } from './headers';
import type { OutgoingRequest } from './interceptors';
import type { Reply, Transport } from './request';
import { parseRetryAfter } from './retry';
import { statusLine } from './status';
import { type ProgressListeners, uploadTransport } from './upload';
import { originOf } from './url';

/** How one attempt is sent and read. */
export interface WireOptions extends Reading, ProgressListeners {
  timeout?: number | false;
  transport?: Transport;
}

/** Sends one attempt and reads its reply. It rejects with a `RequestError`. */
export function sendOnce(path: string, request: OutgoingRequest, options: WireOptions): Promise<Reply> {
  const { url, body } = request;
  const { responseType = 'auto' } = options;
  const subject = { method: String(request.method).toUpperCase(), url, path };
  let init: RequestInit;
  try {
    init = toInit(subject.method, request, responseType);
  } catch (cause) {
    return Promise.reject(failure(subject, 'usage', messageOf(cause), { cause }));
  }
  const slow = /blob|arraybuffer|response/.test(responseType) || (body != null && hasFile(body));
  // XMLHttpRequest can neither send a stream nor keep cookies from its own origin.
  const watchUpload =
    options.onUploadProgress &&
    !options.transport &&
    init.body &&
    !isStream(body) &&
    init.credentials !== 'omit' &&
    typeof XMLHttpRequest !== 'undefined';
  const transport = watchUpload ? uploadTransport(options) : (options.transport ?? fetch);

  const exchange = async ({ signal }: Attempt): Promise<Reply> => {
    let response: Response;
    try {
      init.signal = signal;
      response = await transport(url, init);
    } catch (cause) {
      // The platform's own message may repeat the URL, query and all.
      throw options.transport || isSendable(url, init)
        ? failure(subject, 'network', 'the server could not be reached', { cause })
        : failure(
            subject,
            'usage',
            originOf(url) ? 'its URL, method or init is not valid' : 'the URL is relative: set baseUrl',
            { cause },
          );
    }
    return toReply(subject, response, watchUpload ? { ...options, onProgress: undefined } : options, signal);
  };
  const timeout = options.timeout ?? (!slow && DEFAULT_TIMEOUT);
  return withDeadline(subject, request.signal, timeout, exchange, responseType === 'response');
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
function toInit(method: string, request: OutgoingRequest, responseType: string): RequestInit {
  for (const name in request.init) {
    const misplaced = /^(method|body|signal)$/.test(name) && request.init[name as 'body'];
    if (misplaced) throw new TypeError(`init has ${name}: move it to the option ${name}`);
  }
  if (!/^(auto|json|text|blob|arraybuffer|document|response)$/.test(responseType)) {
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

async function toReply(subject: Subject, response: Response, reading: Reading, signal: AbortSignal): Promise<Reply> {
  const statusCode = response.status;
  // With mode 'no-cors' an answer shows nothing but that it came.
  const ok = response.ok || response.type === 'opaque';
  const headers: Record<string, string> = {};
  response.headers.forEach((value, given) => {
    // The platform's names are lower-case already, but not those of every stand-in for it.
    const name = given.toLowerCase();
    // Unlike any other header, this one comes once for each of its values.
    headers[name] = name === 'set-cookie' ? (response.headers.get(name) as string) : value;
  });
  let data: unknown;
  try {
    // A HEAD has the length of a body that never comes.
    const limited = subject.method === 'HEAD' ? { ...reading, maxResponseBytes: Infinity } : reading;
    data = await readBody(response, headers, limited, signal);
  } catch (cause) {
    // The status decides before the body does.
    if (ok) throw readFailure(subject, cause, { statusCode, headers });
  }
  if (ok) return { data, statusCode, headers, response };
  throw httpError(subject, statusLine(response), { statusCode, headers, body: data });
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
