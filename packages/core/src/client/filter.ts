import { spellKey } from '../cache/identity';
import type { Path } from '../cache/path-index';
import { failure, messageOf } from '../http/error';
import { sortedPairs } from '../http/query';
import type { PathParams } from '../http/request';
import { decode, relativeTo, splitUrl } from '../http/url';
import type { Engine } from './engine';
import { type Address, type CachedRequest, describe, type Entry } from './entry';
import { locate } from './target';
import type { View } from './view';

/**
 * Which entries to act on. `'/todos'` is that path with any query, and `'/todos/*'` all beneath it too. A RegExp is
 * tried on the URL. `{ url, query }` also needs those query values, and `{ cacheKey }` is the start of a key.
 */
export type Filter =
  | string
  | RegExp
  | { url?: string; params?: PathParams; query?: object; baseUrl?: string; cacheKey?: string | readonly unknown[] }
  | { tag: string }
  | ((request: CachedRequest) => boolean)
  | readonly Filter[];

/** One part of a filter, in the terms of the index. All but `test` is plain data. */
export interface Selector {
  path: Path;
  /** Whether what lies beneath `path` matches too. */
  deep: boolean;
  /** Query pairs that must be there. */
  pairs?: string[];
  method?: string;
  test?: (address: Address) => boolean;
}

/** The place of a URL in the index. A trailing slash and the way that a segment is escaped make no difference. */
export function urlPath(location: string): string[] {
  const [origin, path] = splitUrl(location);
  return ['url', origin, ...path.split('/').filter(Boolean).map(decode)];
}

const keyPath = (spelled: string): Path => spelled.split('\n');
const pairPath = (path: Path, pair: string): Path => ['query', pair, ...path];
const pairsOf = ({ location }: Address): string[] =>
  splitUrl(location ?? '')[2]
    .split('&')
    .filter(Boolean);

/** Every place where the index keeps an entry. */
export function pathsOf(address: Address): Path[] {
  const { key, location, tags } = address;
  const paths: Path[] = [...new Set(tags)].map((tag) => ['tag', tag]);
  if (key[0] === '\n') paths.push(keyPath(key.split('\t', 1)[0] as string));
  if (location === undefined) return paths;
  const path = urlPath(location);
  return [...paths, path, ...[...new Set(pairsOf(address))].map((pair) => pairPath(path, pair))];
}

/** A filter as selectors. No filter is everything. It throws a `usage` error for a wrong one. */
export function toSelectors(view: View, filter: Filter | undefined): Selector[] {
  const { engine } = view;
  const all = (test?: Selector['test']): Selector[] => [{ path: [], deep: true, test }];
  if (filter === undefined) return all();
  if (Array.isArray(filter)) return filter.flatMap((each) => toSelectors(view, each ?? null));
  if (typeof filter === 'function') return all((address) => filter(describe(address)));
  if (filter instanceof RegExp) {
    // `search` ignores `lastIndex`, which would make a global RegExp miss every other entry.
    return all(
      ({ location }) =>
        !!location &&
        [location, ((location[0] === '/' && engine.base) || '') + location].some((url) => url.search(filter) >= 0),
    );
  }

  const target = locate(
    view,
    filter as Exclude<Filter, { tag: string } | readonly Filter[] | RegExp | ((request: never) => boolean)>,
  );
  const { tag, cacheKey, url, baseUrl } = target.request as {
    tag?: string;
    cacheKey?: string;
    url?: string;
    baseUrl?: string;
  };
  if (tag !== undefined) return [{ path: ['tag', tag], deep: false }];
  try {
    if (cacheKey != null) return [{ path: keyPath(spellKey(cacheKey)), deep: true }];
  } catch (cause) {
    throw failure(target, 'usage', messageOf(cause), { cause });
  }
  if (target.error) throw target.error;

  const bases = baseUrl || splitUrl(url as string)[0] ? [] : [engine.base ?? '', ...engine.otherBases];
  const pairs = sortedPairs(target.search);
  const deep = /(^|\/)\*(\?|$)/.test(url as string);
  const addresses = new Set([target.address, ...bases.map((base) => relativeTo(engine.base, base + target.path))]);
  return [...addresses].map((address) => ({ path: urlPath(address).slice(0, deep ? -1 : undefined), deep, pairs }));
}

/** Whether an entry that lies at a selector's path meets the rest of it. */
export function meets(address: Address, { pairs, method, test }: Selector): boolean {
  const present = pairs?.length ? pairsOf(address) : [];
  return (
    (!method || address.method === method) &&
    (pairs ?? []).every((pair) => present.includes(pair)) &&
    (!test || test(address))
  );
}

/** The entries that match. Without a RegExp or predicate, that takes time in proportion to what is found. */
export function select({ store }: Engine, selectors: Selector[]): Set<Entry> {
  const { index } = store;
  const found = new Set<Entry>();
  for (const selector of selectors) {
    const { path, deep, pairs = [] } = selector;
    const rarest = pairs.map((pair) => pairPath(path, pair)).sort((a, b) => index.count(a) - index.count(b))[0];
    for (const entry of path.length ? index.find(rarest ?? path, deep) : store.entries.values()) {
      if (store.get(entry.key) && meets(entry, selector)) found.add(entry);
    }
  }
  return found;
}
