import type { Adapter } from '../adapters/adapter';
import { range, type Sample } from '../probe/measure';
import { cycles, heap, invalidate, lookUp } from './caching';
import { compare, mount, renders, rerender, update } from './rendering';
import { Stage } from './stage';

/** Work that every library with an adapter does. */
export interface Scenario {
  title: string;
  run(stage: Stage): Promise<Sample>;
  /** It is also run in a real browser. Default: false. */
  inChromium?: boolean;
  /** The scenario that this is ten times the size of, and how many times larger its headline metric should be. */
  tenfold?: { of: string; expected: 1 | 10 };
}

/** Each is run twice: by key with an in-memory fetcher, and by URL with an in-memory `fetch`. */
export const scenarios: Record<string, Scenario> = {
  'mount-1k': {
    title: '1,000 components, distinct keys, until all show data',
    run: (stage) => mount(stage, range(1000)),
    inChromium: true,
  },
  'mount-10k': {
    title: '10,000 components, distinct keys',
    run: (stage) => mount(stage, range(10_000)),
    tenfold: { of: 'mount-1k', expected: 10 },
  },
  'mount-spread': {
    title: '1,000 components, distinct keys, replies scattered over a second',
    run: (stage) => mount(stage, range(1000), 1000),
    inChromium: true,
  },
  'mount-shared': {
    title: '10,000 components, one key',
    run: (stage) => mount(stage, Array(10_000).fill(0)),
    inChromium: true,
  },
  'mount-shared-100k': {
    title: '100,000 components, one key',
    run: (stage) => mount(stage, Array(100_000).fill(0)),
    tenfold: { of: 'mount-shared', expected: 10 },
  },
  update: { title: '1,000 single updates among 1,000 mounted, each committed', run: (stage) => update(stage, 1000) },
  'update-10k': {
    title: '10,000 single updates among 10,000 mounted',
    run: (stage) => update(stage, 10_000),
    tenfold: { of: 'update', expected: 10 },
  },
  rerender: { title: '50 parent re-renders of 1,000 hooks, unchanged options', run: (stage) => rerender(stage, 1000) },
  'rerender-10k': {
    title: '50 parent re-renders of 10,000 hooks',
    run: (stage) => rerender(stage, 10_000),
    tenfold: { of: 'rerender', expected: 10 },
  },
  read: { title: 'an awaited cached read outside React, 1,000 entries', run: (stage) => lookUp(stage, 'read', 1000) },
  'read-10k': {
    title: 'an awaited cached read, 10,000 entries',
    run: (stage) => lookUp(stage, 'read', 10_000),
    tenfold: { of: 'read', expected: 1 },
  },
  peek: { title: 'a look into the cache outside React, 1,000 entries', run: (stage) => lookUp(stage, 'peek', 1000) },
  invalidate: { title: 'invalidate one of 10,000 unmounted entries', run: (stage) => invalidate(stage, 10_000) },
  'invalidate-100k': {
    title: 'invalidate one of 100,000 unmounted entries',
    run: (stage) => invalidate(stage, 100_000),
    tenfold: { of: 'invalidate', expected: 1 },
  },
  heap: { title: 'heap for an unmounted entry, 10,000 entries, data excluded', run: (stage) => heap(stage, 10_000) },
  'heap-100k': {
    title: 'heap for an unmounted entry, 100,000 entries',
    run: (stage) => heap(stage, 100_000),
    tenfold: { of: 'heap', expected: 1 },
  },
  cycles: { title: 'heap growth over 100,000 mount and unmount cycles', run: cycles },
  renders: { title: 'renders of a component that reads only `data`', run: renders },
  compare: { title: 'one refetch of an equal 1 MB body', run: (stage) => compare(stage, 1) },
  'compare-10mb': {
    title: 'one refetch of an equal 10 MB body',
    run: (stage) => compare(stage, 10),
    tenfold: { of: 'compare', expected: 10 },
  },
};

/** Runs one scenario. `task` is its name, with `-url` after it for the form by URL. */
export function runScenario(adapter: Adapter, task: string): Promise<Sample> {
  const name = task.replace(/-url$/, '');
  return (scenarios[name] as Scenario).run(new Stage(adapter, name !== task));
}
