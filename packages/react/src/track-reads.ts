/** Turns an observer's state into a hook's result. `frame` stands for the options and the view that it is under. */
export type Presenter<State> = (state: State, frame?: unknown) => State;

/**
 * A presenter whose result is a new object only when a field
 * that somebody has read has changed, so nothing else renders. The other fields are kept current in place.
 */
export function trackReads<State extends object>(): Presenter<State> {
  const read = new Set<keyof State>();
  const handler: ProxyHandler<State> = {
    get(target, field) {
      read.add(field as keyof State);
      return target[field as keyof State];
    },
  };
  let source: State | undefined;
  let sourceFrame: unknown;
  let shown: State;
  let result: State | undefined;

  const differs = (state: State): boolean => {
    for (const field of read) if (!Object.is(shown[field], state[field])) return true;
    return false;
  };
  return (state, frame) => {
    // A transition renders another frame while the screen still holds the last result, which must stay its own.
    const sameFrame = frame === sourceFrame;
    sourceFrame = frame;
    if (result && state === source) return result;
    source = state;
    if (result && sameFrame && !differs(state)) {
      Object.assign(shown, state);
    } else {
      shown = { ...state };
      result = new Proxy(shown, handler);
    }
    return result;
  };
}
