// What Vue, Svelte and Solid have in common. A component runs once there, and what it shows is derived from signals:
//
//   const plan = derive(() => binding.plan(options(), view));            follows the options
//   const state = derive(() => binding.preview(plan(), rendered));       and is derived again when `start` says so
//   effect(() => binding.apply(plan()));
//
// Only `apply` and `start` send anything, so the state is never behind the options, and a server needs no effects.
import type { Observer, OptionsSource, View } from '../seam';
import { detach, type Unwrap } from './detach';

/** Any of the observers. */
export type ObserverClass<Options, State> = new (view: View, options: Options) => Observer<Options, State>;

/** Options as they were at one moment. */
export interface Plan<Options, State> {
  readonly observer: Observer<Options, State>;
  readonly options: Options;
  readonly view: View;
  /** Whether the options, or any of their `requests`, have a `select`. */
  readonly selects: boolean;
  /** Counts up with each plan, so that `apply` can ignore an outdated one. */
  readonly number: number;
}

type Callable = (input: unknown) => unknown;

const isCallable = (value: unknown): value is Callable => typeof value === 'function';

/** Connects one component to an observer, in a framework that uses signals. */
export class SignalBinding<Options, State> implements OptionsSource {
  readonly #Observer: ObserverClass<Options, State>;
  readonly #unwrap: Unwrap | undefined;
  #observer: Observer<Options, State> | undefined;
  /** Present from `start` until it is stopped. */
  #latest: (() => Plan<Options, State>) | undefined;
  #planned = 0;
  #applied = 1;
  #actions: WeakMap<Callable, Callable> | undefined;

  constructor(Observer: ObserverClass<Options, State>, unwrap?: Unwrap) {
    this.#Observer = Observer;
    this.#unwrap = unwrap;
  }

  /**
   * Copies the current options. That reads every signal that the request depends on, so call it in a tracking scope.
   */
  plan(given: Options, view: View): Plan<Options, State> {
    const options = detach(given, this.#unwrap);
    const built = buildsRequest(options);
    if (built) options.request = this.#detachingResult(options.request);
    this.#observer ??= new this.#Observer(view, options);
    // A list calls `request` during `preview`. Do that here, to track signals read only inside it, such as a search
    // text.
    if (built) this.#observer.preview(options, view);
    return { observer: this.#observer, options, view, selects: hasSelect(options), number: ++this.#planned };
  }

  /**
   * The state under a plan. With `rendered` it is what a server renders, and what hydration must show.
   * It runs `select`, which may read signals of its own, so call it in a tracking scope.
   */
  preview({ observer, options, view, selects }: Plan<Options, State>, rendered: boolean): State {
    return observer.preview(selects ? withNewSelect(options) : options, view, rendered);
  }

  /** Sets a plan's options on the observer. An older plan, as the outgoing screen of a transition has, is ignored. */
  apply({ observer, options, view, number }: Plan<Options, State>): void {
    if (number <= this.#applied) return;
    this.#applied = number;
    observer.setOptions(options, view);
  }

  /**
   * Starts the observer, and returns a function that stops it. `latest` gives the present plan without tracking it:
   * `id.value = 2; save.fetch()` must send the new id, though no effect has run in between.
   */
  start(latest: () => Plan<Options, State>, onChange: () => void): () => void {
    const first = latest();
    const { observer } = first;
    this.apply(first);
    const unsubscribe = observer.subscribe(onChange);
    observer.source = this;
    this.#latest = latest;
    return () => {
      this.#latest = undefined;
      unsubscribe();
    };
  }

  catchUp(): void {
    let plan: Plan<Options, State> | undefined;
    try {
      plan = this.#latest?.();
    } catch {
      // `() => props.user.id` throws when `user` is gone and the component is about to unmount. If the component stays
      // mounted, the framework reports the error itself.
    }
    if (plan) this.apply(plan);
  }

  /** A field of a state. `fetch` and `setData` get a copy of what they are given, so no proxy is sent or cached. */
  field<Source, Name extends keyof Source>(state: Source, name: Name): Source[Name] {
    const value = state[name];
    if (!((name === 'fetch' || name === 'setData') && isCallable(value))) return value;
    this.#actions ??= new WeakMap();
    const action =
      this.#actions.get(value) ??
      ((input) =>
        value(isCallable(input) && name === 'setData' ? this.#detachingResult(input) : detach(input, this.#unwrap)));
    this.#actions.set(value, action);
    return action as Source[Name];
  }

  #detachingResult(build: Callable): Callable {
    return (input) => detach(build(input), this.#unwrap);
  }
}

function hasSelect(options: unknown): boolean {
  const { select, requests } = Object(options);
  return isCallable(select) || (Array.isArray(requests) && requests.some(hasSelect));
}

/**
 * Wraps `select` in a new function, since an observer reruns it only when the data or the function has changed. React
 * makes a new inline function on each render. With signals it stays the same, yet
 * `(todos) => todos.filter(matches(search.value))` must rerun when `search` changes.
 */
function withNewSelect<Options>(options: Options): Options {
  const { select, requests } = Object(options);
  if (isCallable(select)) return { ...options, select: (data: unknown) => select(data) };
  return Array.isArray(requests) ? { ...options, requests: requests.map(withNewSelect) } : options;
}

function buildsRequest(options: unknown): options is { request: Callable } {
  return typeof options === 'object' && !!options && 'request' in options && isCallable(options.request);
}
