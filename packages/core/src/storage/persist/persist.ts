import { hasDirective } from '../../http/caching';
import { RequestError } from '../../http/error';
import { asPages, hasGrown, isPaged } from '../../lists/paged-entry';
import { pause } from '../../platform/cancellation';
import { listen } from '../../platform/listeners';
import { nextTick } from '../../platform/timers';
import { type EntryRecord, restore, toRecord } from '../../records/entry-record';
import {
  type Address,
  type Call,
  type Client,
  type Entry,
  EVERYTHING,
  type Filter,
  hasData,
  type InFlight,
  type KeyedRequest,
  matches,
  needsFetch,
  type Plugin,
  type Session,
  type State,
  setting,
  signalOf,
  toSelectors,
  viewOf,
} from '../../seam';
import { StorageAdapter, type StorageLike, within } from '../adapter';
import { andThen, type Eventually, isPending } from '../eventually';
import { isNamed, mayStore, type NameOption, namespaceOf, prefixOf, requireScope } from '../namespace';
import { entryKey } from './record';
import { type Baseline, type Partition, RecordStore } from './record-store';
import { StampReader } from './stamps';

/** Lets one process load a key while the others wait. `redisLock` from `@roundtrip/core/server` makes one. */
export interface FetchLock {
  /**
   * For `persist`'s own use. If nobody holds `key` it resolves with a function that releases it. Otherwise it resolves
   * once the holder's lease has ended, `signal` has aborted, or the lock has failed or been silent for `timeout` ms.
   */
  readonly '~acquire': (
    key: string,
    signal: AbortSignal,
    timeout: number,
  ) => Promise<(() => Promise<unknown>) | undefined>;
}

/** The options of `persist`. */
export interface PersistOptions extends NameOption {
  /** `localStorage`, or `{ getItem, setItem, removeItem, getKeys }`, sync or async. Without one, nothing is stored. */
  storage: StorageLike | null | undefined;
  /** Which entries to store. @default all */
  filter?: Filter;
  /** Ms after which a stored entry is no longer read. @default 86_400_000, 24 hours */
  maxAge?: number;
  /** Change it when the shape of your data changes: entries stored under another are not read. */
  version?: string | number;
  /** About how many entries are kept, over all scopes; the oldest go first. @default 10_000 */
  maxEntries?: number;
  /** An entry of more than about this many characters is left out, as encoding it would block for long. @default 10_000_000 */
  maxEntrySize?: number;
  /** The most ms that a read, `invalidate` or `flush` waits for a storage that does not answer. @default 1_000 */
  timeout?: number;
  /** Of the processes that miss one key at the same time, only one sends the request. The others read its record. */
  lock?: FetchLock;
}

/** What `persist` returns. */
export interface Persistence {
  /** Resolves once every change and invalidation so far is in storage, or the storage has failed. It never rejects. */
  flush(): Promise<void>;
  /** Stops reading and writing. What is stored stays, and writes that are under way go on. */
  stop(): void;
}

const RESTORED = 'restored from storage';
/**
 * After this many ms a storage operation counts as failed. Callers stop waiting earlier, after the `timeout` option.
 */
const OPERATION_TIMEOUT = 10_000;

/** What `persist` remembers of an entry. */
interface Tracking {
  // The entry as it was at its last change. A change that leaves all of this alone needs no save.
  data: unknown;
  /** `undefined` until it has had data. */
  updatedAt: number | undefined;
  revision: number;
  invalid: boolean;
  tags: Address['tags'];
  /** The stamps from before its data was asked for. */
  baseline: Baseline | undefined;
  /** The stamps from before the request in flight. They become `baseline` with its reply. */
  nextBaseline: Baseline | undefined;
  /** Whether its last reply forbade storing it. An edit of that reply is not stored either. */
  forbidden: boolean;
  /**
   * Whether another process could not use its record: its key is only valid in this client, or its data is a Response.
   */
  local: boolean;
}

function newTracking(): Tracking {
  return {
    data: undefined,
    updatedAt: undefined,
    revision: 0,
    invalid: false,
    tags: undefined,
    baseline: undefined,
    nextBaseline: undefined,
    forbidden: false,
    local: false,
  };
}

/** What a look into the storage has found. Both are absent if it did not answer in time. */
interface Found {
  baseline?: Baseline;
  /** Whether the entry has taken the stored data. */
  filled?: boolean;
}

/** Whether the reply, or that of any page of a feed, has a `Cache-Control` that forbids storing it. */
function isForbidden(entry: Entry, scope: string | undefined): boolean {
  const forbids = ({ headers }: Pick<State, 'headers'>): boolean =>
    hasDirective(headers, 'no-store') || (scope === 'public' && hasDirective(headers, 'private'));
  return entry.notes.noStore || forbids(entry.state) || (isPaged(entry) && asPages(entry.confirmed).some(forbids));
}

/** Whether neither `read` nor any subscriber of the entry needs a request. */
function isFreshForAll(entry: Entry, read: KeyedRequest): boolean {
  const { subscribers } = entry;
  return !needsFetch(read, entry) && !(subscribers && [...subscribers].some((each) => needsFetch(each.read, entry)));
}

function prefixesToErase(namespace: string, entered: Session, left: Session): Set<string> {
  const isReset = entered.reset !== left.reset;
  const scopes = (isReset ? [left.scope, entered.scope] : [left.scope]).filter(mayStore);
  const prefixes = new Set(scopes.map((scope) => prefixOf(namespace, scope)));
  // A page that was reloaded with no scope cannot know under which id its user's data was stored before.
  if (isReset && mayStore(left.scope) && !isNamed(left.scope)) prefixes.add(namespace);
  return prefixes;
}

/**
 * Keeps a client's cache in storage. Entries are written one by one and read when they are first asked for, so
 * processes with one storage share a cache. A storage that is full, damaged, missing or hung is a cache miss.
 */
export function persist(client: Client, options: PersistOptions): Persistence {
  const view = viewOf(client);
  const { engine } = view;
  const { cache } = engine;
  const { storage, name, filter, version, lock } = options ?? {};
  const { maxAge = 86_400_000, maxEntries = 10_000, maxEntrySize = 10_000_000, timeout = 1000 } = options ?? {};
  for (const [option, value] of Object.entries({ maxAge, maxEntries, maxEntrySize, timeout })) {
    if (!(value >= 0)) throw new RequestError(`persist() needs a ${option} of 0 or more`, { kind: 'usage' });
  }
  if (lock && !lock['~acquire']) throw new RequestError('persist() needs a lock from redisLock()', { kind: 'usage' });
  requireScope(engine, 'persist');
  // A relative filter matches under every base URL in use, so it is worked out again when another appears.
  let wanted = { selectors: toSelectors(view, filter), bases: engine.otherBases.size };
  const namespace = namespaceOf(engine, name, 'cache');
  const adapter = new StorageAdapter(storage, OPERATION_TIMEOUT);
  const store = new RecordStore(adapter, { storage, namespace, version, maxAge, maxEntries, maxEntrySize });
  let current: Partition & { session: Session; tracked: WeakMap<Entry, Tracking> };
  /** Set when a read has timed out. Nothing then waits for the storage, until a read is answered in time again. */
  let slow = false;

  /** The present session's part of the storage, with what is remembered of its entries. */
  function partition(): typeof current {
    const { session } = engine;
    if (current?.session !== session) {
      const prefix = prefixOf(namespace, session.scope);
      current = {
        session,
        scope: session.scope,
        prefix,
        stamps: new StampReader(adapter, prefix),
        tracked: new WeakMap(),
      };
    }
    return current;
  }

  /** What is remembered of an entry; `undefined` if it does not belong in storage. */
  function trackingOf(entry: Entry, read?: KeyedRequest): Tracking | undefined {
    const { scope, tracked } = partition();
    if (!mayStore(scope) || !cache.plugins.has(plugin)) return undefined;
    let tracking = tracked.get(entry);
    if (!tracking) {
      tracking = newTracking();
      tracked.set(entry, tracking);
    }
    // A view with a header function has a serial number in its keys, and another process numbers its views differently.
    if (read?.view.identity?.source || read?.error || read?.request.responseType === 'response') tracking.local = true;
    if (wanted.bases !== engine.otherBases.size)
      wanted = { selectors: toSelectors(view, filter), bases: engine.otherBases.size };
    return !tracking.local && (filter === undefined || matches(wanted.selectors, entry.address)) ? tracking : undefined;
  }

  /**
   * Reads an entry's stamps and, with `fill`, puts its record into it unless it has newer data. This waits no longer
   * than `timeout`, but a record that comes later may still fill the entry.
   */
  function lookUp(entry: Entry, tracking: Tracking, fill: boolean): Eventually<Found> {
    const began = Date.now();
    let filled = false;
    const onRecord = (record: EntryRecord, baseline: Baseline): void => {
      const { state } = entry;
      if (!cache.plugins.has(plugin) || cache.get(entry.key) !== entry || isPaged(entry) !== !!record.paged) return;
      // A record replaces data in memory only if neither is invalidated and no optimistic change is showing.
      if (hasData(state) && (record.invalid || entry.invalid || entry.optimistic)) return;
      const previous = tracking.baseline;
      tracking.baseline = baseline;
      // If the request failed before the storage answered, its error stays beside the stored data.
      filled = restore(cache, record, { cause: RESTORED, error: state.fetching ? undefined : state.error });
      if (!filled) tracking.baseline = previous;
    };
    const answer = andThen(store.read(partition(), entry.address, fill ? onRecord : undefined), (baseline): Found => {
      if (slow && baseline && Date.now() - began <= timeout) slow = false;
      return { baseline, filled };
    });
    if (!isPending(answer)) return answer;
    if (slow) return {};
    return within(timeout, answer).then((inTime) => {
      if (!inTime) slow = true;
      return inTime ?? {};
    });
  }

  /** Resolves with whether storage had data fresh enough for every reader, so that the request need not go. */
  async function readThrough(entry: Entry, tracking: Tracking, inFlight: InFlight, mayLock: boolean): Promise<boolean> {
    const { read, call } = inFlight;
    const fill = setting(read, 'fetchPolicy') !== 'network-only' && !(call.forced && hasData(entry.state));
    const at = Date.now();
    const found = lookUp(entry, tracking, fill);
    const { baseline, filled } = isPending(found) ? await found : found;
    if (entry.inFlight?.call !== call) return false;
    tracking.nextBaseline = baseline ?? { at };
    if (call.forced) return false;
    if (filled && isFreshForAll(entry, read)) return true;
    // The lock is pointless if this read would not accept another process's record, or while storage is down.
    if (!mayLock || !fill || !baseline || setting(read, 'staleTime') === 0) return false;
    await acquireLock(entry, inFlight.promise, call);
    // Look again even if we got the lock: its last holder may have stored the record since the first look.
    return entry.inFlight?.call === call && readThrough(entry, tracking, inFlight, false);
  }

  /** Takes the lock until the request has ended and its reply is stored, or waits for the process that has it. */
  async function acquireLock(entry: Entry, answered: Promise<unknown>, call: Call): Promise<void> {
    const key = entryKey(partition().prefix, entry.key);
    const release = await lock?.['~acquire'](`${key}:${version ?? ''}`, signalOf(call), timeout);
    if (!release) return;
    const ended = Promise.race([answered, pause(Infinity, signalOf(call))]);
    void ended.then(() => store.track(store.saved(key).then(release)));
  }

  function load(entry: Entry, read: KeyedRequest): Promise<unknown> | undefined {
    const tracking = trackingOf(entry, read);
    // `client.read` may be called during a render, which must not make the entry's subscribers render.
    return tracking && Promise.resolve().then(() => lookUp(entry, tracking, true));
  }

  /** A subscriber that may not fetch, as under `preventRequest`, still shows what is stored. */
  function loadIfIdle(entry: Entry): void {
    nextTick(() => {
      if (entry.inFlight || hasData(entry.state)) return;
      const [subscriber] = entry.subscribers ?? [];
      if (subscriber) void load(entry, subscriber.read);
    });
  }

  function saveIfChanged(entry: Entry, cause?: string): void {
    const { state } = entry;
    const tracking = hasData(state) && !state.error && trackingOf(entry);
    if (!tracking) return;
    const { revision, invalid, address, confirmed: data } = entry;
    const renewed = state.updatedAt !== tracking.updatedAt || revision !== tracking.revision;
    const changed =
      renewed || data !== tracking.data || address.tags !== tracking.tags || (invalid && !tracking.invalid);
    // A feed that has gained a page is as old as its first.
    const grew = renewed && tracking.updatedAt !== undefined && isPaged(entry) && hasGrown(tracking.data, data);
    tracking.data = data;
    tracking.updatedAt = state.updatedAt;
    tracking.revision = revision;
    tracking.invalid = invalid;
    tracking.tags = address.tags;
    if (!changed || cause === RESTORED) return;
    // Data from the network, as opposed to `setData`, an edit or a snapshot.
    const answered = renewed && !!revision && !entry.notes.edited;
    if (renewed && !grew) tracking.baseline = answered ? tracking.nextBaseline : undefined;
    tracking.forbidden = isForbidden(entry, engine.session.scope) || (!answered && tracking.forbidden);
    store.save(partition(), address, tracking.forbidden ? undefined : toRecord(entry, address), tracking.baseline);
  }

  const plugin: Plugin = {
    load,
    created: loadIfIdle,
    changed: saveIfChanged,
    beforeFetch(entry) {
      const { inFlight } = entry;
      const tracking = inFlight && trackingOf(entry, inFlight.read);
      return tracking && readThrough(entry, tracking, inFlight, !!lock);
    },
    invalidated(action, selectors) {
      const { scope, prefix } = partition();
      if (!mayStore(scope)) return undefined;
      const stored = store.invalidate({ prefix, action, selectors });
      return slow ? undefined : adapter.waitFor(stored, timeout);
    },
  };
  cache.plugins.add(plugin);
  for (const entry of cache.find()) saveIfChanged(entry);

  const unlisten = listen(engine.sessionListeners, (entered, left) => {
    for (const prefix of prefixesToErase(namespace, entered, left))
      void store.invalidate({ prefix, action: 'erase', selectors: EVERYTHING });
    for (const entry of cache.find()) loadIfIdle(entry);
  });

  return {
    flush: () => store.flush(timeout),
    stop() {
      cache.plugins.delete(plugin);
      unlisten();
      store.stop();
    },
  };
}
