import { type Observer, type View, viewOf } from '@roundtrip/core/internal';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { useClient } from './provider';
import { trackReads } from './track-reads';

/**
 * Binds an observer to a component: one observer for its life, previewed in each render and updated on each commit.
 * `createPresenter` decides which changes of state make the component render.
 */
export function useObserver<Options, State extends object, Kind extends Observer<Options, State>>(
  ObserverClass: new (view: View, options: Options) => Kind & Observer<Options, State>,
  options: Options,
  createPresenter: () => (state: State) => State = trackReads,
): [state: State, observer: Kind, view: View] {
  const view = viewOf(useClient());
  const [{ observer, subscribe, present }] = useState(() => {
    const observer = new ObserverClass(view, options);
    return { observer, subscribe: (listener: () => void) => observer.subscribe(listener), present: createPresenter() };
  });
  useEffect(() => observer.setOptions(options, view));
  const state = useSyncExternalStore(
    subscribe,
    () => present(observer.preview(options, view)),
    () => present(observer.preview(options, view, true)),
  );
  return [state, observer, view];
}
