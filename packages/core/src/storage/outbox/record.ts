import { toSelectors } from '../../client/filter';
import type { Target } from '../../client/target';
import { lineageOf, trusts, type View } from '../../client/view';
import type { DirectRequest } from '../../client/write';
import { encodeBody } from '../../http/body';
import { type ErrorDetails, RequestError } from '../../http/error';
import { mergeHeaders } from '../../http/headers';
import type { RequestParams } from '../../http/request';
import { isPlainObject, isSearchParams, kindOf } from '../../platform/content';
import { seal, unseal } from '../format';
import { fromPlain, type PlainSelector, toPlain } from '../selectors';

const CREDENTIAL =
  /auth(?!ors?\b)|cookie|secret|passw|credential|session|jwt|token|[cx]srf|signature|(api|access|app|private|subscription|functions)[-_]?key/;

/** The part of a request that outlives a page. */
interface StoredRequest
  extends Pick<RequestParams, 'baseUrl' | 'body' | 'responseType' | 'init' | 'meta' | 'auth' | 'timeout' | 'silent'> {
  method: string;
  /** With its path values and query. */
  url: string;
  /** `null` removes a header of the client. */
  headers: Record<string, string | null>;
  /** Whether `body` is the text of a URLSearchParams. */
  form?: boolean;
  autoInvalidate?: boolean;
}

/** An error as JSON. */
export interface StoredError extends Pick<ErrorDetails, 'kind' | 'statusCode' | 'request' | 'body' | 'info'> {
  message: string;
}

/** One write in storage. */
export interface WriteRecord {
  /** Also its Idempotency-Key, unless the request has its own. */
  id: string;
  scope?: string;
  createdAt: number;
  request: StoredRequest;
  invalidates: PlainSelector[];
  /** Present once it has failed for good. */
  error?: StoredError;
}

/** A body as it will be after a reload. It is a copy, so later changes to the caller's object do not reach it. */
function storableBody(body: unknown): unknown {
  if (body == null || typeof body === 'string') return body ?? undefined;
  if (isSearchParams(body)) return String(body);
  const text = encodeBody(body, {});
  // A body such as a Date would come back as a string, and be sent as plain text.
  if (typeof text === 'string' && !/^("|null)/.test(text)) return JSON.parse(text);
  throw new TypeError(`its body is a ${kindOf(body)}; use JSON, text or URLSearchParams`);
}

/** What a replay through `home` needs of a request. It throws for one that cannot be stored, and says why. */
export function toStored(home: View, target: Target<DirectRequest>): Pick<WriteRecord, 'request' | 'invalidates'> {
  const { view, request, method, url, path, search, base } = target;
  if (request.fetcher) throw new TypeError('a fetcher is a function; give it a url');
  // A provider's options are gone after a reload, so they are stored with the request.
  const views = lineageOf(view).filter((each) => !lineageOf(home).includes(each));
  const given: DirectRequest[] = [...views.map(({ options }) => options as DirectRequest), request];
  const inherited = views.filter((each) => trusts(each, each.base, url)).map(({ options }) => options.headers);
  const headers = mergeHeaders(...inherited.map((each) => (typeof each === 'function' ? {} : each)), request.headers);
  const last = <Name extends keyof DirectRequest>(name: Name): DirectRequest[Name] =>
    given.reduce<DirectRequest[Name]>((value, each) => each[name] ?? value, undefined);
  const merged = (name: 'init' | 'meta'): never =>
    (last(name) && Object.assign({}, ...given.map((each) => each[name]), { signal: undefined })) as never;
  const timeout = last('timeout');

  const stored: StoredRequest = {
    method,
    // The values are in place, so what still looks like a placeholder is text.
    url: path.replace(/(^|\/):/g, '$1\\:') + (search && `?${search}`),
    baseUrl: base === home.base ? undefined : base || '/',
    headers: Object.fromEntries(
      Object.entries(headers)
        .filter(([name, value]) => !value || !CREDENTIAL.test(name))
        .map(([name, value]) => [name, value ?? null]),
    ),
    body: storableBody(request.body),
    form: isSearchParams(request.body) || undefined,
    responseType: request.responseType,
    init: merged('init'),
    meta: merged('meta'),
    auth: request.auth,
    timeout: timeout === Infinity ? false : timeout,
    silent: request.silent,
    autoInvalidate: last('autoInvalidate'),
  };
  const invalidates = request.invalidates ? toSelectors(view, request.invalidates).map(toPlain) : [];
  return JSON.parse(JSON.stringify({ request: stored, invalidates }));
}

/** A stored request, ready to send. Interceptors get a body of their own to change. */
export function toRequest({ form, body, headers, ...request }: StoredRequest): DirectRequest {
  return {
    ...request,
    headers: headers as Record<string, string>,
    body: form ? new URLSearchParams(String(body)) : storableBody(body),
  };
}

/** An error without its cause, stack and headers. */
export function toStoredError({ message, kind, statusCode, request, body, info }: RequestError): StoredError {
  const bare = { message, kind, statusCode, request };
  try {
    return JSON.parse(JSON.stringify({ ...bare, body, info }));
  } catch {
    return bare;
  }
}

/** The error that `toStoredError` wrote. */
export function toError({ message, kind, statusCode = 0, request, body, info }: StoredError): RequestError {
  return new RequestError(message, { kind, statusCode, body, info, ...(request && { request }) });
}

/** A write as text. */
export function sealWrite(record: WriteRecord): string {
  return seal('write', record);
}

/** The write in `text`, or `undefined` if it is cut off, of another version, or not one. */
export function unsealWrite(view: View, text: unknown): WriteRecord | undefined {
  const record = unseal('write', text) as WriteRecord | undefined;
  try {
    const { id, createdAt, request, invalidates, error } = record as WriteRecord;
    fromPlain(view, invalidates);
    toRequest(request);
    const texts = [id, request.method, request.url, ...Object.values(request.headers).map((value) => value ?? '')];
    if (error !== undefined) texts.push(error.message, error.kind);
    const sound = texts.every((each) => typeof each === 'string') && isPlainObject(request.headers);
    return sound && Number.isFinite(createdAt) ? record : undefined;
  } catch {
    return undefined;
  }
}
