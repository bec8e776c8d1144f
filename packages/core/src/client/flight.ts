import { hasData } from '../cache/state';
import { aborted } from '../http/error';
import type { Reply, Result } from '../http/request';
import { throughSchema } from '../http/schema';
import { type Deferred, deferred } from '../platform/deferred';
import { isBrowser } from '../platform/runtime';
import { abortCall, type Call, createCall, failed, inScope, isUnchanged } from './call';
import type { Engine } from './engine';
import { confirmedData, dispatch, type Entry, putData, readdress, rest, resultOf, type Watcher } from './entry';
import { runViewCallbacks } from './events';
import { sendCall } from './pipeline';
import type { Read } from './read';
import { unchanged, validatorsOf } from './validators';

/**
 * The one read that is out for an entry. When the entry is invalidated its call is replaced and its promise stays:
 * the old reply never counts, and whoever waited gets the new one.
 */
export interface Flight extends Deferred<Result> {
  read: Read;
  call: Call;
  /** Callers that keep it going, besides the entry's watchers. */
  holders: number;
  /** Whether a schema has passed the data that it ended with. */
  checked: boolean;
}

/** The request that is out for `entry`, started if there is none. With `again`, one that is out is sent anew. */
export function ask(entry: Entry, read: Read, cause: string, again?: boolean): Flight {
  const { engine } = read.view;
  const outdated = entry.flight;
  if (outdated && !again) return outdated;
  // A consumer renews its read's request in place, while a call goes on with the one that it began with.
  const call = createCall({ ...read }, cause);
  call.cached = true;
  call.forced = !!again || entry.invalid;
  call.revalidate = isBrowser() && (!!again || hasData(entry.state) || engine.distrustsHttpCache);
  const flight = outdated ?? newFlight(read, call);
  const { call: previous } = flight;
  flight.read = read;
  flight.call = call;
  entry.flight = flight;
  const { location, request } = read;
  // Under one `cacheKey` the URL may change, and a write must find the entry where its data comes from.
  if (request.cacheKey != null && location && location !== entry.location)
    readdress(engine, entry, { location, params: request.params, query: request.query });
  rest(engine, entry);
  void fly(entry, read, call);
  dispatch(engine, entry, { type: 'ask' });
  if (outdated) abortCall(previous);
  return flight;
}

function newFlight(read: Read, call: Call): Flight {
  const { promise, resolve } = deferred<Result>();
  return { promise, resolve, read, call, holders: 0, checked: false };
}

/** Ends an entry's flight with `result`, aborting its call. The caller sets the entry's state. */
export function ground(entry: Entry, result?: Result): void {
  const { flight } = entry;
  if (!flight) return;
  entry.flight = undefined;
  flight.resolve(result ?? failed(aborted(flight.read)));
  abortCall(flight.call);
}

/** Calls off an entry's request for everybody. */
export function cancelFlight(engine: Engine, entry: Entry, result?: Result): void {
  ground(entry, result);
  dispatch(engine, entry, { type: 'cancel' });
  rest(engine, entry);
}

/** Aborts an entry's request if nobody waits for it any longer, and lets the entry age if nobody watches it. */
export function release(engine: Engine, entry: Entry): void {
  if (entry.flight?.holders === 0 && !waitingOn(entry).length) cancelFlight(engine, entry);
  else rest(engine, entry);
}

function waitingOn({ watchers }: Entry): Watcher[] {
  return watchers ? [...watchers].filter((watcher) => watcher.waiting) : [];
}

const isCurrent = (entry: Entry, call: Call): boolean => entry.flight?.call === call;

/** Gives the plugins their turn, and ends the flight if one of them has answered it. */
async function consultPlugins(entry: Entry, call: Call): Promise<void> {
  const { engine } = call.target.view;
  for (const plugin of engine.plugins) {
    const answered = isCurrent(entry, call) && (await plugin.beforeRead?.(entry, call));
    if (answered && isCurrent(entry, call)) cancelFlight(engine, entry, resultOf(entry));
  }
}

async function fly(entry: Entry, read: Read, call: Call): Promise<void> {
  const { engine } = read.view;
  // Waiting a tick lets all that happens at once, such as several invalidations, end in one request.
  await undefined;
  if (engine.plugins.size && !read.error) await consultPlugins(entry, call);
  if (!isCurrent(entry, call)) return;

  call.headers = validatorsOf(entry, read);
  call.onProgress = (progress) => {
    if (isCurrent(entry, call)) for (const watcher of entry.watchers ?? []) watcher.progressed(progress);
  };
  let result = await (read.load && !read.error ? read.load(entry, call) : sendCall(call));
  let checked = !!read.request.schema;

  if (!result.ok && isUnchanged(call, result.error)) {
    result = unchanged(entry, result.error.headers);
    checked = entry.checked === true;
  }
  // Someone who joined the request may have a schema although whoever began it had none.
  const schema =
    !checked && !read.load && waitingOn(entry).find((watcher) => watcher.read.request.schema)?.read.request.schema;
  if (schema && result.ok) {
    checked = true;
    result = await throughSchema(read, schema, result);
  }
  if (!isCurrent(entry, call)) return;
  if (!result.ok && result.error.kind === 'abort') cancelFlight(engine, entry, result);
  else land(entry, result, checked);
}

function land(entry: Entry, answer: Result, checked: boolean): void {
  const flight = entry.flight as Flight;
  const { read, call, resolve } = flight;
  const { deleted, state } = entry;
  const { engine } = read.view;
  entry.flight = undefined;
  entry.deleted = false;
  const watchers = waitingOn(entry);
  if (!answer.ok) dispatch(engine, entry, { type: 'fail', error: answer.error });
  else if (!entry.overlay) accept(engine, entry, answer, checked);
  else {
    // The reply may or may not hold the writes that are out, so it is set aside. A refresh follows the last of them.
    entry.invalid = true;
    putData(
      engine,
      entry,
      { ...(state.error ? { statusCode: answer.statusCode } : state), data: confirmedData(entry) },
      state.updatedAt,
    );
  }
  const result =
    answer.ok && hasData(entry.state) && entry.state.data !== answer.data
      ? { ...answer, data: entry.state.data }
      : answer;
  flight.checked = result === answer ? checked : entry.checked === true;
  resolve(result);
  rest(engine, entry);

  if (!inScope(call) || (deleted && !result.ok && result.error.statusCode === 404)) return;
  engine.answering = entry;
  runViewCallbacks(
    call,
    result,
    watchers.map((watcher) => watcher.read.view),
  );
  for (const watcher of watchers) if (inScope(call) && entry.watchers?.has(watcher)) watcher.answered(call, result);
  engine.answering = undefined;
}

function accept(engine: Engine, entry: Entry, reply: Reply, checked: boolean): void {
  const before = entry.state.data;
  entry.invalid = entry.edited = false;
  entry.checked = checked;
  entry.revision = ++engine.clock;
  putData(engine, entry, reply, Date.now());
  if (entry.state.data !== before) entry.changedAt = entry.revision;
}
