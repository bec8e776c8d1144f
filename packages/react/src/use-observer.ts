import { type Observer, type View, viewOf } from '@roundtrip/core/internal';
import { useEffect, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { useClient } from './provider';
import { type Presenter, trackReads } from './track-reads';

/**
 * Binds an observer to a component: one observer for its life, previewed in each render and updated on each commit.
 * `createPresenter` decides which changes of state make the component render.
 */
export function useObserver<Options, State extends object>(
  ObserverClass: new (view: View, options: Options) => Observer<Options, State>,
  options: Options,
  createPresenter: () => Presenter<State> = trackReads,
): State {
  const view = viewOf(useClient());
  const [{ observer, subscribe, catchUp, present }] = useState(() => {
    const observer = new ObserverClass(view, options);
    const subscribe = (listener: () => void): (() => void) => observer.subscribe(listener);
    return { observer, subscribe, catchUp: () => observer.catchUp(), present: createPresenter() };
  });
  const state = useSyncExternalStore(
    subscribe,
    () => present(observer.preview(options, view), options),
    () => present(observer.preview(options, view, true), options),
  );
  // An insertion effect runs before any other of the commit, and may not update state. The update comes after the
  // store's own effect, so that React checks it against this render's snapshot and not the last one's.
  const inputs = [options, view];
  // biome-ignore lint/correctness/useExhaustiveDependencies: the observer never changes
  useInsertionEffect(() => observer.expect(options, view), inputs);
  // biome-ignore lint/correctness/useExhaustiveDependencies: it follows the effect above
  useEffect(catchUp, inputs);
  return state;
}
