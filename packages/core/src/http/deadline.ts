import { type Abortable, onAbort } from '../platform/cancellation';
import { after } from '../platform/timers';
import { aborted, failure, type RequestError, type Subject } from './error';

/** Ms that one attempt may take, where nothing else is said. */
export const DEFAULT_TIMEOUT = 30_000;

/** One attempt's context. `signal` is created when first read, so work that does not use it pays nothing. */
export interface Attempt {
  readonly signal: AbortSignal;
  /** The same as `signal.aborted`. Node 20 gives each signal a hidden class of its own, so reading that is slow. */
  aborted?: boolean;
}

/**
 * Runs one attempt under its own signal, which aborts with `outer` or after `timeout` ms. It rejects at that moment,
 * even if `work` ignores the signal. With `linger`, `outer` can still abort the signal after `work` has resolved, to
 * stop a body that has not been read yet.
 */
export function withDeadline<Value>(
  subject: Subject,
  outer: Abortable,
  timeout: number | false,
  work: (attempt: Attempt) => Promise<Value>,
  linger?: boolean,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const controller: Attempt & AbortController = new AbortController();
    const stop = (error: RequestError): void => {
      cancelTimer();
      reject(error);
      controller.aborted = true;
      controller.abort();
    };
    const cancelTimer = after(timeout || Infinity, () =>
      stop(failure(subject, 'timeout', `no answer in ${timeout} ms`)),
    );
    const unlisten = onAbort(outer, () => stop(aborted(subject)));
    const end = (): void => {
      cancelTimer();
      if (!linger) unlisten();
    };
    if (outer.aborted) return;
    const working = work(controller);
    working.then(end, end);
    working.then(resolve, reject);
  });
}
