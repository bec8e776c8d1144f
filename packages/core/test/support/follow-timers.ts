import { onTestFinished, vi } from 'vitest';

/** The timers that are set during this test and have neither run nor been cleared. */
export function followTimers(onSet?: (ms: number) => void): Set<NodeJS.Timeout> {
  const live = new Set<NodeJS.Timeout>();
  const { setTimeout: set, clearTimeout: clear } = globalThis;
  vi.stubGlobal('setTimeout', (run: (...args: unknown[]) => void, ms: number, ...args: unknown[]) => {
    onSet?.(ms);
    const timer: NodeJS.Timeout = set(() => live.delete(timer) && run(...args), ms);
    live.add(timer);
    return timer;
  });
  vi.stubGlobal('clearTimeout', (timer: NodeJS.Timeout) => live.delete(timer) && clear(timer));
  onTestFinished(() => void vi.unstubAllGlobals());
  return live;
}
