import { hasData, type State } from '../cache/state';
import type { Call } from '../client/call';
import { type Client, viewOf } from '../client/client';
import { type Entry, entryFor, rest, type Watcher } from '../client/entry';
import { runCallback } from '../client/events';
import { ask, release } from '../client/flight';
import { identify, needsAsking } from '../client/read';
import { check, needsChecking, setData } from '../client/read-through';
import { requestOf } from '../client/target';
import { setting, type View } from '../client/view';
import type { Progress, Result } from '../http/request';
import { onAbort } from '../platform/cancellation';
import type { PresenceChange } from '../platform/presence';
import { after, nextTick } from '../platform/timers';
import { differOnlyInCargo } from './cargo';
import { type Consumer, Display } from './display';
import type { FetchOptions, FetchState } from './fetch-state';
import { expose, type Observable, Observer } from './observer';
import { holdBack } from './pacing';
import { Poller } from './poller';
import { mayAsk, planStay, renderedState, type Stay, stateOfStay, type WatchedRead } from './stay';

const FOCUS_GAP = 5000;

type Options = FetchOptions | string;

/** One consumer of a cached read: which entry it watches, and when it asks. */
export class FetchObserver extends Observer<Options, FetchState> implements Watcher, Consumer {
  read: WatchedRead;
  stay: Stay | undefined;
  readonly #id: number;
  readonly #display = new Display(this);
  /** The options that were last worked out. A render may look ahead to ones that are never set. */
  #given: Options;
  #givenRead: WatchedRead;
  #shown: FetchState | undefined;
  /** What `#shown` was worked out from, for as long as nothing else has changed. */
  #shownRead: WatchedRead | undefined;
  #shownSource: State | undefined;
  /** The age of what the server rendered for this consumer. That is fresh, however late hydration comes. */
  #hydrated: number | undefined;
  #askedAt = 0;
  #focusedAt = 0;
  #dropHeldBack: (() => void) | undefined;
  #unlisten: (() => void) | undefined;
  #poller: Poller | undefined;

  constructor(view: View, options: Options) {
    super();
    this.#id = ++view.engine.clock;
    this.#given = options;
    this.read = this.#givenRead = this.identify(view, options);
  }

  readonly refetch = (): Promise<Result> => {
    this.catchUp();
    this.#poller?.setStopped(false);
    if (this.stay) return this.#ask('refetch', true);
    const flight = ask(entryFor(this.read), this.read, 'refetch', true);
    flight.holders++;
    return flight.promise;
  };

  readonly cancel = (): void => {
    this.catchUp();
    const stay = this.stay;
    if (!stay) return;
    this.#dropHeldBack?.();
    stay.aboutToAsk = false;
    stay.idle = true;
    this.#poller?.setStopped(true);
    release(this.read.view.engine, stay.entry);
    this.changed();
  };

  readonly setData = (update: unknown): void => {
    this.catchUp();
    setData(this.read, update);
  };

  /** The entry that is watched now. */
  get entry(): Entry | undefined {
    return this.stay?.entry;
  }

  get waiting(): boolean {
    return this.stay?.idle === false;
  }

  /** Works out the read for some options. A list gives it a key and a loader of its own. */
  protected identify(view: View, options: Options): WatchedRead {
    return identify(view, options, this.#id);
  }

  getState(): FetchState {
    return this.#stateFor(this.read);
  }

  preview(options: Options, view: View, rendered?: boolean): FetchState {
    const read = this.#readFor(options, view);
    if (!rendered) return this.#stateFor(read);
    const state = renderedState(read);
    this.#hydrated = state.updatedAt;
    this.#shownRead = undefined;
    return this.#display.present(read, state);
  }

  setOptions(options: Options, view = this.read.view): void {
    const previous = this.read;
    const read = this.#readFor(options, view);
    if (read === previous) return;
    const stays = this.#stayFor(read);
    if (!stays) this.#leave();
    this.read = read;
    if (stays) {
      if (read.request.signal !== previous.request.signal) this.#listen();
      // The entry takes any new tags, and a longer `gcTime`.
      entryFor(read);
      this.#update();
    } else if (this.active) this.#arrive('changed');
  }

  override resembles(options: Options): boolean {
    const { read } = this;
    // A function may answer otherwise after a render, so it is asked again.
    if (typeof setting(read, 'pollingInterval') === 'function') return false;
    if (!differOnlyInCargo(read.request, requestOf(options))) return false;
    const { key, url } = this.identify(read.view, options);
    return key === read.key && url === read.url;
  }

  override renew(options: Options): void {
    this.read.request = requestOf(options);
  }

  changed(): void {
    this.#shownRead = undefined;
    this.#update();
  }

  expired(cause: string): void {
    if (mayAsk(this.read) && !this.stay?.aboutToAsk && !this.read.request.signal?.aborted) void this.#ask(cause);
  }

  progressed(progress: Progress): void {
    if (!this.waiting || !setting(this.read, 'withProgress')) return;
    (this.stay as Stay).progress = progress;
    this.changed();
  }

  answered(call: Call, result: Result): void {
    const stay = this.stay;
    this.catchUp();
    if (!stay || stay !== this.stay) return;
    // A consumer that may not ask waits only for the one request that its `refetch` sent.
    if (!mayAsk(this.read) && !this.entry?.flight) stay.idle = true;
    this.#poller?.answered(result);
    if (this.#poller) this.#update();
    runCallback(this.read.request, call, result);
  }

  wake(change: PresenceChange): void {
    const { read } = this;
    const onFocus = setting(read, 'refetchOnFocus') ?? false;
    const wanted =
      change === 'focus'
        ? onFocus !== false && Date.now() - this.#focusedAt >= (onFocus === true ? FOCUS_GAP : onFocus)
        : change === 'reconnect' && setting(read, 'refetchOnReconnect') !== false;
    // The default two seconds only merge reads that come together; here data is fresh only where someone said so.
    if (!wanted || !this.waiting || !needsAsking(read, this.entry, 0)) return;
    if (change === 'focus') this.#focusedAt = Date.now();
    this.expired(change);
  }

  protected start(): void {
    this.#askedAt = 0;
    this.#arrive('mounted');
  }

  protected stop(): void {
    this.#leave();
    this.#display.stop();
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

  /** The present stay, if `read` would go on with it. */
  #stayFor(read: WatchedRead): Stay | undefined {
    const own = this.read;
    const same =
      read === own || (read.key === own.key && read.view.engine === own.view.engine && mayAsk(read) === mayAsk(own));
    return same ? this.stay : undefined;
  }

  #arrive(cause: string): void {
    const { read } = this;
    const { engine } = read.view;
    const entry = entryFor(read);
    const stay = planStay(read, entry, this.#hydrated);
    this.stay = stay;
    entry.watchers = (entry.watchers ?? new Set()).add(this);
    engine.presence.add(this);
    rest(engine, entry);
    // Siblings that mount with this one, and StrictMode's second mount, are part of the first mount.
    if (entry.heldUntil || entry.awaited || this.#hydrated) {
      nextTick(() => {
        this.#hydrated = undefined;
        entry.heldUntil = 0;
        entry.awaited = false;
      });
    }
    const wait = stay.aboutToAsk && this.#askedAt && !entry.flight ? holdBack(read.request, this.#askedAt) : 0;
    if (wait > 0) this.#dropHeldBack = after(wait, () => this.#ask(cause));
    if (stay.aboutToAsk && !(wait > 0)) void this.#ask(cause);
    else this.changed();
    this.#listen();
  }

  #leave(): void {
    const { entry, read } = this;
    if (!entry) return;
    const { engine } = read.view;
    const kept = this.waiting && setting(read, 'abortOnUnmount') === false ? entry.flight : undefined;
    this.#display.keepData();
    this.#dropHeldBack?.();
    this.#unlisten?.();
    this.#poller?.plan(read, false, undefined);
    this.stay = this.#poller = this.#shownRead = undefined;
    entry.watchers?.delete(this);
    if (!entry.watchers?.size) entry.watchers = undefined;
    engine.presence.delete(this);
    // Someone may arrive in the same tick, as StrictMode does, and take over the request.
    if (entry.watchers && !entry.flight) return;
    nextTick(() => {
      if (kept && this.entry !== entry) kept.holders++;
      release(engine, entry);
    });
  }

  #listen(): void {
    const { signal } = this.read.request;
    this.#unlisten?.();
    this.#unlisten = signal && onAbort(signal, this.cancel);
  }

  #ask(cause: string, again?: boolean): Promise<Result> {
    const stay = this.stay as Stay;
    const { fetching } = stay.entry.state;
    const arriving = stay.aboutToAsk;
    this.#dropHeldBack?.();
    this.#askedAt = Date.now();
    stay.aboutToAsk = stay.idle = false;
    if (again || !fetching) stay.progress = undefined;
    const { promise, call } = ask(stay.entry, this.read, cause, again);
    call.forced ||= !arriving && hasData(stay.entry.state);
    // Joining a request changes nothing in the entry, so it tells nobody.
    if (fetching) this.changed();
    return promise;
  }

  /** Brings the timers and the subscribers in line with the state. */
  #update(): void {
    const { read } = this;
    const stay = this.stay;
    if (!stay) return;
    if (stay.aboutToAsk && stay.entry.revision !== stay.revision && !stay.entry.invalid) {
      // Someone else's answer has come while this consumer's request was held back.
      this.#dropHeldBack?.();
      stay.aboutToAsk = false;
    }
    if (needsChecking(read, stay.entry)) void check(stay.entry, read);
    this.#display.follow(read, stay);
    const interval = setting(read, 'pollingInterval');
    if (interval || this.#poller) {
      const state = this.getState();
      this.#poller ??= new Poller(() => this.#ask('poll'));
      this.#poller.plan(read, interval, this.waiting && mayAsk(read) && !state.fetching ? state : undefined);
    }
    this.publish();
  }

  #stateFor(read: WatchedRead): FetchState {
    const present = this.#stayFor(read);
    if (present && read === this.#shownRead && present.entry.state === this.#shownSource)
      return this.#shown as FetchState;
    const stay = present ?? planStay(read, read.view.engine.store.get(read.key), this.#hydrated);
    this.#shown = this.#display.present(read, stateOfStay(read, stay), stay);
    this.#shownRead = present && read;
    this.#shownSource = present?.entry.state;
    return this.#shown;
  }
}

/** Watches a cached read, as `useFetch` does. */
export function observeFetch<Data = unknown, Selected = Data>(
  client: Client,
  options: FetchOptions<Data, Selected> | string,
): Observable<FetchOptions<Data, Selected> | string, FetchState<Data, Selected>> {
  return expose(new FetchObserver(viewOf(client), options as Options)) as never;
}
