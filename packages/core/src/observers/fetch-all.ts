import { identify } from '../cache/identity';
import { type Client, viewOf } from '../client/client';
import type { View } from '../client/engine';
import type { RequestParams } from '../http/request';
import { FetchObserver } from './fetch';
import type { FetchOptions, FetchState } from './fetch-state';
import { expose, type Observable, Observer } from './observer';

/** The options of `useFetchAll` and `observeFetchAll`. */
export interface FetchAllOptions<Data = unknown, Selected = Data> {
  /** Any number of reads, each with its own options. The list may change, in length too. */
  requests: readonly (FetchOptions<Data, Selected> | string)[];
}

/** Reads of any types. */
// biome-ignore lint/suspicious/noExplicitAny: options both take and give their data, so no other type admits them all
export type AnyReads = FetchAllOptions<any, any>['requests'];

/** The type of a request's data. */
export type DataIn<Request> = Request extends RequestParams<infer Data> ? Data : unknown;

/** The type of a request's data after its `select`. */
export type SelectedIn<Request> = Request extends { select: (data: never) => infer Selected }
  ? Selected
  : DataIn<Request>;

/** A state for each of `List`. Where `Data` is not given, each has the type of its own request. */
export type FetchAllState<Data, Selected, List extends AnyReads> = {
  -readonly [At in keyof List]: unknown extends Data
    ? FetchState<DataIn<List[At]>, SelectedIn<List[At]>>
    : FetchState<Data, Selected>;
};

/** Which observer serves each request of some options. */
interface Assignment {
  readonly options: FetchAllOptions;
  readonly view: View;
  readonly members: readonly FetchObserver[];
}

/** One consumer of many cached reads. */
export class FetchAllObserver extends Observer<FetchAllOptions, FetchState[]> {
  #current: Assignment;
  /** The latest assignment computed. It may be from a render that never commits. */
  #next: Assignment;
  #states: FetchState[] = [];
  #syncing = false;
  readonly #subscriptions = new Map<FetchObserver, () => void>();

  constructor(view: View, options: FetchAllOptions) {
    super();
    const members = options.requests.map((request) => this.#createMember(view, request));
    this.#current = this.#next = { options, view, members };
  }

  getState(): FetchState[] {
    return this.#keepIfSame(this.#current.members.map((member) => member.getState()));
  }

  preview(options: FetchAllOptions, view: View, rendered?: boolean): FetchState[] {
    const assignment = this.#assign(options, view);
    return this.#keepIfSame(
      assignment.members.map((member, at) => member.preview(options.requests[at] ?? '', view, rendered)),
    );
  }

  setOptions(options: FetchAllOptions, view = this.#current.view): void {
    const assignment = this.#assign(options, view);
    if (assignment === this.#current) return;
    this.#current = assignment;
    this.#syncMembers();
  }

  protected start(): void {
    this.#syncMembers();
  }

  protected stop(): void {
    this.#syncMembers();
  }

  /**
   * Matches requests to observers by key, so reordering keeps them. A new request reuses the observer at its index if
   * that is now free, as if its options had changed.
   */
  #assign(options: FetchAllOptions, view: View): Assignment {
    const known = [this.#current, this.#next].find((each) => each.options === options && each.view === view);
    if (known) return known;
    const present = this.#current.members;
    const byKey = new Map<string, FetchObserver[]>();
    for (const member of [...present].reverse()) {
      const { key } = member.read;
      if (!byKey.get(key)?.push(member)) byKey.set(key, [member]);
    }
    const matched = options.requests.map((request) => byKey.get(identify(view, request).key)?.pop());
    const taken = new Set(matched);
    const members = options.requests.map((request, at) => {
      const before = present[at];
      return matched[at] ?? (before && !taken.has(before) ? before : this.#createMember(view, request));
    });
    this.#next = { options, view, members };
    return this.#next;
  }

  #createMember(view: View, request: FetchOptions | string): FetchObserver {
    const member = new FetchObserver(view, request);
    member.source = this;
    return member;
  }

  /** Gives the members their options, subscribes or unsubscribes them as needed, and publishes once at the end. */
  #syncMembers(): void {
    const { options, view, members } = this.#current;
    this.#syncing = true;
    const staying = new Set(this.active ? members : []);
    for (const [member, unsubscribe] of this.#subscriptions) {
      if (staying.has(member)) continue;
      this.#subscriptions.delete(member);
      unsubscribe();
    }
    for (const [at, member] of members.entries()) {
      member.setOptions(options.requests[at] ?? '', view);
      if (!this.active || this.#subscriptions.has(member)) continue;
      this.#subscriptions.set(member, member.subscribe(this.#onMemberChange));
    }
    this.#syncing = false;
    this.publish();
  }

  readonly #onMemberChange = (): void => {
    if (!this.#syncing) this.publish();
  };

  #keepIfSame(states: FetchState[]): FetchState[] {
    const before = this.#states;
    if (states.length !== before.length || states.some((state, at) => state !== before[at])) this.#states = states;
    return this.#states;
  }
}

/** Watches any number of cached reads, as `useFetchAll` does. The states come in the order of the requests. */
export function observeFetchAll<
  Data = unknown,
  Selected = Data,
  const List extends AnyReads = FetchAllOptions<Data, Selected>['requests'],
>(
  client: Client,
  options: { requests: List },
): Observable<
  unknown extends Data ? { requests: AnyReads } : FetchAllOptions<Data, Selected>,
  FetchAllState<Data, Selected, List>
> {
  return expose(new FetchAllObserver(viewOf(client), options as FetchAllOptions)) as never;
}
