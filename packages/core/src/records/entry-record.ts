import { hasData } from '../cache/state';
import type { Engine } from '../client/engine';
import { type Address, addEntry, confirmedData, type Entry, putData, rest } from '../client/entry';
import { isPlainObject } from '../platform/content';
import { ifEncodable } from './encoding';
import { changeHeaders, type ReplyHeaders, recordableHeaders } from './reply-headers';

/** How long a restored entry that nobody reads is kept. */
const UNREAD_TIME = 300_000;

/** An entry's confirmed data as plain values. Snapshots and storage hold these, so no field may change its meaning. */
export interface EntryRecord extends Address {
  data: unknown;
  updatedAt: number;
  statusCode?: number;
  headers?: ReplyHeaders;
  /** Whether `data` is a schema's output, which that schema may not accept again. */
  checked?: boolean;
  /** Whether `data` is a list of `{ data, headers }`, one for each page. */
  paged?: boolean;
  /** Whether `data` differs from what the server sent. */
  edited?: boolean;
  /** Whether it was invalidated after `data` came. */
  invalid?: boolean;
}

/** `fields` without those that are `undefined` or `false`. */
export function compact<Fields extends object>(fields: Fields): Fields {
  const present = Object.entries(fields).filter(([, value]) => value !== undefined && value !== false);
  return Object.fromEntries(present) as Fields;
}

/** What filters know an entry by. A part that cannot be written is left out: only predicates would have seen it. */
export function addressOf({ key, method, location, params, query, cacheKey, tags }: Address): Address {
  return compact({
    key,
    method,
    location,
    params: ifEncodable(params),
    query: ifEncodable(query),
    cacheKey: ifEncodable(cacheKey),
    tags,
  });
}

/** The record of an entry, without optimistic changes or credentials; `undefined` when it has no data. */
export function toRecord(entry: Entry): EntryRecord | undefined {
  const { state, paged, edited, invalid } = entry;
  if (!hasData(state)) return undefined;
  // After a failure the status and headers are the failure's, and say nothing of the data.
  const { statusCode, headers } = (state.error ? undefined : state) ?? {};
  const record: EntryRecord = {
    ...addressOf(entry),
    ...compact({ statusCode, headers, checked: entry.checked === true, paged, edited, invalid }),
    updatedAt: state.updatedAt as number,
    data: confirmedData(entry),
  };
  return changeHeaders(record, recordableHeaders);
}

/** Whether something that was read back has the shape of an address. */
export function isAddress(value: unknown): value is Address & Record<string, unknown> {
  if (!isPlainObject(value)) return false;
  const { key, method, location = '', tags = [] } = value;
  return Array.isArray(tags) && [key, method, location, ...tags].every((text) => typeof text === 'string');
}

/** Whether something that was read back has the shape of a record. */
export function isRecord(value: unknown): value is EntryRecord {
  if (!isAddress(value)) return false;
  const { updatedAt, headers = {}, paged, data } = value;
  return (
    Number.isFinite(updatedAt) &&
    isPlainObject(headers) &&
    Object.values(headers).every((text) => typeof text === 'string') &&
    (!paged || (Array.isArray(data) && data.every(isPlainObject)))
  );
}

function isNewer({ updatedAt }: EntryRecord, { state, revision }: Entry): boolean {
  if (!hasData(state)) return true;
  // A time in the future is from a clock that runs ahead, and proves nothing against data that came here.
  return updatedAt > (state.updatedAt as number) && !(revision && updatedAt > Date.now());
}

/**
 * Puts a record into the cache, unless that has data as new, and returns the entry if it did. A request that is out
 * goes on, and an invalidation stands. Until `heldUntil` the entry is kept, and is fresh for its first mount.
 */
export function restore(engine: Engine, record: EntryRecord, heldUntil = 0): Entry | undefined {
  const found = engine.store.get(record.key);
  if (found && !isNewer(record, found)) return undefined;
  const entry = found ?? addEntry(engine, record);
  entry.checked = !!record.checked;
  entry.paged = !!record.paged;
  entry.edited = !!record.edited;
  entry.invalid ||= !!record.invalid;
  // A hold ends with the first mount, which a watched entry has behind it.
  if (!entry.watchers) entry.heldUntil = Math.max(entry.heldUntil, heldUntil);
  putData(engine, entry, record, record.updatedAt);
  // Its first reader will say how long it is kept. Until then it waits, without a `gcTime` that would outbid theirs.
  if (entry.gcTime || entry.watchers || entry.flight) rest(engine, entry);
  else engine.store.keep(entry, Math.max(entry.heldUntil, Date.now() + UNREAD_TIME));
  return entry;
}
