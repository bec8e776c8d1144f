import type { FetchAllOptions, FetchState } from '@roundtrip/core';
import { FetchAllObserver, type ObserverClass } from '@roundtrip/core/internal';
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

/** The refs of a bound observer. They all derive from one state, so no watcher sees half of a change. */
export function refsOf<Options, State extends object, Refs>({ binding, state }: Bound<Options, State>): Refs {
  const first = state.value;
  const refs: Record<string, unknown> = {};
  for (const name in first) {
    const value = binding.field(first, name);
    if (typeof value !== 'function' || name === 'data') refs[name] = computed(() => state.value[name]);
    // On a component, `:ref` gives the instance in place of its element.
    else if (name.endsWith('Ref')) refs[name] = (target: { $el?: Element } | null) => value(target?.$el ?? target);
    else refs[name] = value;
  }
  return refs as Refs;
}

/** Binds an observer, and gives its state as refs. */
export function useRefs<Options, State extends object, Refs>(
  Observer: ObserverClass<Options, State>,
  options: unknown,
): Refs {
  return refsOf(useObserver(Observer, options as MaybeRefOrGetter<Options>));
}

/** Binds many reads, and gives a ref to a list of their states. One that has not changed stays the same object. */
export function useStates<States>(options: MaybeRefOrGetter<FetchAllOptions>): ComputedRef<States> {
  const { binding, state } = useObserver(FetchAllObserver, options);
  const copies = new WeakMap<FetchState, object>();
  function withActions(read: FetchState): object {
    const names = Object.keys(read) as (keyof FetchState)[];
    const copy = copies.get(read) ?? Object.fromEntries(names.map((name) => [name, binding.field(read, name)]));
    copies.set(read, copy);
    return copy;
  }
  return computed(() => state.value.map(withActions) as States);
}
