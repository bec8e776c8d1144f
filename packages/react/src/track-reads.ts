/** Turns an observer's state into a hook's result. */
export interface Presenter<State> {
  /** `frame` identifies the options and view that the state is for. */
  present(state: State, frame: unknown): State;
}

/**
 * A presenter that returns a new object only when a field that was read has changed, so that other changes cause no
 * render. The unread fields are updated in place. It is also the handler of the proxies that it returns.
 */
export class ReadTracker<State extends object> implements Presenter<State>, ProxyHandler<State> {
  /** A component reads a few fields, and a short array takes far less memory than a Set. */
  #read: (keyof State)[] = [];
  #source: State | undefined;
  #frame: unknown;
  #shown!: State;
  #result!: State;

  get(target: State, field: keyof State & (string | symbol)): unknown {
    if (!this.#read.includes(field)) this.#read = this.#read.concat(field);
    return target[field];
  }

  present(state: State, frame: unknown): State {
    // A transition renders new options while the screen still shows the last result, so that result must not be
    // mutated.
    const sameFrame = frame === this.#frame;
    this.#frame = frame;
    if (state === this.#source) return this.#result;
    this.#source = state;
    if (sameFrame && this.#read.every((field) => Object.is(this.#shown[field], state[field]))) {
      Object.assign(this.#shown, state);
    } else {
      this.#shown = { ...state };
      this.#result = new Proxy(this.#shown, this);
    }
    return this.#result;
  }
}
