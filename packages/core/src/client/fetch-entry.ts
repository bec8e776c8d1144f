// The request of one cache entry, from its start to the callbacks.

import type { Cache } from '../cache/cache';
import type { Entry } from '../cache/entry';
import type { KeyedRequest } from '../cache/identity';
import type { InFlight } from '../cache/subscriber';
import { hasWeakValidator, renewHeaders, validatorsOf } from '../http/caching';
import type { Result } from '../http/request';
import { throughSchema } from '../http/schema';
import { DEV } from '../platform/development';
import { isBrowser } from '../platform/runtime';
import { type Call, createCall, inSession, isUnchanged } from '../requests/call';
import { runViewCallbacks } from '../requests/callbacks';
import { sendCall } from '../requests/pipeline';
import { setting } from '../requests/settings';
import { warnOfLoop } from './request-loops';

/** The request in flight for `entry`, started if there is none. With `restart`, one that is in flight is sent anew. */
export function fetchEntry(cache: Cache, entry: Entry, read: KeyedRequest, cause: string, restart = false): InFlight {
  if (entry.inFlight && !restart) return entry.inFlight;
  // Copy `read`: an observer's `renew` replaces `read.request` in place, and the call must keep the one that it began
  // with.
  const call = createCall({ ...read }, cause);
  const { headers, updatedAt = 0 } = entry.state;
  call.cached = true;
  call.forced = restart || entry.invalid;
  if (isBrowser() && (restart || updatedAt || cache.hasInvalidated || setting(read, 'fetchPolicy') === 'network-only'))
    call.revalidate = hasWeakValidator(headers, updatedAt) ? 'reload' : 'no-cache';
  void run(cache, entry, read, call);
  return entry.start(read, call);
}

async function run(cache: Cache, entry: Entry, read: KeyedRequest, call: Call): Promise<void> {
  // During any `await` the call may be cancelled, or replaced because of a write. Its reply must then be ignored.
  const isCurrent = (): boolean => entry.inFlight?.call === call;
  // Waiting a tick lets all that happens at once, such as several invalidations, end in one request.
  await undefined;
  for (const plugin of read.error ? [] : cache.plugins) {
    const answered = isCurrent() && plugin.beforeFetch?.(entry, call);
    if (answered && (await answered) && isCurrent()) entry.cancel(entry.result);
  }
  if (!isCurrent()) return;

  call.headers = conditionalHeaders(entry, read);
  call.onProgress = (progress) => {
    if (isCurrent()) for (const subscriber of entry.subscribers ?? []) subscriber.progressed(progress);
  };
  const sentAt = DEV ? Date.now() : 0;
  let result = await (read.load && !read.error ? read.load(call) : sendCall(call));
  let checked = !!read.request.schema;

  if (!result.ok && isUnchanged(call, result.error)) {
    const { statusCode = 200, headers } = entry.state;
    result = { ok: true, data: entry.confirmed, statusCode, headers: renewHeaders(headers, result.error.headers) };
    checked = entry.check === 'passed';
  }
  // The reader that started the request may have no schema, while one that joined it does.
  const schema = !checked && !read.load && entry.waiters.find((each) => each.read.request.schema)?.read.request.schema;
  if (schema && result.ok) {
    checked = true;
    result = await throughSchema(read, schema, result);
  }
  if (!isCurrent()) return;
  if (DEV) warnOfLoop(entry, read, call.cause, sentAt);
  if (!result.ok && result.error.kind === 'abort') entry.cancel(result);
  else finish(entry, call, result, checked);
}

/**
 * `If-None-Match` or `If-Modified-Since` for a refetch. A browser's HTTP cache adds these itself, and ours would cause
 * a preflight.
 */
function conditionalHeaders({ state, notes }: Entry, { method, load }: KeyedRequest): Call['headers'] {
  const { status, headers, updatedAt = 0 } = state;
  const usable = status === 'SUCCESS' && !notes.edited && !load && method === 'GET' && !isBrowser();
  return usable && !hasWeakValidator(headers, updatedAt) ? validatorsOf(headers) : undefined;
}

/** Puts the answer into the entry, then runs the callbacks of the client, the providers and each consumer. */
function finish(entry: Entry, call: Call, answer: Result, checked: boolean): void {
  const { engine } = call.target.view;
  const { waiters, freshness } = entry;
  const result = entry.resolve(answer, checked);
  if (!inSession(call) || (freshness === 'deleted' && !result.ok && result.error.statusCode === 404)) return;
  engine.trigger = entry.key;
  runViewCallbacks(
    call,
    result,
    waiters.map(({ read }) => read.view),
  );
  for (const waiter of waiters) if (inSession(call) && entry.subscribers?.has(waiter)) waiter.answered(call, result);
  engine.trigger = undefined;
}
