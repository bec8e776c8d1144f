import type { State } from '../cache/state';
import type { RequestError } from '../http/error';

/** How long a failure stands when nothing shows that it has reached the screen. */
const GRACE = 1000;

/** Returns a function that says whether the page has gained or lost an element since. Without a page it never has. */
function watchPage(): () => boolean {
  if (typeof MutationObserver === 'undefined' || typeof document === 'undefined') return () => false;
  let changed = false;
  const observer = new MutationObserver(() => {
    changed = true;
    observer.disconnect();
  });
  observer.observe(document, { childList: true, subtree: true });
  return () => (changed ||= observer.takeRecords().length > 0);
}

/**
 * The failure of a suspended read, for as long as renders must throw it and not ask again.
 *
 * A framework renders a failing component several times, in several tasks, before it shows the error boundary; and it
 * does not say when that is shown or reset. So a failure stands until the page has changed after it was thrown: any
 * render after that is the boundary's "try again".
 */
export class StandingFailure {
  readonly error: RequestError;
  /** The state of its entry. Once that has moved on, the failure is history. */
  readonly state: State;
  /** Whether the attempt before this one failed too. */
  readonly repeated: boolean;
  /** The reads that were out when it came or was thrown. Its boundary may be waiting for them. */
  readonly companions = new Set<Promise<unknown>>();
  #until = Date.now() + GRACE;
  #pageChanged: (() => boolean) | undefined;

  constructor(error: RequestError, state: State, repeated: boolean) {
    this.error = error;
    this.state = state;
    this.repeated = repeated;
  }

  /** Whether a render has thrown it. */
  get thrown(): boolean {
    return !!this.#pageChanged;
  }

  get stands(): boolean {
    if (this.#pageChanged?.()) return false;
    return Date.now() < this.#until || (!this.thrown && this.companions.size > 0);
  }

  /** A render is about to throw it. */
  noteThrow(): void {
    this.#until = Date.now() + GRACE;
    this.#pageChanged ??= watchPage();
  }

  /** A companion has ended, so a boundary that waited for it renders again. */
  noteEnd(companion: Promise<unknown>, failed: boolean): void {
    this.companions.delete(companion);
    this.#until = Date.now() + GRACE;
    // On a page that keeps changing, two failures under one fallback would otherwise retry each other for ever.
    if (failed && this.repeated) this.#pageChanged = undefined;
  }
}
