import type { FetchAllOptions } from '@roundtrip/core';
import { type Derive, FetchAllObserver, liveStates, type ObserverClass } from '@roundtrip/core/internal';
import { type ComputedRef, computed, type MaybeRefOrGetter } from 'vue';
import { type Bound, useObserver } from './use-observer';

/** The fields that are functions. `data` may be `any`, so its type cannot tell. */
type Action = 'fetch' | 'refetch' | 'cancel' | 'reset' | 'setData' | 'loadMore' | 'loadPrevious' | 'reload';

/** A state as Vue takes it: a read-only, shallow ref for each value, beside plain functions. It may be destructured. */
export type StateRefs<State> = {
  readonly [Name in keyof State & string]: Name extends Action
    ? State[Name]
    : Name extends `${string}Ref`
      ? (element: unknown) => void
      : ComputedRef<State[Name]>;
};

/** What stands for one field of a state: a ref, or a function as Vue would call it. */
function refOf<Options, State>({ binding, state }: Bound<Options, State>, first: State, name: keyof State): unknown {
  const value = binding.field(first, name);
  if (typeof value !== 'function' || name === 'data') return computed(() => state.value[name]);
  // On a component, `:ref` gives the instance in place of its element.
  return String(name).endsWith('Ref') ? (target: { $el?: Element } | null) => value(target?.$el ?? target) : value;
}

/**
 * The refs of a bound observer. They all derive from one state, so no watcher sees half of a change. A component takes
 * two or three of a dozen, so each is made when it is first taken.
 */
export function refsOf<Options, State extends object, Refs>(bound: Bound<Options, State>): Refs {
  const first = bound.state.value;
  return new Proxy<Partial<Record<keyof State, unknown>>>(
    { ...first },
    {
      get(refs, name: keyof State & string) {
        if (Object.hasOwn(first, name) && Object.is(refs[name], first[name])) refs[name] = refOf(bound, first, name);
        return refs[name];
      },
    },
  ) as Refs;
}

/** Binds an observer, and gives its state as refs. */
export function useRefs<Options, State extends object, Refs>(
  Observer: ObserverClass<Options, State>,
  options: unknown,
): Refs {
  return refsOf(useObserver(Observer, options as MaybeRefOrGetter<Options>));
}

const derive: Derive = (compute) => {
  const value = computed(compute);
  return () => value.value;
};

/** Binds many reads, and gives a ref to a list of their states, each tracked by field. */
export function useStates<States>(options: MaybeRefOrGetter<FetchAllOptions>): ComputedRef<States> {
  const { binding, state } = useObserver(FetchAllObserver, options);
  return computed(liveStates(() => state.value, binding, derive)) as ComputedRef<States>;
}
