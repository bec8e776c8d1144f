import { type ObserverClass, SignalBinding, SinglePass, viewOf } from '@roundtrip/core/internal';
import {
  type ComputedRef,
  computed,
  getCurrentInstance,
  hasInjectionContext,
  inject,
  isProxy,
  type MaybeRefOrGetter,
  onMounted,
  onScopeDispose,
  onServerPrefetch,
  ReactiveEffect,
  shallowRef,
  ssrContextKey,
  toRaw,
  toValue,
  triggerRef,
  unref,
  watch,
} from 'vue';
import { useClient } from './provider';

/** An observer, bound to the present component or effect scope. */
export interface Bound<Options, State> {
  readonly binding: SignalBinding<Options, State>;
  readonly state: ComputedRef<State>;
  /** On a server, resolves when the page has the data that it has asked for. */
  readonly settle?: () => Promise<void>;
  /** Present while hydrating. It moves on from what the server rendered to the state of the cache. */
  readonly goLive?: () => void;
}

/**
 * Triggered when a request of a server render is answered. One read may depend on another, so all of them recompute.
 */
const serverAnswers = /* @__PURE__ */ shallowRef();

/**
 * Unwraps a ref. Reactive data stays a proxy, so that copying it tracks it. A schema that `reactive` has wrapped is
 * unwrapped, since it is known by its identity.
 */
function unwrap(wrapped: object): unknown {
  const value = unref(wrapped);
  if (!isProxy(value)) return value;
  const raw = toRaw(value);
  return '~standard' in raw ? raw : value;
}

function untrack<Value>(read: () => Value): Value {
  const effect = new ReactiveEffect(read);
  try {
    return effect.run();
  } finally {
    effect.stop();
  }
}

const REACTIVITY = { untrack, unwrap };

/** Binds an observer for as long as the present scope lives. */
export function useObserver<Options, State>(
  Observer: ObserverClass<Options, State>,
  options: MaybeRefOrGetter<Options>,
): Bound<Options, State> {
  const view = viewOf(useClient());
  const instance = getCurrentInstance();
  const binding = new SignalBinding(Observer, REACTIVITY);
  const plan = computed(() => binding.plan(toValue(options), view));

  const page = hasInjectionContext() && inject<object | null>(ssrContextKey, null);
  if (page) {
    const pass = new SinglePass(view, page);
    const state = computed(() => {
      void serverAnswers.value;
      return pass.look(() => binding.preview(plan.value, true));
    });
    const settle = (): Promise<void> =>
      pass.settle(() => {
        triggerRef(serverAnswers);
        void state.value;
      });
    if (instance && pass.waitsInPlace) onServerPrefetch(settle);
    // Compute the state once, so that the data is requested even if no field is rendered.
    void state.value;
    return { binding, state, settle };
  }

  // Only in hydration is a component's element in the page before it is mounted. A reused vnode still has its old one.
  let hydrating = !!instance?.vnode.el?.isConnected && !instance.isMounted;
  const changes = shallowRef();
  const state = computed(() => {
    void changes.value;
    return binding.preview(plan.value, hydrating);
  });
  const goLive = (): void => {
    hydrating = false;
    triggerRef(changes);
  };
  if (hydrating) {
    // Compute the state once: the observer then treats the server's data as fresh, however late hydration comes.
    void state.value;
    onMounted(goLive);
  }
  watch(plan, (next) => binding.apply(next));
  onScopeDispose(
    binding.start(
      () => plan.value,
      () => hydrating || triggerRef(changes),
    ),
  );
  return { binding, state, goLive: hydrating ? goLive : undefined };
}
