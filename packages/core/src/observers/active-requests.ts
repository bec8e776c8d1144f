import { spellKey } from '../cache/identity';
import type { Path } from '../cache/path-index';
import type { Call } from '../client/call';
import type { Address } from '../client/entry';
import { type Filter, meets, pathsOf, type Selector, toSelectors } from '../client/filter';
import type { View } from '../client/view';
import { sortedPairs } from '../http/query';

/** What filters know a request by: where an entry of it would lie in the index. */
interface Place {
  address: Address;
  paths: Path[];
}

const places = /* @__PURE__ */ new WeakMap<Call, Place>();

function keyOf(cacheKey: Address['cacheKey']): string {
  try {
    return cacheKey == null ? '' : spellKey(cacheKey);
  } catch {
    // A request past the cache may carry a key that no entry could have. No filter can name it either.
    return '';
  }
}

function placeOf(call: Call): Place {
  let place = places.get(call);
  if (!place) {
    const { method, search, request } = call.target;
    const { url, params, query, cacheKey, tags } = request;
    const location = url === undefined ? url : call.target.address + (search && `?${sortedPairs(search).join('&')}`);
    const address = { key: keyOf(cacheKey), method, location, params, query, cacheKey, tags };
    place = { address, paths: pathsOf(address) };
    places.set(call, place);
  }
  return place;
}

function matches({ address, paths }: Place, selector: Selector): boolean {
  const { path, deep } = selector;
  const liesThere = (own: Path): boolean =>
    (deep || own.length === path.length) && path.every((step, at) => step === own[at]);
  return (!path.length || paths.some(liesThere)) && meets(address, selector);
}

/** How many requests that match are in flight: reads and writes, from their start to their end, retries included. */
export function countActiveRequests(view: View, filter: Filter | undefined): number {
  const { calls } = view.engine;
  if (filter === undefined) return calls.size;
  const selectors = toSelectors(view, filter);
  return [...calls].filter((call) => selectors.some((selector) => matches(placeOf(call), selector))).length;
}
