import { isServer } from '../platform/runtime';
import { after } from '../platform/timers';
import { type Path, PathIndex } from './path-index';
import { type Linked, Recency } from './recency';

/** What the store needs of an entry. */
export interface Stored<Entry> extends Linked<Entry> {
  readonly key: string;
  /** When it is to be dropped; `Infinity` while it is in use. */
  expiresAt: number;
}

/** Expired entries are already out of sight, so freeing them can wait and be done many at a time. */
const SWEEP_GAP = 1000;

/** Entries by key and by path. Those not in use go when their time is up, or when there are too many. */
export class Store<Entry extends Stored<Entry>> {
  readonly entries = new Map<string, Entry>();
  readonly index = new PathIndex<Entry>();
  /** Entries not in use, least recently used first. */
  readonly #idle = new Recency<Entry>();
  readonly #maxIdle: number;
  readonly #pathsOf: (entry: Entry) => Path[];
  readonly #onEvict: (entry: Entry) => void;
  #sweepAt = Infinity;
  #cancelSweep: (() => void) | undefined;

  constructor(maxIdle: number, pathsOf: (entry: Entry) => Path[], onEvict: (entry: Entry) => void) {
    this.#maxIdle = maxIdle;
    this.#pathsOf = pathsOf;
    this.#onEvict = onEvict;
  }

  /** The entry for `key`, unless its time is up. It changes nothing, so a render may call it. */
  get(key: string): Entry | undefined {
    const entry = this.entries.get(key);
    return entry && (entry.expiresAt === Infinity || entry.expiresAt > Date.now()) ? entry : undefined;
  }

  add(entry: Entry): void {
    const expired = this.entries.get(entry.key);
    if (expired) this.#evict(expired);
    this.entries.set(entry.key, entry);
    for (const path of this.#pathsOf(entry)) this.index.add(path, entry);
  }

  delete(entry: Entry): void {
    if (this.entries.get(entry.key) !== entry) return;
    this.entries.delete(entry.key);
    this.#idle.delete(entry);
    for (const path of this.#pathsOf(entry)) this.index.delete(path, entry);
  }

  /** Changes fields that decide where an entry is found. */
  reindex(entry: Entry, changes: Partial<Entry>): void {
    const stored = this.entries.get(entry.key) === entry;
    this.delete(entry);
    Object.assign(entry, changes);
    if (stored) this.add(entry);
  }

  /** Keeps an entry until `until`, however many there are. */
  keep(entry: Entry, until = Infinity): void {
    this.#idle.delete(entry);
    entry.expiresAt = until;
    if (until < this.#sweepAt - SWEEP_GAP) this.#planSweep(until);
  }

  /** Marks an entry as just used and now idle. It goes after `ms`, or sooner to make room. */
  rest(entry: Entry, ms: number): void {
    if (this.entries.get(entry.key) !== entry) return;
    const now = Date.now();
    this.keep(entry, now + ms);
    this.#idle.add(entry);
    if (ms <= 0) this.#evict(entry);
    if (this.#idle.size > this.#maxIdle) this.#evict(this.#idle.oldest as Entry);
    if (now >= this.#sweepAt) this.#sweep();
  }

  #evict(entry: Entry): void {
    this.delete(entry);
    this.#onEvict(entry);
  }

  #planSweep(earliest: number): void {
    this.#cancelSweep?.();
    this.#sweepAt = earliest + SWEEP_GAP;
    // A server sweeps as it is used: a timer would keep each page request's client in memory.
    if (!isServer()) this.#cancelSweep = after(this.#sweepAt - Date.now(), () => this.#sweep(), true);
  }

  #sweep(): void {
    const now = Date.now();
    let earliest = Infinity;
    this.#sweepAt = Infinity;
    for (const entry of this.entries.values()) {
      if (entry.expiresAt <= now) this.#evict(entry);
      else earliest = Math.min(earliest, entry.expiresAt);
    }
    this.#planSweep(earliest);
  }
}
