import { type Abortable, onAbort } from '../platform/cancellation';
import { after } from '../platform/timers';
import { aborted, failure, type RequestError, type Subject } from './error';

/** Ms that one attempt may take, where nothing else is said. */
export const DEFAULT_TIMEOUT = 30_000;

/** Its signal is made when it is first read, so work that has no use for one pays nothing. */
export interface Attempt {
  readonly signal: AbortSignal;
}

/**
 * Runs one attempt under a signal of its own, which aborts with `outer` or after `timeout` ms. It rejects at that
 * moment, whether or not `work` heeds the signal. With `linger`, `outer` still aborts it afterwards: a body is unread.
 */
export function withDeadline<Value>(
  subject: Subject,
  outer: Abortable,
  timeout: number | false,
  work: (attempt: Attempt) => Promise<Value>,
  linger?: boolean,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    const controller = new AbortController();
    const stop = (error: RequestError): void => {
      cancelTimer();
      reject(error);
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
    work(controller).then(
      (value) => {
        end();
        resolve(value);
      },
      (error) => {
        end();
        reject(error);
      },
    );
  });
}
