import { hasData } from '../cache/state';
import type { Progress, RequestParams, Result } from '../http/request';
import { originOf, relativeTo, splitUrl } from '../http/url';
import { onAbort } from '../platform/timers';
import { type CacheEditor, collectEdits, type Edits, setLayers } from './cache-edit';
import type { Call } from './call';
import { type Entry, resultOf } from './entry';
import { contextOf } from './events';
import { announceExpiry, invalidateEntries } from './expiry';
import { type Filter, type Selector, select, toSelectors, urlPath } from './filter';
import { cancelFlight } from './flight';
import type { CallbackContext } from './options';
import type { Target } from './target';
import { setting } from './view';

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
export async function perform(
  call: Call<DirectRequest>,
  spared: Entry | undefined,
  turn?: Promise<unknown>,
): Promise<Result> {
  const { view, request, error } = call.target;
  const { signal, optimistic, outbox, invalidates } = request;
  let extra: Selector[] = [];
  try {
    if (invalidates) extra = toSelectors(view, invalidates);
  } catch (wrongFilter) {
    call.target.error ??= wrongFilter as typeof error;
  }
  const unlisten = onAbort(signal, () => call.abort(signal?.reason));
  const sendable = !call.target.error && call.inScope && !call.aborted;
  const layered =
    optimistic && sendable ? collectEdits(view, (cache) => optimistic(cache, contextOf(call))) : undefined;
  for (const [entry, changes] of layered?.changes ?? []) setLayers(view.engine, entry, call, changes, false);

  const result = await (outbox && sendable ? outbox['~deliver'](call as never) : call.send(turn));
  // The signal still has an unread body to stop.
  if (request.responseType !== 'response' || !result.ok) unlisten();
  if (call.inScope && (layered || request.update || invalidates || isWrite(call.target)))
    settle(call, result, layered, extra, spared);
  return result;
}

/** Each ancestor is a path of its own, so the work would otherwise grow with the square of a URL's length. */
const MAX_ANCESTORS = 64;

function isWrite({ method, url }: Target): boolean {
  return !!url && /^(POST|PUT|PATCH|DELETE)$/.test(method);
}

/** The reads that a write makes stale: its path, each ancestor but the root, and a `Location` of the same origin. */
function touchedBy(target: Target, result: Result): Selector[] {
  if (!isWrite(target) || setting(target, 'autoInvalidate') === false) return [];
  const own = urlPath(target.address);
  const root = own.length - urlPath(target.path).length + 2;
  const paths = [own, ...own.slice(root + 1, root + MAX_ANCESTORS).map((_, depth) => own.slice(0, root + depth + 1))];

  const [origin, path] = splitUrl((result.ok && result.headers.location) || '');
  const [ownOrigin, ownPath] = splitUrl(target.url);
  if (path && (!origin || origin === originOf(target.url))) {
    const absolute = resolvePath(ownPath, path);
    paths.push(urlPath(relativeTo(target.view.engine.base, ownOrigin + absolute)));
  }
  return paths.map((each) => ({ path: each, deep: false, method: 'GET' }));
}

/** A path as a link on the page at `from` means it. */
function resolvePath(from: string, path: string): string {
  const segments = path[0] === '/' ? [] : from.split('/').slice(0, -1);
  for (const segment of path.split('/')) {
    if (segment === '..') segments.pop();
    else if (segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

function settle(
  call: Call<DirectRequest>,
  result: Result,
  layered: Edits | undefined,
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
    ...(layered?.searches ?? []).flatMap((search) => [...search()]),
    ...(layered?.changes.keys() ?? []),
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

function markDeleted(entries: Set<Entry>, { address }: Target): void {
  const deleted = urlPath(address);
  for (const entry of entries) {
    const path = urlPath(entry.location ?? '');
    if (entry.watchers && deleted.every((step, depth) => step === path[depth])) entry.deleted = true;
  }
}
