import { inBatches, type StorageAdapter } from '../adapter';
import { deserialize, isFromLaterVersion } from '../format';
import { isEntryKey } from './record';
import { rootStampKey, writeStamp } from './stamps';

const SWEEP_INTERVAL = 3_600_000;
/** A sweep that finds too many entries keeps this share of the limit, so that its cost is spread over many saves. */
const FILL = 0.75;
/** How many records a sweep looks at to learn whether it is worth going on. */
const SAMPLE = 16;

/** What is swept, and how much of it is kept. */
export interface SweeperOptions {
  /** The user's own storage, by which clients share a schedule. */
  storage: object | null | undefined;
  namespace: string;
  maxAge: number;
  maxEntries: number;
}

/** When the next sweep of one namespace is due. */
interface Schedule {
  sweptAt: number;
  /** Writes since the keys were last counted. */
  writes: number;
  /**
   * A text this long is larger than all entries together, so evicting for it is not tried again until the next timed
   * sweep.
   */
  tooLong: number;
}

/** By storage, because a server makes a client for each page request, and each must not start with a sweep. */
const schedules = /* @__PURE__ */ new WeakMap<object, Record<string, Schedule>>();

/** Removes any one of `keys`, of which there must be some, and returns it. The last takes its place. */
function takeAtRandom(keys: string[]): string {
  const index = Math.floor(Math.random() * keys.length);
  const taken = keys[index] as string;
  keys[index] = keys.at(-1) as string;
  keys.pop();
  return taken;
}

/** Keeps one namespace of a storage within its limits, across all scopes. */
export class Sweeper {
  readonly #storage: StorageAdapter;
  readonly #options: SweeperOptions;
  readonly #schedule: Schedule;
  #evicting: Promise<void> | undefined;

  constructor(adapter: StorageAdapter, options: SweeperOptions) {
    const { storage, namespace, maxAge, maxEntries } = options;
    const known = schedules.get(storage ?? adapter) ?? {};
    schedules.set(storage ?? adapter, known);
    this.#schedule = known[`${namespace}${maxAge}:${maxEntries}`] ??= {
      sweptAt: -Infinity,
      writes: 0,
      tooLong: Infinity,
    };
    this.#storage = adapter;
    this.#options = options;
  }

  /** Counts `writes` that may have added a key. If a sweep is due, it starts and returns one. */
  noteWrites(writes: number): Promise<void> | undefined {
    const schedule = this.#schedule;
    const { maxAge, maxEntries } = this.#options;
    const timeIsUp = Math.abs(Date.now() - schedule.sweptAt) >= Math.min(maxAge, SWEEP_INTERVAL);
    schedule.writes += writes;
    if (!timeIsUp && schedule.writes <= maxEntries * (1 - FILL)) return undefined;
    schedule.writes = 0;
    if (timeIsUp) Object.assign(schedule, { sweptAt: Date.now(), tooLong: Infinity });
    return this.#sweep(timeIsUp);
  }

  /** Removes the oldest entries to make room for a text of `size`, which the storage has refused. */
  async makeRoom(size: number): Promise<void> {
    if (size >= this.#schedule.tooLong) throw new Error('the storage is full');
    this.#evicting ??= this.#evict(size).finally(() => {
      this.#evicting = undefined;
    });
    await this.#evicting;
  }

  async #sweep(timeIsUp: boolean): Promise<void> {
    const storage = this.#storage;
    const { namespace, maxAge, maxEntries } = this.#options;
    /** Removes expired records. If there are still too many it gives their keys, oldest first, and else none. */
    const overflowOf = async (keys: string[]): Promise<string[]> => {
      if (keys.length <= maxEntries && timeIsUp) await this.#removeExpiredBySampling(keys);
      const live = keys.length > maxEntries ? await this.#removeExpired(keys) : [];
      return live.length > maxEntries ? live.map(({ key }) => key) : [];
    };
    const keys = await storage.keys(namespace);
    const entries = await overflowOf(keys.filter(isEntryKey));
    await storage.removeAll(entries.slice(0, Math.max(entries.length - Math.ceil(maxEntries * FILL), 0)));
    // Deleting a stamp would make the records that it outdated look fresh. So too many are replaced by one root stamp
    // for each scope, which outdates everything in it.
    const stamps = await overflowOf(keys.filter((key) => !isEntryKey(key)));
    const roots = new Set(stamps.map(rootStampKey));
    await inBatches(roots, (key) => writeStamp(storage, key, maxAge));
    await storage.removeAll(stamps.filter((key) => !roots.has(key)));
  }

  async #evict(size: number): Promise<void> {
    const live = await this.#removeExpired((await this.#storage.keys(this.#options.namespace)).filter(isEntryKey));
    const total = live.reduce((sum, item) => sum + item.size, 0);
    // One huge reply must not empty the storage, nor have it read through again and again.
    if (size > total) {
      if (total) this.#schedule.tooLong = size;
      return;
    }
    const oldest: string[] = [];
    let wanted = Math.max(size, total * (1 - FILL));
    for (const item of live) {
      if (wanted > 0) oldest.push(item.key);
      wanted -= item.size;
    }
    await this.#storage.removeAll(oldest);
  }

  /**
   * Stops at the first random sample with nothing to remove, so that a new process does not read all that is stored.
   */
  async #removeExpiredBySampling(keys: readonly string[]): Promise<void> {
    const left = [...keys];
    while (left.length) {
      const sample: string[] = [];
      while (left.length && sample.length < SAMPLE) sample.push(takeAtRandom(left));
      if ((await this.#removeExpired(sample)).length === sample.length) return;
    }
  }

  /** Removes what has expired or is damaged, and gives the rest, oldest first. */
  async #removeExpired(keys: readonly string[]): Promise<{ key: string; size: number }[]> {
    const { maxAge } = this.#options;
    const live: { key: string; size: number; since: number }[] = [];
    const damagedStamps: string[] = [];
    const isSpent = (key: string, text: unknown): boolean => {
      const size = String(text).length;
      const kind = isEntryKey(key) ? 'entry' : 'mark';
      const since = Number(deserialize(kind, text)?.[kind === 'entry' ? 'since' : 'at']);
      // Its age is unknown. It stays for the release that wrote it, and is the first to go for room.
      if (isFromLaterVersion(kind, text)) live.push({ key, size, since: 0 });
      else if (Math.abs(Date.now() - since) < maxAge) live.push({ key, size, since });
      else if (kind === 'entry' || Number.isFinite(since)) return true;
      else damagedStamps.push(key);
      return false;
    };
    await inBatches(keys, (key) => this.#storage.removeIf(key, (text) => isSpent(key, text)));
    // If a damaged stamp were removed, the records that it outdated would look fresh.
    await inBatches(damagedStamps, (key) => writeStamp(this.#storage, key, maxAge));
    return live.sort((a, b) => a.since - b.since);
  }
}
