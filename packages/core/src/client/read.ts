import { isYoung } from '../cache/freshness';
import { canonical, digest, spellKey } from '../cache/identity';
import { hasData } from '../cache/state';
import { mergeHeaders } from '../http/headers';
import { sortedPairs } from '../http/query';
import type { Result } from '../http/request';
import type { Call } from './call';
import type { Entry } from './entry';
import type { ReadRequest } from './options';
import { locate, refuse, type Target } from './target';
import { setting, type View } from './view';

/** A request with its identity in the cache. */
export interface Read<Request extends ReadRequest = ReadRequest> extends Target<Request> {
  key: string;
  /** Its address with the query in one spelling, or `undefined` without a URL. */
  location?: string;
  /**
   * Takes the place of sending the one request, for an entry that holds the pages of a list. `call` itself is not
   * sent: it carries the cause, and the signal that calls the work off. It never rejects.
   */
  load?: (entry: Entry, call: Call) => Promise<Result>;
}

/**
 * Works out the identity of a request. It never throws: a wrong call has `error`.
 * `reader` keeps apart those who ask for a raw Response, which only one of them could read.
 */
export function identify<Request extends ReadRequest>(
  view: View,
  given: Request | string,
  reader?: number,
): Read<Request> {
  const read = locate(view, given) as Read<Request>;
  const { request, search } = read;
  try {
    const query = search && `?${sortedPairs(search).join('&')}`;
    read.location = request.url === undefined ? undefined : read.address + query;
    if (request.cacheKey != null) read.key = spellKey(request.cacheKey);
    else if (request.fetcher) throw new TypeError('a cached read of a fetcher needs a cacheKey');
    else read.key = read.path === read.address ? (read.location as string) : read.path + query;
    read.key += qualifiersOf(read);
    if (request.responseType === 'response') read.key += `\t${reader}`;
  } catch (cause) {
    refuse(read, cause);
  }
  if (read.error) read.key = `\t${read.error.message}`;
  return read;
}

/** All of an identity but its URL or `cacheKey`. For most reads that is nothing. */
function qualifiersOf({ view, request, method, base }: Read): string {
  const { deps, baseUrl, headers } = request;
  const given = view.identity;
  let text = deps?.length ? `\t${canonical(deps, 'deps')}` : '';
  if (given || headers || baseUrl) {
    // These may be secret, and a key may end up in a page. A header that is removed counts too.
    const merged = Object.entries(mergeHeaders(given?.headers, headers)).sort();
    const ownBase = baseUrl ? base : given?.base;
    if (merged.length || ownBase !== undefined || given?.source)
      text += `\t${digest(JSON.stringify([merged, ownBase, given?.source]))}`;
  }
  if (request.cacheKey != null) return text;
  const { body, auth, responseType = 'auto' } = request;
  const credentials = request.init?.credentials ?? given?.credentials;
  if (method === 'GET' && body == null && responseType === 'auto' && auth !== false && !credentials) return text;
  return `${text}\t${[method, responseType, auth !== false, credentials]},${canonical(body ?? null, 'body')}`;
}

/** Whether a reader who arrives now must ask the network. `fallback` is the lifetime of data that nobody gave one. */
export function needsAsking(read: Read, entry: Entry | undefined, fallback?: number): boolean {
  const policy = setting(read, 'fetchPolicy');
  if (policy === 'cache-only') return false;
  if (!entry || !hasData(entry.state) || entry.invalid) return true;
  if (entry.heldUntil && entry.heldUntil > Date.now() && !entry.state.error) return false;
  if (policy === 'cache-first') return false;
  return (
    policy === 'network-only' || !!entry.state.error || !isYoung(entry.state, setting(read, 'staleTime'), fallback)
  );
}
