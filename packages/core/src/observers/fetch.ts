import { share } from '../cache/share';
import { hasData, NOT_SENT, type State, transition } from '../cache/state';
import type { Call } from '../client/call';
import { type Client, viewOf } from '../client/client';
import type { Session } from '../client/engine';
import { type Entry, entryFor, rest, type Watcher } from '../client/entry';
import { runCallback } from '../client/events';
import { ask, release } from '../client/flight';
import { identify, needsAsking, type Read } from '../client/read';
import { check, needsChecking, setData } from '../client/read-through';
import { setting, type View } from '../client/view';
import { RequestError } from '../http/error';
import type { Progress, Result } from '../http/request';
import type { PresenceChange } from '../platform/presence';
import { isServer } from '../platform/runtime';
import { after, nextTick, onAbort } from '../platform/timers';
import type { FetchOptions, FetchState } from './fetch-state';
import { LoaderDelay } from './loader-delay';
import { expose, keepIfSame, type Observable, Observer } from './observer';
import { holdBack } from './pacing';
import { Poller } from './poller';
import { Selection } from './selection';

const FOCUS_GAP = 5000;

type Options = FetchOptions | string;
type WatchedRead = Read<FetchOptions>;

/** One consumer's stay on one entry. */
interface Stay {
  readonly entry: Entry;
  /** The entry's revision on arrival. While it is unchanged, the data is from the cache. */
  readonly revision: number;
  /** Whether data that is older than the stay is kept from view. */
  readonly hidesOlder: boolean;
  cancelled?: boolean;
  /** Present while debounce or throttle holds the request back; it drops the request. */
  heldBack?: () => void;
  progress?: Progress;
}

/** One consumer of a cached read: what it sees of the entry, and when it asks. */
export class FetchObserver extends Observer<Options, FetchState> implements Watcher {
  read: WatchedRead;
  readonly #id: number;
  /** The options that were last worked out. A render may look ahead to ones that are never set. */
  #given: Options;
  #givenRead: WatchedRead;
  #stay: Stay | undefined;
  #state: FetchState | undefined;
  /** The last data of an earlier request, for `keepPreviousData`. */
  #previous: { state: State; session: Session } | undefined;
  /** What the server rendered for this consumer. It is fresh, however late hydration comes. */
  #hydrated: number | undefined;
  #askedAt = 0;
  #focusedAt = 0;
  #unlisten: (() => void) | undefined;
  #selection: Selection | undefined;
  #loader: LoaderDelay | undefined;
  #poller: Poller | undefined;

  constructor(view: View, options: Options) {
    super();
    this.#id = ++view.engine.clock;
    this.#given = options;
    this.read = this.#givenRead = this.identify(view, options);
  }

  readonly refetch = (): Promise<Result> => {
    this.#poller?.setStopped(false);
    if (this.#stay) return this.#ask('refetch', true);
    const flight = ask(entryFor(this.read), this.read, 'refetch', true);
    flight.holders++;
    return flight.promise;
  };

  readonly cancel = (): void => {
    const stay = this.#stay;
    if (!stay) return;
    this.#dropHeldBack();
    stay.cancelled = true;
    this.#poller?.setStopped(true);
    release(this.read.view.engine, stay.entry);
    this.changed();
  };

  readonly setData = (update: unknown): void => setData(this.read, update);

  /** The entry that is watched now. */
  get entry(): Entry | undefined {
    return this.#stay?.entry;
  }

  get waiting(): boolean {
    return !!this.#stay && !this.#stay.cancelled;
  }

  /** Works out the read for some options. A list gives it a key and a loader of its own. */
  protected identify(view: View, options: Options): WatchedRead {
    return identify(view, options, this.#id);
  }

  #readFor(options: Options, view: View): WatchedRead {
    if (options !== this.#given || view !== this.#givenRead.view) {
      const read = this.identify(view, options);
      if (read.error && read.key === this.#givenRead.key) read.error = this.#givenRead.error;
      this.#given = options;
      this.#givenRead = read;
    }
    return this.#givenRead;
  }

  getState(): FetchState {
    return this.#present(this.read, false);
  }

  preview(options: Options, view: View, rendered?: boolean): FetchState {
    return this.#present(this.#readFor(options, view), !!rendered);
  }

  setOptions(options: Options, view = this.read.view): void {
    const previous = this.read;
    const read = this.#readFor(options, view);
    if (read === previous) return;
    const moved = !this.#stayFor(read);
    if (moved) this.#leave();
    this.read = read;
    if (!this.active) return;
    if (moved) {
      this.#arrive('changed');
      return;
    }
    if (read.request.signal !== previous.request.signal) this.#listen();
    if (read.request.tags) entryFor(read);
    this.changed();
  }

  protected start(): void {
    this.#askedAt = 0;
    this.#arrive('mounted');
  }

  protected stop(): void {
    this.#leave();
    this.#loader?.follow(false, 0, this.cancel);
  }

  /** The present stay, if `read` would go on with it. */
  #stayFor(read: WatchedRead): Stay | undefined {
    const own = this.read;
    const same =
      read === own || (read.key === own.key && read.view.engine === own.view.engine && mayAsk(read) === mayAsk(own));
    return same ? this.#stay : undefined;
  }

  #arrive(cause: string): void {
    const { read } = this;
    const { engine } = read.view;
    const entry = entryFor(read);
    const asks = this.#asksOnArrival(read, entry);
    const stay: Stay = {
      entry,
      revision: entry.revision,
      hidesOlder: asks && isNetworkOnly(read),
      cancelled: !mayAsk(read),
    };
    this.#stay = stay;
    this.#hydrated = undefined;
    entry.watchers = (entry.watchers ?? new Set()).add(this);
    engine.presence.add(this);
    rest(engine, entry);
    // Siblings that mount with this one, and StrictMode's second mount, are part of the first mount.
    if (entry.heldUntil) {
      nextTick(() => {
        entry.heldUntil = 0;
      });
    }
    const wait = asks && this.#askedAt && !entry.flight ? holdBack(read.request, this.#askedAt) : 0;
    if (wait > 0) stay.heldBack = after(wait, () => this.#ask(cause));
    else if (asks) void this.#ask(cause);
    this.#listen();
    this.changed();
  }

  #asksOnArrival(read: WatchedRead, entry: Entry | undefined): boolean {
    const justRendered =
      this.#hydrated && this.#hydrated === entry?.state.updatedAt && !entry.invalid && !entry.state.error;
    return mayAsk(read) && !justRendered && needsAsking(read, entry);
  }

  #leave(): void {
    const stay = this.#stay;
    if (!stay) return;
    const { entry } = stay;
    const { engine } = this.read.view;
    if (entry.flight && this.waiting && setting(this.read, 'abortOnUnmount') === false) entry.flight.holders++;
    this.#previous = this.#lastData();
    this.#dropHeldBack();
    this.#unlisten?.();
    this.#poller?.plan(this.read, false, undefined);
    this.#stay = this.#poller = undefined;
    entry.watchers?.delete(this);
    if (!entry.watchers?.size) entry.watchers = undefined;
    engine.presence.delete(this);
    // Someone may arrive in the same tick, as StrictMode does, and take over the request.
    if (entry.flight || !entry.watchers) nextTick(() => release(engine, entry));
  }

  #listen(): void {
    const { signal } = this.read.request;
    this.#unlisten?.();
    this.#unlisten = signal && onAbort(signal, this.cancel);
  }

  #dropHeldBack(): void {
    const stay = this.#stay as Stay;
    stay.heldBack?.();
    stay.heldBack = undefined;
  }

  #ask(cause: string, again?: boolean): Promise<Result> {
    const stay = this.#stay as Stay;
    this.#dropHeldBack();
    this.#askedAt = Date.now();
    stay.cancelled = false;
    if (again || !stay.entry.flight) stay.progress = undefined;
    const joins = stay.entry.state.fetching;
    const { promise } = ask(stay.entry, this.read, cause, again);
    if (joins) this.changed();
    return promise;
  }

  changed(): void {
    const stay = this.#stay;
    if (!stay) return;
    const { read } = this;
    if (needsChecking(read, stay.entry)) void check(stay.entry, read);
    const loaderDelay = setting(read, 'loaderDelay');
    if (loaderDelay || this.#loader) {
      const own = this.#ownState(read, stay, false);
      this.#loader ??= new LoaderDelay();
      this.#loader.follow(own.status === 'LOADING', loaderDelay ?? 0, () => this.publish());
    }
    const interval = setting(read, 'pollingInterval');
    if (interval || this.#poller) {
      const state = this.getState();
      this.#poller ??= new Poller(() => this.#ask('poll'));
      this.#poller.plan(read, interval, mayAsk(read) && !state.fetching ? state : undefined);
    }
    this.publish();
  }

  expired(cause: string): void {
    if (mayAsk(this.read) && !this.#stay?.heldBack) void this.#ask(cause);
  }

  progressed(progress: Progress): void {
    if (!this.waiting || !setting(this.read, 'withProgress')) return;
    (this.#stay as Stay).progress = progress;
    this.publish();
  }

  answered(call: Call, result: Result): void {
    // A consumer that may not ask waits only for the one request that its `refetch` sent.
    if (!mayAsk(this.read)) (this.#stay as Stay).cancelled = true;
    this.#poller?.answered(result);
    if (this.#poller) this.changed();
    runCallback(this.read.request, call, result);
  }

  wake(change: PresenceChange): void {
    const { read } = this;
    const stay = this.#stay;
    const onFocus = setting(read, 'refetchOnFocus');
    const wanted =
      change === 'focus'
        ? (onFocus || onFocus === 0) && Date.now() - this.#focusedAt >= (onFocus === true ? FOCUS_GAP : onFocus)
        : change === 'reconnect' && setting(read, 'refetchOnReconnect') !== false;
    // The default two seconds only merge reads that come together; here data is fresh only where someone said so.
    if (!wanted || !stay || stay.cancelled || !needsAsking(read, stay.entry, 0)) return;
    if (change === 'focus') this.#focusedAt = Date.now();
    this.expired(change);
  }

  /** The last data that this consumer had of its own, in the present scope. */
  #lastData(): { state: State; session: Session } | undefined {
    const state = this.#stay && this.#ownState(this.read, this.#stay, false);
    return state && hasData(state) ? { state, session: this.read.view.engine.session.getState() } : this.#previous;
  }

  /** The entry's state as it concerns this consumer, before placeholders and `select`. */
  #ownState(read: WatchedRead, stay: Stay | undefined, rendered: boolean): State {
    const { engine } = read.view;
    const { preventRequest, schema, signal } = read.request;
    if (read.error) return preventRequest ? NOT_SENT : transition(NOT_SENT, { type: 'fail', error: read.error });
    const entry = stay?.entry ?? engine.store.get(read.key);
    let state = entry?.state ?? NOT_SENT;
    let asks: boolean;

    if (rendered) {
      const onServer =
        setting(read, 'ssr') !== false && (engine.rendered ? engine.rendered(read) : isServer() && state);
      state = transition(onServer || NOT_SENT, { type: 'cancel' });
      this.#hydrated = state.updatedAt;
      return state === NOT_SENT && mayAsk(read) ? transition(state, { type: 'ask' }) : state;
    }
    if (stay) asks = !!stay.heldBack;
    else asks = !signal?.aborted && this.#asksOnArrival(read, entry);

    if (schema && entry?.checked instanceof RequestError) {
      state = transition(NOT_SENT, state.fetching ? { type: 'ask' } : { type: 'fail', error: entry.checked });
    } else if (entry && needsChecking(read, entry)) return transition(NOT_SENT, { type: 'ask' });
    if (hasData(state) && (stay ? stay.hidesOlder && entry?.revision === stay.revision : asks && isNetworkOnly(read))) {
      const { error, fetching } = state;
      state = fetching
        ? transition(NOT_SENT, { type: 'ask' })
        : error
          ? transition(NOT_SENT, { type: 'fail', error })
          : NOT_SENT;
    }
    if (asks) return transition(state, { type: 'ask' });
    return (stay ? stay.cancelled : !mayAsk(read)) ? transition(state, { type: 'cancel' }) : state;
  }

  #present(read: WatchedRead, rendered: boolean): FetchState {
    const { placeholderData, select } = read.request;
    const stay = rendered ? undefined : this.#stayFor(read);
    const own = this.#ownState(read, stay, rendered);
    const loading = own.status === 'LOADING';
    let shown = own;
    if (loading) {
      const last = setting(read, 'keepPreviousData') ? this.#lastData() : undefined;
      const reply =
        last?.session === read.view.engine.session.getState()
          ? last.state
          : placeholderData !== undefined && { data: placeholderData };
      if (reply) shown = transition(own, { type: 'succeed', reply: { data: reply.data }, at: 0, fetching: true });
    }
    const placeholder = shown !== own;
    if (select) {
      this.#selection ??= new Selection();
      shown = this.#selection.apply(read, shown, select);
    }

    const before = this.#state;
    const next = {
      status: shown.status,
      data: placeholder && before?.placeholder ? share(before.data, shown.data) : shown.data,
      error: shown.error,
      statusCode: own.statusCode,
      headers: own.headers,
      fetching: own.fetching,
      withLoader: loading && (!setting(read, 'loaderDelay') || !!this.#loader?.due),
      progress: stay?.progress,
      fromCache: hasData(own) && (!stay || stay.entry.revision === stay.revision),
      placeholder,
      updatedAt: own.updatedAt,
      refetch: this.refetch,
      cancel: this.cancel,
      setData: this.setData,
    } as FetchState;
    this.#state = keepIfSame(before, next);
    return this.#state;
  }
}

function mayAsk(read: WatchedRead): boolean {
  return !read.request.preventRequest && setting(read, 'fetchPolicy') !== 'cache-only';
}

function isNetworkOnly(read: WatchedRead): boolean {
  return setting(read, 'fetchPolicy') === 'network-only';
}

/** Watches a cached read, as `useFetch` does. */
export function observeFetch<Data = unknown, Selected = Data>(
  client: Client,
  options: FetchOptions<Data, Selected> | string,
): Observable<FetchOptions<Data, Selected> | string, FetchState<Data, Selected>> {
  return expose(new FetchObserver(viewOf(client), options as Options)) as never;
}
