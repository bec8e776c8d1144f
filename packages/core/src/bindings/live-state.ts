import type { FetchState } from '../seam';
import type { SignalBinding } from './signal-binding';

/** A framework's `computed`: it gives a getter whose readers run again only when the value has changed. */
export type Derive = <Value>(compute: () => Value) => () => Value;

/** Gives each key of a list a value, which is made once and lives for as long as its key is in the list. */
export type MapList = <Key extends object, Value>(keys: () => Key[], make: (key: Key) => Value) => () => Value[];

type Fields = Pick<SignalBinding<unknown, unknown>, 'field' | 'reactivity'>;

/** An object with a getter for each field of `state()`. A reader of one field does not run again for another. */
export function liveState<State extends object>(state: () => State, binding: Fields, derive: Derive): State {
  const live = {};
  for (const name in binding.reactivity.untrack(state))
    Object.defineProperty(live, name, {
      get: derive(() => binding.field(state(), name)),
      enumerable: true,
      configurable: true,
    });
  return live as State;
}

/** `MapList` for a framework whose derived values need no disposal. */
function mapWeakly(derive: Derive): MapList {
  return <Key extends object, Value>(keys: () => Key[], make: (key: Key) => Value) => {
    const values = new WeakMap<Key, Value>();
    return derive(() =>
      keys().map((key) => {
        const value = values.get(key) ?? make(key);
        values.set(key, value);
        return value;
      }),
    );
  };
}

/**
 * A `liveState` for each of `states()`, which follows its read when the list is reordered. The array changes only when
 * reads are added, removed or moved.
 */
export function liveStates(
  states: () => FetchState[],
  binding: Fields,
  derive: Derive,
  mapList: MapList = mapWeakly(derive),
): () => FetchState[] {
  // Each read has one stable `refetch` function, which serves as its key.
  const byRead = derive(() => new Map(states().map((state) => [state.refetch, state])));
  let order: FetchState['refetch'][] = [];
  const reads = derive(() => {
    const next = [...byRead().keys()];
    if (next.length !== order.length || next.some((read, at) => read !== order[at])) order = next;
    return order;
  });
  return mapList(reads, (read) => {
    // A row that is being removed may be read once more, so keep its last state.
    let last: FetchState;
    const state = derive(() => {
      last = byRead().get(read) ?? last;
      return last;
    });
    return liveState(state, binding, derive);
  });
}

/** A proxy that forwards to the current `items()`, so that the framework tracks every read of the array. */
export function liveArray<Item>(items: () => Item[]): readonly Item[] {
  return new Proxy<Item[]>([], {
    get: (_array, name) => Reflect.get(items(), name),
    has: (_array, name) => name in items(),
    ownKeys: () => Reflect.ownKeys(items()),
    getOwnPropertyDescriptor: (_array, name) => Reflect.getOwnPropertyDescriptor(items(), name),
  });
}
