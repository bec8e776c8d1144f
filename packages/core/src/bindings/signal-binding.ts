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

/** What the binding needs of a framework. */
export interface Reactivity {
  /** Runs `work` so that the effect around it does not come to depend on what `work` reads. */
  readonly untrack: <Value>(work: () => Value) => Value;
  readonly unwrap?: Unwrap;
}

type Callable = (input: unknown) => unknown;

const isCallable = (value: unknown): value is Callable => typeof value === 'function';

/** Connects one component to an observer, in a framework that uses signals. */
export class SignalBinding<Options, State> implements OptionsSource {
  readonly #Observer: ObserverClass<Options, State>;
  readonly reactivity: Reactivity;
  #observer: Observer<Options, State> | undefined;
  /** Present from `start` until it is stopped. */
  #latest: (() => Plan<Options, State>) | undefined;
  #planned = 0;
  #applied = 1;
  #actions: WeakMap<Callable, Callable> | undefined;

  constructor(Observer: ObserverClass<Options, State>, reactivity: Reactivity) {
    this.#Observer = Observer;
    this.reactivity = reactivity;
  }

  /**
   * Copies the current options. That reads every signal that the request depends on, so call it in a tracking scope.
   */
  plan(given: Options, view: View): Plan<Options, State> {
    const options = this.#detach(given);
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
   * Starts the observer, and returns a function that stops it. `latest` gives the present plan, since
   * `id.value = 2; save.fetch()` must send the new id, though no effect has run in between.
   */
  start(latest: () => Plan<Options, State>, onChange: () => void): () => void {
    const first = this.reactivity.untrack(latest);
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
      plan = this.#latest && this.reactivity.untrack(this.#latest);
    } catch {
      // `() => props.user.id` throws when `user` is gone and the component is about to unmount. If the component stays
      // mounted, the framework reports the error itself.
    }
    if (plan) this.apply(plan);
  }

  /** A field of a state. Its functions are made safe to call from an effect, and with reactive data. */
  field<Source, Name extends keyof Source>(state: Source, name: Name): Source[Name] {
    const value = state[name];
    if (!isCallable(value) || name === 'data' || name === 'input') return value;
    this.#actions ??= new WeakMap();
    const action = this.#actions.get(value) ?? this.#actionFor(value, name);
    this.#actions.set(value, action);
    return action as Source[Name];
  }

  /**
   * `fetch` and `setData` get a copy of their argument, so no proxy is sent or cached. An effect that calls an action
   * follows that argument and nothing else: a write must not be sent again because `headers` has read a token.
   */
  #actionFor(act: Callable, name: PropertyKey): Callable {
    return (given) => {
      let input = given;
      if (name === 'setData' && isCallable(given)) input = this.#detachingResult(given);
      else if (name === 'setData' || name === 'fetch') input = this.#detach(given);
      return this.reactivity.untrack(() => act(input));
    };
  }

  #detach<Value>(value: Value): Value {
    return detach(value, this.reactivity.unwrap);
  }

  #detachingResult(build: Callable): Callable {
    return (input) => this.#detach(build(input));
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
