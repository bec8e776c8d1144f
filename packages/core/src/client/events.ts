import type { RequestError } from '../http/error';
import type { Result } from '../http/request';
import { guard } from '../platform/guard';
import type { Call } from './call';
import type { Engine } from './engine';
import { describe, type Entry, fullUrl } from './entry';
import type { CallbackContext, Callbacks } from './options';
import { lineageOf, type View } from './view';

/** Something that happened to a request or an entry. */
export interface ClientEvent {
  type: 'start' | 'retry' | 'success' | 'error' | 'abort' | 'invalidate' | 'remove';
  /** Why, in words for a person: `'mounted'`, `'poll'`, `'invalidated by PATCH /tasks/7'`. */
  cause: string;
  /** The URL is resolved and has its query; it is `''` for a fetcher. */
  request: { method: string; url: string; cacheKey?: string | readonly unknown[] };
  /** The same for all events of one request. `invalidate` and `remove` have none. */
  id?: number;
  statusCode?: number;
  error?: RequestError;
}

function emit(engine: Engine, event: ClientEvent): void {
  for (const listener of [...engine.listeners]) guard(listener, event);
}

/** Tells the client's subscribers how a request is going. */
export function emitForCall({ target, cause, id }: Call, type: ClientEvent['type'], result?: Result): void {
  const { view, method, url, request } = target;
  if (!view.engine.listeners.size) return;
  const error = result && !result.ok ? result.error : undefined;
  const outcome = result && {
    statusCode: (result.ok ? result : result.error).statusCode,
    ...(type !== 'success' && { error }),
  };
  emit(view.engine, { type, cause, id, request: { method, url, cacheKey: request.cacheKey }, ...outcome });
}

/** Tells the client's subscribers what has become of an entry. */
export function emitForEntry(engine: Engine, type: 'invalidate' | 'remove', entry: Entry, cause: string): void {
  if (!engine.listeners.size) return;
  const { method, url, cacheKey } = describe(entry);
  emit(engine, { type, cause, request: { method, url: fullUrl(engine, url), cacheKey } });
}

/** The second argument of a callback. */
export function contextOf({ target, input }: Call, result?: Result): CallbackContext {
  const { statusCode = 0, headers = {} } = (result?.ok ? result : result?.error) ?? {};
  return { request: { ...target.request, method: target.method }, input, statusCode, headers };
}

/** Runs `onSuccess` or `onError`, whichever fits. Neither runs for an abort. */
export function runCallback({ onSuccess, onError }: Callbacks<never, never>, call: Call, result: Result): void {
  const callback = (result.ok ? onSuccess : result.error.kind !== 'abort' && onError) as Callbacks['onSuccess'] | false;
  if (callback) guard(callback, result.ok ? result.data : result.error, contextOf(call, result));
}

/** Runs the callbacks of the client and of each view that asked, the call's own and `others`: once each, outermost first. */
export function runViewCallbacks(call: Call, result: Result, others?: View[]): void {
  const { view, request } = call.target;
  if (request.silent) return;
  const views = others?.some((other) => other !== view)
    ? new Set([view, ...others].flatMap(lineageOf))
    : lineageOf(view);
  for (const { options } of views) runCallback(options, call, result);
}
