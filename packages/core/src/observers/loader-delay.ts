import { after } from '../platform/timers';

/** Keeps a loader from flashing: it is due only once a wait has lasted long enough. */
export class LoaderDelay {
  due = false;
  #cancel: (() => void) | undefined;

  /** Follows whether a wait is going on, and calls `onDue` when one has lasted `ms`. */
  follow(waiting: boolean, ms: number, onDue: () => void): void {
    if (!waiting) this.stop();
    else {
      this.#cancel ??= after(ms, () => {
        this.due = true;
        onDue();
      });
    }
  }

  stop(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    this.due = false;
  }
}
