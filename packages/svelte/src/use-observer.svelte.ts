import type { FetchAllOptions } from '@roundtrip/core';
import {
  type Derive,
  FetchAllObserver,
  liveArray,
  liveState,
  liveStates,
  type ObserverClass,
  SignalBinding,
  viewOf,
} from '@roundtrip/core/internal';
import { untrack } from 'svelte';
import { useProvided } from './provider';

/** A value, or a function that reads state and gives one. */
export type MaybeGetter<Value> = Value | (() => Value);

/** An observer, bound to the present component. */
interface Bound<Options, State> {
  readonly binding: SignalBinding<Options, State>;
  readonly state: () => State;
  readonly derive: Derive;
}

/** Binds an observer for as long as the present component lives. */
function useObserver<Options, State>(Observer: ObserverClass<Options, State>, options: unknown): Bound<Options, State> {
  const { client, app } = useProvided();
  const view = viewOf(client);
  const binding = new SignalBinding(Observer, { untrack });
  // A `$derived` goes stale with its component, yet `await save.fetch(); save.status` may outlive that.
  let stopped = false;
  const derive: Derive = (compute) => {
    const value = $derived.by(compute);
    return () => (stopped ? compute() : value);
  };
  const plan = derive(() => binding.plan(typeof options === 'function' ? options() : options, view));
  // The next effect runs at once in a browser, and never on a server.
  let rendered = true;
  $effect.pre(() => {
    rendered = app.hydrating;
  });

  let changes = $state.raw({});
  const change = (): void => {
    changes = {};
  };
  const { observer } = untrack(plan);
  const state = derive(() => {
    void changes;
    return stopped ? observer.getState() : binding.preview(plan(), rendered);
  });
  // Compute the state once, so that a server render requests the data even if no field is rendered.
  untrack(state);

  $effect.pre(() => {
    // Svelte ends this effect and runs it again if it belongs to a `$derived` that nothing read for a while.
    stopped = false;
    // A request may start inside a template or a `$derived`, where Svelte allows only an untracked change of state.
    const stop = untrack(() => binding.start(plan, () => rendered || untrack(change)));
    return () => {
      stopped = true;
      stop();
    };
  });
  $effect.pre(() => {
    const next = plan();
    untrack(() => binding.apply(next));
  });
  $effect(() => {
    if (!rendered) return;
    rendered = false;
    change();
  });
  return { binding, state, derive };
}

/** Binds an observer, and gives its state as an object of getters. */
export function useState<Options, State extends object, Typed>(
  Observer: ObserverClass<Options, State>,
  options: unknown,
): Typed {
  const { binding, state, derive } = useObserver(Observer, options);
  return liveState(state, binding, derive) as State & Typed;
}

/** Binds many reads, and gives an array that follows them. */
export function useStates<Typed>(options: MaybeGetter<FetchAllOptions>): Typed {
  const { binding, state, derive } = useObserver(FetchAllObserver, options);
  return liveArray(liveStates(state, binding, derive)) as Typed;
}
