import { failure, messageOf, type RequestError, type Subject } from '../http/error';
import { requestOf } from '../http/merge';
import { mergeQuery } from '../http/query';
import type { Reply, RequestParams } from '../http/request';
import { absoluteUrl, cleanBase, fillPath, PLAIN_PATH, relativeTo, splitUrl, underBase } from '../http/url';
import { DEV } from '../platform/development';
import { type Settings, setting } from './settings';

/** A request with its URL worked out. */
export interface Target<Request extends RequestParams = RequestParams> extends Subject {
  readonly view: Settings;
  /** The request as it was last given. */
  request: Request;
  /** The base in force for it. */
  base: string | undefined;
  /** The URL without its query, relative to the client's own base where it lies under that. */
  address: string;
  search: string;
  /** What is wrong with the request, if anything. It is then never sent. */
  error: RequestError | undefined;
  /** Throws for a reply that its reader cannot use, so that it is a failure and is never cached. */
  checkReply?: (reply: Reply) => unknown;
}

/** Whether a request changes something at its URL. */
export function isWrite({ method, url }: Target): boolean {
  return !!url && /^(POST|PUT|PATCH|DELETE)$/.test(method);
}

/** Whether a request surely changes nothing, so that aborting it loses nothing. What a fetcher does is not known. */
export function onlyReads({ method, request }: Target): boolean {
  return (method === 'GET' || method === 'HEAD') && !request.fetcher;
}

/** Marks `target` as invalid with a `usage` error, unless it already has an error. */
export function refuse(target: Target, cause: unknown): void {
  target.error ??= failure(target, 'usage', messageOf(cause), { cause });
}

/** Resolves the URL and method of a request. It never throws: an invalid request gets `error`. */
export function locate<Request extends RequestParams>(view: Settings, given: Request | string): Target<Request> {
  const request = requestOf(given);
  const target: Target<Request> = {
    view,
    request,
    method: 'GET',
    url: '',
    path: '',
    base: view.base,
    address: '',
    search: '',
    error: undefined,
  };
  try {
    const { url, method, baseUrl, signal, params, query } = request;
    if (method) target.method = method.toUpperCase();
    if (signal && !signal.addEventListener) {
      // Drop the bad signal, since callers subscribe to the signal even of an invalid request.
      target.request = { ...request, signal: undefined };
      throw new TypeError(`signal is not an AbortSignal${DEV ? ': pass controller.signal' : ''}`);
    }
    if (url == null && (request.fetcher || request.cacheKey != null)) return target;
    if (baseUrl) target.base = cleanBase(baseUrl);
    const { base } = target;
    if (typeof url !== 'string' || !(url || base))
      throw new TypeError(`it has no URL${DEV ? ': give it a url string, or a fetcher' : ''}`);

    if (!params && PLAIN_PATH.test(url)) {
      target.path = url;
      target.url = (base ?? '') + url;
    } else resolveUrl(target, url);
    target.address = base === view.engine.base ? target.path : relativeTo(view.engine.base, target.url);
    if (query != null) target.search = mergeQuery(target.search, query, setting(target, 'serializeQuery'));
    if (target.search) target.url += `?${target.search}`;
  } catch (cause) {
    refuse(target, cause);
  }
  return target;
}

/** Fills in the placeholders of `url`, and puts it under the base unless it has an origin of its own. */
function resolveUrl(target: Target, url: string): void {
  const { base, request } = target;
  const [origin, template, search] = splitUrl(url);
  // An error names the request as it was written.
  target.url = target.path = template;
  const path = fillPath(template, request.params);
  const joined = origin || base === undefined ? path : underBase(path);
  target.url = origin ? absoluteUrl(base, origin, path) : (base ?? '') + joined;
  target.path = origin ? relativeTo(base, target.url) : joined;
  target.search = search;
}
