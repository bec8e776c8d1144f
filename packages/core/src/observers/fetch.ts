import type { Entry } from '../cache/entry';
import { identify } from '../cache/identity';
import { needsFetch, pendingSchema } from '../cache/staleness';
import { hasData, type State } from '../cache/state';
import type { Subscriber } from '../cache/subscriber';
import { type Client, viewOf } from '../client/client';
import type { View } from '../client/engine';
import { fetchEntry } from '../client/fetch-entry';
import { setEntryData } from '../client/read-through';
import { requestOf } from '../http/merge';
import type { Progress, Result } from '../http/request';
import { onAbort } from '../platform/cancellation';
import { DEV } from '../platform/development';
import type { PresenceChange } from '../platform/presence';
import { after, nextTick } from '../platform/timers';
import type { Call } from '../requests/call';
import { runCallback } from '../requests/callbacks';
import { setting } from '../requests/settings';
import { type Consumer, Display } from './display';
import type { FetchOptions, FetchState } from './fetch-state';
import { warnOfChurn, watchForChurn } from './key-churn';
import { isRepeat, noteAnswered, noteMountRequest } from './mount-loops';
import { expose, type Observable, Observer } from './observer';
import { holdBack } from './pacing';
import { differOnlyPassively } from './passive-options';
import { Poller } from './poller';
import {
  mayFetch,
  planSubscription,
  type Subscription,
  serverState,
  subscribedState,
  type WatchedRead,
} from './subscription';

const FOCUS_THROTTLE = 5000;

type Options = FetchOptions | string;

/** Subscribes to one entry, and decides when to fetch it. A subclass says which entry, and what to show of it. */
export abstract class EntryObserver<Given, Read extends WatchedRead, Shown extends { fetching: boolean }>
  extends Observer<Given, Shown>
  implements Subscriber, Consumer
{
  read: Read;
  subscription: Subscription | undefined;
  readonly #display = new Display(this);
  /** The latest options seen by `readFor`. They may be from a render that never commits. */
  #latestOptions: Given;
  #latestRead: Read;
  #shown: FetchState | undefined;
  /** The inputs that `#shown` is memoized on. Any other change clears `#shownRead`. */
  #shownRead: WatchedRead | undefined;
  #shownSource: State | undefined;
  /**
   * The `updatedAt` of the data that the server rendered for this hook. That data counts as fresh, however late
   * hydration comes.
   */
  #hydratedAt: number | undefined;
  #fetchedAt = 0;
  #focusedAt = 0;
  #cancelDebounce: (() => void) | undefined;
  #unlistenSignal: (() => void) | undefined;
  #poller: Poller | undefined;
  /** Whether a change of the entry needs no more than publishing, as with most options. `#follow` works it out. */
  #isPlain = false;

  constructor(read: Read, options: Given) {
    super();
    this.#latestOptions = options;
    this.read = this.#latestRead = read;
  }

  readonly refetch = (): Promise<Result> => {
    this.catchUp();
    this.#poller?.setStopped(false);
    if (this.subscription) return this.#fetch(this.subscription, 'refetch', true);
    const { cache } = this.read.view.engine;
    const inFlight = fetchEntry(cache, cache.entryFor(this.read), this.read, 'refetch', true);
    inFlight.callers++;
    return inFlight.promise;
  };

  readonly cancel = (): void => {
    this.catchUp();
    const { subscription } = this;
    if (!subscription) return;
    this.#cancelDebounce?.();
    subscription.phase = 'idle';
    this.#poller?.setStopped(true);
    subscription.entry.release();
    this.changed();
  };

  readonly setData = (update: unknown): void => {
    this.catchUp();
    setEntryData(this.read, update);
  };

  /** The entry that is watched now. */
  get entry(): Entry | undefined {
    return this.subscription?.entry;
  }

  get waiting(): boolean {
    return !!this.subscription && this.subscription.phase !== 'idle';
  }

  /** Works out the read for some options. It changes nothing. */
  protected abstract identify(view: View, options: Given): Read;

  /** What to show, given the state of the entry that `read` names. `rendered` is as for `preview`. */
  protected abstract present(state: FetchState, read: Read, rendered?: boolean): Shown;

  getState(): Shown {
    return this.present(this.stateFor(this.read), this.read);
  }

  preview(options: Given, view: View, rendered?: boolean): Shown {
    const read = this.readFor(options, view);
    if (!rendered) return this.present(this.stateFor(read), read);
    const state = serverState(read);
    this.#hydratedAt = state.updatedAt;
    this.#shownRead = undefined;
    return this.present(this.#display.present(read, state), read, rendered);
  }

  setOptions(options: Given, view = this.read.view): void {
    const previous = this.read;
    const read = this.readFor(options, view);
    if (read === previous) return;
    if (DEV) warnOfChurn(this, previous, read);
    const sameSubscription = this.#subscriptionFor(read);
    if (!sameSubscription) this.#detach();
    this.read = read;
    this.#isPlain = false;
    if (sameSubscription) {
      if (read.request.signal !== previous.request.signal) this.#listenToSignal();
      // The entry takes any new tags, and a longer `gcTime`.
      view.engine.cache.entryFor(read);
      this.#update();
    } else if (this.active) this.#attach('changed');
  }

  changed(): void {
    this.#shownRead = undefined;
    this.#update();
  }

  revalidate(cause: string): void {
    const { read, subscription } = this;
    if (subscription && subscription.phase !== 'due' && mayFetch(read) && !read.request.signal?.aborted)
      void this.#fetch(subscription, cause);
  }

  progressed(progress: Progress): void {
    if (!this.subscription || !this.waiting || !setting(this.read, 'withProgress')) return;
    this.subscription.progress = progress;
    this.changed();
  }

  answered(call: Call, result: Result): void {
    const { subscription } = this;
    if (DEV) watchForChurn(this);
    this.catchUp();
    if (!subscription || subscription !== this.subscription) return;
    noteAnswered(this, subscription.entry);
    // With `preventRequest` or `'cache-only'`, it was waiting only for the request that its `refetch` sent.
    if (!mayFetch(this.read) && !subscription.entry.inFlight) subscription.phase = 'idle';
    this.#poller?.answered(result);
    if (this.#poller) this.#update();
    runCallback(this.read.request, call, result);
  }

  wake(change: PresenceChange): void {
    const { read } = this;
    const onFocus = setting(read, 'refetchOnFocus') ?? false;
    const wanted =
      change === 'focus'
        ? onFocus !== false && Date.now() - this.#focusedAt >= (onFocus === true ? FOCUS_THROTTLE : onFocus)
        : change === 'reconnect' && setting(read, 'refetchOnReconnect') !== false;
    // The default `staleTime` of 2 s only deduplicates reads. On focus or reconnect, data is fresh only if an option or
    // the reply's headers say so.
    if (!wanted || !this.waiting || !needsFetch(read, this.entry, 0)) return;
    if (change === 'focus') this.#focusedAt = Date.now();
    this.revalidate(change);
  }

  protected start(): void {
    this.#fetchedAt = 0;
    this.#attach('mounted');
  }

  protected stop(): void {
    this.#detach();
    this.#display.stop();
  }

  /** `identify`, memoized for the latest options. */
  protected readFor(options: Given, view: View): Read {
    if (options !== this.#latestOptions || view !== this.#latestRead.view) {
      const read = this.identify(view, options);
      if (read.error && read.key === this.#latestRead.key) read.error = this.#latestRead.error;
      this.#latestOptions = options;
      this.#latestRead = read;
    }
    return this.#latestRead;
  }

  /** The current subscription, if switching to `read` would keep it. */
  #subscriptionFor(read: WatchedRead): Subscription | undefined {
    const own = this.read;
    const same =
      read === own ||
      (read.key === own.key && read.view.engine === own.view.engine && mayFetch(read) === mayFetch(own));
    return same ? this.subscription : undefined;
  }

  /** Subscribes to the entry of the present read, and fetches it if it is missing or stale. */
  #attach(cause: string): void {
    const { read } = this;
    const { cache, presence } = read.view.engine;
    const entry = cache.entryFor(read);
    const subscription = planSubscription(read, entry, this.#hydratedAt);
    const due = subscription.phase === 'due';
    const joins = entry.inFlight;
    const repeats = isRepeat(entry);
    this.subscription = subscription;
    this.#isPlain = false;
    entry.subscribe(this);
    presence.add(this);
    // Wait a tick, so that siblings mounting now, and StrictMode's second mount, also find the data fresh.
    if (entry.retainedUntil || entry.freshness === 'awaited' || this.#hydratedAt) {
      nextTick(() => {
        this.#hydratedAt = undefined;
        entry.markMounted();
      });
    }
    const fetch = (): void => {
      const answer = this.#fetch(subscription, cause);
      if (!joins) noteMountRequest(this, entry, repeats, answer);
    };
    const wait = due && this.#fetchedAt && !joins ? holdBack(read.request, this.#fetchedAt) : 0;
    if (wait > 0) this.#cancelDebounce = after(wait, fetch);
    if (due && !(wait > 0)) fetch();
    else this.changed();
    this.#listenToSignal();
  }

  #detach(): void {
    const { entry, read } = this;
    if (!entry) return;
    const kept = this.waiting && setting(read, 'abortOnUnmount') === false ? entry.inFlight : undefined;
    this.#display.keepData();
    this.#cancelDebounce?.();
    this.#unlistenSignal?.();
    this.#poller?.plan(read, false, undefined);
    this.subscription = this.#poller = this.#shownRead = undefined;
    entry.unsubscribe(this);
    read.view.engine.presence.delete(this);
    if (entry.subscribers && !entry.inFlight) return;
    // Wait a tick: a new subscriber, such as StrictMode's second mount, may take over the request in flight.
    nextTick(() => {
      if (kept && this.entry !== entry) kept.callers++;
      entry.release();
    });
  }

  #listenToSignal(): void {
    const { signal } = this.read.request;
    this.#unlistenSignal?.();
    this.#unlistenSignal = signal && onAbort(signal, this.cancel);
  }

  #fetch(subscription: Subscription, cause: string, restart?: boolean): Promise<Result> {
    const { entry, phase } = subscription;
    const { fetching } = entry.state;
    this.#cancelDebounce?.();
    this.#fetchedAt = Date.now();
    subscription.phase = 'active';
    if (restart || !fetching) subscription.progress = undefined;
    const { promise, call } = fetchEntry(this.read.view.engine.cache, entry, this.read, cause, restart);
    // A mount accepts any fresh data, even from storage. A poll or a refetch on focus must reach the network.
    call.forced ||= phase !== 'due' && hasData(entry.state);
    // Joining a request in flight does not change the entry, so the entry will not call `changed` for us.
    if (fetching) this.changed();
    return promise;
  }

  #update(): void {
    if (!this.subscription) return;
    if (!this.#isPlain) this.#follow(this.read, this.subscription);
    this.publish();
  }

  /** Updates the debounce, loader and polling timers, and starts any pending validation. */
  #follow(read: Read, subscription: Subscription): void {
    const { entry } = subscription;
    if (subscription.phase === 'due' && entry.revision !== subscription.revision && !entry.invalid) {
      // Another reader fetched or set the data while this request was debounced, so it is no longer needed.
      this.#cancelDebounce?.();
      subscription.phase = 'active';
    }
    const schema = pendingSchema(read, entry);
    if (schema) void entry.validate(read, schema);
    const displayFollows = this.#display.follow(read, subscription);
    const interval = setting(read, 'pollingInterval');
    if (interval || this.#poller) {
      const state = this.getState();
      this.#poller ??= new Poller(() => this.#fetch(subscription, 'poll'));
      this.#poller.plan(read, interval, this.waiting && mayFetch(read) && !state.fetching ? state : undefined);
    }
    this.#isPlain = !(subscription.phase === 'due' || read.request.schema || displayFollows || this.#poller);
  }

  /** The state of the entry that `read` names, as this consumer sees it. */
  protected stateFor(read: WatchedRead): FetchState {
    const present = this.#subscriptionFor(read);
    if (this.#shown && read === this.#shownRead && present?.entry.state === this.#shownSource) return this.#shown;
    const subscription = present ?? planSubscription(read, read.view.engine.cache.get(read.key), this.#hydratedAt);
    this.#shown = this.#display.present(read, subscribedState(read, subscription), subscription);
    this.#shownRead = present && read;
    this.#shownSource = present?.entry.state;
    return this.#shown;
  }
}

/** What `useFetch` is made of: it shows the entry of one request as it is. */
export class FetchObserver extends EntryObserver<Options, WatchedRead, FetchState> {
  readonly #id: number;

  constructor(view: View, options: Options) {
    const id = ++view.engine.clock;
    super(identify(view, options, id), options);
    this.#id = id;
  }

  protected identify(view: View, options: Options): WatchedRead {
    return identify(view, options, this.#id);
  }

  protected present(state: FetchState): FetchState {
    return state;
  }

  override resembles(options: Options): boolean {
    const { read } = this;
    // A `pollingInterval` function may return something else after a render, so take the full path, which calls it
    // again.
    if (typeof setting(read, 'pollingInterval') === 'function') return false;
    if (!differOnlyPassively(read.request, requestOf(options))) return false;
    const { key, url } = this.identify(read.view, options);
    return key === read.key && url === read.url;
  }

  override renew(options: Options): void {
    if (DEV) warnOfChurn(this, this.read, this.read);
    this.read.request = requestOf(options);
  }
}

/** Watches a cached read, as `useFetch` does. */
export function observeFetch<Data = unknown, Selected = Data>(
  client: Client,
  options: FetchOptions<Data, Selected> | string,
): Observable<FetchOptions<Data, Selected> | string, FetchState<Data, Selected>> {
  return expose(new FetchObserver(viewOf(client), options as Options)) as never;
}
