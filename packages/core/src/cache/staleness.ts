import type { StandardSchemaV1 } from '@standard-schema/spec';
import { DEFAULT_STALE_TIME } from '../http/caching';
import { setting } from '../requests/settings';
import type { Entry } from './entry';
import type { KeyedRequest } from './identity';
import { hasData } from './state';

/** Whether an entry's data is younger than `ms`. */
export function isYoungerThan({ state: { updatedAt } }: Entry, ms: number): boolean {
  // An `updatedAt` in the future, from a clock that runs ahead, counts as an age of 0.
  return updatedAt !== undefined && (ms === Infinity || Math.max(Date.now() - updatedAt, 0) < ms);
}

/**
 * Whether a new reader must fetch. `fallback` is the `staleTime` when neither the options nor the reply's headers give
 * one.
 */
export function needsFetch(read: KeyedRequest, entry: Entry | undefined, fallback = DEFAULT_STALE_TIME): boolean {
  const policy = setting(read, 'fetchPolicy');
  if (policy === 'cache-only') return false;
  if (!entry || !hasData(entry.state) || entry.invalid) return true;
  if (policy === 'cache-first') return false;
  if (entry.state.error) return true;
  if (entry.retainedUntil) return false;
  return (
    policy === 'network-only' || !isYoungerThan(entry, setting(read, 'staleTime') ?? entry.notes.lifetime ?? fallback)
  );
}

/**
 * The schema of `read`, if the entry's data has yet to be validated: it came from a reader without one, or from
 * `setData`.
 */
export function pendingSchema({ request, load }: KeyedRequest, entry: Entry): StandardSchemaV1 | undefined {
  const { schema } = request;
  return schema && !load && hasData(entry.state) && (entry.check === 'none' || entry.check instanceof Promise)
    ? schema
    : undefined;
}
