// Runs inside the process or the page that is measured.

declare global {
  /** The driver gives a page this: the CPU milliseconds of its main thread. */
  var pageCpuTime: (() => Promise<number>) | undefined;
}

/** The metrics of one run, the headline first; or why there are none. */
export type Sample = Record<string, number> | string;

/** CPU and wall time, in the unit of the function that gave it. */
export interface Time {
  cpu: number;
  wall: number;
}

/** Fails the run. A library that is fast because it did the wrong thing gets no figure. */
export function verify(condition: unknown, expectation: string): asserts condition {
  if (!condition) throw new Error(`Expected: ${expectation}`);
}

/** `length` whole numbers in a row. */
export const range = (length: number, from = 0): number[] => Array.from({ length }, (_, index) => from + index);

/** Waits for the next turn of the event loop, without a timer's least delay. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === 'function') return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve();
    port2.postMessage(undefined);
  });
}

/** Needs `--expose-gc`, which the driver passes. */
export function collectGarbage(): void {
  verify(globalThis.gc, 'a process started with --expose-gc');
  globalThis.gc();
}

/** Memory in use once all garbage is gone. It takes turns, since finalizers and WeakRefs let go between them. */
export async function settledMemory(): Promise<NodeJS.MemoryUsage> {
  for (let pass = 0; pass < 3; pass++) {
    await nextTurn();
    collectGarbage();
  }
  return process.memoryUsage();
}

async function cpuTime(): Promise<number> {
  if (globalThis.pageCpuTime) return globalThis.pageCpuTime();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Collects, then waits until the collector's threads have swept the heap, which takes longer the larger it is. */
export async function collectAndSweep(): Promise<void> {
  collectGarbage();
  for (let busy = true; busy; ) {
    const before = await cpuTime();
    await new Promise((resolve) => setTimeout(resolve, 10));
    busy = (await cpuTime()) - before >= 1;
  }
}

/** What is done before the clock starts. */
type Prepare = () => void | Promise<void>;

/** Milliseconds of `work`, starting from a collected heap. In Node, CPU time is user and system, on all threads. */
export async function timed(work: () => Promise<unknown>, prepare: Prepare = collectGarbage): Promise<Time> {
  await prepare();
  const cpuStart = await cpuTime();
  const wallStart = performance.now();
  await work();
  const wall = performance.now() - wallStart;
  return { cpu: (await cpuTime()) - cpuStart, wall };
}

/** Microseconds for one operation. Repeats `batch`, which returns how many it did, for `ms` or `max` operations. */
export async function perOperation(
  batch: () => Promise<number>,
  ms: number,
  max = Infinity,
  prepare?: Prepare,
): Promise<Time> {
  let count = 0;
  const { cpu, wall } = await timed(async () => {
    const end = performance.now() + ms;
    while (count < max && performance.now() < end) count += await batch();
  }, prepare);
  return { cpu: (cpu * 1000) / count, wall: (wall * 1000) / count };
}

/** The metrics for a result of `timed`. */
export const milliseconds = ({ cpu, wall }: Time): Record<string, number> => ({ 'cpu ms': cpu, 'wall ms': wall });

/** The metrics for a result of `perOperation`. */
export const microseconds = ({ cpu, wall }: Time): Record<string, number> => ({ 'cpu µs': cpu, 'wall µs': wall });

/** Hands the sample to the driver, and exits past any cache timers that are still pending. */
export function finish(sample: Sample): void {
  process.stdout.write(JSON.stringify(sample), () => process.exit(0));
}
