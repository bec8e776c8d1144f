import { lifetimeOf } from '../http/caching';
import type { RequestError } from '../http/error';
import { installFeedPlugin, isPaged } from '../lists/paged-entry';
import { isPlainObject } from '../platform/content';
import { type Address, type Cache, type Entry, NOT_SENT } from '../seam';
import { isEncodable } from './encoding';
import { mapHeaders, type ReplyHeaders, recordableHeaders } from './reply-headers';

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
  /** Whether it came through a redirect, so that the lifetime in `headers` is that of another URL. */
  redirected?: boolean;
}

/** What filters know an entry by, without the parts that it does not have. */
export function addressOf({ key, method, location, params, query, cacheKey, tags }: Address): Address {
  const address: Address = { key, method };
  if (location !== undefined) address.location = location;
  if (params !== undefined) address.params = params;
  if (query !== undefined) address.query = query;
  if (cacheKey !== undefined) address.cacheKey = cacheKey;
  if (tags !== undefined) address.tags = tags;
  return address;
}

/** `record` without the parts of its address that cannot be encoded: only predicates would have seen them. */
export function withEncodableAddress(record: Address): Address {
  const encodable = { ...record };
  for (const part of ['params', 'query', 'cacheKey'] as const) if (!isEncodable(record[part])) delete encodable[part];
  return encodable;
}

/** The record of an entry, without optimistic changes or credentials; `undefined` when it has no data. */
export function toRecord(entry: Entry, address: Address): EntryRecord | undefined {
  const { state } = entry;
  const { updatedAt } = state;
  if (updatedAt === undefined) return undefined;
  // After a failure the status and headers are the failure's, and say nothing of the data.
  const { statusCode, headers } = state.error ? NOT_SENT : state;
  // It is filled in field by field, since one that is `undefined` or `false` would still take room in the text.
  const record = addressOf(address) as EntryRecord;
  if (statusCode !== undefined) record.statusCode = statusCode;
  if (headers) record.headers = headers;
  if (entry.check === 'passed') record.checked = true;
  if (isPaged(entry)) record.paged = true;
  const { edited, lifetime } = entry.notes;
  if (edited) record.edited = true;
  if (entry.invalid) record.invalid = true;
  // A reply that came through a redirect counts as edited, so the headers of any other need no look.
  if (edited && lifetime === undefined && lifetimeOf(headers, updatedAt) !== undefined) record.redirected = true;
  record.updatedAt = updatedAt;
  record.data = entry.confirmed;
  return mapHeaders(record, recordableHeaders);
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

function isHeaders(value: unknown): boolean {
  if (!isPlainObject(value)) return false;
  for (const name in value) if (!isText(value[name]) && Object.hasOwn(value, name)) return false;
  return true;
}

/** Whether something that was read back has the shape of an address. */
export function isAddress(value: unknown): value is Address & Record<string, unknown> {
  if (!isPlainObject(value)) return false;
  const { key, method, location = '', tags } = value;
  return isText(key) && isText(method) && isText(location) && (tags === undefined || isTextList(tags));
}

/** Whether something that was read back has the shape of a record. */
export function isRecord(value: unknown): value is EntryRecord {
  if (!isAddress(value)) return false;
  const { updatedAt, headers, paged, data } = value;
  return (
    Number.isFinite(updatedAt) &&
    (headers === undefined || isHeaders(headers)) &&
    (!paged || (Array.isArray(data) && data.every(isPlainObject)))
  );
}

function isNewer({ updatedAt }: EntryRecord, { state, revision }: Entry): boolean {
  if (state.updatedAt === undefined) return true;
  // A record dated in the future comes from a clock that runs ahead. It must not replace what this client fetched or
  // set.
  return updatedAt > state.updatedAt && !(revision && updatedAt > Date.now());
}

interface RestoreOptions {
  /** For plugins and the devtools. */
  cause: string;
  /** Until then the entry is kept, and is fresh for its first mount. */
  retainUntil?: number;
  /** A failure to go on showing beside the data. */
  error?: RequestError;
}

/** Puts a record into the cache, unless the entry's data is at least as new. Returns whether it did. */
export function restore(cache: Cache, record: EntryRecord, { cause, retainUntil, error }: RestoreOptions): boolean {
  const found = cache.get(record.key);
  if (found && !isNewer(record, found)) return false;
  if (record.paged) installFeedPlugin(cache);
  const { key, method, location, params, query, cacheKey, tags } = record;
  const entry = found ?? cache.add({ key, method, location, params, query, cacheKey, tags });
  // An entry is retained until its first mount. One with subscribers has mounted already.
  if (retainUntil && !entry.subscribers) entry.retain(Math.max(entry.retainedUntil, retainUntil));
  const { data, statusCode, headers, updatedAt, checked, invalid, redirected } = record;
  const edited = record.edited || redirected;
  const lifetime = lifetimeOf(headers, updatedAt, redirected);
  entry.restore({ data, statusCode, headers, updatedAt, lifetime, checked, edited, invalid, tags }, cause, error);
  return true;
}
