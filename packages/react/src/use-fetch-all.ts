import type { FetchAllOptions, FetchState } from '@roundtrip/core';
import { FetchAllObserver } from '@roundtrip/core/internal';
import { trackReads } from './track-reads';
import { useObserver } from './use-observer';

/** `trackReads` for each state of a list. The list is a new one only when one of its items is. */
export function trackEachRead(): (states: FetchState[]) => FetchState[] {
  // `refetch` never changes identity, so it tells whose state this is wherever that moves in the list.
  const presenters = new WeakMap<object, (state: FetchState) => FetchState>();
  let source: FetchState[] = [];
  let result: FetchState[] = [];
  let shown: FetchState[] = [];

  const present = (state: FetchState, at: number): FetchState => {
    if (state === source[at]) return shown[at] as FetchState;
    const presenter = presenters.get(state.refetch) ?? trackReads<FetchState>();
    presenters.set(state.refetch, presenter);
    return presenter(state);
  };
  return (states) => {
    if (states === source) return result;
    const next = states.map(present);
    // The caller gets a copy, which it may sort in place.
    if (next.length !== shown.length || next.some((item, at) => item !== shown[at])) result = [...next];
    source = states;
    shown = next;
    return result;
  };
}

/**
 * `useFetch` for a list of any length, which may change. The states come in the order of the requests, and the
 * component renders again only for fields that it has read, item by item.
 *
 * ```tsx
 * const users = useFetchAll<User>({ requests: ids.map((id) => ({ url: '/users/:id', params: { id } })) });
 * ```
 */
export function useFetchAll<Data = unknown, Selected = Data>(
  options: FetchAllOptions<Data, Selected>,
): FetchState<Data, Selected>[] {
  return useObserver(FetchAllObserver, options as FetchAllOptions, trackEachRead)[0] as FetchState<Data, Selected>[];
}
