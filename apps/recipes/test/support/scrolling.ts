import { vi } from 'vitest';
import { step } from './page';

/**
 * happy-dom lays nothing out, so this plays the browser's part: every box overflows, and an observed element is
 * reported when it is within the observer's margin. Returns a function that scrolls `box` to a distance from that element.
 */
export function mockScrolling() {
  const watching = new Set<Watcher>();
  class Watcher {
    constructor(
      readonly report: (changes: { isIntersecting: boolean }[]) => void,
      readonly options: IntersectionObserverInit,
    ) {}
    observe = () => watching.add(this);
    disconnect = () => watching.delete(this);
  }
  vi.stubGlobal('IntersectionObserver', Watcher);
  vi.spyOn(Element.prototype, 'scrollHeight', 'get').mockReturnValue(5000);

  return (box: Element, distance: number) =>
    step(() => {
      for (const { report, options } of [...watching]) {
        if (options.root === box)
          report([{ isIntersecting: distance <= Number.parseFloat(options.rootMargin ?? '0') }]);
      }
    });
}
