import { createClient } from '@roundtrip/core';
import { RequestProvider, useFetch } from '@roundtrip/react';
import { createElement } from 'react';
import { BASE_URL, type Item, type Library, pathOf, type Source } from './adapter';

/** By URL it uses its own HTTP client, with all of its defaults. */
export default function roundtrip({ byUrl, fetcher }: Source): Library {
  // No peer bounds its cache, and some scenarios fill it past the default bound.
  const client = createClient({ baseUrl: BASE_URL, staleTime: Infinity, maxEntries: 1_000_000 });
  const nameOf = byUrl ? pathOf : (id: number) => ({ cacheKey: ['item', id] });
  const requestOf = byUrl ? pathOf : (id: number) => ({ cacheKey: ['item', id], fetcher: () => fetcher(id) });
  const invalidate = (id: number): Promise<void> => client.invalidate(nameOf(id));
  return {
    wrap: (children) => createElement(RequestProvider, { client }, children),
    useItem: (id) => useFetch<Item>(requestOf(id)).data,
    set: (id, value) => client.setData<Item>(nameOf(id), value),
    refetch: invalidate,
    invalidate,
    read: (id) => client.read<Item>(requestOf(id)),
    peek: (id) => client.getData<Item>(nameOf(id)),
  };
}
