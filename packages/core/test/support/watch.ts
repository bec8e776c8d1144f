import type { Observable } from '@roundtrip/core';
import { onTestFinished, vi } from 'vitest';
import { settle } from './held-transport';

/** Subscribes to an observer until `stop` or the end of the test. `seen` has the first state and every one published. */
export function watch<Options, State>(observer: Observable<Options, State>) {
  const seen = [observer.getState()];
  const stop = observer.subscribe((state) => seen.push(state));
  onTestFinished(stop);
  return {
    seen,
    stop,
    setOptions: observer.setOptions,
    get state(): State {
      return observer.getState();
    },
  };
}

/** Moves the fake clock, letting all that is due run to its end. */
export async function elapse(ms: number): Promise<void> {
  await settle();
  await vi.advanceTimersByTimeAsync(ms);
  await settle();
}

/** What has become of a promise so far. Unlike `await`, it cannot hang. */
export function track<Value>(promise: Promise<Value>) {
  const outcome: { settled: boolean; value?: Value; error?: unknown } = { settled: false };
  promise.then(
    (value) => Object.assign(outcome, { settled: true, value }),
    (error) => Object.assign(outcome, { settled: true, error }),
  );
  return outcome;
}

/** Catches what the engine reports during this test, and keeps it off the console. */
export function catchReports(): unknown[] {
  const reports: unknown[] = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((error) => void reports.push(error));
  onTestFinished(() => spy.mockRestore());
  return reports;
}

/** Fakes the clock and timers for this test. */
export function fakeClock(): void {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  onTestFinished(() => void vi.useRealTimers());
}
