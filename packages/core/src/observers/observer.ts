import { createStore, type StoreApi } from 'zustand/vanilla';
import type { View } from '../client/view';
import { guard } from '../platform/guard';

/** What a hook wraps, for use from any framework or none. The first subscriber starts it and the last one stops it. */
export interface Observable<Options, State> {
  /** The same object until something in it changes. */
  getState(): State;
  /** Calls `listener` on every change, and returns a function that stops it. */
  subscribe(listener: (state: State) => void): () => void;
  /** Replaces the options. */
  setOptions(options: Options): void;
}

/** `next`, or `previous` where their fields are the same. */
export function keepIfSame<Value extends object>(previous: Value | undefined, next: Value): Value {
  for (const field in next) if (!Object.is(previous?.[field], next[field])) return next;
  return previous ?? next;
}

/** One consumer's view of some requests. */
export abstract class Observer<Options, State> {
  #store: StoreApi<State> | undefined;
  #subscribers = 0;
  #expected: [Options, View] | undefined;

  /** Whether anything is subscribed. */
  get active(): boolean {
    return this.#subscribers > 0;
  }

  /** The state under the options that were last set. */
  abstract getState(): State;

  /**
   * The state that `setOptions` would lead to. It sends nothing and writes to no cache, so a render may call it.
   * `rendered` asks for what a server renders, which is also what hydration must show.
   */
  abstract preview(options: Options, view: View, rendered?: boolean): State;

  /** Replaces the options, and the view where one is given. */
  abstract setOptions(options: Options, view?: View): void;

  /** Whether `options` would show and ask just what the present ones do, as inline ones mostly would. A render may call it. */
  resembles?(options: Options): boolean;

  /** Takes options that resemble the present ones. It tells nobody, and is far cheaper than `setOptions`. */
  renew?(options: Options): void;

  protected abstract start(): void;

  protected abstract stop(): void;

  /**
   * Notes options that are on screen already, at a moment when a framework must not be told of any change. They are
   * set by `catchUp`, which whatever acts on the options calls first: a child's effect may come before ours.
   */
  expect(options: Options, view: View): void {
    this.#expected = [options, view];
  }

  catchUp(): void {
    const expected = this.#expected;
    this.#expected = undefined;
    if (expected) this.setOptions(...expected);
  }

  subscribe(listener: (state: State) => void): () => void {
    this.catchUp();
    if (!this.#subscribers++) this.start();
    this.#store ??= createStore<State>(() => this.getState());
    const unsubscribe = this.#store.subscribe((state) => guard(listener, state));
    let subscribed = true;
    return () => {
      if (!subscribed) return;
      subscribed = false;
      unsubscribe();
      if (--this.#subscribers) return;
      this.#store = undefined;
      this.stop();
    };
  }

  /** Tells the subscribers, if the state has changed. */
  protected publish(): void {
    this.#store?.setState(this.getState(), true);
  }
}

/** The public face of an observer. Its functions may be passed around on their own. */
export function expose<Options, State>(observer: Observer<Options, State>): Observable<Options, State> {
  return {
    getState: () => observer.getState(),
    subscribe: (listener) => observer.subscribe(listener),
    setOptions: (options) => observer.setOptions(options),
  };
}
