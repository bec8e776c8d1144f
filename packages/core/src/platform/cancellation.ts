/** As much of an AbortSignal as it takes to follow one. */
export interface Abortable {
  readonly aborted: boolean;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/**
 * Work that can be called off. In Node a real AbortSignal with one listener costs about as much as all else that we do
 * for a request, so one is made only for code that asks for `signal`.
 */
export class Cancellation implements Abortable {
  aborted = false;
  #listeners: Set<() => void> | undefined;
  #controller: AbortController | undefined;

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.aborted) this.#controller.abort();
    return this.#controller.signal;
  }

  addEventListener(_type: 'abort', listener: () => void): void {
    this.#listeners = (this.#listeners ?? new Set()).add(listener);
  }

  removeEventListener(_type: 'abort', listener: () => void): void {
    this.#listeners?.delete(listener);
  }

  abort(): void {
    if (this.aborted) return;
    this.aborted = true;
    for (const listener of this.#listeners ?? []) listener();
    this.#controller?.abort();
  }
}
