import type { StandardSchemaV1 } from '@standard-schema/spec';
import { DEFAULT_STALE_TIME, hasDirective, lifetimeOf } from '../http/caching';
import { aborted, type RequestError } from '../http/error';
import type { Reply, Result } from '../http/request';
import { throughSchema } from '../http/schema';
import { deferred } from '../platform/deferred';
import { share } from '../platform/share';
import { abortCall, type Call, failed } from '../requests/call';
import { type Sender, setting } from '../requests/settings';
import { type Address, isPlainAddress, plainAddress } from './filter';
import type { KeyedRequest } from './identity';
import { applyLayers, type Change, foldSettled, replaceLayers } from './layers';
import { type Contents, emptyNotes, type Freshness, NO_NOTES, type Notes, type SchemaCheck } from './notes';
import { hasData, NOT_SENT, type State, type StateEvent, transition } from './state';
import { Storable, type Store } from './store';
import type { InFlight, Subscriber } from './subscriber';

const DEFAULT_GC_TIME = 300_000;

/** What an entry needs of the cache that it is in. */
export interface EntryOwner {
  readonly store: Store<Entry>;
  readonly sender: Sender;
  /** Tells the plugins and the entry's subscribers of a change. */
  changed(entry: Entry, cause?: string): void;
}

/** One key of the cache, shared by all who ask for it. Only its own methods change it. */
export class Entry extends Storable {
  readonly key: string;
  readonly #cache: EntryOwner;
  /** `undefined` when it can be derived from the key, as for `GET /todos`. That saves a fifth of the entry's memory. */
  #address: Address | undefined;
  #state = NOT_SENT;
  #freshness: Freshness = 'current';
  #notes = NO_NOTES;
  #inFlight: InFlight | undefined;
  #subscribers: Set<Subscriber> | undefined;
  #revision = 0;
  /** The client's clock when the network last changed the data. */
  #changedAt = 0;
  #gcTime: number | undefined;

  constructor(cache: EntryOwner, address: Address) {
    super();
    this.key = address.key;
    this.#cache = cache;
    this.#address = isPlainAddress(address) ? undefined : address;
  }

  get address(): Readonly<Address> {
    return this.#address ?? plainAddress(this.key);
  }

  /** What is shown: `data` has the optimistic layers applied. */
  get state(): State {
    return this.#state;
  }

  /** The data without optimistic layers. */
  get confirmed(): unknown {
    const { overlay } = this.#notes;
    return overlay ? overlay.confirmed : this.#state.data;
  }

  /** Whether optimistic layers lie over the data. */
  get optimistic(): boolean {
    return !!this.#notes.overlay;
  }

  get freshness(): Freshness {
    return this.#freshness;
  }

  get invalid(): boolean {
    return this.#freshness === 'invalidated' || this.#freshness === 'deleted';
  }

  get check(): SchemaCheck {
    return this.#notes.check;
  }

  get notes(): Readonly<Pick<Notes, 'lifetime' | 'edited' | 'noStore'>> {
    return this.#notes;
  }

  get inFlight(): InFlight | undefined {
    return this.#inFlight;
  }

  /** `undefined` while nothing watches it. */
  get subscribers(): ReadonlySet<Subscriber> | undefined {
    return this.#subscribers;
  }

  /** The subscribers who want the answer to the request in flight. */
  get waiters(): Subscriber[] {
    return [...(this.#subscribers ?? [])].filter((subscriber) => subscriber.waiting);
  }

  /** The client's clock when the data was last answered or set; 0 for data from a snapshot or storage. */
  get revision(): number {
    return this.#revision;
  }

  /** The longest `gcTime` of any reader; `undefined` until the entry has had a reader. */
  get gcTime(): number | undefined {
    return this.#gcTime;
  }

  /** See `retain`. It is 0 once that time has passed. */
  get retainedUntil(): number {
    const { retainedUntil } = this.#notes;
    return retainedUntil && retainedUntil > Date.now() ? retainedUntil : 0;
  }

  /** The current data as a successful `Result`; `undefined` without data. */
  get result(): Result | undefined {
    const { data, statusCode = 0, headers = {} } = this.#state;
    return hasData(this.#state) ? { ok: true, data, statusCode, headers } : undefined;
  }

  /** Whether the network has changed the data since the client's clock showed `time`. */
  changedSince(time: number): boolean {
    return this.#changedAt > time;
  }

  // Readers, subscribers and eviction.

  /** Merges in a reader's options: new tags, a URL for a `cacheKey` that had none, a longer `gcTime`. */
  addReader(read: KeyedRequest): void {
    const { tags, responseType } = read.request;
    // A raw Response can be read only once.
    const gcTime = responseType === 'response' ? 0 : (setting(read, 'gcTime') ?? DEFAULT_GC_TIME);
    this.#gcTime = Math.max(this.#gcTime ?? 0, gcTime);
    const mayAdd = tags || (read.location !== undefined && read.location !== this.key);
    if (mayAdd && this.#readdress(tags, this.address.location ?? read.location)) this.#cache.changed(this);
  }

  subscribe(subscriber: Subscriber): void {
    this.#subscribers = (this.#subscribers ?? new Set()).add(subscriber);
    this.touch();
  }

  /**
   * Leaves the request in flight running. Call `release` afterwards, once it is clear that no new subscriber takes it
   * over.
   */
  unsubscribe(subscriber: Subscriber): void {
    this.#subscribers?.delete(subscriber);
    if (!this.#subscribers?.size) this.#subscribers = undefined;
  }

  /**
   * Call this after a subscriber or caller has left. It aborts the request in flight if nobody else is waiting for it.
   */
  release(): void {
    if (this.#inFlight?.callers === 0 && !this.waiters.length) this.cancel();
    else this.touch();
  }

  /**
   * Keeps the entry cached and fresh until `until`, whatever its `gcTime`. This is for data loaded for a render that
   * has yet to mount.
   */
  retain(until: number): void {
    this.#ownNotes().retainedUntil = until;
    this.touch();
  }

  /**
   * Notes that `client.read` has returned this data, as in a route's loader, so that a mount right after need not
   * refetch.
   */
  markAwaited(): void {
    if (!this.invalid && !this.#subscribers) this.#freshness = 'awaited';
  }

  /** Undoes `markAwaited` and `retain`, once the component that they were for has mounted. */
  markMounted(): void {
    if (!this.invalid) this.#freshness = 'current';
    if (this.#notes.retainedUntil) this.#ownNotes().retainedUntil = 0;
  }

  /**
   * Updates the eviction time: never while the entry is in use, otherwise `gcTime` from now. An unused, empty entry is
   * deleted.
   */
  touch(): void {
    const { store } = this.#cache;
    if (this.#subscribers || this.#inFlight) {
      store.keep(this);
      return;
    }
    const gcTime = this.#notes.noStore ? 0 : (this.#gcTime ?? DEFAULT_GC_TIME);
    const { retainedUntil } = this;
    if (this.#state === NOT_SENT && !retainedUntil) store.delete(this);
    // Retained data, and restored data that has had no reader yet, does not count towards `maxEntries`.
    else if (retainedUntil || this.#gcTime === undefined)
      store.keep(this, Math.max(retainedUntil, Date.now() + gcTime));
    else store.release(this, gcTime);
  }

  // The request in flight.

  /** Makes `call` the request in flight. An earlier call is aborted, and its waiters get the new call's result. */
  start(read: KeyedRequest, call: Call): InFlight {
    const replaced = this.#inFlight?.call;
    const { promise, resolve } = this.#inFlight ?? deferred<Result>();
    const inFlight = this.#inFlight ?? { promise, resolve, read, call, callers: 0, checked: false };
    inFlight.read = read;
    inFlight.call = call;
    inFlight.outdated = false;
    const { location, request } = read;
    this.#inFlight = inFlight;
    // The URL may change under one `cacheKey`. Re-index the entry, so that a write to the new URL invalidates it.
    if (location && request.cacheKey != null && this.#readdress(undefined, location, request)) {
      // The ETag and Last-Modified belong to the previous URL, so they must not be sent.
      this.#ownNotes().edited = true;
      this.#cache.changed(this);
    }
    this.touch();
    this.#dispatch({ type: 'fetch' });
    if (replaced) abortCall(replaced);
    return inFlight;
  }

  /** Ends the request in flight with the network's answer, and returns what its waiters get. */
  resolve(answer: Result, checked: boolean): Result {
    const inFlight = this.#inFlight as InFlight;
    const state = this.#state;
    this.#inFlight = undefined;
    if (this.#freshness === 'deleted') this.#freshness = 'invalidated';
    if (!answer.ok) this.#dispatch({ type: 'fail', error: answer.error });
    else if (this.#notes.overlay) {
      // The reply may or may not include the optimistic writes in flight, so its data is discarded. The entry is
      // refetched after the last of those writes.
      this.invalidate();
      this.#show(
        { ...(state.error ? { statusCode: answer.statusCode } : state), data: this.confirmed },
        state.updatedAt,
      );
    } else {
      const { data, statusCode, headers, response } = answer;
      const updatedAt = Date.now();
      const edited = response?.redirected;
      const lifetime = lifetimeOf(headers, updatedAt, edited);
      const revision = this.#nextRevision();
      this.#setContents({ data, statusCode, headers, updatedAt, lifetime, checked, edited });
      if (this.#state.data !== state.data) this.#changedAt = revision;
    }
    // Waiters get the objects that are on screen: those that structural sharing kept, under any optimistic layers.
    const { data } = this.#state;
    const result = answer.ok && hasData(this.#state) && data !== answer.data ? { ...answer, data } : answer;
    inFlight.checked = result === answer ? checked : this.#notes.check === 'passed';
    inFlight.resolve(result);
    this.touch();
    return result;
  }

  /** Aborts the request in flight. All its waiters get `result`, or an `abort` error. */
  cancel(result?: Result): void {
    this.dropRequest(result);
    this.#dispatch({ type: 'cancel' });
    this.touch();
  }

  /** `cancel` without a change of state, for when data or another request follows at once. */
  dropRequest(result?: Result): void {
    const inFlight = this.#inFlight;
    if (!inFlight) return;
    this.#inFlight = undefined;
    inFlight.resolve(result ?? failed(aborted(inFlight.read)));
    abortCall(inFlight.call);
  }

  // The data.

  /**
   * Marks the entry as stale until the next reply. It neither refetches nor notifies; `invalidateEntries` does that.
   */
  invalidate(freshness: 'invalidated' | 'deleted' = 'invalidated'): void {
    if (this.#freshness !== 'deleted') this.#freshness = freshness;
  }

  /**
   * Like `invalidate`, but for when the request in flight is left to finish. A `client.read` that begins later waits
   * for the next reply instead of sharing this one.
   */
  outdate(): void {
    this.invalidate();
    if (this.#inFlight) this.#inFlight.outdated = true;
  }

  /** Empties the entry without notifying, so that many entries can be emptied before any listener runs. */
  clear(): void {
    // An entry in use is about to be refetched, and must not show `NOT_SEND` in between.
    this.#state = this.#subscribers || this.#inFlight ? transition(NOT_SENT, { type: 'fetch' }) : NOT_SENT;
    this.#freshness = 'current';
    this.#notes = NO_NOTES;
  }

  /**
   * Sets the data as fresh. A request in flight is older than this data, so it is aborted and its waiters get this
   * data.
   */
  setData(data: unknown, { checked, builtOnConfirmed }: { checked: boolean; builtOnConfirmed: boolean }): void {
    const { statusCode = 0, headers } = this.#state.error ? NOT_SENT : this.#state;
    const { overlay } = this.#notes;
    if (this.#inFlight) this.dropRequest({ ok: true, data, statusCode, headers: headers ?? {} });
    // `setData(value)` drops the layers of writes that have ended. `setData(fn)` keeps them: `fn` saw only the confirmed data.
    if (overlay && !builtOnConfirmed)
      this.#ownNotes().overlay = { ...overlay, layers: overlay.layers.filter((layer) => !layer.settled) };
    const invalid = !!overlay && this.invalid;
    // Drop a short lifetime: the last reply's `no-cache`, say, applied to the data that is being replaced.
    const lifetime = (this.#notes.lifetime ?? 0) > DEFAULT_STALE_TIME ? this.#notes.lifetime : undefined;
    this.#nextRevision();
    this.#setContents({
      data,
      statusCode,
      headers,
      updatedAt: Date.now(),
      lifetime,
      invalid,
      edited: true,
      checked: checked || this.#notes.check === 'passed',
    });
    this.touch();
  }

  /**
   * Takes data from a snapshot or storage. A request in flight continues, and an invalidated entry stays invalidated.
   */
  restore(contents: Contents & Pick<Address, 'tags'>, cause: string, error?: RequestError): void {
    if (contents.tags) this.#readdress(contents.tags, this.address.location);
    this.#setContents(contents, cause);
    if (error) this.#dispatch({ type: 'fail', error });
    this.touch();
  }

  /** Changes the confirmed data, and leaves its status and its age as they are. `cause` is for the devtools. */
  edit(confirmed: unknown, cause?: string): void {
    if (confirmed !== this.confirmed) this.#ownNotes().edited = true;
    this.#showEdit(confirmed, cause);
  }

  /** Validates cached data that no schema has checked yet. Concurrent calls share one validation. */
  validate(read: KeyedRequest, schema: StandardSchemaV1): Promise<void> {
    if (this.#notes.check instanceof Promise) return this.#notes.check;
    const reply = { statusCode: 0, headers: {}, ...this.result, data: this.confirmed };
    const check: Promise<void> = throughSchema(read, schema, reply).then((result) => {
      // The data was replaced meanwhile, so this result no longer applies.
      if (this.#notes.check !== check) return;
      // A write's `update` may have edited the data meanwhile. `check` then returns to `'none'`, and waiting readers
      // validate again.
      const unchanged = reply.data === this.confirmed;
      this.#ownNotes().check = !unchanged ? 'none' : result.ok ? 'passed' : result.error;
      this.#showEdit(unchanged && result.ok ? result.data : this.confirmed);
    });
    this.#ownNotes().check = check;
    return check;
  }

  // Optimistic changes. `write` is their owner: a write's call, or an extra's own token for it.

  /** Adds an optimistic change, shown while `write` is in flight. An entry without data is left alone. */
  addLayer(write: object, change: Change): void {
    this.#setLayers(write, [...this.#layersOf(write), change], false);
  }

  /** `write` has ended: its layers become part of the confirmed data if it `succeeded`, and else vanish. */
  settleLayers(write: object, succeeded: boolean): void {
    const changes = this.#layersOf(write);
    if (changes.length) this.#setLayers(write, succeeded ? changes : [], true);
  }

  /** `write` has ended, and `changes`, made from its reply, take the place of its layers. */
  commit(write: object, changes: readonly Change[]): void {
    this.#revision = ++this.#cache.sender.clock;
    this.#setLayers(write, changes, true);
    // A read in flight predates this data, so cancel it. If the entry is invalid, its refetch replaces that read
    // anyway.
    if (!this.#inFlight || this.invalid) return;
    // Only a reply clears an error, so a failed entry is refetched instead.
    if (this.#state.error) this.invalidate();
    else this.cancel(this.result);
  }

  /** The changes that `write` has laid over the data. */
  #layersOf(write: object): Change[] {
    return this.#notes.overlay?.layers.filter((layer) => layer.owner === write).map((layer) => layer.change) ?? [];
  }

  #setLayers(write: object, changes: readonly Change[], settled: boolean): void {
    if (!hasData(this.#state)) return;
    const { confirmed } = this;
    const layers = replaceLayers(this.#notes.overlay?.layers ?? [], write, changes, settled);
    // If an updater throws, the data lacks a change that the server has saved, so the entry needs a refetch.
    const overlay = foldSettled({ confirmed, layers }, () => this.invalidate());
    const notes = this.#ownNotes();
    notes.edited ||= overlay.confirmed !== confirmed;
    notes.overlay = overlay.layers.length ? overlay : undefined;
    this.#showEdit(overlay.confirmed);
  }

  /** Starts a new revision of the data, which clears any earlier invalidation. */
  #nextRevision(): number {
    this.#freshness = 'current';
    this.#revision = ++this.#cache.sender.clock;
    return this.#revision;
  }

  /** The notes, to be changed. */
  #ownNotes(): Notes {
    if (this.#notes === NO_NOTES) this.#notes = emptyNotes();
    return this.#notes;
  }

  #setContents(contents: Contents, cause?: string): void {
    const { invalid, headers, checked, lifetime, edited = false } = contents;
    const noStore =
      headers && headers !== this.#state.headers ? hasDirective(headers, 'no-store') : this.#notes.noStore;
    if (invalid) this.invalidate();
    if (checked || lifetime !== undefined || edited || noStore || this.#notes !== NO_NOTES) {
      const notes = this.#ownNotes();
      notes.check = checked ? 'passed' : 'none';
      notes.lifetime = lifetime;
      notes.edited = edited;
      notes.noStore = noStore;
    }
    this.#show(contents, contents.updatedAt, cause);
  }

  #show({ data, statusCode, headers }: Partial<Reply>, at: number | undefined, cause?: string): void {
    const reply = { data: this.#withLayers(data), statusCode, headers: share(this.#state.headers, headers) };
    this.#dispatch({ type: 'succeed', reply, at, fetching: !!this.#inFlight }, cause);
  }

  #showEdit(confirmed: unknown, cause?: string): void {
    this.#state = transition(this.#state, { type: 'edit', data: this.#withLayers(confirmed) });
    // The confirmed data may have changed even where what is shown has not.
    this.#cache.changed(this, cause);
  }

  /**
   * Stores `confirmed` under any optimistic layers. Returns the data to show: layers applied, with structural sharing.
   */
  #withLayers(confirmed: unknown): unknown {
    const layers = this.#notes.overlay?.layers;
    if (layers) this.#ownNotes().overlay = { confirmed, layers };
    return share(this.#state.data, layers ? applyLayers(confirmed, layers, () => this.invalidate()) : confirmed);
  }

  #dispatch(event: StateEvent, cause?: string): void {
    const previous = this.#state;
    this.#state = transition(previous, event);
    if (this.#state !== previous) this.#cache.changed(this, cause);
  }

  /** Adds tags and moves to `location`, and returns whether either was new. */
  #readdress(
    added: Address['tags'],
    location: string | undefined,
    { params, query }: Pick<Address, 'params' | 'query'> = this.address,
  ): boolean {
    const old = this.address;
    const tags = added?.some((tag) => !old.tags?.includes(tag))
      ? [...new Set([...(old.tags ?? []), ...added])]
      : old.tags;
    if (tags === old.tags && location === old.location) return false;
    this.#cache.store.reindex(this, () => {
      this.#address = { ...old, location, params, query, tags };
    });
    return true;
  }
}
