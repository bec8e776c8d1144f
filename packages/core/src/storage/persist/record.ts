// How a cache entry is written in storage. docs/storage.md has the format.

import { isPlainObject } from '../../platform/content';
import { digest } from '../../platform/digest';
import { decode, encodeUpTo } from '../../records/encoding';
import { type EntryRecord, isRecord, withEncodableAddress } from '../../records/entry-record';
import { toPlainJson } from '../../records/plain-json';
import { deserialize, serialize } from '../format';
import type { Tokens } from './stamps';

/** One cache entry in storage. */
interface StoredEntry {
  scope?: unknown;
  /** The app's own `version`. */
  version?: unknown;
  /** Its age counts from here: when its tokens were taken, or when its data came if that was earlier. */
  since: number;
  tokens: Tokens;
  record: EntryRecord;
}

/** The storage key of the entry with `cacheKey`, under a scope's `prefix`. */
export const entryKey = (prefix: string, cacheKey: string): string => `${prefix}entry:${digest(cacheKey)}`;

/** Whether a storage key of the cache is that of an entry. All others are of stamps. */
export const isEntryKey = (key: string): boolean => key.includes(':entry:');

/** An entry as text. It throws for data that is over `maxSize`, or cannot be encoded, such as a Blob. */
export function serializeEntry({ scope, version, since, tokens, record }: StoredEntry, maxSize: number): string {
  // What is too large as JSON may fit as a table, which holds a repeated string once.
  const encoded = toPlainJson(record, { maxSize }) ?? encodeUpTo(maxSize, withEncodableAddress(record));
  return serialize('entry', { scope, version, since, tokens, record: encoded });
}

/** The entry in `text`, or `undefined` if it is cut off, of a later version, or not one. */
export function deserializeEntry(text: unknown): StoredEntry | undefined {
  const { scope, version, since, tokens, record: encoded } = deserialize('entry', text) ?? {};
  if (typeof since !== 'number' || !isPlainObject(tokens)) return undefined;
  try {
    const record = typeof encoded === 'string' ? decode(encoded) : encoded;
    return isRecord(record) ? { scope, version, since, tokens, record } : undefined;
  } catch {
    return undefined;
  }
}
