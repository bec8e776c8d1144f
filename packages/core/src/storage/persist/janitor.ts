import { isFromLaterVersion, unseal } from '../format';
import { inBatches, type Shelf } from '../shelf';
import { isEntryKey, markKey, prefixIn } from './keys';
import { rootMark, writeMark } from './marks';

const SWEEP_GAP = 3_600_000;
/** A sweep that is over the limit goes this far below it, so that its cost is spread over many saves. */
const FILL = 0.75;
/** How many records a sweep looks at to learn whether it is worth going on. */
const SAMPLE = 16;

/** How much is kept. */
export interface Limits {
  maxAge: number;
  maxEntries: number;
}

/** When the next sweep of one namespace is due. */
interface Schedule {
  sweptAt: number;
  /** Writes since the keys were last counted. */
  writes: number;
  /** No room can be made for a text this long. */
  hopeless: number;
}

interface Item {
  key: string;
  since: number;
  size: number;
}

/** By storage, because a server makes a client for each page request, and each must not start with a sweep. */
const schedules = /* @__PURE__ */ new WeakMap<object, Map<string, Schedule>>();

/** Keeps one namespace of a storage within its limits, across all scopes. */
export class Janitor {
  readonly #shelf: Shelf;
  readonly #namespace: string;
  readonly #limits: Limits;
  readonly #schedule: Schedule;
  #clearing: Promise<void> | undefined;

  constructor(storage: object, shelf: Shelf, namespace: string, limits: Limits) {
    const known = schedules.get(storage) ?? new Map<string, Schedule>();
    const name = `${namespace}${limits.maxAge}:${limits.maxEntries}`;
    this.#schedule = known.get(name) ?? { sweptAt: -Infinity, writes: 0, hopeless: Infinity };
    schedules.set(storage, known.set(name, this.#schedule));
    this.#shelf = shelf;
    this.#namespace = namespace;
    this.#limits = limits;
  }

  /** Counts `writes` that may have added a key, and sweeps if that is due. */
  async tidy(writes: number): Promise<void> {
    const schedule = this.#schedule;
    const { maxAge, maxEntries } = this.#limits;
    const timeIsUp = Math.abs(Date.now() - schedule.sweptAt) >= Math.min(maxAge, SWEEP_GAP);
    schedule.writes += writes;
    if (!timeIsUp && schedule.writes <= maxEntries * (1 - FILL)) return;
    schedule.writes = 0;
    if (timeIsUp) Object.assign(schedule, { sweptAt: Date.now(), hopeless: Infinity });

    const keys = await this.#shelf.keys(this.#namespace);
    const entries = keys.filter(isEntryKey);
    const marks = keys.filter((key) => !isEntryKey(key));
    if (entries.length > maxEntries) {
      const live = await this.#survey(entries);
      if (live.length > maxEntries) await this.#remove(live.slice(0, live.length - Math.ceil(maxEntries * FILL)));
    } else if (timeIsUp) await this.#weed(entries);
    if (marks.length > maxEntries) {
      const live = await this.#survey(marks);
      if (live.length > maxEntries) await this.#mergeMarks(live);
    } else if (timeIsUp) await this.#weed(marks);
  }

  /** Removes the oldest entries to make room for a text of `size` that the storage has refused, then calls `set`. */
  async squeezeIn(size: number, set: () => Promise<void>): Promise<void> {
    const schedule = this.#schedule;
    if (size >= schedule.hopeless) throw new Error('the storage is full');
    this.#clearing ??= this.#clear(size).finally(() => {
      this.#clearing = undefined;
    });
    await this.#clearing;
    await set();
  }

  async #clear(size: number): Promise<void> {
    const live = await this.#survey((await this.#shelf.keys(this.#namespace)).filter(isEntryKey));
    const total = live.reduce((sum, item) => sum + item.size, 0);
    // One huge reply must not empty the storage, nor have it read through again and again.
    if (size > total) {
      if (total) this.#schedule.hopeless = size;
      return;
    }
    let wanted = Math.max(size, total * (1 - FILL));
    const oldest = live.filter((item) => {
      const needed = wanted > 0;
      wanted -= item.size;
      return needed;
    });
    await this.#remove(oldest);
  }

  /** Surveys random samples until one has nothing to remove, so that a new process does not read all that is stored. */
  async #weed(keys: readonly string[]): Promise<void> {
    const shuffled = keys.map((key) => ({ key, place: Math.random() })).sort((a, b) => a.place - b.place);
    while (shuffled.length) {
      const sample = shuffled.splice(-SAMPLE).map(({ key }) => key);
      if ((await this.#survey(sample)).length === sample.length) return;
    }
  }

  /** Removes what has expired or is damaged, and gives the rest, oldest first. */
  async #survey(keys: readonly string[]): Promise<Item[]> {
    const { maxAge } = this.#limits;
    const live: Item[] = [];
    await inBatches(keys, async (key) => {
      const text = await this.#shelf.get(key);
      if (text === undefined) return;
      const size = String(text).length;
      // Its age is unknown. It stays for the release that wrote it, and is the first to go for room.
      if (isFromLaterVersion(text)) return void live.push({ key, since: 0, size });
      const since = Number(isEntryKey(key) ? unseal('entry', text)?.since : unseal('mark', text)?.at);
      if (Math.abs(Date.now() - since) < maxAge) live.push({ key, since, size });
      else if (isEntryKey(key) || Number.isFinite(since)) await this.#shelf.remove(key);
      // Without a damaged mark, what it had outdated would look fresh.
      else await writeMark(this.#shelf, key, maxAge);
    });
    return live.sort((a, b) => a.since - b.since);
  }

  /** Replaces the marks of each scope with one that reaches everything in it. */
  async #mergeMarks(marks: readonly Item[]): Promise<void> {
    const roots = new Set(marks.map(({ key }) => markKey(prefixIn(key), rootMark())));
    await inBatches(roots, (key) => writeMark(this.#shelf, key, this.#limits.maxAge));
    await this.#remove(marks.filter(({ key }) => !roots.has(key)));
  }

  #remove(items: readonly Item[]): Promise<void> {
    return inBatches(items, ({ key }) => this.#shelf.remove(key));
  }
}
