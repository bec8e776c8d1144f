import { createAlova, invalidateCache, queryCache } from 'alova';
import { updateState, useRequest } from 'alova/client';
import statesHook from 'alova/react';
import { useEffect } from 'react';
import { type Item, idOf, type Library, pathOf, type Source } from './adapter';

// Invalidating does not refetch a mounted hook; its own `send` does.
const senders = new Map<number, () => unknown>();

/** alova names every request by its URL. */
export default function alova({ fetcher }: Source): Library {
  const instance = createAlova({
    statesHook,
    cacheFor: { GET: Infinity },
    cacheLogger: false,
    requestAdapter({ url }) {
      const response = fetcher(idOf(url));
      return { response: () => response, headers: async () => ({}), abort() {} };
    },
  });
  const methodOf = (id: number) => instance.Get<Item>(pathOf(id));
  return {
    useItem(id) {
      const { data, send } = useRequest(methodOf(id));
      // biome-ignore lint/correctness/useExhaustiveDependencies: Running again would charge alova for our bookkeeping.
      useEffect(() => {
        senders.set(id, send);
        return () => void senders.delete(id);
      }, [id]);
      return data;
    },
    set: (id, value) => updateState(methodOf(id), () => value),
    refetch: (id) => invalidateCache(methodOf(id)).then(() => senders.get(id)?.()),
    invalidate: (id) => invalidateCache(methodOf(id)),
    read: (id) => methodOf(id).send(),
    peek: (id) => queryCache(methodOf(id)),
  };
}
