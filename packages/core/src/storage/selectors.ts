import type { Address } from '../client/entry';
import { meets, pathsOf, type Selector, toSelectors } from '../client/filter';
import type { View } from '../client/view';

/** A selector as JSON, for another tab or a later page load. */
export interface PlainSelector extends Pick<Selector, 'path' | 'deep' | 'pairs' | 'method'> {
  regExp?: [source: string, flags: string];
}

/** A selector as JSON. A predicate cannot travel, and widens to everything. */
export function toPlain({ path, deep, pairs, method, pattern }: Selector): PlainSelector {
  return { path, deep, pairs, method, regExp: pattern && [pattern.source, pattern.flags] };
}

/** The selectors that `toPlain` wrote. It throws for anything else. */
export function fromPlain(view: View, plain: readonly PlainSelector[]): Selector[] {
  return plain.flatMap(({ path, deep, pairs = [], method, regExp }) =>
    regExp
      ? toSelectors(view, new RegExp(...regExp))
      : { path: path.map(String), deep, pairs: pairs.map(String), method },
  );
}

/** Whether any of `selectors` matches an entry, which need not be in memory. */
export function reaches(selectors: readonly Selector[], address: Address): boolean {
  const paths = [[], ...pathsOf(address)];
  return selectors.some((selector) => {
    const { path, deep } = selector;
    const liesAt = (own: readonly string[]): boolean =>
      (deep || own.length === path.length) && path.every((step, index) => own[index] === step);
    return paths.some(liesAt) && meets(address, selector);
  });
}
