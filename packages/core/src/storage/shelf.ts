import { RequestError } from '../http/error';
import { after } from '../platform/timers';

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

/** How many operations a long job has out at once. */
const BATCH = 16;

/** Calls `visit` for each item, a few at a time, so that a long job does not crowd out reads. */
export async function inBatches<Item>(items: Iterable<Item>, visit: (item: Item) => Promise<unknown>): Promise<void> {
  const queue = [...items];
  while (queue.length) await Promise.all(queue.splice(-BATCH).map(visit));
}

/** What an unstorage instance has besides. */
interface Unstorage extends KeyValueStorage {
  /** After `ttl` seconds the item is of no more use, and some drivers drop it. */
  setItem(key: string, value: string, options?: { ttl: number }): unknown;
  getMount(key: string): { driver?: { name?: string; options?: { base?: string } } } | undefined;
}

const has = (storage: StorageLike, method: string): boolean => typeof Object(storage)[method] === 'function';
const isWebStorage = (storage: StorageLike): storage is Exclude<StorageLike, KeyValueStorage> =>
  has(storage, 'key') && !has(storage, 'getKeys');
const isUnstorage = (storage: StorageLike): storage is Unstorage => has(storage, 'getMount');

/** The keys under `prefix`, and perhaps others. */
function listKeys(storage: StorageLike, prefix: string): ReturnType<KeyValueStorage['getKeys']> {
  if (isWebStorage(storage)) return Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
  // Given a `base`, unstorage's IndexedDB driver puts that before every key and does not take it off in listings, so a
  // plain `getKeys` finds nothing, and a logout would erase nothing.
  const { name, options } = (isUnstorage(storage) && storage.getMount(prefix)?.driver) || {};
  if (name !== 'idb-keyval' || !options?.base) return storage.getKeys(prefix);
  const base = `${options.base}:`.replace(/[/\\:]+/g, ':').replace(/^:/, '');
  return Promise.all([storage.getKeys(prefix), storage.getKeys(base + prefix)]).then(([plain, based]) => [
    ...plain,
    ...Array.from(based, (key) => key.slice(base.length)),
  ]);
}

/** The error of a storage that gave no answer. */
export class StorageTimeout extends Error {}

/** Any storage behind one face: every operation is a promise, and rejects if the storage fails or stays silent. */
export class Shelf {
  /** How many operations have been answered. While it rises, the storage is alive. */
  answers = 0;
  readonly #storage: StorageLike | null | undefined;
  readonly #limit: number;

  /** `limit` is the most ms that one operation may take. A storage that is missing fails every operation. */
  constructor(storage: StorageLike | null | undefined, limit: number) {
    const methods = ['getItem', 'setItem', 'removeItem', storage && isWebStorage(storage) ? 'key' : 'getKeys'];
    const lacking = storage && methods.find((name) => !has(storage, name));
    if (lacking) {
      const message = `The storage has no ${lacking}(): pass Web Storage, or { getItem, setItem, removeItem, getKeys }`;
      throw new RequestError(message, { kind: 'usage' });
    }
    this.#storage = storage;
    this.#limit = limit;
  }

  async get(key: string): Promise<unknown> {
    return (await this.#run((storage) => storage.getItem(key))) ?? undefined;
  }

  /** `onLate` is called if the item lands after this has given up on it. */
  async set(key: string, value: string, lifetime = Infinity, onLate?: () => void): Promise<void> {
    const ttl = Math.max(Math.ceil(lifetime / 1000), 1);
    // To AsyncStorage and localForage a third argument is a callback.
    const set = (storage: StorageLike): unknown =>
      isUnstorage(storage) && Number.isSafeInteger(ttl * 1000)
        ? storage.setItem(key, value, { ttl })
        : storage.setItem(key, value);
    await this.#run(set, onLate);
  }

  async remove(key: string): Promise<void> {
    await this.#run((storage) => storage.removeItem(key));
  }

  async keys(prefix: string): Promise<string[]> {
    const found = await this.#run((storage) => listKeys(storage, prefix));
    // Redis may list a key twice.
    return [...new Set(found)].filter((key) => key.startsWith(prefix));
  }

  #run<Value>(operation: (storage: StorageLike) => Value | PromiseLike<Value>, onLate?: () => void): Promise<Value> {
    return new Promise((resolve, reject) => {
      if (!this.#storage) throw new Error('there is no storage');
      const outcome = operation(this.#storage);
      if (typeof Object(outcome).then !== 'function') {
        this.answers++;
        return resolve(outcome);
      }
      let late = false;
      const giveUp = (): void => {
        late = true;
        reject(new StorageTimeout(`the storage did not answer in ${this.#limit} ms`));
      };
      const cancel = after(this.#limit, giveUp, true);
      Promise.resolve(outcome)
        .then((value) => {
          this.answers++;
          if (late) onLate?.();
          resolve(value);
        }, reject)
        .then(cancel);
    });
  }
}

/** The value of `promise`, or `undefined` if that takes longer than `ms`. */
export function within<Value>(ms: number, promise: Promise<Value>): Promise<Value | undefined> {
  return new Promise((resolve, reject) => {
    promise.then(resolve, reject).then(after(ms, () => resolve(undefined)));
  });
}
