import { RequestError } from '../../http/error';
import { report } from '../../platform/guard';
import { isServer } from '../../platform/runtime';
import type { View } from '../../seam';
import { inBatches, type StorageAdapter, StorageTimeout } from '../adapter';
import { isFromLaterVersion, serialize } from '../format';
import { ResultStore } from './outcome';
import { deserializeWrite, toError, toRequest, type WriteRecord } from './record';

/** One write in an outbox. */
export interface OutboxItem {
  /** What `retry` and `discard` take. It is also the Idempotency-Key, unless the request has its own. */
  id: string;
  /** `url` has its path values and query. For a record that cannot be read, `method` and `url` are `''`. */
  request: { method: string; url: string; body?: unknown };
  /** When it was stored, in ms since 1970; 0 for a record that cannot be read. */
  createdAt: number;
  /** Why it failed; for a pending write, why its last try did. */
  error?: RequestError;
}

/**
 * One key of the outbox. It has no `record` if what is under it cannot be read, and is pending while `item` has no
 * error.
 */
export interface StoredWrite {
  readonly key: string;
  readonly record?: WriteRecord;
  readonly item: OutboxItem;
}

/** A write whose record could be read. */
export type ReadableWrite = Required<StoredWrite>;

const ORDER_DIGITS = 15;
/** How many keys `#ended` holds: enough for the time that localStorage takes to show another tab's removal. */
const REMEMBERED_ENDS = 1000;

/** The id of the write under a key. */
export const idIn = (key: string): string => key.slice(key.lastIndexOf('-') + 1);

/**
 * The stored writes of one scope, in order. Its operations run one at a time, in the order in which they are called.
 */
export class WriteStore {
  readonly prefix: string;
  /** Present outside browsers, where other processes may send this one's writes. */
  readonly results: ResultStore | undefined;
  readonly #view: View;
  readonly #storage: StorageAdapter;
  readonly #scope: string | undefined;
  readonly #known = new Map<string, StoredWrite>();
  /** Writes that are over. Storage may still list them: their removal failed, or has not reached this tab. */
  readonly #ended = new Set<string>();
  /** Keys whose record may have changed since it was read. */
  readonly #stale = new Set<string>();
  #lastOperation: Promise<unknown> = Promise.resolve();
  #lastOrder = 0;
  #lastTimeout: StorageTimeout | undefined;

  constructor(view: View, storage: StorageAdapter, scopePrefix: string) {
    this.prefix = `${scopePrefix}write:`;
    this.results = isServer() ? new ResultStore(storage, scopePrefix) : undefined;
    this.#view = view;
    this.#storage = storage;
    this.#scope = view.engine.session.scope;
  }

  /** All writes as of the last operation, oldest first. */
  get all(): StoredWrite[] {
    return [...this.#known.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
  }

  /** Those that are being sent or wait to be, oldest first. */
  get pending(): ReadableWrite[] {
    return this.all.filter((write): write is ReadableWrite => !write.item.error);
  }

  has(key: string): boolean {
    return this.#known.has(key);
  }

  /** Reads the storage again. Of the records that are already known, only the one under `changed` is read. */
  refresh(changed?: string | null): Promise<void> {
    if (changed) this.#stale.add(changed);
    return this.#enqueue(() => this.#read());
  }

  /** Stores a write behind all the others, and resolves with its key. If it rejects, the write is not stored. */
  append(record: WriteRecord, makeRoom: () => Promise<void>): Promise<string> {
    const earlierTimeout = this.#lastTimeout;
    return this.#enqueue(async () => {
      // If the storage timed out while this was queued, fail now. Ten queued writes would otherwise take ten timeouts.
      if (this.#lastTimeout !== earlierTimeout) throw this.#lastTimeout;
      // The clock may have gone back since the last write was stored.
      for (const key of await this.#storage.keys(this.prefix)) {
        const order = Number(key.slice(this.prefix.length, this.prefix.length + ORDER_DIGITS));
        if (order > this.#lastOrder) this.#lastOrder = order;
      }
      this.#lastOrder = Math.max(Date.now(), this.#lastOrder + 1);
      const key = `${this.prefix}${String(this.#lastOrder).padStart(ORDER_DIGITS, '0')}-${record.id}`;
      const store = async (): Promise<void> => {
        await this.results?.expect(record.id);
        await this.#storage.set(key, serialize('write', record), { undoIfLate: true });
      };
      try {
        await store().catch((error) =>
          error instanceof StorageTimeout ? Promise.reject(error) : makeRoom().then(store),
        );
        // A storage that drops or hides what it is given would lose the write in silence. It may also be gone because
        // another tab or process has sent it already.
        await this.#read();
        if (!this.#known.get(key)?.record && !this.#ended.has(key) && !(await this.results?.get(record.id)))
          throw new Error('the storage does not give back what it was given');
      } catch (error) {
        this.noteEnded(key);
        void this.#storage.tryRemove(key);
        void this.results?.remove(record.id);
        throw error;
      }
      return key;
    });
  }

  /** Replaces the record of a write that is not over. If storage refuses, the change lasts as long as this tab. */
  update(key: string, record: WriteRecord): Promise<void> {
    return this.#enqueue(async () => {
      if (!this.#known.has(key)) return;
      await this.#storage.set(key, serialize('write', record)).catch(report);
      this.noteChanged(key, record);
    });
  }

  /** Removes a write. If storage refuses, that is tried again at each refresh. */
  remove(key: string): Promise<unknown> {
    this.noteEnded(key);
    return this.#enqueue(() => this.#storage.remove(key).catch(report));
  }

  /** Removes every write that is stored now. */
  clear(): Promise<void> {
    return this.#enqueue(async () => {
      const keys = await this.#storage.keys(this.prefix);
      for (const key of keys) this.noteEnded(key);
      await this.#storage.removeAll(keys);
    });
  }

  /** Takes a changed record without reading storage: another tab's message may arrive before localStorage shows it. */
  noteChanged(key: string, record: WriteRecord): void {
    if (this.#known.has(key)) this.#known.set(key, this.#toWrite(key, record));
  }

  /** Notes that a write is over, whatever storage says. */
  noteEnded(key: string): void {
    this.#known.delete(key);
    this.#ended.add(key);
    const [oldest = key] = this.#ended;
    if (this.#ended.size > REMEMBERED_ENDS) this.#ended.delete(oldest);
  }

  async #read(): Promise<void> {
    const listed = new Set(await this.#storage.keys(this.prefix));
    const texts = new Map<string, unknown>();
    const unread = [...listed].filter((key) => this.#stale.has(key) || !this.#known.has(key));
    await inBatches(unread, async (key) => {
      if (this.#ended.has(key)) await this.#storage.tryRemove(key);
      else texts.set(key, await this.#storage.get(key));
    });
    for (const key of this.#known.keys()) if (!listed.has(key)) this.#known.delete(key);
    for (const key of this.#stale) if (!listed.has(key) || texts.has(key)) this.#stale.delete(key);
    for (const [key, text] of texts) {
      if (text == null || this.#ended.has(key)) this.#known.delete(key);
      else this.#known.set(key, this.#parse(key, text));
    }
  }

  /** The write in `text`. One that has not changed keeps its identity, and a damaged one is reported once. */
  #parse(key: string, text: unknown): StoredWrite {
    const known = this.#known.get(key);
    if (known?.record && serialize('write', known.record) === text) return known;
    const record = deserializeWrite(this.#view, text);
    if (record && record.scope === this.#scope) return this.#toWrite(key, record);
    if (known && !known.record) return known;
    const reason = isFromLaterVersion('write', text) ? 'a later version of Roundtrip wrote it' : 'it is damaged';
    const message = `The outbox record ${key} cannot be read, and is left in place: ${reason}`;
    const error = new RequestError(message, { kind: 'parse' });
    report(error);
    return { key, item: { id: key, request: { method: '', url: '' }, createdAt: 0, error } };
  }

  #toWrite(key: string, record: WriteRecord): StoredWrite {
    const { id, createdAt, request, error } = record;
    const shown = { method: request.method, url: request.url, body: toRequest(this.#view, request).body };
    return { key, record, item: { id, createdAt, request: shown, ...(error && { error: toError(error) }) } };
  }

  #enqueue<Value>(operation: () => Promise<Value>): Promise<Value> {
    const outcome = this.#lastOperation.then(operation);
    this.#lastOperation = outcome.catch((error) => {
      if (error instanceof StorageTimeout) this.#lastTimeout = error;
    });
    return outcome;
  }
}
