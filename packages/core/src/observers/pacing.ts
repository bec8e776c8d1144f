/** Holds back requests that follow each other quickly. */
export interface PacingOptions {
  /** Ms of quiet before a request goes. */
  debounce?: number;
  /** The least ms between two requests. The last one that was held back goes when the time is up. */
  throttle?: number;
}

/** Ms for which a request must be held back, when the one before it went at `lastSentAt`. */
export function holdBack({ debounce, throttle = 0 }: PacingOptions, lastSentAt: number): number {
  return debounce || Math.min(lastSentAt + throttle - Date.now(), throttle);
}
