import { hasData } from '../cache/state';
import { aborted, failure, RequestError } from '../http/error';
import type { Reply, Result } from '../http/request';
import { throughSchema } from '../http/schema';
import { onAbort } from '../platform/cancellation';
import { nextTick } from '../platform/timers';
import { failed } from './call';
import { confirmedData, type Entry, editData, entryFor, putData, rest, resultOf } from './entry';
import { ask, ground, release } from './flight';
import { needsAsking, type Read } from './read';

/**
 * Answers a read from the cache where that is fresh, else from the one shared request. It never rejects.
 * With `forMount`, the answer is fresh for a mount that follows at once.
 */
export async function readThrough(read: Read, cause: string, forMount = false): Promise<Result> {
  const { engine } = read.view;
  const { signal, schema } = read.request;
  if (signal?.aborted) return failed(aborted(read, signal.reason));
  const entry = entryFor(read);
  let result: Result | undefined;
  if (needsAsking(read, entry)) {
    const flight = ask(entry, read, cause);
    flight.holders++;
    result = await untilAborted(read, flight.promise, () => {
      flight.holders--;
      nextTick(() => release(engine, entry));
    });
    if (result.ok) entry.awaited = forMount && !entry.watchers;
    if (flight.checked) return result;
  } else {
    if (!hasData(entry.state)) for (const plugin of engine.plugins) await plugin.load?.(entry, read);
    rest(engine, entry);
    result =
      resultOf(entry) ??
      failed(read.error ?? failure(read, 'usage', "it is not cached, and fetchPolicy is 'cache-only'"));
  }
  return schema && result.ok ? untilAborted(read, checkedResult(entry, read, result)) : result;
}

/** `pending`, or an `abort` as soon as the reader's signal says so. `leave` then lets go of what it waited for. */
function untilAborted(read: Read, pending: Promise<Result>, leave?: () => void): Promise<Result> {
  const { signal } = read.request;
  if (!signal) return pending;
  return new Promise((resolve) => {
    const unlisten = onAbort(signal, () => {
      resolve(failed(aborted(read, signal.reason)));
      leave?.();
    });
    void pending.then(resolve).then(unlisten);
  });
}

/** What a reader with a schema gets from an entry in which it `found` data. The entry may change while a schema looks. */
async function checkedResult(entry: Entry, read: Read, found: Reply): Promise<Result> {
  const { session } = read.view.engine;
  const scope = session.getState();
  while (needsChecking(read, entry)) await check(entry, read);
  const result =
    entry.checked instanceof RequestError
      ? failed(entry.checked)
      : (resultOf(entry) ?? (await throughSchema(read, read.request.schema as never, found)));
  return scope === session.getState() ? result : failed(aborted(read));
}

/** Whether `read` has a schema, and the entry has data that none has seen. */
export function needsChecking(read: Read, entry: Entry): boolean {
  const { checked } = entry;
  return !!read.request.schema && !entry.paged && hasData(entry.state) && (!checked || checked instanceof Promise);
}

/** Puts data that came without a schema through the schema of `read`, once. */
export function check(entry: Entry, read: Read): Promise<void> {
  if (entry.checked instanceof Promise) return entry.checked;
  const { engine } = read.view;
  const reply = { ...resultOf(entry), data: confirmedData(entry) } as Reply;
  const checking: Promise<void> = throughSchema(read, read.request.schema as never, reply).then((result) => {
    // Newer data has a check of its own.
    if (entry.checked !== checking) return;
    entry.checked = result.ok || result.error;
    editData(engine, entry, result.ok ? result.data : confirmedData(entry));
  });
  entry.checked = checking;
  return checking;
}

/** New data for an entry, or a function from its present data to that. `undefined` changes nothing. */
export type DataUpdate<Data> = Data | ((previous: Data | undefined) => Data | undefined);

/** Sets an entry's data by hand. A read that is out began before this, so its waiters get this data in its place. */
export function setData(read: Read, update: unknown): void {
  if (read.error) throw read.error;
  const { engine } = read.view;
  const found = engine.store.get(read.key);
  const data = typeof update === 'function' ? update(found && confirmedData(found)) : update;
  if (data === undefined) return;
  const entry = found?.gcTime || found?.watchers ? found : entryFor(read);
  const { statusCode = 0, headers } = (entry.state.error ? undefined : entry.state) ?? {};
  ground(entry, { ok: true, data, statusCode, headers: headers ?? {} });
  // A value replaces what writes that have ended did, while a function builds on the data beneath them.
  if (typeof update !== 'function')
    entry.overlay &&= { ...entry.overlay, layers: entry.overlay.layers.filter((layer) => !layer.settled) };
  entry.invalid &&= !!entry.overlay;
  entry.edited = true;
  // Data that is set has the type of the schema's output, which the schema itself may not accept.
  entry.checked = entry.checked === true || !!read.request.schema;
  entry.revision = ++engine.clock;
  putData(engine, entry, { data, statusCode, headers }, Date.now());
  rest(engine, entry);
}
