import type { FetchAllOptions, FetchState } from '@roundtrip/core';
import { type AnyReads, FetchAllObserver, type FetchAllState } from '@roundtrip/core/internal';
import { type Presenter, ReadTracker } from './track-reads';
import { useObserver } from './use-observer';

/** A `ReadTracker` for each state of a list. The list is a new one only when one of its items is. */
class ListTracker implements Presenter<FetchState[]> {
  /** Each read has one stable `refetch` function, which serves as its key when the list is reordered. */
  readonly #trackers = new WeakMap<object, ReadTracker<FetchState>>();
  #result: FetchState[] = [];
  #shown: FetchState[] = [];

  present(states: FetchState[], frame: unknown): FetchState[] {
    const shown = this.#shown;
    const next = states.map((state) => {
      const tracker = this.#trackers.get(state.refetch) ?? new ReadTracker();
      this.#trackers.set(state.refetch, tracker);
      return tracker.present(state, frame);
    });
    // The caller gets a copy, which it may sort in place.
    if (next.length !== shown.length || next.some((item, at) => item !== shown[at])) this.#result = [...next];
    this.#shown = next;
    return this.#result;
  }
}

/**
 * `useFetch` for a list of any length, which may change. The states come in the order of the requests, and the
 * component renders again only for fields that it has read, item by item.
 *
 * ```tsx
 * const users = useFetchAll<User>({ requests: ids.map((id) => ({ url: '/users/:id', params: { id } })) });
 * ```
 */
export function useFetchAll<
  Data = unknown,
  Selected = Data,
  const List extends AnyReads = FetchAllOptions<Data, Selected>['requests'],
>(options: { requests: List }): FetchAllState<Data, Selected, List> {
  return useObserver(FetchAllObserver, options as FetchAllOptions, ListTracker) as never;
}
