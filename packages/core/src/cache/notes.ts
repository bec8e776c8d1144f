// What an entry knows of its data, besides the state that it shows.
import type { RequestError } from '../http/error';
import type { Reply } from '../http/request';
import type { Overlay } from './layers';

/** What has happened to an entry since its data came. */
export type Freshness =
  /** Nothing, so its age decides whether it is stale. */
  | 'current'
  /** `client.read` has just returned it, as in a route's loader, so the mount that follows need not refetch. */
  | 'awaited'
  | 'invalidated'
  /** Invalidated by `DELETE /todos/1`. Refreshing `/todos/1` is expected to 404, so `onError` is not called. */
  | 'deleted';

/** The state of schema validation: a promise while it runs, and the error if the data failed it. */
export type SchemaCheck = 'none' | 'passed' | Promise<void> | RequestError;

/** Data, with all that an entry keeps about it. */
export interface Contents extends Partial<Reply> {
  updatedAt: number;
  /** Ms for which the server called it fresh. */
  lifetime?: number;
  /** Whether it is a schema's output, which that schema may not accept again. */
  checked?: boolean;
  /** Whether it differs from what the server sent for this URL, so that the reply's validators do not describe it. */
  edited?: boolean;
  /** Whether it was invalidated after it came. */
  invalid?: boolean;
}

/** Metadata about an entry's data. */
export interface Notes extends Pick<Contents, 'lifetime'> {
  check: SchemaCheck;
  /** As in `Contents`. */
  edited: boolean;
  /** Whether it came with `Cache-Control: no-store`. A later failure or edit does not lift that. */
  noStore: boolean;
  /** Present while optimistic layers lie over it. */
  overlay: Overlay | undefined;
  /** See `Entry.retain`. */
  retainedUntil: number;
}

/** The notes of an empty entry, and of one with a plain reply. */
export function emptyNotes(): Notes {
  return { check: 'none', lifetime: undefined, edited: false, noStore: false, overlay: undefined, retainedUntil: 0 };
}

/** Most entries never need other notes than these, and share them to save memory. */
export const NO_NOTES: Readonly<Notes> = /* @__PURE__ */ emptyNotes();
