import { clearCache, useRequest } from 'ahooks';
import { useEffect } from 'react';
import { type Item, type Library, pathOf, type Source } from './adapter';

const hooks = new Map<number, { mutate(value: Item): void; refreshAsync(): Promise<Item> }>();

/** Only `clearCache` works outside React, so writes and refetches go through the mounted hook. */
export default function ahooks({ fetcher }: Source): Library {
  const invalidate = (id: number): void => clearCache(pathOf(id));
  return {
    useItem(id) {
      const { data, mutate, refreshAsync } = useRequest(() => fetcher(id), { cacheKey: pathOf(id), staleTime: -1 });
      useEffect(() => {
        hooks.set(id, { mutate, refreshAsync });
        return () => void hooks.delete(id);
      }, [id, mutate, refreshAsync]);
      return data;
    },
    set: (id, value) => hooks.get(id)?.mutate(value),
    refetch(id) {
      invalidate(id);
      return hooks.get(id)?.refreshAsync();
    },
    invalidate,
  };
}
