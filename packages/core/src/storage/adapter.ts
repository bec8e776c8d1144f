import { RequestError } from '../http/error';
import { DEV, warn } from '../platform/development';
import { after } from '../platform/timers';
import { andThen, type Eventually, isPending } from './eventually';

/** A store of text by key, sync or async. An unstorage instance is one. */
export interface KeyValueStorage {
  /** The text that was set, or `null` or `undefined` for none. */
  getItem(key: string): unknown;
  setItem(key: string, value: string): unknown;
  removeItem(key: string): unknown;
  /** The keys that start with `prefix`, which ends with a colon. Other keys do no harm. */
  getKeys(prefix: string): Iterable<string> | PromiseLike<Iterable<string>>;
}

/** Where records are kept: Web Storage (`localStorage`, `sessionStorage`), or any store of text by key. */
export type StorageLike =
  KeyValueStorage | (Omit<KeyValueStorage, 'getKeys'> & { readonly length: number; key(index: number): string | null });

/** The further features of an unstorage instance. */
interface Unstorage extends KeyValueStorage {
  /** After `ttl` seconds the item is of no more use, and some drivers drop it. */
  setItem(key: string, value: string, options?: { ttl: number }): unknown;
  getMount(key: string): { driver?: { name?: string; options?: { base?: string; keyPrefix?: string } } } | undefined;
}

/** How many operations a long job has in flight at once. */
export const CONCURRENCY = 16;

const has = (value: unknown, method: string): boolean => typeof Object(value)[method] === 'function';
const isUnstorage = (storage: StorageLike): storage is Unstorage => has(storage, 'getMount');
const isWebStorage = (storage: StorageLike): storage is Exclude<StorageLike, KeyValueStorage> =>
  has(storage, 'key') && !has(storage, 'getKeys');

/** The keys under `prefix`, and perhaps others. */
function listKeys(storage: StorageLike, prefix: string): ReturnType<KeyValueStorage['getKeys']> {
  if (isWebStorage(storage)) return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
  // ioredis's `keyPrefix`, and the `base` of unstorage's IndexedDB driver, go before every key but are ignored when
  // keys are listed. A plain `getKeys` then finds nothing, and a logout would erase nothing.
  const { name, options } = (isUnstorage(storage) && storage.getMount(prefix)?.driver) || {};
  const given = name === 'redis' ? options?.keyPrefix : name === 'idb-keyval' && options?.base && `${options.base}:`;
  if (!given) return storage.getKeys(prefix);
  const hidden = given.replace(/[/\\:]+/g, ':').replace(/^:/, '');
  return Promise.all([storage.getKeys(prefix), storage.getKeys(hidden + prefix)]).then(([plain, prefixed]) => [
    ...plain,
    ...Array.from(prefixed, (key) => key.slice(hidden.length)),
  ]);
}

/** A storage operation took longer than its timeout. */
export class StorageTimeout extends Error {}

/** The options of a write. */
interface SetOptions {
  /** Ms after which the item is of no more use. @default Infinity */
  lifetime?: number;
  /** Whether to remove an item that lands after the timeout: its user may have logged out meanwhile. @default false */
  undoIfLate?: boolean;
}

/** One interface for every storage. An operation fails if the storage fails or stays silent. */
export class StorageAdapter {
  readonly #storage: StorageLike | null | undefined;
  readonly #timeout: number;
  /** To AsyncStorage and localForage, a third argument of `setItem` is a callback. */
  readonly #takesTtl: boolean;
  /** How many operations have finished. `waitFor` goes on waiting as long as this rises. */
  #answers = 0;
  /** The keys that `removeIf` is reading, and that have not been written since. */
  readonly #unchanged = new Set<string>();
  /** In development, the last key that was set, to check that `getKeys` lists it. */
  #lastSet: string | undefined;

  /** `timeout` is the most ms that one operation may take. A storage that is missing fails every operation. */
  constructor(storage: StorageLike | null | undefined, timeout: number) {
    const methods = ['getItem', 'setItem', 'removeItem', storage && isWebStorage(storage) ? 'key' : 'getKeys'];
    const lacking = storage && methods.find((name) => !has(storage, name));
    if (lacking) {
      const message = `The storage has no ${lacking}(): pass Web Storage, or { getItem, setItem, removeItem, getKeys }`;
      throw new RequestError(message, { kind: 'usage' });
    }
    this.#storage = storage;
    this.#timeout = timeout;
    this.#takesTtl = !!storage && isUnstorage(storage);
  }

  /** The text under `key`, or `null` or `undefined` for none. It throws if a sync storage does. */
  get(key: string): Eventually<unknown> {
    return this.#answer(this.#open().getItem(key));
  }

  /** `get` for several keys at once, under one timeout. */
  getMany(wanted: readonly { readonly key: string }[]): Eventually<unknown[]> {
    const storage = this.#open();
    const items: unknown[] = [];
    let isAsync = false;
    try {
      for (const { key } of wanted) {
        const item = storage.getItem(key);
        isAsync ||= isPending(item);
        items.push(item);
      }
    } catch (error) {
      // The earlier items may yet reject, with nobody waiting for them.
      void Promise.allSettled(items);
      throw error;
    }
    return this.#answer<unknown[]>(isAsync ? Promise.all(items) : items);
  }

  /** Writes an item. A storage that is sync has it when this returns, and one that refuses it makes this throw. */
  put(key: string, value: string, { lifetime = Infinity, undoIfLate = false }: SetOptions = {}): Eventually<unknown> {
    const storage = this.#open();
    this.#unchanged.delete(key);
    const ttl = Math.max(Math.ceil(lifetime / 1000), 1);
    const outcome =
      this.#takesTtl && Number.isSafeInteger(ttl * 1000)
        ? (storage as Unstorage).setItem(key, value, { ttl })
        : storage.setItem(key, value);
    const written = this.#answer(outcome, undoIfLate ? key : undefined);
    if (!DEV) return written;
    return andThen(written, () => {
      this.#lastSet = key;
    });
  }

  /** `put` as a promise, which rejects where that throws. */
  async set(key: string, value: string, options?: SetOptions): Promise<void> {
    await this.put(key, value, options);
  }

  async remove(key: string): Promise<void> {
    await this.#answer(this.#open().removeItem(key));
  }

  /** `remove`, ignoring a failure. */
  tryRemove(key: string): Promise<unknown> {
    return this.remove(key).catch(() => {});
  }

  /** Reads an item, and removes it if `isSpent` says so, unless a newer one has been written meanwhile. */
  async removeIf(key: string, isSpent: (text: unknown) => boolean): Promise<void> {
    this.#unchanged.add(key);
    try {
      const text = await this.get(key);
      if (text != null && isSpent(text) && this.#unchanged.has(key)) await this.remove(key);
    } finally {
      this.#unchanged.delete(key);
    }
  }

  removeAll(keys: Iterable<string>): Promise<void> {
    return inBatches(keys, (key) => this.remove(key));
  }

  async keys(prefix: string): Promise<string[]> {
    const expected = this.#lastSet;
    // Redis may list a key twice.
    const listed = new Set(await this.#answer(listKeys(this.#open(), prefix)));
    if (DEV && expected?.startsWith(prefix) && !listed.has(expected) && (await this.get(expected)) != null) {
      const remedy = "Have it return keys as setItem was given them: ioredis's keyPrefix does not apply to listings.";
      const subject = { method: "the storage's", path: 'getKeys()' };
      warn(
        subject,
        'unlisted key',
        `it leaves out a key that was just set, so a logout would erase nothing. ${remedy}`,
      );
    }
    return [...listed].filter((key) => key.startsWith(prefix));
  }

  /** Resolves with `true` when `job` is done, or with `false` once the storage has been silent for `maxSilence` ms. */
  async waitFor(job: Promise<unknown>, maxSilence: number): Promise<boolean> {
    const done = job.then(() => true);
    for (let answers = -1; answers !== this.#answers; ) {
      answers = this.#answers;
      if (await within(maxSilence, done)) return true;
    }
    return false;
  }

  #open(): StorageLike {
    if (!this.#storage) throw new Error('there is no storage');
    return this.#storage;
  }

  /** What the storage has returned, under the timeout if it is a promise. If that is late, `keyToUndo` is removed. */
  #answer<Value>(outcome: Value | PromiseLike<Value>, keyToUndo?: string): Eventually<Value> {
    if (isPending(outcome)) return this.#underTimeout(outcome, keyToUndo);
    this.#answers++;
    return outcome;
  }

  #underTimeout<Value>(outcome: PromiseLike<Value>, keyToUndo: string | undefined): Promise<Value> {
    return new Promise((resolve, reject) => {
      let late = false;
      const giveUp = (): void => {
        late = true;
        reject(new StorageTimeout(`the storage did not answer in ${this.#timeout} ms`));
      };
      const answer = (value: Value): void => {
        this.#answers++;
        if (late && keyToUndo !== undefined) void this.tryRemove(keyToUndo);
        resolve(value);
      };
      const cancel = after(this.#timeout, giveUp, true);
      Promise.resolve(outcome).then(answer, reject).then(cancel);
    });
  }
}

/** Calls `visit` for each item, a few at a time, so that a long job does not crowd out reads. */
export async function inBatches<Item>(items: Iterable<Item>, visit: (item: Item) => Promise<unknown>): Promise<void> {
  const queue = [...items];
  while (queue.length) await Promise.all(queue.splice(-CONCURRENCY).map(visit));
}

/** The value of `promise`, or `undefined` if that takes longer than `ms`. */
export function within<Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    promise.then(resolve, reject).then(after(ms, () => resolve(undefined)));
  });
}
