import { hasDirective } from '../cache/freshness';
import { applyLayers, type Overlay } from '../cache/layers';
import { share } from '../cache/share';
import { hasData, NOT_SENT, type State, type StateEvent, transition } from '../cache/state';
import type { Stored } from '../cache/store';
import type { RequestError } from '../http/error';
import type { PathParams, Progress, Reply, Result } from '../http/request';
import { isServer } from '../platform/runtime';
import type { Call } from './call';
import type { Engine } from './engine';
import type { Flight } from './flight';
import type { Read } from './read';
import { setting } from './view';

const DEFAULT_GC_TIME = 300_000;

/** The request of a cache entry, as predicates and updaters see it. */
export interface CachedRequest {
  method: string;
  /** With its path values and query, and relative to the client's `baseUrl`; `''` for a fetcher. */
  url: string;
  params?: PathParams;
  query?: object;
  cacheKey?: string | readonly unknown[];
  tags?: readonly string[];
}

/** What filters know an entry by. It holds no header, function or secret. */
export interface Address extends Omit<CachedRequest, 'url'> {
  readonly key: string;
  location?: string;
}

/** A consumer of an entry. */
export interface Watcher {
  readonly read: Read;
  /** Whether it wants the answer to a request that is out. */
  readonly waiting: boolean;
  /** The entry's state has changed. */
  changed(): void;
  /** The entry's data is out of date or gone. */
  expired(cause: string): void;
  progressed(progress: Progress): void;
  /** The network has answered. */
  answered(call: Call, result: Result): void;
}

/** One identity in the cache. It is shared by all who ask for it. */
export interface Entry extends Address, Stored<Entry> {
  /** What is shown: `data` has the optimistic layers applied. */
  state: State;
  /** Present while optimistic layers lie over the data. */
  overlay: Overlay | undefined;
  flight: Flight | undefined;
  watchers: Set<Watcher> | undefined;
  /** Whether it has been invalidated since its data came. */
  invalid: boolean;
  /** Whether a write has just deleted its path, so that a 404 is no news. */
  deleted: boolean;
  /** Whether its data came with `Cache-Control: no-store`. A later failure or edit does not lift that. */
  noStore: boolean;
  /** Whether its data has just gone to a `client.read`, as in a route's loader, and nothing has mounted it yet. */
  awaited: boolean;
  /** Whether the data differs from what the server sent, so that the reply's validators no longer describe it. */
  edited: boolean;
  /** `true` once a schema has passed the data, the error if one refused it, a promise while one looks. */
  checked: boolean | RequestError | Promise<void>;
  /** Whether the data is a list of `{ data, headers }`, one for each loaded page. */
  paged: boolean;
  /** Which page of a table it is. */
  page?: number;
  /** The engine's clock when the data was last answered or set; 0 for data from a snapshot or storage. */
  revision: number;
  /** The engine's clock when the network last changed the data. */
  changedAt: number;
  gcTime: number;
  /** Until then it is kept, and counts as fresh for its first mount; 0 when it is not held. */
  heldUntil: number;
}

/** A new, empty entry. */
export function addEntry(engine: Engine, { key, method, location, params, query, cacheKey, tags }: Address): Entry {
  const entry: Entry = {
    key,
    method,
    location,
    params,
    query,
    cacheKey,
    tags,
    state: NOT_SENT,
    overlay: undefined,
    flight: undefined,
    watchers: undefined,
    invalid: false,
    deleted: false,
    noStore: false,
    awaited: false,
    edited: false,
    checked: false,
    paged: false,
    revision: 0,
    changedAt: 0,
    gcTime: 0,
    heldUntil: 0,
    expiresAt: Infinity,
    older: undefined,
    newer: undefined,
  };
  if (!(engine.browserOnly && isServer())) engine.store.add(entry);
  for (const plugin of engine.plugins) plugin.created?.(entry);
  return entry;
}

/** The entry for a read, made if there is none. It is kept until `rest` is called for it. */
export function entryFor(read: Read): Entry {
  const { key, method, location, base, view } = read;
  const { params, query, cacheKey, tags, responseType } = read.request;
  const { engine } = view;
  const { store } = engine;
  const entry = store.get(key) ?? addEntry(engine, { key, method, location, params, query, cacheKey, tags });
  // A later reader may know the entry by more than the first did.
  if ((location && !entry.location) || tags?.some((tag) => !entry.tags?.includes(tag))) {
    readdress(engine, entry, {
      location: entry.location ?? location,
      tags: [...new Set([...(entry.tags ?? []), ...(tags ?? [])])],
    });
  }
  if (base !== engine.base) engine.otherBases.add(base as string);
  if (responseType !== 'response') entry.gcTime = Math.max(entry.gcTime, setting(read, 'gcTime') ?? DEFAULT_GC_TIME);
  if (read.load) entry.paged = true;
  return entry;
}

/** Changes what filters know an entry by. It is kept until `rest` is called for it. */
export function readdress(engine: Engine, entry: Entry, changes: Partial<Address>): void {
  engine.store.reindex(entry, changes);
  for (const plugin of engine.plugins) plugin.changed?.(entry);
}

/** Starts an entry's time in the cache anew, if nothing is using it; else keeps it. */
export function rest({ store }: Engine, entry: Entry): void {
  const { state, heldUntil } = entry;
  const gcTime = entry.noStore ? 0 : entry.gcTime;
  if (entry.watchers || entry.flight) store.keep(entry);
  else if (heldUntil && heldUntil > Date.now()) store.keep(entry, Math.max(heldUntil, Date.now() + gcTime));
  else if (state === NOT_SENT) store.delete(entry);
  else store.rest(entry, gcTime);
}

/** The request of an entry. */
export function describe({ method, location = '', params, query, cacheKey, tags }: Address): CachedRequest {
  return { method, url: location, params, query, cacheKey, tags };
}

/** An entry's location with the client's base put back in front. */
export function fullUrl({ base = '' }: Engine, location: string): string {
  return location[0] === '/' ? base + location : location;
}

/** An entry's data without its optimistic layers. */
export function confirmedData({ overlay, state }: Entry): unknown {
  return overlay ? overlay.confirmed : state.data;
}

/** Tells everything that follows an entry that it has changed. */
export function publish(engine: Engine, entry: Entry): void {
  for (const plugin of engine.plugins) plugin.changed?.(entry);
  if (entry.watchers) for (const watcher of entry.watchers) watcher.changed();
}

/** Moves an entry to its next state. */
export function dispatch(engine: Engine, entry: Entry, event: StateEvent): void {
  const previous = entry.state;
  entry.state = transition(previous, event);
  if (entry.state !== previous) publish(engine, entry);
}

/** Takes `confirmed` as an entry's data, and gives what is to be shown: that beneath its layers, sharing what did not change. */
function confirm(entry: Entry, confirmed: unknown): unknown {
  const { state, overlay } = entry;
  if (overlay) entry.overlay = { confirmed, layers: overlay.layers };
  return share(state.data, overlay ? applyLayers(confirmed, overlay.layers) : confirmed);
}

/** Puts confirmed data into an entry, as an answer of the time `at`. */
export function putData(engine: Engine, entry: Entry, reply: Partial<Reply>, at: number | undefined): void {
  entry.noStore = reply.headers ? hasDirective(reply.headers, 'no-store') : entry.noStore;
  const shown = {
    data: confirm(entry, reply.data),
    statusCode: reply.statusCode,
    headers: share(entry.state.headers, reply.headers),
  };
  dispatch(engine, entry, { type: 'succeed', reply: shown, at, fetching: !!entry.flight });
}

/** Changes an entry's confirmed data, leaving its status and its age as they are. */
export function editData(engine: Engine, entry: Entry, confirmed: unknown): void {
  entry.state = transition(entry.state, { type: 'edit', data: confirm(entry, confirmed) });
  // The confirmed data may have changed even where what is shown has not.
  publish(engine, entry);
}

/** What a caller gets from an entry as it stands. */
export function resultOf({ state }: Entry): Result | undefined {
  const { data, statusCode = 0, headers = {} } = state;
  return hasData(state) ? { ok: true, data, statusCode, headers } : undefined;
}
