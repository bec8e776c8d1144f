import type { Engine } from '../client/engine';
import { type Entry, entryFor, rest } from '../client/entry';
import { needsAsking, type Read } from '../client/read';
import { readThrough } from '../client/read-through';
import type { Result } from '../http/request';

/** How long data that came for a render waits for its first mount. Code for the page may still be loading. */
export const HOLD_TIME = 60_000;

/** Keeps an entry until `until`, whatever its `gcTime`, and fresh for its first mount. 0 lets it go. */
export function hold(engine: Engine, entry: Entry, until: number): void {
  entry.heldUntil = until;
  rest(engine, entry);
}

/** Reads through the cache, and holds the entry until the caller says otherwise. */
export function readAndHold(read: Read, cause: string): { entry: Entry; answer: Promise<Result> } {
  const { engine } = read.view;
  const entry = entryFor(read);
  // A hold makes data fresh, so a request must begin before it. With no request, nothing else would keep the entry.
  if (!needsAsking(read, entry)) hold(engine, entry, Infinity);
  const answer = readThrough(read, cause);
  hold(engine, entry, Infinity);
  return { entry, answer };
}
