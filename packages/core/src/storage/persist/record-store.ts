import { messageOf } from '../../http/error';
import { splitUrl } from '../../http/url';
import { type Deferred, deferred } from '../../platform/deferred';
import { DEV, warn } from '../../platform/development';
import type { EntryRecord } from '../../records/entry-record';
import type { Address } from '../../seam';
import { CONCURRENCY, type StorageAdapter, StorageTimeout } from '../adapter';
import { andThen, type Eventually, isPending, orElse } from '../eventually';
import { affects, type Invalidation, InvalidationQueue } from './invalidations';
import { deserializeEntry, entryKey, serializeEntry } from './record';
import { type StampReader, sameTokens, type Tokens } from './stamps';
import { Sweeper, type SweeperOptions } from './sweeper';

/** An entry's invalidation stamps at one time. Its record is fresh for as long as storage has the same. */
export interface Baseline {
  /** Absent if storage did not give them in time. */
  tokens?: Tokens;
  at: number;
}

/** One scope's part of the storage. */
export interface Partition {
  readonly scope: string | undefined;
  readonly prefix: string;
  readonly stamps: StampReader;
}

/** A read or write of one record that is under way. */
interface Operation {
  readonly partition: Partition;
  readonly address: Address;
  /**
   * Set if this process has invalidated or removed the entry meanwhile. Stamps that were read earlier do not show it.
   */
  overtaken?: 'invalidated' | 'removed';
  /** Present while a write waits for the storage, and resolved when that write has ended. */
  written?: Promise<unknown>;
}

/** Takes a record that was read, with the stamps from before its data was asked for. */
type OnRecord = (record: EntryRecord, baseline: Baseline) => void;

interface Save extends Operation {
  /** Its key in storage. */
  readonly key: string;
  /** `undefined` removes what is stored. */
  readonly record: EntryRecord | undefined;
  readonly baseline: Baseline | undefined;
}

interface RecordStoreOptions extends SweeperOptions {
  version: string | number | undefined;
  maxEntrySize: number;
}

/** The stored entries of one API. It knows nothing of the cache in memory, and none of its methods throws or rejects. */
export class RecordStore {
  readonly #options: RecordStoreOptions;
  readonly #storage: StorageAdapter;
  readonly #sweeper: Sweeper;
  readonly #invalidations: InvalidationQueue;
  readonly #reading = new Set<Operation>();
  /** Saves that have not begun, by key. A later one takes the place of an earlier. */
  readonly #queued = new Map<string, Save>();
  /** Saves that are under way, by key. */
  readonly #writing = new Map<string, Save>();
  /** For the keys that `saved` waits for. */
  readonly #awaited = new Map<string, Deferred<void>>();
  /** All that `flush` waits for. */
  readonly #jobs = new Set<Promise<unknown>>();
  #writers = 0;
  /** Whether a writer is about to begin, and so will take what is queued now. */
  #writerIsDue = false;
  /** Records written that the sweeper has not been told of. */
  #uncounted = 0;

  constructor(storage: StorageAdapter, options: RecordStoreOptions) {
    this.#options = options;
    this.#storage = storage;
    this.#sweeper = new Sweeper(storage, options);
    this.#invalidations = new InvalidationQueue(storage, options.maxAge);
  }

  /**
   * Reads the stamps of an entry, and its record too if there is an `onRecord`. That is called in the same tick as the
   * check of `overtaken`, so no invalidation can come in between. It gives `undefined` if the storage failed.
   */
  read(partition: Partition, address: Address, onRecord?: OnRecord): Eventually<Baseline | undefined> {
    const operation: Operation = { partition, address };
    const at = Date.now();
    const baseline = orElse<Baseline | undefined>(
      () => andThen(this.#invalidations.flushFor(partition.prefix, address), () => this.#read(operation, at, onRecord)),
      () => undefined,
    );
    // Nothing can overtake a read that was answered at once.
    if (!isPending(baseline)) return baseline;
    this.#reading.add(operation);
    return baseline.finally(() => this.#reading.delete(operation));
  }

  /** Stores `record`, or removes the entry if there is none. `baseline` is from before its data was asked for. */
  save(partition: Partition, address: Address, record: EntryRecord | undefined, baseline?: Baseline): void {
    const key = entryKey(partition.prefix, address.key);
    this.#queued.set(key, { key, partition, address, record, baseline });
    this.#addWriter();
  }

  /** Resolves when no save under this storage key is queued or under way. */
  async saved(key: string): Promise<void> {
    if (!this.#queued.has(key) && !this.#writing.has(key)) return;
    const done = this.#awaited.get(key) ?? deferred<void>();
    this.#awaited.set(key, done);
    await done.promise;
  }

  /**
   * Passes on an invalidation or removal, to storage and to every read and write that is under way. It resolves when
   * no process can read the matching records as fresh, or the storage has failed.
   */
  invalidate(invalidation: Invalidation): Promise<unknown> {
    const writes: Operation['written'][] = [];
    for (const operation of [...this.#reading, ...this.#queued.values(), ...this.#writing.values()]) {
      if (!affects(invalidation, operation.partition.prefix, operation.address)) continue;
      if (invalidation.action === 'invalidate') operation.overtaken ??= 'invalidated';
      else operation.overtaken = 'removed';
      writes.push(operation.written);
    }
    const stored = this.#invalidations.add(invalidation);
    this.track(stored.then(() => this.#sweeper.noteWrites(invalidation.selectors.length)));
    return Promise.all([stored, ...writes]);
  }

  /** Resolves when all that has been asked for is done, or the storage has been silent for `maxSilence` ms. */
  async flush(maxSilence: number): Promise<void> {
    this.track(this.#invalidations.flush());
    this.track(this.#sweeper.noteWrites(0));
    while (this.#jobs.size) if (!(await this.#storage.waitFor(Promise.all(this.#jobs), maxSilence))) return;
  }

  /** Has `flush` wait for `job`, and ignores its failure. */
  track(job: Promise<unknown> | undefined): void {
    if (!job) return;
    const done = (): unknown => this.#jobs.delete(tracked);
    const tracked = job.then(done, done);
    this.#jobs.add(tracked);
  }

  stop(): void {
    this.#invalidations.stop();
  }

  #read(operation: Operation, at: number, onRecord: OnRecord | undefined): Eventually<Baseline> {
    const { maxAge, version } = this.#options;
    const { partition, address } = operation;
    return andThen(onRecord && this.#storage.get(entryKey(partition.prefix, address.key)), (text) => {
      const found = deserializeEntry(text);
      const fits = found && found.scope === partition.scope && found.version === version;
      const stored =
        fits && found.record.key === address.key && Math.abs(at - found.since) < maxAge ? found : undefined;
      // The record may have tags that no reader in this process has given yet.
      const tags = stored?.record.tags;
      const tagged = tags ? { ...address, tags: [...(address.tags ?? []), ...tags] } : address;
      return andThen(partition.stamps.read(tagged), ({ tokens }) => {
        if (stored && operation.overtaken !== 'removed') {
          if (operation.overtaken || !sameTokens(stored.tokens, tokens)) stored.record.invalid = true;
          onRecord?.(stored.record, { tokens: stored.tokens, at: stored.since });
        }
        return { tokens, at };
      });
    });
  }

  #addWriter(): void {
    if (this.#writerIsDue || this.#writers >= CONCURRENCY) return;
    this.#writerIsDue = true;
    this.#writers++;
    this.track(Promise.resolve().then(() => this.#writeQueued()));
  }

  /**
   * A writer. It adds another whenever it has to wait, so a sync storage only ever has one. Saves of one key go through
   * one writer, so that an older one never lands last.
   */
  async #writeQueued(): Promise<void> {
    this.#writerIsDue = false;
    // A Map's iterator also visits what is added meanwhile.
    for (const key of this.#queued.keys()) {
      if (this.#writing.has(key)) continue;
      for (let save = this.#queued.get(key); save; save = this.#queued.get(key)) {
        this.#queued.delete(key);
        this.#writing.set(key, save);
        save.written = this.#writeOrRemove(save);
        if (!save.written) continue;
        if (this.#queued.size) this.#addWriter();
        await save.written;
        this.#countWrites();
      }
      this.#writing.delete(key);
      this.#awaited.get(key)?.resolve();
      this.#awaited.delete(key);
    }
    this.#writers--;
    this.#countWrites();
  }

  /** A sync storage takes all queued saves in one go, which is then followed by one sweep at most. */
  #countWrites(): void {
    if (this.#uncounted) this.track(this.#sweeper.noteWrites(this.#uncounted));
    this.#uncounted = 0;
  }

  /** An older record must not stay in the place of one that could not be written. Returns nothing if it is done. */
  #writeOrRemove(save: Save): Promise<unknown> | undefined {
    const mayStay = orElse(
      () => this.#write(save),
      () => false,
    );
    if (mayStay === true) return undefined;
    return Promise.resolve(mayStay).then((stays) => stays || this.#storage.tryRemove(save.key));
  }

  /** Writes one record. Gives `false` if whatever is now stored under its key must be removed. */
  #write(save: Save): Eventually<boolean> {
    const { partition, address, record, baseline } = save;
    if (!record) return false;
    return andThen(this.#invalidations.flushFor(partition.prefix, address), () => {
      if (baseline?.tokens) return this.#writeWith(baseline.tokens, save, record);
      // The stamps were not read before the request, so any that is dated after it outdates the record. Data from
      // `setData` had no request, and counts as newer than every stamp.
      return andThen(partition.stamps.read(address), ({ tokens, latest }) => {
        if (latest >= (baseline?.at ?? record.updatedAt) && (baseline || !record.edited)) record.invalid = true;
        return this.#writeWith(tokens, save, record);
      });
    });
  }

  /** The rest of `#write`, once the tokens are known. */
  #writeWith(tokens: Tokens, save: Save, record: EntryRecord): Eventually<boolean> {
    const { maxAge, version, maxEntrySize } = this.#options;
    const { key, partition, overtaken } = save;
    const now = Date.now();
    const since = Math.min(save.baseline?.at ?? now, record.updatedAt, now);
    const lifetime = since + maxAge - now;
    if (overtaken === 'removed' || lifetime <= 0) return false;
    if (overtaken) record.invalid = true;

    let text: string;
    try {
      text = serializeEntry({ scope: partition.scope, version, since, tokens, record }, maxEntrySize);
    } catch (cause) {
      if (DEV) warnOfUnstorable(save.address, cause);
      return false;
    }
    const put = (): Eventually<unknown> => this.#storage.put(key, text, { lifetime, undoIfLate: true });
    const written = orElse(put, (error) => {
      if (error instanceof StorageTimeout) throw error;
      return this.#sweeper.makeRoom(text.length).then(put);
    });
    return andThen(written, () => {
      this.#uncounted++;
      // A removal during the write may have looked for the record too early to find it.
      return save.overtaken === overtaken;
    });
  }
}

function warnOfUnstorable({ method, location = '', key }: Address, cause: unknown): void {
  const message = `persist() cannot store its data: ${messageOf(cause)}. To be rid of this, leave it out with a filter.`;
  warn({ method, path: splitUrl(location)[1] || key.trim() }, 'not stored', message);
}
