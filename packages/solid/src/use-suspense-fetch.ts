import type { FetchOptions, FetchState } from '@roundtrip/core';
import { type ErrorWith, FetchObserver, liveState } from '@roundtrip/core/internal';
import { createMemo, createResource } from 'solid-js';
import { type MaybeAccessor, useObserver } from './use-observer';

/**
 * `useFetch` whose `data` acts as a resource does. Reading it while there is none shows the fallback of `<Suspense>`,
 * or holds a transition, and reading it after a failed first load throws to `<ErrorBoundary>`. Cached data and
 * refreshes never suspend.
 *
 * ```tsx
 * const todos = useSuspenseFetch<Todo[]>('/todos');
 * ```
 */
export function useSuspenseFetch<Data = unknown, Selected = Data, Body = unknown>(
  options: MaybeAccessor<Omit<FetchOptions<Data, Selected, Body>, 'placeholderData' | 'keepPreviousData'> | string>,
): Readonly<FetchState<Data, Selected, ErrorWith<Body>>> {
  const { binding, state, rendered } = useObserver(FetchObserver, () => {
    const given = typeof options === 'function' ? options() : options;
    // Like a resource, keep the old value while the next loads. If `data` changed during a transition, Solid would
    // render that at once.
    return { ...(typeof given === 'string' ? { url: given } : given), keepPreviousData: true };
  });
  const live = liveState(state, binding, createMemo);
  // The resource only triggers Suspense and carries no data. It stays pending while its source is true, and resolves at
  // once when that is false.
  const [suspend] = createResource(
    () => !rendered() && (live.status === 'LOADING' || live.placeholder),
    () => new Promise<never>(() => {}),
  );
  const data = createMemo(() => state().data);
  const failure = createMemo(() => (data() === undefined ? live.error : undefined));
  return Object.defineProperty(live, 'data', {
    get() {
      suspend();
      if (failure()) throw failure();
      return data();
    },
  }) as FetchState<Data, Selected, ErrorWith<Body>>;
}
