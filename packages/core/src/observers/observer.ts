import type { View } from '../client/engine';
import { guard } from '../platform/guard';
import { listen } from '../platform/listeners';

/** What a hook wraps, for use from any framework or none. The first subscriber starts it and the last one stops it. */
export interface Observable<Options, State> {
  /** The same object until something in it changes. */
  getState(): State;
  /** Calls `listener` on every change, and returns a function that stops it. */
  subscribe(listener: (state: State) => void): () => void;
  /** Replaces the options. */
  setOptions(options: Options): void;
}

/** Where an observer's options come from: a framework's binding, or the observer of a whole list of reads. */
export interface OptionsSource {
  /** Sets any options that the app has given, and that the observer does not have yet. */
  catchUp(): void;
}

/** The base class behind every hook: it turns options into a state, and tells its consumer of changes. */
export abstract class Observer<Options, State> {
  /** Absent for an `Observable`, whose options are only ever set directly. */
  source: OptionsSource | undefined;
  #active = false;
  #listener: (() => void) | undefined;

  /** Whether its consumer is subscribed. */
  get active(): boolean {
    return this.#active;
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

  /**
   * Whether `options` would show and fetch the same as the current ones, as re-created inline options usually do. A
   * render may call it.
   */
  resembles?(options: Options): boolean;

  /** Swaps in options for which `resembles` is true. It notifies nobody, and is far cheaper than `setOptions`. */
  renew?(options: Options): void;

  protected abstract start(): void;

  protected abstract stop(): void;

  /**
   * Applies any pending options. Whatever acts on the options calls this first, since a child's effect may call
   * `refetch` before this hook's own effect has run.
   */
  catchUp(): void {
    this.source?.catchUp();
  }

  /**
   * Starts the observer for its one consumer, and returns a function that stops it. From then on `listener` is called
   * whenever the state may have changed. The consumer compares states, as every framework does anyway, and so a
   * framework with signals works out no state that is replaced before it renders.
   */
  subscribe(listener: () => void): () => void {
    this.catchUp();
    this.#active = true;
    this.start();
    this.#listener = listener;
    return () => {
      this.#active = false;
      this.#listener = undefined;
      this.stop();
    };
  }

  /** Tells the consumer that the state may have changed. */
  protected publish(): void {
    guard(this.#listener);
  }
}

/** Wraps an observer as a public `Observable`: it has any number of listeners, and its functions need no `this`. */
export function expose<Options, State>(observer: Observer<Options, State>): Observable<Options, State> {
  const listeners = new Set<(state: State) => void>();
  let published: State;
  let stop: (() => void) | undefined;

  function publishIfChanged(): void {
    const state = observer.getState();
    if (state === published) return;
    published = state;
    // A listener may change the state again. Reading `published` each time keeps later listeners from ending on the
    // older state.
    for (const listener of listeners) listener(published);
  }

  return {
    getState: () => observer.getState(),
    setOptions: (options) => observer.setOptions(options),
    subscribe(listener) {
      if (!observer.active) {
        stop = observer.subscribe(publishIfChanged);
        published = observer.getState();
      }
      const unlisten = listen(listeners, listener);
      return () => {
        unlisten();
        if (!listeners.size && observer.active) stop?.();
      };
    },
  };
}
