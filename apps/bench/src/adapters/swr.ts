import { createElement } from 'react';
import useSWR, { type Arguments, mutate, SWRConfig, unstable_serialize } from 'swr';
import { type Item, type Library, pathOf, type Source } from './adapter';

/** SWR has no read through the cache outside React: `preload` does not consult it. */
export default function swr({ byUrl, fetcher }: Source): Library {
  const { cache } = SWRConfig.defaultValue;
  const value = { revalidateIfStale: false };
  const keyOf = (id: number): Arguments => (byUrl ? pathOf(id) : ['item', id]);
  const set = (id: number, data: Item): unknown => mutate(keyOf(id), data, { revalidate: false });
  return {
    wrap: (children) => createElement(SWRConfig, { value }, children),
    useItem: (id) => useSWR(keyOf(id), () => fetcher(id)).data,
    set,
    refetch: (id) => mutate(keyOf(id)),
    // SWR keeps no stale mark on an unmounted entry, so this drops the data instead.
    invalidate: (id) => mutate(keyOf(id), undefined),
    peek: (id) => cache.get(unstable_serialize(keyOf(id)))?.data,
    seed: (items) => Promise.all(items.map((item) => set(item.id, item))),
  };
}
