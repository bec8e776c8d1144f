import { after } from './timers';

/**
 * Work that can be called off, and that waits for one thing at a time. In Node a real AbortSignal with one listener
 * costs about as much as all else that we do for a request.
 */
export interface Cancellation {
  aborted: boolean;
  /** Stops what the work is waiting for now. */
  interrupt: (() => void) | undefined;
}

/** Whatever can be followed until it aborts. */
export type Abortable = AbortSignal | Cancellation;

/** Calls `run` when `source` aborts, or now if it has, and returns a function that stops listening. */
export function onAbort(source: Abortable | undefined, run: () => void): () => void {
  if (source?.aborted) run();
  else if (source && 'interrupt' in source) {
    source.interrupt = run;
    return () => {
      if (source.interrupt === run) source.interrupt = undefined;
    };
  } else if (source) {
    source.addEventListener('abort', run);
    return () => source.removeEventListener('abort', run);
  }
  return () => {};
}

/** Resolves after `ms`, or as soon as `source` aborts. */
export function pause(ms: number, source: Abortable): Promise<void> {
  return new Promise((resolve) => {
    const cancel = after(ms, () => {
      unlisten();
      resolve();
    });
    const unlisten = onAbort(source, () => {
      cancel();
      resolve();
    });
  });
}
