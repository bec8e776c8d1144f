import { type Client, viewOf } from '../client/client';
import type { Session } from '../client/engine';
import { onlyReads, requestOf } from '../client/target';
import { setting, type View } from '../client/view';
import type { Result } from '../http/request';
import { guard } from '../platform/guard';
import { nextTick } from '../platform/timers';
import { type AnyRequestOptions, Lane, type LaneOwner } from './lane';
import { expose, keepIfSame, type Observable, Observer } from './observer';
import type { CallState, RequestOptions, RequestOverrides, RequestState } from './request-state';

type Options = AnyRequestOptions | string;
type State = RequestState<unknown, unknown>;

/** One consumer's on-demand requests. Its state follows the latest call. */
export class RequestObserver extends Observer<Options, State> implements LaneOwner {
  view: View;
  request: AnyRequestOptions = {};
  /** By `fetchKey`; calls without one are under `undefined`. */
  readonly #lanes = new Map<string | undefined, Lane>();
  #latest: Lane;
  #fetches: Record<string, CallState> = {};
  #state: State | undefined;
  /** The state before any call. */
  readonly #blank: State;
  /** The scope that the state belongs to. */
  #session: Session;
  #unfollow: (() => void) | undefined;

  constructor(view: View, options: Options) {
    super();
    this.view = view;
    this.#session = view.engine.session.getState();
    this.setOptions(options, view);
    this.#latest = this.#laneFor(undefined);
    this.#blank = this.getState();
  }

  readonly #actions = {
    fetch: (input?: unknown): Promise<Result> => {
      this.catchUp();
      const lane = this.#laneFor(guard(this.request.fetchKey, input)?.toString());
      return this.deliver(lane.fetch(input, 'called'));
    },
    refetch: (): Promise<Result> => this.#laneFor(this.#latest.key).refetch(),
    cancel: (): void => {
      for (const lane of this.#lanes.values()) lane.cancel();
    },
    reset: (): void => {
      for (const lane of this.#lanes.values()) lane.reset();
    },
  };

  getState(): State {
    if (!this.active) this.#checkScope();
    this.#state = keepIfSame(this.#state, { ...this.#latest.state, ...this.#actions, fetches: this.#fetches });
    return this.#state;
  }

  preview(_options: Options, view: View): State {
    return view.engine === this.view.engine ? this.getState() : this.#blank;
  }

  setOptions(options: Options, view = this.view): void {
    this.request = requestOf(options);
    this.view = view;
    if (!this.active) return;
    if (view.engine.session.getState() !== this.#session) this.start();
    else for (const lane of this.#lanes.values()) lane.update();
  }

  /** A poller asks whether the app is hidden, which `presence` knows only while something listens. */
  wake(): void {}

  protected start(): void {
    const { session, presence } = this.view.engine;
    this.#unfollow?.();
    const unsubscribe = session.subscribe(() => this.#checkScope());
    presence.add(this);
    this.#unfollow = () => {
      unsubscribe();
      presence.delete(this);
    };
    this.#checkScope();
    for (const lane of this.#lanes.values()) lane.update();
  }

  protected stop(): void {
    this.#unfollow?.();
    for (const lane of this.#lanes.values()) lane.update();
    // StrictMode subscribes again in the same tick.
    nextTick(() => {
      if (this.active) return;
      for (const lane of this.#lanes.values()) {
        lane.abort((target) => setting(target, 'abortOnUnmount') ?? onlyReads(target));
      }
    });
  }

  changed(lane: Lane, called?: boolean): void {
    if (called) this.#latest = lane;
    const { key, state } = lane;
    if (key !== undefined && this.#fetches[key] !== (lane.used ? state : undefined)) {
      this.#fetches = { ...this.#fetches, [key]: state };
      if (!lane.used) delete this.#fetches[key];
    }
    this.publish();
  }

  deliver(result: Promise<Result>): Promise<Result> {
    if (!this.request.throwOnError) return result;
    const strict = result.then((ended) => (ended.ok ? ended : Promise.reject(ended.error)));
    // The error is also in the state, so a caller who does not wait for it has not lost it.
    strict.catch(() => {});
    return strict;
  }

  /** Forgets everything once the client has left the scope that it belongs to. */
  #checkScope(): void {
    const session = this.view.engine.session.getState();
    if (session === this.#session) return;
    this.#session = session;
    this.#actions.reset();
  }

  #laneFor(key: string | undefined): Lane {
    this.#checkScope();
    const lane = this.#lanes.get(key) ?? new Lane(this, key);
    this.#lanes.set(key, lane);
    return lane;
  }
}

/** Sends requests on demand and follows their state, as `useRequest` does. `getState().fetch` sends one. */
export function observeRequest<Data = unknown, Input = RequestOverrides | undefined>(
  client: Client,
  options: RequestOptions<Data, Input> | string = {},
): Observable<RequestOptions<Data, Input> | string, RequestState<Data, Input>> {
  return expose(new RequestObserver(viewOf(client), options as Options)) as never;
}
