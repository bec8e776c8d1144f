import { useSyncExternalStore } from 'react';
import { type Item, type Library, pathOf, type Source } from './adapter';

interface Store {
  listeners: Set<() => void>;
  subscribe(listener: () => void): () => void;
  snapshot(): Item | undefined;
}

interface Entry {
  data: Item | undefined;
  promise: Promise<Item> | undefined;
  store: Store | undefined;
}

/** The limit under React: a Map and `useSyncExternalStore`. No errors, staleness, eviction or key hashing. */
export default function floor({ byUrl, fetcher }: Source): Library {
  const entries = new Map<string | number, Entry>();
  const keyOf = byUrl ? pathOf : (id: number): number => id;

  function entryOf(id: number): Entry {
    const key = keyOf(id);
    let entry = entries.get(key);
    if (!entry) {
      entry = { data: undefined, promise: undefined, store: undefined };
      entries.set(key, entry);
    }
    return entry;
  }
  function set(id: number, data: Item): Item {
    const entry = entryOf(id);
    entry.data = data;
    if (entry.store) for (const listener of entry.store.listeners) listener();
    return data;
  }
  function refetch(id: number): Promise<Item> {
    const promise = fetcher(id).then((data) => set(id, data));
    entryOf(id).promise = promise;
    return promise;
  }
  const read = (id: number): Promise<Item> => entryOf(id).promise ?? refetch(id);

  function createStore(id: number, entry: Entry): Store {
    const listeners = new Set<() => void>();
    return {
      listeners,
      subscribe(listener) {
        listeners.add(listener);
        read(id);
        return () => listeners.delete(listener);
      },
      snapshot: () => entry.data,
    };
  }

  return {
    useItem(id) {
      const entry = entryOf(id);
      entry.store ??= createStore(id, entry);
      return useSyncExternalStore(entry.store.subscribe, entry.store.snapshot);
    },
    set,
    refetch,
    invalidate(id) {
      entryOf(id).promise = undefined;
    },
    read,
    peek: (id) => entries.get(keyOf(id))?.data,
  };
}
