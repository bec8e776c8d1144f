import type { Entry } from '../cache/entry';
import { hasData, type State, transition } from '../cache/state';
import { keepIfSame, share } from '../platform/share';
import { type Session, setting } from '../requests/settings';
import type { FetchDetails, FetchState } from './fetch-state';
import { LoaderDelay } from './loader-delay';
import { Selection } from './selection';
import { type Subscription, subscribedState, type WatchedRead } from './subscription';

/** What a display needs of the consumer that it belongs to. */
export interface Consumer extends Pick<FetchDetails, 'refetch' | 'cancel' | 'setData'> {
  readonly read: WatchedRead;
  readonly subscription: Subscription | undefined;
  changed(): void;
}

/** Data that an observer has shown, kept for `keepPreviousData`. It is never shown in a later session. */
interface PreviousData {
  read: WatchedRead;
  subscription: Subscription;
  data: unknown;
  session: Session;
}

/**
 * Turns an entry's state into one hook's state: it applies `keepPreviousData`, `placeholderData`, `select` and
 * `loaderDelay`.
 */
export class Display {
  readonly #consumer: Consumer;
  #state: FetchState | undefined;
  /** The last data of an earlier request, for `keepPreviousData`. */
  #previous: PreviousData | undefined;
  #unlistenPrevious: (() => void) | undefined;
  #placeholder: unknown;
  #selection: Selection | undefined;
  #loader: LoaderDelay | undefined;

  constructor(consumer: Consumer) {
    this.#consumer = consumer;
  }

  /**
   * The state to show for `read`, given the entry's state `own`. It is the same object until something in it changes.
   */
  present(read: WatchedRead, own: State, subscription?: Subscription<Entry | undefined>): FetchState {
    const { select } = read.request;
    const { refetch, cancel, setData } = this.#consumer;
    const loading = own.status === 'LOADING';
    const placeholder = loading ? this.#placeholderFor(read) : undefined;
    let shown = placeholder ? transition(own, { type: 'succeed', reply: placeholder, at: 0, fetching: true }) : own;
    if (select) {
      this.#selection ??= new Selection();
      shown = this.#selection.apply(read, shown, select);
    }
    this.#state = keepIfSame(this.#state, {
      data: shown.data,
      status: shown.status,
      error: shown.error,
      statusCode: own.statusCode,
      headers: own.headers,
      fetching: own.fetching,
      withLoader: loading && (!setting(read, 'loaderDelay') || !!this.#loader?.due),
      progress: subscription?.progress,
      fromCache: hasData(own) && subscription?.entry?.revision === subscription?.revision,
      placeholder: !!placeholder,
      updatedAt: own.updatedAt,
      refetch,
      cancel,
      setData,
    } as FetchState);
    return this.#state;
  }

  /**
   * Updates the `loaderDelay` timer, and drops the previous data once the current subscription has data of its own.
   * Returns `false` if it has neither, and so need not be called again under these options.
   */
  follow(read: WatchedRead, subscription: Subscription): boolean {
    const delay = setting(read, 'loaderDelay');
    if (delay) this.#loader ??= new LoaderDelay();
    if (!this.#previous && !this.#loader) return false;
    const state = subscribedState(read, subscription);
    const changed = (): void => this.#consumer.changed();
    if (hasData(state)) this.#previous = undefined;
    this.#unlistenPrevious?.();
    // Previous data is still on screen, so a rollback or an edit of its entry must show.
    this.#unlistenPrevious =
      this.#previous && read.view.engine.cache.onChange(this.#previous.subscription.entry, changed);
    this.#loader?.follow(state.status === 'LOADING', delay ?? 0, changed);
    return true;
  }

  /** Keeps the data of a subscription that is about to end. */
  keepData(): void {
    this.#previous = this.#lastData();
  }

  stop(): void {
    this.#loader?.stop();
    this.#unlistenPrevious?.();
  }

  /** The current data, or else that of the last request that had any, including later edits to its entry. */
  #lastData(): PreviousData | undefined {
    const { read, subscription } = this.#consumer;
    const own = subscription && { read, subscription, session: read.view.engine.session };
    for (const source of [own, this.#previous]) {
      const state = source && subscribedState(source.read, source.subscription);
      if (state && hasData(state)) return { ...source, data: state.data };
    }
    return this.#previous;
  }

  /** What is shown in the place of data that has yet to come. */
  #placeholderFor(read: WatchedRead): { data: unknown } | undefined {
    const kept = setting(read, 'keepPreviousData') && this.#lastData();
    if (kept && kept.session === read.view.engine.session) return kept;
    const { placeholderData } = read.request;
    if (placeholderData === undefined) return undefined;
    // An inline placeholder keeps its identity from render to render.
    this.#placeholder = share(this.#placeholder, placeholderData);
    return { data: this.#placeholder };
  }
}
