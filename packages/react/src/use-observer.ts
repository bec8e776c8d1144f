import { type Observer, type View, viewOf } from '@roundtrip/core/internal';
import { useEffect, useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { useClient } from './provider';
import { type Presenter, trackReads } from './track-reads';

/** What React is given for one set of options. While they stay the same so does this, and React then has no work. */
interface Frame<Options, State> {
  readonly inputs: readonly [Options, View];
  readonly getSnapshot: () => State;
  readonly getServerSnapshot: () => State;
  readonly expect: () => void;
}

/** One component's hold on an observer. */
class Binding<Options, State> {
  readonly #observer: Observer<Options, State>;
  readonly #present: Presenter<State>;
  #frame: Frame<Options, State> | undefined;

  constructor(observer: Observer<Options, State>, present: Presenter<State>) {
    this.#observer = observer;
    this.#present = present;
  }

  readonly subscribe = (listener: () => void): (() => void) => this.#observer.subscribe(listener);

  readonly catchUp = (): void => this.#observer.catchUp();

  frameFor(options: Options, view: View): Frame<Options, State> {
    const last = this.#frame;
    if (last && last.inputs[0] === options && last.inputs[1] === view) return last;
    this.#frame = {
      inputs: [options, view],
      getSnapshot: () => this.#present(this.#observer.preview(options, view), options),
      getServerSnapshot: () => this.#present(this.#observer.preview(options, view, true), options),
      expect: () => this.#observer.expect(options, view),
    };
    return this.#frame;
  }
}

/**
 * Binds an observer to a component: one observer for its life, previewed in each render and updated on each commit.
 * `createPresenter` decides which changes of state make the component render.
 */
export function useObserver<Options, State extends object>(
  ObserverClass: new (view: View, options: Options) => Observer<Options, State>,
  options: Options,
  createPresenter: () => Presenter<State> = trackReads,
): State {
  const view = viewOf(useClient());
  const [binding] = useState(() => new Binding(new ObserverClass(view, options), createPresenter()));
  const { inputs, getSnapshot, getServerSnapshot, expect } = binding.frameFor(options, view);
  const state = useSyncExternalStore(binding.subscribe, getSnapshot, getServerSnapshot);
  // An insertion effect runs before any other of the commit, and may not update state. The update comes after the
  // store's own effect, so that React checks it against this render's snapshot and not the last one's.
  // biome-ignore lint/correctness/useExhaustiveDependencies: the frame holds the list, to spare making one each render
  useInsertionEffect(expect, inputs);
  // biome-ignore lint/correctness/useExhaustiveDependencies: as above
  useEffect(binding.catchUp, inputs);
  return state;
}
