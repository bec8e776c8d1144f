import { encodeBody } from '../../http/body';
import { type ErrorDetails, RequestError } from '../../http/error';
import { exactIntegers } from '../../http/exact-integers';
import { mergeHeaders } from '../../http/headers';
import { type JsonCodec, stringifyJson } from '../../http/json';
import type { RequestParams } from '../../http/request';
import { isPlainObject, isSearchParams, kindOf } from '../../platform/content';
import { mayBeCredential } from '../../records/credential-names';
import {
  type DirectRequest,
  lineageOf,
  type Settings,
  setting,
  type Target,
  toSelectors,
  trusts,
  type View,
} from '../../seam';
import { deserialize } from '../format';
import { fromPlain, type PlainSelector, toPlain } from '../selectors';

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
  /**
   * Whether `body` is JSON text, kept as it was written: parsing it would round an integer, or undo a `json` option.
   */
  encoded?: boolean;
  autoInvalidate?: boolean;
}

/** The options that a stored request takes over from its providers. */
type Inherited = Pick<DirectRequest, 'init' | 'meta' | 'timeout' | 'autoInvalidate'>;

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

/** The `json` option in force for `request`, or the default. */
function codecOf(view: Settings, request: object = {}): JsonCodec {
  return setting({ view, request }, 'json') ?? { parse: JSON.parse, stringify: stringifyJson };
}

/** A body as it is stored. It is a copy, so later changes to the caller's object do not reach it. */
function storableBody(
  body: unknown,
  json: JsonCodec,
  afterReload: JsonCodec,
): Pick<StoredRequest, 'body' | 'form' | 'encoded'> {
  if (body == null || typeof body === 'string') return { body: body ?? undefined };
  if (isSearchParams(body)) return { body: String(body), form: true };
  const text = encodeBody(body, {}, json);
  // A body such as a Date would come back as a string, and be sent as plain text.
  if (typeof text !== 'string' || /^("|null)/.test(text)) {
    throw new TypeError(`its body is a ${kindOf(body)}; use JSON, text or URLSearchParams`);
  }
  const plain: unknown = JSON.parse(text);
  const survives = [JSON, json, afterReload].every((codec) => codec.stringify(plain) === text);
  return survives ? { body: plain } : { body: text, encoded: true };
}

/** A body for interceptors to see, and the `json` option under which it goes out as `text` unless they change it. */
function decodedBody(text: string, json: JsonCodec): Pick<DirectRequest, 'body' | 'json'> {
  try {
    const body = json.parse(text);
    if (json.stringify(body) === text) return { body };
  } catch {
    // Another `json` option wrote it: a request's own, which a reload has lost.
  }
  const body = exactIntegers('bigint').parse(text);
  const unchanged = stringifyJson(body);
  const stringify = (value: unknown): string => {
    const written = stringifyJson(value);
    return written === unchanged ? text : written;
  };
  return { body, json: { parse: (reply) => json.parse(reply), stringify } };
}

/** What a replay through `home` needs of a request. It throws for one that cannot be stored, and says why. */
export function toStored(home: Settings, target: Target<DirectRequest>): Pick<WriteRecord, 'request' | 'invalidates'> {
  const { view, request, method, url, path, search, base } = target;
  if (request.fetcher) throw new TypeError('a fetcher is a function; give it a url');
  // A provider's options are gone after a reload, so they are stored with the request.
  const views = lineageOf(view).filter((each) => !lineageOf(home).includes(each));
  const given: Inherited[] = [...views.map(({ options }) => options), request];
  const inherited = views.filter((each) => trusts(each, each.base, url)).map(({ options }) => options.headers);
  const headers = mergeHeaders(...inherited.map((each) => (typeof each === 'function' ? {} : each)), request.headers);
  const last = <Name extends keyof Inherited>(name: Name): Inherited[Name] =>
    given.reduce<Inherited[Name]>((value, each) => each[name] ?? value, undefined);
  const merged = <Name extends 'init' | 'meta'>(name: Name): Inherited[Name] =>
    last(name) && Object.assign({}, ...given.map((each) => each[name]), { signal: undefined });
  const timeout = last('timeout');

  const stored: StoredRequest = {
    method,
    // The values are in place, so what still looks like a placeholder is text.
    url: path.replace(/(^|\/):/g, '$1\\:') + (search && `?${search}`),
    baseUrl: base === home.base ? undefined : base || '/',
    headers: Object.fromEntries(
      Object.entries(headers)
        .filter(([name, value]) => !value || !mayBeCredential(name))
        .map(([name, value]) => [name, value ?? null]),
    ),
    ...storableBody(request.body, codecOf(view, request), codecOf(home)),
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

/** A stored request, ready to send. Its body is a copy, read with the `json` option of `original` or else of `view`. */
export function toRequest(view: Settings, stored: StoredRequest, original?: object): DirectRequest {
  const { form, encoded, body, headers, ...request } = stored;
  const ready = {
    ...request,
    headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, value ?? undefined])),
  };
  if (encoded) return { ...ready, ...decodedBody(String(body), codecOf(view, original)) };
  if (form) return { ...ready, body: new URLSearchParams(String(body)) };
  return { ...ready, body: body == null ? undefined : JSON.parse(JSON.stringify(body)) };
}

/** An error without its cause, stack and headers. */
export function toStoredError({ message, kind, statusCode, request, body, info }: RequestError): StoredError {
  const bare = { message, kind, statusCode, request };
  try {
    // A BigInt, as `exactIntegers` gives, is kept as a string of its digits.
    return JSON.parse(
      JSON.stringify({ ...bare, body, info }, (_, value) => (typeof value === 'bigint' ? `${value}` : value)),
    );
  } catch {
    return bare;
  }
}

/** The error that `toStoredError` wrote. */
export function toError(
  { message, kind, statusCode = 0, request, body, info }: StoredError,
  headers?: Record<string, string>,
): RequestError {
  return new RequestError(message, { kind, statusCode, headers, body, info, ...(request && { request }) });
}

/** The write in `text`, or `undefined` if it is cut off, of another version, or not one. */
export function deserializeWrite(view: View, text: unknown): WriteRecord | undefined {
  const record = deserialize('write', text);
  return isWriteRecord(view, record) ? record : undefined;
}

function isWriteRecord(view: View, record: Partial<WriteRecord> | undefined): record is WriteRecord {
  const { id, createdAt, request, invalidates, error } = record ?? {};
  if (!request || !invalidates || !Number.isFinite(createdAt) || !isPlainObject(request.headers)) return false;
  try {
    // These throw for a damaged record now, as they would during a replay.
    fromPlain(view, invalidates);
    toRequest(view, request);
    const texts = [id, request.method, request.url, ...Object.values(request.headers).map((value) => value ?? '')];
    if (error !== undefined) texts.push(error.message, error.kind);
    return texts.every((each) => typeof each === 'string');
  } catch {
    return false;
  }
}
