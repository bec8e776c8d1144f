import { isYoung } from '../cache/freshness';
import { hasData, NOT_SENT, type State, transition } from '../cache/state';
import type { Entry } from '../client/entry';
import { needsAsking, type Read } from '../client/read';
import { needsChecking } from '../client/read-through';
import { setting } from '../client/view';
import { RequestError } from '../http/error';
import type { Progress } from '../http/request';
import { isServer } from '../platform/runtime';
import type { FetchOptions } from './fetch-state';

/** A read with the options of the consumer who watches it. */
export type WatchedRead = Read<FetchOptions>;

/** One consumer's stay on one entry, or the stay that it is about to begin. */
export interface Stay<Place = Entry> {
  readonly entry: Place;
  /** The entry's revision on arrival. While it is unchanged, the data is from the cache. */
  readonly revision: number | undefined;
  /** Whether data that is older than the stay is kept from view. */
  readonly hidesOlder: boolean;
  /** Whether its request has yet to go: it has not arrived, or debounce or throttle holds it back. */
  aboutToAsk: boolean;
  /** Whether it waits for no request: it is prevented or cancelled. */
  idle: boolean;
  progress: Progress | undefined;
}

/** Whether a consumer asks the network of its own accord. */
export function mayAsk(read: WatchedRead): boolean {
  return !read.request.preventRequest && setting(read, 'fetchPolicy') !== 'cache-only';
}

/** Ms after a `client.read` in which a mount counts as what it was awaited for. */
const JUST_AWAITED = 1000;

/** Whether an entry's data came for this very mount: from the server's render at `hydrated`, or from a route's loader. */
function cameForMount(read: WatchedRead, entry: Entry | undefined, hydrated: number | undefined): boolean {
  if (!entry || entry.invalid || entry.state.error) return false;
  if (hydrated && hydrated === entry.state.updatedAt) return true;
  return entry.awaited && isYoung(entry.state, JUST_AWAITED) && setting(read, 'fetchPolicy') !== 'network-only';
}

/** How a stay on `entry` would begin. */
export function planStay<Place extends Entry | undefined>(
  read: WatchedRead,
  entry: Place,
  hydrated: number | undefined,
): Stay<Place> {
  const idle = !mayAsk(read) || !!read.request.signal?.aborted;
  const aboutToAsk = !idle && needsAsking(read, entry) && !cameForMount(read, entry, hydrated);
  const hidesOlder = aboutToAsk && setting(read, 'fetchPolicy') === 'network-only';
  return { entry, revision: entry?.revision, hidesOlder, aboutToAsk, idle, progress: undefined };
}

/** `state` as one who must not see its data sees it. */
function withoutData({ fetching, error }: State): State {
  if (fetching) return transition(NOT_SENT, { type: 'ask' });
  return error ? transition(NOT_SENT, { type: 'fail', error }) : NOT_SENT;
}

function refusal({ error, request }: WatchedRead): State {
  return withoutData({ ...NOT_SENT, error: request.preventRequest ? undefined : error });
}

/** An entry's state as it concerns one consumer, before placeholders and `select`. */
export function stateOfStay(read: WatchedRead, stay: Stay<Entry | undefined>): State {
  if (read.error) return refusal(read);
  const { entry } = stay;
  let state = entry?.state ?? NOT_SENT;
  if (entry && read.request.schema) {
    if (needsChecking(read, entry)) return transition(NOT_SENT, { type: 'ask' });
    if (entry.checked instanceof RequestError) state = withoutData({ ...state, error: entry.checked });
  }
  if (stay.hidesOlder && hasData(state) && entry?.revision === stay.revision) {
    // A reply that was set aside for an optimistic write is followed by another.
    state = withoutData(entry?.overlay && !state.error ? transition(state, { type: 'ask' }) : state);
  }
  if (stay.aboutToAsk) return transition(state, { type: 'ask' });
  return stay.idle ? transition(state, { type: 'cancel' }) : state;
}

/** What a server renders for a read, which is also what hydration must show, whatever the cache holds by then. */
export function renderedState(read: WatchedRead): State {
  if (read.error) return refusal(read);
  const { rendered, store } = read.view.engine;
  const known =
    setting(read, 'ssr') !== false && (rendered ? rendered(read) : isServer() && store.get(read.key)?.state);
  const state = transition(known || NOT_SENT, { type: 'cancel' });
  return state === NOT_SENT && mayAsk(read) ? transition(state, { type: 'ask' }) : state;
}
