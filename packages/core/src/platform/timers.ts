/** The longest delay that `setTimeout` takes; a longer one fires at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

/**
 * Calls `run` after `ms`, which may be of any length, and returns a function that cancels it.
 * A `background` timer does not keep a Node process alive.
 */
export function after(ms: number, run: () => void, background?: boolean): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const arm = (left: number): void => {
    timer = left > LONGEST_DELAY ? setTimeout(arm, LONGEST_DELAY, left - LONGEST_DELAY) : setTimeout(run, left);
    if (background) (timer as { unref?: () => void }).unref?.();
  };
  if (ms !== Infinity) arm(Math.max(ms, 0));
  return () => clearTimeout(timer);
}

/** Calls `run` once the code that is running now has finished. */
export function nextTick(run: () => void): void {
  void Promise.resolve().then(run);
}
