import { encodeBody, hasFile, isStream } from './body';
import { DEFAULT_TIMEOUT, withDeadline } from './deadline';
import { type Reading, readBody } from './decode';
import { type ErrorDetails, failure, messageOf, type RequestError, type Subject } from './error';
import { checkHeaders, presentHeaders } from './headers';
import type { OutgoingRequest } from './interceptors';
import type { Progress, Reply, Transport } from './request';
import { parseRetryAfter } from './retry';
import { uploadTransport } from './upload';
import { originOf } from './url';

/** How one attempt is sent and read. */
export interface WireOptions extends Reading {
  timeout?: number | false;
  transport?: Transport;
  onUploadProgress?: (progress: Progress) => void;
}

/** Sends one attempt and reads its reply. It rejects with a `RequestError`. */
export async function sendOnce(path: string, request: OutgoingRequest, options: WireOptions): Promise<Reply> {
  const { url, body } = request;
  const { responseType = 'auto', onUploadProgress } = options;
  const subject = { method: request.method.toUpperCase(), url, path };
  const init = toInit(subject, request, responseType);
  const slow = /blob|arraybuffer|response/.test(responseType) || (body != null && hasFile(body));
  const watchUpload = onUploadProgress && init.body && !isStream(body) && typeof XMLHttpRequest !== 'undefined';
  const transport = options.transport ?? (watchUpload ? uploadTransport(onUploadProgress) : fetch);

  const exchange = async (signal: AbortSignal): Promise<Reply> => {
    let response: Response;
    try {
      init.signal = signal;
      response = await transport(url, init);
    } catch (cause) {
      // The platform's own message may repeat the URL, query and all.
      throw options.transport || originOf(url)
        ? failure(subject, 'network', 'the server could not be reached', { cause })
        : failure(subject, 'usage', 'the URL is relative: set baseUrl', { cause });
    }
    return toReply(subject, response, options);
  };
  const timeout = options.timeout ?? (!slow && DEFAULT_TIMEOUT);
  return withDeadline(subject, request.signal, timeout, exchange, responseType === 'response');
}

function toInit(subject: Subject, request: OutgoingRequest, responseType: string): RequestInit {
  const { method } = subject;
  try {
    const headers = presentHeaders(request.headers);
    const body = encodeBody(request.body, headers);
    checkHeaders(headers);
    if (body !== undefined && /^(GET|HEAD)$/.test(method))
      throw new TypeError(`a ${method} has no body: use query, or POST`);
    if (responseType === 'document' && typeof DOMParser === 'undefined')
      throw new TypeError("there is no DOMParser here: use responseType 'text'");
    return { ...request.init, ...(body && isStream(body) && { duplex: 'half' }), method, headers, body };
  } catch (cause) {
    throw failure(subject, 'usage', messageOf(cause), { cause });
  }
}

async function toReply(subject: Subject, response: Response, reading: Reading): Promise<Reply> {
  const { ok, status: statusCode } = response;
  const headers: Record<string, string> = {};
  response.headers.forEach((value, name) => {
    headers[name] = value;
  });
  let data: unknown;
  try {
    data = await readBody(response, headers, reading);
  } catch (cause) {
    // The status decides before the body does.
    if (ok) throw readFailure(subject, cause, { statusCode, headers });
  }
  if (ok) return { data, statusCode, headers, response };
  throw httpError(subject, `${statusCode} ${response.statusText ?? ''}`.trim(), { statusCode, headers, body: data });
}

/** The error for whatever was thrown while the body of a successful reply was read. */
export function readFailure(
  subject: Subject,
  cause: unknown,
  { statusCode, headers }: Omit<Reply, 'data'>,
): RequestError {
  const kind = cause instanceof SyntaxError ? 'parse' : cause instanceof RangeError ? 'too-large' : 'network';
  const reason = kind === 'network' ? 'the reply broke off' : messageOf(cause);
  return failure(subject, kind, reason, { statusCode, headers, cause });
}

function httpError(subject: Subject, status: string, details: Omit<ErrorDetails, 'kind'>): RequestError {
  const { detail, title, message } = Object(details.body);
  const said = [detail, title, message].find((text) => text && typeof text === 'string');
  const retryAfter = parseRetryAfter(details.headers?.['retry-after']);
  return failure(subject, 'http', said ? `${status}: ${said}` : status, { ...details, retryAfter });
}
