import { hasData } from '../cache/state';
import { toRequestError } from '../http/error';
import type { Progress, RequestParams, Result } from '../http/request';
import { onAbort } from '../platform/cancellation';
import { type CacheEditor, collectEdits, type Edits, setLayers } from './cache-edit';
import { abortCall, type Call, inScope, isWanted } from './call';
import { type Entry, resultOf } from './entry';
import { contextOf } from './events';
import { announceExpiry, invalidateEntries } from './expiry';
import { type Filter, type Selector, select, toSelectors } from './filter';
import { cancelFlight } from './flight';
import type { CallbackContext } from './options';
import { sendCall } from './pipeline';
import { isWrite } from './target';
import { markDeleted, touchedBy } from './touched-paths';

/** Where a write waits until it can be sent. `createOutbox` makes one. */
export interface WriteQueue {
  /** For the engine's own use. */
  readonly '~deliver': (call: never) => Promise<Result>;
}

/** What a write does to the cache. */
export interface WriteOptions<Data = unknown, Input = unknown> {
  /** More entries to refresh, besides those of its own path. */
  invalidates?: Filter;
  /** `false` stops it from refreshing its path, each ancestor path and its `Location`. @default true */
  autoInvalidate?: boolean;
  /** Shows a change at once, as a layer over the confirmed data. A failure removes that layer alone. */
  optimistic?: (cache: CacheEditor, context: CallbackContext<Input>) => void;
  /** Writes the reply into the cache, in the place of the optimistic layer. */
  update?: (cache: CacheEditor, context: CallbackContext<Input> & { data: Data }) => void;
  /** Stores the write first, and sends it until the server answers. */
  outbox?: WriteQueue;
}

/** A request that always goes to the network. */
export interface DirectRequest<Data = unknown> extends RequestParams<Data>, WriteOptions<Data> {
  onProgress?: (progress: Progress) => void;
  onUploadProgress?: (progress: Progress) => void;
}

/**
 * Sends a request past the cache, then brings the cache up to date with what it did. It never rejects.
 * `spared` is the read in whose callback it began: refreshing that would start the write again, for ever.
 */
export function perform(
  call: Call<DirectRequest>,
  spared: Entry | undefined,
  turn?: Promise<unknown>,
): Promise<Result> {
  const { signal, responseType, optimistic, update, invalidates, outbox } = call.target.request;
  const unlisten = signal && onAbort(signal, () => abortCall(call, signal.reason));
  const ended =
    isWrite(call.target) || optimistic || update || invalidates || outbox
      ? write(call, spared, turn)
      : sendCall(call, turn);
  // After a raw Response, the signal still has an unread body to stop.
  if (unlisten) void ended.then(({ ok }) => (ok && responseType === 'response') || unlisten());
  return ended;
}

async function write(
  call: Call<DirectRequest>,
  spared: Entry | undefined,
  turn: Promise<unknown> | undefined,
): Promise<Result> {
  const { target } = call;
  const { view } = target;
  const { optimistic, outbox, invalidates } = target.request;
  let extra: Selector[] = [];
  try {
    if (invalidates) extra = toSelectors(view, invalidates);
  } catch (wrongFilter) {
    target.error ??= toRequestError(target, wrongFilter);
  }
  const sendable = !target.error && isWanted(call);
  const layered = collectEdits(
    view,
    optimistic && sendable ? (cache) => optimistic(cache, contextOf(call)) : undefined,
  );
  for (const [entry, changes] of layered.changes) setLayers(view.engine, entry, call, changes, false);

  const result = await (outbox && sendable ? outbox['~deliver'](call as never) : sendCall(call, turn));
  if (inScope(call)) settle(call, result, layered, extra, spared);
  return result;
}

/** Brings the cache up to date with a write that has ended. */
function settle(
  call: Call<DirectRequest>,
  result: Result,
  layered: Edits,
  extra: Selector[],
  spared: Entry | undefined,
): void {
  const { target } = call;
  const { view, method, path } = target;
  const { engine } = view;
  const { update } = target.request;
  const cause = `invalidated by ${target.url ? `${method} ${path}` : 'a write'}`;
  const wrote = result.ok || (call.mayHaveWritten && result.error.kind !== 'business');
  const selectors = wrote ? [...touchedBy(target, result), ...extra] : [];
  const stale = select(engine, selectors);
  if (selectors.length) announceExpiry(engine, 'invalidate', selectors, cause);

  const updates = collectEdits(
    view,
    result.ok && update ? (cache) => update(cache, { ...contextOf(call, result), data: result.data }) : undefined,
  );
  const meant = [
    ...layered.searches.flatMap((search) => [...search()]),
    ...layered.changes.keys(),
    ...updates.changes.keys(),
  ];
  for (const entry of new Set(meant)) {
    const own = entry.overlay?.layers.filter((layer) => layer.owner === call).map((layer) => layer.change) ?? [];
    // Data that came while the write was out may hold it already, and the update would then show it twice.
    const changes = entry.changedAt > call.id || !hasData(entry.state) ? undefined : updates.changes.get(entry);
    if (changes && updates.named.has(entry)) stale.delete(entry);
    else if (wrote && !changes) stale.add(entry);
    if (entry === spared) stale.delete(entry);
    // Nothing more will come to refresh an entry whose replies were set aside.
    if (entry.invalid) stale.add(entry);
    if (stale.has(entry)) entry.invalid = true;
    if (!changes && !own.length) continue;

    if (changes) entry.revision = ++engine.clock;
    setLayers(engine, entry, call, changes ?? (result.ok ? own : []), true);
    if (entry.invalid) stale.add(entry);
    // A read that is out began before this data was written.
    else if (changes && entry.flight) cancelFlight(engine, entry, resultOf(entry));
  }

  if (spared && !spared.invalid) stale.delete(spared);
  if (method === 'DELETE') markDeleted(stale, target);
  void invalidateEntries(engine, stale, cause);
}
