import { type Observer, type View, viewOf } from '@roundtrip/core/internal';
import { useEffect, useInsertionEffect, useLayoutEffect, useRef, useSyncExternalStore, version } from 'react';
import { useClient } from './provider';
import { type Presenter, ReadTracker } from './track-reads';

/** The functions that React is given for one set of options. Keeping them stable between renders saves React work. */
interface Frame<Options, State> {
  /** The latest options. Later ones that resemble the first reuse this frame. */
  options: Options;
  readonly view: View;
  readonly getSnapshot: () => State;
  readonly getServerSnapshot: () => State;
  /**
   * Notes that the options are on screen, or hands over newer ones that resemble them. It runs in an insertion effect,
   * where state must not be updated.
   */
  commit: () => void;
}

/** Only needed for `<Activity>`. React 18 does not have that, and warns about layout effects on a server. */
const useBeforePaint = /* @__PURE__ */ version.startsWith('18.') ? undefined : useLayoutEffect;
const ON_MOUNT: [] = [];

/** Connects one component to an observer. */
class Binding<Options, State> {
  readonly #observer: Observer<Options, State>;
  readonly #presenter: Presenter<State>;
  /** The frame of the latest render, which may never commit. */
  #frame: Frame<Options, State> | undefined;
  #committed: Frame<Options, State> | undefined;
  /** The frame whose options the observer has. */
  #applied: Frame<Options, State> | undefined;
  /** React's listener. It renders the component again if the snapshot has changed. */
  #listener: (() => void) | undefined;

  constructor(observer: Observer<Options, State>, presenter: Presenter<State>) {
    this.#observer = observer;
    this.#presenter = presenter;
    observer.source = this;
  }

  /** Makes the observer act on the committed options. It runs in a passive effect, unless they are needed before. */
  readonly catchUp = (): void => {
    const frame = this.#committed;
    if (!frame || frame === this.#applied) return;
    this.#applied = frame;
    this.#observer.setOptions(frame.options, frame.view);
  };

  readonly subscribe = (listener: () => void): (() => void) => {
    const unsubscribe = this.#observer.subscribe(listener);
    // When an Activity is shown again, React 19.2 subscribes anew without looking at what changed meanwhile.
    this.#listener?.();
    this.#listener = listener;
    return unsubscribe;
  };

  /**
   * Re-checks the snapshot when an Activity is shown again. A hidden component misses a logout, and React resubscribes
   * only after painting the old data.
   */
  readonly beforePaint = (): void => this.#listener?.();

  frameFor(options: Options, view: View): Frame<Options, State> {
    const last = this.#frame;
    if (last?.view === view && last.options === options) return last;
    if (last?.view === view && last === this.#applied && this.#observer.resembles?.(options)) {
      last.options = options;
      last.commit = () => this.#observer.renew?.(options);
      return last;
    }
    this.#frame = this.#createFrame(options, view);
    return this.#frame;
  }

  #createFrame(options: Options, view: View): Frame<Options, State> {
    const observer = this.#observer;
    const frame: Frame<Options, State> = {
      options,
      view,
      getSnapshot: () => this.#presenter.present(observer.preview(options, view), frame),
      getServerSnapshot: () => this.#presenter.present(observer.preview(options, view, true), frame),
      commit: () => {
        this.#committed = frame;
      },
    };
    return frame;
  }
}

/**
 * Binds an observer to a component: one observer for its life, previewed in each render and updated on each commit.
 * `Tracker` decides which changes of state make the component render.
 */
export function useObserver<Options, State extends object>(
  ObserverClass: new (view: View, options: Options) => Observer<Options, State>,
  options: Options,
  Tracker: new () => Presenter<State> = ReadTracker,
): State {
  const view = viewOf(useClient());
  const ref = useRef<Binding<Options, State>>(undefined);
  ref.current ??= new Binding(new ObserverClass(view, options), new Tracker());
  const binding = ref.current;
  const { getSnapshot, getServerSnapshot, commit } = binding.frameFor(options, view);
  const state = useSyncExternalStore(binding.subscribe, getSnapshot, getServerSnapshot);
  // An insertion effect runs before all other effects of the commit. `catchUp` comes after the store's own effect, so
  // that React compares the update with this render's snapshot, not the previous one's.
  useInsertionEffect(commit, [commit]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: `getSnapshot` stands for its frame
  useEffect(binding.catchUp, [getSnapshot]);
  useBeforePaint?.(binding.beforePaint, ON_MOUNT);
  return state;
}
