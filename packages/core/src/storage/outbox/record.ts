import { toSelectors } from '../../client/filter';
import type { Target } from '../../client/target';
import { lineageOf, trusts, type View } from '../../client/view';
import type { DirectRequest } from '../../client/write';
import { encodeBody } from '../../http/body';
import { type ErrorDetails, RequestError } from '../../http/error';
import { presentHeaders } from '../../http/headers';
import type { RequestParams } from '../../http/request';
import { isPlainObject, isSearchParams, kindOf } from '../../platform/content';
import { seal, unseal } from '../format';
import { fromPlain, type PlainSelector, toPlain } from '../selectors';

const CREDENTIAL =
  /auth(?!ors?\b)|cookie|secret|passw|credential|session|jwt|token|[cx]srf|signature|(?<!idempotency-)key$/;

/** The part of a request that outlives a page. */
export interface StoredRequest
  extends Pick<RequestParams, 'baseUrl' | 'body' | 'responseType' | 'init' | 'meta' | 'auth' | 'timeout' | 'silent'> {
  method: string;
  /** With its path values and query. */
  url: string;
  headers: Record<string, string>;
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
  if (typeof text === 'string') return JSON.parse(text);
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
  const headers = presentHeaders(...inherited.map((each) => (typeof each === 'function' ? {} : each)), request.headers);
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
    headers: Object.fromEntries(Object.entries(headers).filter(([name]) => !CREDENTIAL.test(name))),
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
export function toRequest({ form, body, ...request }: StoredRequest): DirectRequest {
  return { ...request, body: form ? new URLSearchParams(String(body)) : storableBody(body) };
}

/** An error without its cause, stack and headers. */
export function toStoredError({ message, kind, statusCode, request, body, info }: RequestError): StoredError {
  return { message, kind, statusCode, request, body, info };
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
    const texts = [id, request.method, request.url, ...Object.values(request.headers)];
    if (error !== undefined) texts.push(error.message, error.kind);
    const sound = texts.every((each) => typeof each === 'string') && isPlainObject(request.headers);
    return sound && Number.isFinite(createdAt) ? record : undefined;
  } catch {
    return undefined;
  }
}
