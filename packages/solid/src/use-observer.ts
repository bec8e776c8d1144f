import type { FetchAllOptions } from '@roundtrip/core';
import {
  FetchAllObserver,
  liveArray,
  liveState,
  liveStates,
  type ObserverClass,
  SignalBinding,
  viewOf,
} from '@roundtrip/core/internal';
import {
  type Accessor,
  createComputed,
  createMemo,
  createSignal,
  mapArray,
  onCleanup,
  onMount,
  sharedConfig,
  untrack,
} from 'solid-js';
import { isServer } from 'solid-js/web';
import { useClientAccessor } from './provider';

/** A value, or a function that reads signals and gives one. */
export type MaybeAccessor<Value> = Value | Accessor<Value>;

/** An observer, bound to the present owner. */
export interface Bound<Options, State> {
  readonly binding: SignalBinding<Options, State>;
  readonly state: Accessor<State>;
  /** Whether the state is what a server renders: there, and until hydration is over. */
  readonly rendered: Accessor<boolean>;
}

/** Binds an observer for as long as the present owner lives. */
export function useObserver<Options, State>(
  Observer: ObserverClass<Options, State>,
  options: unknown,
): Bound<Options, State> {
  const client = useClientAccessor();
  const binding = new SignalBinding(Observer, { untrack });
  const plan = createMemo(() => binding.plan(typeof options === 'function' ? options() : options, viewOf(client())));
  const [rendered, setRendered] = createSignal(isServer || !!sharedConfig.context);
  const [changes, change] = createSignal(undefined, { equals: false });
  const state = createMemo(() => {
    changes();
    return binding.preview(plan(), rendered());
  });
  if (!isServer) {
    // Not in an effect: beneath a `<Suspense>` that shows its fallback, effects wait, and the request would too.
    onCleanup(untrack(() => binding.start(plan, () => untrack(rendered) || change())));
    // Solid does not batch: `setPage(2); setText('a')` plans twice, and only the second plan should be sent.
    let latest = untrack(plan);
    createComputed(() => {
      if (plan() === latest) return;
      latest = plan();
      queueMicrotask(() => binding.apply(latest));
    });
    if (untrack(rendered)) onMount(() => setRendered(false));
  }
  return { binding, state, rendered };
}

/** Binds an observer, and gives its state as an object of getters. */
export function useState<Options, State extends object, Typed>(
  Observer: ObserverClass<Options, State>,
  options: unknown,
): Typed {
  const { binding, state } = useObserver(Observer, options);
  return liveState(state, binding, createMemo) as State & Typed;
}

/** Binds many reads, and gives an array that follows them. */
export function useStates<Typed>(options: MaybeAccessor<FetchAllOptions>): Typed {
  const { binding, state } = useObserver(FetchAllObserver, options);
  return liveArray(liveStates(state, binding, createMemo, (reads, make) => createMemo(mapArray(reads, make)))) as Typed;
}
