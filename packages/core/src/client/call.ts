import { aborted, type RequestError, toRequestError } from '../http/error';
import type { Progress, RequestParams, Result } from '../http/request';
import { Cancellation } from '../platform/cancellation';
import type { Session } from './engine';
import { emitForCall } from './events';
import { runPipeline } from './pipeline';
import type { Target } from './target';

/** The result of a request that failed. */
export function failed(error: RequestError): Result<never> {
  return { ok: false, error };
}

/** One request from its start to its end, retries included. It knows nothing of the cache. */
export class Call<Request extends RequestParams = RequestParams> extends Cancellation {
  readonly target: Target<Request>;
  readonly cause: string;
  readonly id: number;
  /** The scope in which it began. Nothing more is sent once the client has left that. */
  session: Session;
  /** What `fetch` was called with, for an on-demand request. */
  input: unknown;
  /** Added by the engine itself: validators, an idempotency key. */
  headers: Record<string, string> | undefined;
  /** Makes a browser check its HTTP cache's copy with the server. */
  revalidate = false;
  /** Whether it fills a cache entry. */
  cached = false;
  /** Whether a request is what was asked for, as by a refetch or a poll, rather than any data that is fresh. */
  forced = false;
  /** Whether an attempt is out now. */
  onWire = false;
  /** Whether some attempt went out that the server did not plainly refuse. */
  mayHaveWritten = false;
  onProgress: ((progress: Progress) => void) | undefined;
  onUploadProgress: ((progress: Progress) => void) | undefined;
  /** Told by an outbox whether the request is waiting in it. */
  onQueued: ((queued: boolean) => void) | undefined;
  #finish: ((result: Result) => void) | undefined;

  constructor(target: Target<Request>, cause: string) {
    super();
    const { engine } = target.view;
    this.target = target;
    this.cause = cause;
    this.id = ++engine.clock;
    this.session = engine.session.getState();
  }

  /** Whether the client is still in the scope where this began. */
  get inScope(): boolean {
    return this.session === this.target.view.engine.session.getState();
  }

  /** Ends it at once with an `abort` error, wherever it is. */
  override abort(reason?: unknown): void {
    this.#finish?.(failed(aborted(this.target, reason)));
    super.abort();
  }

  /** Sends it, once `turn` has resolved. It never rejects. */
  send(turn?: Promise<unknown>): Promise<Result> {
    const { target } = this;
    const { calls } = target.view.engine;
    return new Promise((resolve) => {
      if (this.aborted || !this.inScope) return resolve(failed(aborted(target, target.request.signal?.reason)));
      const finish = (result: Result): void => {
        if (!calls.delete(this)) return;
        this.#finish = undefined;
        resolve(result);
        // A 304 to our own validators is good news, which the cache turns into data.
        const good = result.ok || (this.cached && this.headers && result.error.statusCode === 304);
        emitForCall(this, good ? 'success' : result.error.kind === 'abort' ? 'abort' : 'error', result);
      };
      this.#finish = finish;
      calls.add(this);
      emitForCall(this, 'start');
      runPipeline(this, turn).then(
        (reply) => finish({ ok: true, ...reply }),
        (error) => finish(failed(toRequestError(target, error))),
      );
    });
  }
}
