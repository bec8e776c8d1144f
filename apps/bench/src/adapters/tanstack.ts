import { QueryClient, QueryClientProvider, type QueryKey, useQuery } from '@tanstack/react-query';
import { createElement } from 'react';
import { type Item, type Library, pathOf, type Source } from './adapter';

/** TanStack Query. */
export default function tanstack({ byUrl, fetcher }: Source): Library {
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity } } });
  const keyOf = (id: number): QueryKey => (byUrl ? [pathOf(id)] : ['item', id]);
  const queryOf = (id: number) => ({ queryKey: keyOf(id), queryFn: () => fetcher(id) });
  // Without `exact: true`, which is about ten times slower here: it hashes the key once for each cached entry.
  const invalidate = (id: number): Promise<void> => client.invalidateQueries({ queryKey: keyOf(id) });
  return {
    wrap: (children) => createElement(QueryClientProvider, { client }, children),
    useItem: (id) => useQuery(queryOf(id)).data,
    set: (id, value) => client.setQueryData(keyOf(id), value),
    refetch: invalidate,
    invalidate,
    read: (id) => client.fetchQuery(queryOf(id)),
    peek: (id) => client.getQueryData<Item>(keyOf(id)),
  };
}
