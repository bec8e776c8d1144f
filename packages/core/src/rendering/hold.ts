import type { Engine } from '../client/engine';
import { type Entry, rest } from '../client/entry';

/** How long data that came for a render waits for its first mount. Code for the page may still be loading. */
export const HOLD_TIME = 60_000;

/** Keeps an entry until `until`, whatever its `gcTime`, and fresh for its first mount. 0 lets it go. */
export function hold(engine: Engine, entry: Entry, until: number): void {
  entry.heldUntil = until;
  rest(engine, entry);
}
