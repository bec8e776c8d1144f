import { listen } from '../platform/listeners';
import { emit } from '../requests/events';
import type { Sender } from '../requests/settings';
import { Entry, type EntryOwner } from './entry';
import { type Address, EVERYTHING, fullUrl, meets, pairPath, pathsOf, type Selector } from './filter';
import type { KeyedRequest } from './identity';
import type { Plugin } from './plugin';
import { Store } from './store';
import type { Subscriber } from './subscriber';

const tellOfChange = (subscriber: Subscriber): void => subscriber.changed();

/** The entries of one client, and the plugins that follow them. It sends nothing. */
export class Cache implements EntryOwner {
  readonly store: Store<Entry>;
  readonly sender: Sender;
  readonly plugins = new Set<Plugin>();
  /**
   * Whether anything has ever been invalidated or removed. From then on, requests revalidate the browser's HTTP cache,
   * which may be stale too.
   */
  hasInvalidated = false;
  /** During a batch, the entries whose subscribers have yet to be told. */
  #batched: Set<Entry> | undefined;
  readonly #passiveListeners = new WeakMap<Entry, Set<() => void>>();

  constructor(sender: Sender, maxEntries: number) {
    this.sender = sender;
    this.store = new Store<Entry>(
      maxEntries,
      (entry) => pathsOf(entry.address),
      (entry, evicted) => {
        for (const plugin of this.plugins) plugin.deleted?.(entry);
        if (evicted) this.emit('remove', entry, 'evicted');
      },
    );
  }

  /** The entry for `key`, if there is one. It changes nothing, so a render may call it. */
  get(key: string): Entry | undefined {
    return this.store.get(key);
  }

  /** The entry for a read, created if there is none. A new entry is not evicted until `touch` is called on it. */
  entryFor(read: KeyedRequest): Entry {
    const { key, method, location, base } = read;
    const { params, query, cacheKey, tags } = read.request;
    const entry = this.get(key) ?? this.add({ key, method, location, params, query, cacheKey, tags });
    if (base !== undefined && base !== this.sender.base) this.sender.otherBases.add(base);
    entry.addReader(read);
    return entry;
  }

  /** A new, empty entry. */
  add(address: Address): Entry {
    const entry = new Entry(this, address);
    this.store.add(entry);
    for (const plugin of this.plugins) plugin.created?.(entry);
    return entry;
  }

  /** The entries that match, or all. Without a RegExp or predicate, the cost is proportional to the number found. */
  find(selectors: readonly Selector[] = EVERYTHING): Set<Entry> {
    const { store } = this;
    const found = new Set<Entry>();
    for (const selector of selectors) {
      const { path, deep, pairs, method, test } = selector;
      // Most entries rebuild their address from their key, so it is looked at only if the path does not settle the match.
      const isPathOnly = !(pairs || method || test);
      const rarest = pairs
        ?.map((pair) => pairPath(path, pair))
        .sort((a, b) => store.index.count(a) - store.index.count(b))[0];
      for (const entry of path.length ? store.index.find(rarest ?? path, deep) : store.items.values()) {
        if (this.get(entry.key) && (isPathOnly || meets(entry.address, selector))) found.add(entry);
      }
    }
    return found;
  }

  /** Runs `change`, and tells subscribers only when it is done, so that none sees one entry changed and another not. */
  batch(change: () => void): void {
    const outer = this.#batched;
    const entries = outer ?? new Set<Entry>();
    this.#batched = entries;
    try {
      change();
    } finally {
      this.#batched = outer;
      if (!outer) for (const entry of entries) this.#notify(entry);
    }
  }

  changed(entry: Entry, cause?: string): void {
    // Plugins get no more calls for an entry after `deleted`.
    if (this.plugins.size && this.store.has(entry)) for (const plugin of this.plugins) plugin.changed?.(entry, cause);
    if (!this.#batched?.add(entry)) this.#notify(entry);
  }

  /**
   * Calls `listener` when an entry changes. Unlike a subscriber, a listener does not prevent eviction or cause
   * refetches.
   */
  onChange(entry: Entry, listener: () => void): () => void {
    const listeners = this.#passiveListeners.get(entry) ?? new Set();
    this.#passiveListeners.set(entry, listeners);
    return listen(listeners, listener);
  }

  /** Asks the plugins in turn, and returns the first answer that is not nullish. */
  consult<Answer>(question: (plugin: Plugin) => Answer | undefined): Answer | undefined {
    let answer: Answer | undefined;
    for (const plugin of this.plugins) answer ??= question(plugin);
    return answer;
  }

  /** Emits an event about an entry to the listeners of `client.subscribe`. */
  emit(type: 'invalidate' | 'remove', entry: Entry, cause: string): void {
    const { listeners } = this.sender;
    if (!listeners.size) return;
    const { method, location = '', cacheKey } = entry.address;
    emit(listeners, { type, cause, request: { method, url: fullUrl(this.sender, location), cacheKey } });
  }

  #notify(entry: Entry): void {
    entry.subscribers?.forEach(tellOfChange);
    const listeners = this.#passiveListeners.get(entry);
    if (listeners) for (const listener of [...listeners]) listener();
  }
}
