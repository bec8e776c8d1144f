import { isPlainObject } from '../../platform/content';
import { decode, encode } from '../../records/encoding';
import { type EntryRecord, isRecord } from '../../records/entry-record';
import { seal, unseal } from '../format';
import type { Tokens } from './marks';

/** One cache entry in storage. */
interface StoredEntry {
  scope?: string;
  /** The app's own `version`. */
  version?: string | number;
  /** Its age counts from here: when its tokens were taken, or when its data came if that was earlier. */
  since: number;
  tokens: Tokens;
  record: EntryRecord;
}

/** An entry as text. It throws for data that has no such form, such as a Blob. */
export function sealEntry({ record, ...fields }: StoredEntry): string {
  return seal('entry', { ...fields, record: encode(record) });
}

/** The entry in `text`, or `undefined` if it is cut off, of another version, or not one. */
export function unsealEntry(text: unknown): StoredEntry | undefined {
  const fields = unseal('entry', text);
  if (!fields || !Number.isFinite(fields.since) || !isPlainObject(fields.tokens)) return undefined;
  try {
    const record = decode(fields.record as string);
    return isRecord(record) ? ({ ...fields, record } as StoredEntry) : undefined;
  } catch {
    return undefined;
  }
}
