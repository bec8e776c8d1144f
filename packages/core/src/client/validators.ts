import type { Result } from '../http/request';
import { isBrowser } from '../platform/runtime';
import { confirmedData, type Entry } from './entry';
import type { Read } from './read';

/** The answer that a 304 stands for. Its headers replace those that were kept, whose age no longer holds (RFC 9111, 3.2). */
export function unchanged(entry: Entry, newer: Record<string, string> | undefined): Result {
  const { statusCode = 200, headers } = entry.state;
  const { age: _age, ...kept } = headers ?? {};
  const { 'content-length': _length, ...renewed } = newer ?? {};
  return { ok: true, data: confirmedData(entry), statusCode, headers: { ...kept, ...renewed } };
}

/** The headers that let a server answer 304. In a browser that is the HTTP cache's job, and they would cause a preflight. */
export function validatorsOf({ state, edited }: Entry, { method, load }: Read): Record<string, string> | undefined {
  const { etag, 'last-modified': modified } = (state.status === 'SUCCESS' && state.headers) || {};
  if (!(etag || modified) || edited || load || method !== 'GET' || isBrowser()) return undefined;
  // Without a Cache-Control of ours Node's fetch adds `no-cache`, to which Express answers 200.
  return { [etag ? 'if-none-match' : 'if-modified-since']: (etag || modified) as string, 'cache-control': 'max-age=0' };
}
