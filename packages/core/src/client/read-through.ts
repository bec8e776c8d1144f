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

/** Answers a read from the cache where that is fresh, else from the one shared request. It never rejects. With `forMount`, the answer is fresh for a mount that follows at once. */
export async function readThrough(read: Read, cause: string, forMount = false): Promise<Result> {
  const { engine } = read.view;
  const { signal } = read.request;
  if (signal?.aborted) return failed(aborted(read, signal.reason));
  const entry = entryFor(read);
  let result: Result | undefined;
  if (needsAsking(read, entry)) {
    result = await waitFor(entry, read, cause);
    if (!result.ok) return result;
    entry.awaited = forMount && !entry.watchers;
  } else {
    if (!hasData(entry.state)) for (const plugin of engine.plugins) await plugin.load?.(entry, read);
    rest(engine, entry);
  }
  if (needsChecking(read, entry)) {
    await check(entry, read);
    result = undefined;
  }
  if (read.request.schema && entry.checked instanceof RequestError) return failed(entry.checked);
  return (
    result ??
    resultOf(entry) ??
    failed(read.error ?? failure(read, 'usage', "it is not cached, and fetchPolicy is 'cache-only'"))
  );
}

function waitFor(entry: Entry, read: Read, cause: string): Promise<Result> {
  const { signal } = read.request;
  const flight = ask(entry, read, cause);
  flight.holders++;
  if (!signal) return flight.promise;
  return new Promise((resolve) => {
    const unlisten = onAbort(signal, () => {
      flight.holders--;
      resolve(failed(aborted(read, signal.reason)));
      nextTick(() => release(read.view.engine, entry));
    });
    void flight.promise.then(resolve).then(unlisten);
  });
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
